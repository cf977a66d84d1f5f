// Small pieces that several screens share.

/** @import { Problem } from "../state/types.js" */
/** @import { Props, Tree } from "./dom.js" */
import { titleOf } from "../state/catalog.js";
import { fromTree, h } from "./dom.js";
import { memberLink } from "./view.js";
import { sentence } from "./words.js";

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13";

/**
 * Each status has a word and a shape of its own, so colour is never the only sign.
 * @type {Record<string, [word: string, path: string]>}
 */
const STATUSES = {
  pass: ["Pass", "M3 8.5l3.2 3.2L13 4.6"],
  fail: ["Fail", "M4 4l8 8M12 4l-8 8"],
  review: ["Needs review", "M8 2L1.5 13.5h13zM8 6.5v3M8 11.6v.1"],
  incomplete: ["Incomplete", `${RING}M6.2 6.4a1.8 1.8 0 1 1 2.6 1.6c-.5.3-.8.6-.8 1.1M8 11.5v.1`],
  waived: ["Waived", `${RING}M5 8h6`],
  not_applicable: ["Does not apply", "M4 8h8"],
  unchecked: ["Not checked", `${RING}M3.5 12.5l9-9`],
  checking: ["Checking", "M8 2a6 6 0 1 1-6 6"],
};

/** @param {string} status */
export const statusWord = (status) => STATUSES[status][0];

/** @param {string} path */
export function icon(path) {
  return h("svg.icon", { viewBox: "0 0 16 16", "aria-hidden": true }, h("path", { d: path }));
}

/** @param {string} status */
export const statusIcon = (status) => icon(STATUSES[status][1]);

/** @param {string} status */
export function badge(status) {
  return h("span.badge", { key: "badge", class: status }, statusIcon(status), statusWord(status));
}

/** @param {Tree} svg @param {string} label */
export function picture([tag, attributes, ...shapes], label) {
  return fromTree([tag, { ...attributes, class: "picture", "aria-label": label }, ...shapes]);
}

/** @param {unknown} label @param {(event: any) => unknown} onclick @param {Record<string, unknown>} props */
export function button(label, onclick, props = {}) {
  return h("button", { type: "button", onclick, ...props }, label);
}

/** @param {string[]} ids */
export function memberLinks(ids, most = 12) {
  const links = ids.slice(0, most).map((id) => h("a.chip", { key: id, href: memberLink(id) }, id));
  return [links, ids.length > most && h("span.quiet", `and ${(ids.length - most).toLocaleString("en-US")} more`)];
}

/** @param {Problem[]} problems */
export function problemList(problems) {
  /** @param {Problem} problem */
  const item = ({ place, member, field, message }) => {
    const where = [place, member && `member ${member}`, field && (place ? field : titleOf(field))]
      .filter(Boolean)
      .join(", ");
    return h("li", where && h("strong", `${where}: `), sentence(message));
  };
  return h("ul.problems", problems.map(item));
}

/** @param {string} kind @param {...unknown} content */
export function note(kind, ...content) {
  return h("div.note", { class: kind }, content);
}

/**
 * Radio buttons drawn as one bar. `options` holds `[value, label]`.
 * @param {string} name @param {string} legend @param {string[][]} options @param {string} chosen
 * @param {(value: string) => unknown} choose
 */
export function switcher(name, legend, options, chosen, choose) {
  /** @param {string[]} option */
  const option = ([value, label]) =>
    h(
      "label",
      { key: value },
      h("input", { type: "radio", name, value, checked: value === chosen, onchange: () => choose(value) }),
      h("span", label),
    );
  return h("fieldset.switcher", { class: name }, h("legend.unseen", legend), options.map(option));
}

/** `options` holds `[value, label]`. @param {Props} props @param {string[][]} options */
export function dropdown(props, options) {
  return h(
    "select",
    props,
    options.map(([value, label]) => h("option", { key: value, value }, label)),
  );
}

/** @param {string} id @param {unknown} label @param {unknown} control @param {unknown} [help] */
export function labelled(id, label, control, help) {
  return h("div.field", { key: id }, h("label", { for: id }, label), control, help && h("p.help", help));
}
