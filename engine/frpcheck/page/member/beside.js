// The place beside a member's form for the submitted calculations, and how a figure from them enters the record.

/** @import { Fields } from "../state/types.js" */
import { h } from "../kit/dom.js";
import { button } from "../kit/parts.js";
import { showing, view } from "../kit/view.js";
import { editMembers, openPermit, withEntry } from "../state/work.js";

/** @typedef {number | string | {page: number | string, box?: unknown}} SeenOn */

export const beside = {
  /** Fills the container, which is its own from then on. @type {((container: HTMLElement, memberId: string) => void) | null} */
  mount: null,
  /** @type {(field: string, seenOn: SeenOn) => void} */
  showPlace() {},
};
let isOpen = true;

const hasPane = () => Boolean(beside.mount && openPermit().submittal);
export const showsPane = () => isOpen && hasPane();

/** @param {string} id */
export function pane(id) {
  const mount = (/** @type {HTMLElement} */ container) => beside.mount?.(container, id);
  const key = `pane ${openPermit().submittal?.sha256}`;
  return showsPane() && h("section.pane.card", { key, mount, "aria-label": "The submitted calculations" });
}

export function paneSwitch() {
  const toggle = showing(() => {
    isOpen = !isOpen;
  });
  return hasPane() && button(isOpen ? "Hide the calculations" : "Show the calculations", toggle, { key: "pane" });
}

/** @param {SeenOn} seenOn */
const pageOf = (seenOn) => (typeof seenOn === "object" ? seenOn.page : seenOn);

/** Says on which page a figure was seen, and turns to it. @param {Fields} fields @param {string} name */
export function placeButton(fields, name) {
  const seenOn = fields.seen_on?.[name];
  if (!seenOn) return null;
  function show() {
    isOpen = true;
    view.redraw();
    // After the pane is mounted.
    queueMicrotask(() => beside.showPlace(name, seenOn));
  }
  const words = `p. ${pageOf(seenOn)}`;
  return hasPane() ? button(words, show, { class: "link seen-on" }) : h("span.quiet.seen-on", words);
}

/** @param {string} id @param {{field: string, claimed?: boolean, value: string, seenOn?: SeenOn}} figure */
export function enterFigure(id, { field, claimed, value, seenOn }) {
  /** @param {Fields} fields */
  const enter = (fields) => {
    const places = withEntry(fields.seen_on, field, seenOn);
    const entered = claimed
      ? { ...fields, claimed: withEntry(fields.claimed, field, value) }
      : withEntry(fields, field, value);
    return withEntry(entered, "seen_on", Object.keys(places).length && places);
  };
  editMembers([id], enter, `From the calculations${seenOn ? `, page ${pageOf(seenOn)}` : ""}`);
}
