// The page is described afresh after each change, and only the differences are applied, so focus and typing survive.
// No markup is ever parsed: a string is always a text node.

/** @typedef {Record<string, any>} Props */
/** @typedef {Description | string | number} Child */
/** @typedef {[tag: string, attributes: Props, ...children: any[]]} Tree */

/** @type {Record<string, string>} */
const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };
const PROPERTIES = new Set(["value", "checked"]);
/** @type {WeakMap<Node, Description>} */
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
  /** @param {string} tag @param {Props} props @param {unknown[]} children */
  constructor(tag, props, children) {
    this.tag = tag;
    this.props = props;
    this.children = shown(children);
  }
}

/** @param {unknown[]} children */
function shown(children) {
  return /** @type {Child[]} */ (children.flat(Infinity).filter((child) => child || child === 0));
}

/**
 * Mathematics or a drawing from the server, as `[tag, attributes, ...children]`.
 * @param {Tree | string} tree @returns {Child}
 */
export function fromTree(tree) {
  if (typeof tree === "string") return tree;
  const [tag, attributes, ...children] = tree;
  return new Description(tag, attributes, children.map(fromTree));
}

/** @param {Element} parent @param {...unknown} children */
export function draw(parent, ...children) {
  const focused = /** @type {HTMLElement | null} */ (document.activeElement);
  const home = focused?.closest("[data-home]")?.getAttribute("data-home") ?? "";
  patchChildren(parent, shown(children));
  if (focused && focused !== document.activeElement) {
    (focused.isConnected ? focused : document.getElementById(home))?.focus({ preventScroll: true });
  }
}

/** @param {Child | undefined} child */
function identity(child) {
  return child instanceof Description ? `${child.tag} ${child.props.key ?? child.props.id ?? child.props.class}` : "";
}

/** @param {Element} parent @param {Child[]} children */
function patchChildren(parent, children) {
  /** @type {Map<string, ChildNode[]>} */
  const spare = new Map();
  for (const node of parent.childNodes) {
    const name = identity(described.get(node));
    spare.get(name)?.push(node) ?? spare.set(name, [node]);
  }
  const nodes = children.map((child) => spare.get(identity(child))?.shift() ?? create(child, parent));
  for (const unused of spare.values()) for (const node of unused) node.remove();
  let next = parent.firstChild;
  nodes.forEach((node, index) => {
    patch(node, children[index]);
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  });
}

/** @param {Child} child @param {Element} parent */
function create(child, parent) {
  if (!(child instanceof Description)) return document.createTextNode("");
  return document.createElementNS(NAMESPACES[child.tag] ?? parent.namespaceURI, child.tag);
}

/** @param {Node} node @param {Child} child */
function patch(node, child) {
  if (child instanceof Description) patchElement(/** @type {Element} */ (node), child);
  else if (node.nodeValue !== String(child)) node.nodeValue = String(child);
}

/** @param {Element & Props} node @param {Description} child */
function patchElement(node, child) {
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

/** @param {Props} props */
function nulled(props) {
  return Object.fromEntries(Object.keys(props).map((name) => [name, null]));
}

/** @param {string} id */
export function focusOn(id) {
  document.getElementById(id)?.focus();
}

/** Says something to a screen reader. @param {string} text */
export function announce(text) {
  const spoken = document.getElementById("spoken");
  if (spoken && spoken.textContent !== text) spoken.textContent = text;
}
