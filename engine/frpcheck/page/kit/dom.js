// The page is described afresh after each change, and only the differences are applied, so focus and typing survive.
// No markup is ever parsed: a string is always a text node.

const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };
const PROPERTIES = new Set(["value", "checked"]);
const described = new WeakMap();

/**
 * An element: `h("p.note", {id: "x", onclick}, ...children)`. A `key` keeps an element across updates.
 * `mount` is called with the element when it is made, and its children are then left alone.
 * @param {string} selector @param {...any} rest
 */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const props = rest[0]?.constructor === Object ? rest.shift() : {};
  const className = [...classes, props.class].filter(Boolean).join(" ");
  return new Description(tag, { ...props, class: className || null }, rest);
}

class Description {
  constructor(tag, props, children) {
    this.tag = tag;
    this.props = props;
    this.children = shown(children);
  }
}

function shown(children) {
  return children.flat(Infinity).filter((child) => child || child === 0);
}

/** Mathematics or a drawing from the server, as `[tag, attributes, ...children]`. */
export function fromTree(tree) {
  return typeof tree === "string" ? tree : new Description(tree[0], tree[1], tree.slice(2).map(fromTree));
}

export function draw(parent, ...children) {
  const focused = document.activeElement;
  const home = focused?.closest("[data-home]")?.dataset.home;
  patchChildren(parent, shown(children));
  if (focused && focused !== document.activeElement) {
    (focused.isConnected ? focused : document.getElementById(home))?.focus({ preventScroll: true });
  }
}

function identity(child) {
  return child instanceof Description ? `${child.tag} ${child.props.key ?? child.props.id ?? child.props.class}` : "";
}

function patchChildren(parent, children) {
  const spare = new Map();
  for (const node of parent.childNodes) {
    const name = identity(described.get(node));
    spare.has(name) ? spare.get(name).push(node) : spare.set(name, [node]);
  }
  const nodes = children.map((child) => spare.get(identity(child))?.shift() ?? create(child, parent));
  for (const unused of spare.values()) unused.forEach((node) => node.remove());
  let next = parent.firstChild;
  nodes.forEach((node, index) => {
    patch(node, children[index]);
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  });
}

function create(child, parent) {
  if (!(child instanceof Description)) return document.createTextNode("");
  return document.createElementNS(NAMESPACES[child.tag] ?? parent.namespaceURI, child.tag);
}

function patch(node, child) {
  if (!(child instanceof Description)) {
    if (node.data !== String(child)) node.data = child;
    return;
  }
  const before = described.get(node)?.props ?? {};
  if (!child.props.mount) patchChildren(node, child.children);
  else if (!described.has(node)) queueMicrotask(() => child.props.mount(node));
  described.set(node, child);
  for (const [name, value] of Object.entries({ ...nulled(before), ...child.props })) {
    if (PROPERTIES.has(name)) {
      if (node[name] !== value || !(name in before)) node[name] = value;
    } else if (name === "key" || name === "mount" || value === before[name]) continue;
    else if (name.startsWith("on")) node[name] = value;
    else if (value === null || value === undefined || value === false) node.removeAttribute(name);
    else node.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
  }
}

function nulled(props) {
  return Object.fromEntries(Object.keys(props).map((name) => [name, null]));
}

export function focusOn(id) {
  document.getElementById(id)?.focus();
}

/** Says something to a screen reader. */
export function announce(text) {
  const spoken = document.getElementById("spoken");
  if (spoken.textContent !== text) spoken.textContent = text;
}
