// The calculations beside a member's form: the page, its proposals, and the field that a click fills.

import { draw, focusOn, h } from "../kit/dom.js";
import { button } from "../kit/parts.js";
import { betweenPresses } from "../kit/pressing.js";
import { beside } from "../member/beside.js";
import { catalog, concerns } from "../state/catalog.js";
import { typeOf, work } from "../state/work.js";
import { proposalList } from "./proposals.js";
import { begin, choosePages, memberFields, place, placeOf, reading, showSpot, turnTo, ZOOMS } from "./reading.js";
import { sheetView } from "./sheet.js";

const MOST_MENTIONS = 8;
const CLAIM = "claimed ";
/** @type {HTMLElement | null} */
let container = null;
/** What was last brought into view, so that a redraw never undoes the reviewer's own scrolling. @type {unknown} */
let scrolledTo = null;
/** By the id of a box, what is typed in it and not yet entered. @type {Record<string, string>} */
const typing = {};

/** A box that takes effect on Enter. @param {string} id @param {string} value @param {(text: string) => unknown} enter */
function entryBox(id, value, enter, more = {}) {
  return h("input", {
    id,
    value: typing[id] ?? value,
    autocomplete: "off",
    oninput: (/** @type {any} */ { target }) => Object.assign(typing, { [id]: target.value }),
    onchange: (/** @type {any} */ { target }) => {
      delete typing[id];
      enter(target.value);
    },
    ...more,
  });
}

/** @param {number} by */
function zoomBy(by) {
  reading.zoom += by;
  scrolledTo = null;
  turnTo(reading.page);
}

function toolbar() {
  const { page, pages, zoom, mentions, member } = reading;
  /** @param {string} sign @param {string} label @param {boolean} isPossible @param {() => unknown} act */
  const tool = (sign, label, isPossible, act) =>
    button(sign, () => isPossible && act(), {
      key: label,
      "aria-label": label,
      "aria-disabled": !isPossible && "true",
    });
  /** @param {number} each */
  const mention = (each) =>
    button(each, () => turnTo(each), { key: each, class: "chip", "aria-label": `Page ${each}` });
  return h(
    "div.pane-tools",
    tool("‹", "Previous page", page > 1, () => turnTo(page - 1)),
    entryBox("pdf-page", String(page), (text) => turnTo(Number(text)), { "aria-label": "Page", inputmode: "numeric" }),
    h("span.quiet", pages > 0 && `of ${pages}`),
    tool("›", "Next page", page < pages, () => turnTo(page + 1)),
    tool("−", "Zoom out", zoom > 0, () => zoomBy(-1)),
    tool("+", "Zoom in", zoom < ZOOMS.length - 1, () => zoomBy(1)),
    mentions.length > 0 &&
      h(
        "span.chips",
        h("span.quiet", `${member} is named on`),
        mentions.slice(0, MOST_MENTIONS).map(mention),
        mentions.length > MOST_MENTIONS && h("span.quiet", `and ${mentions.length - MOST_MENTIONS} more`),
      ),
  );
}

function pagesBox() {
  /** @param {string} text */
  const enter = (text) => choosePages(text).then(() => reading.selected && focusOn("proposals"));
  return h(
    "div.field",
    h("label", { for: "pdf-pages" }, "This member's pages"),
    entryBox("pdf-pages", reading.chosen, enter, { placeholder: "The page in view, or 3-7" }),
  );
}

function targetBar() {
  const { target, message } = reading;
  const type = typeOf(memberFields());
  const inputs = catalog.fields.filter((each) => each.name === target?.field || (concerns(each, type) && !each.forms));
  const claims =
    target?.claimed && !catalog.figure.has(target.field) ? inputs.filter((each) => each.name === target.field) : [];
  /** @param {string} label @param {{name: string, label: string}[]} fields @param {string} prefix */
  const group = (label, fields, prefix) => {
    const sorted = [...fields].sort((one, other) => one.label.localeCompare(other.label));
    return h(
      "optgroup",
      { key: label, label },
      sorted.map((each) => h("option", { value: prefix + each.name }, each.label)),
    );
  };
  const onchange = (/** @type {any} */ { target: { value } }) =>
    aimAt(value.replace(CLAIM, ""), value.startsWith(CLAIM));
  return h(
    "div.pane-target",
    h("label", { for: "pdf-target" }, "A click fills"),
    h(
      "select",
      { id: "pdf-target", value: target ? (target.claimed ? CLAIM : "") + target.field : "", onchange },
      h("option", { value: "" }, "No field"),
      group("Inputs", inputs, ""),
      group("Figures to audit", [...claims, ...catalog.figures], CLAIM),
    ),
    target
      ? h(
          "p",
          { key: "how" },
          "Click its number, drag a box, or ",
          button("cite this page", () => place(), { class: "link" }),
          ".",
        )
      : h("p.quiet", message),
  );
}

/** @param {string} field @param {boolean} claimed */
function aimAt(field, claimed) {
  reading.target = field ? { field, claimed } : null;
  reading.redraw();
}

/** Scrolls that frame alone, where `scrollIntoView` would move the whole screen. @param {string} selector */
function bringIntoView(selector) {
  const element = container?.querySelector(selector);
  const frame = element?.closest(".sheet-frame, ul");
  if (!element || !frame) return false;
  const [inner, outer] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) frame.scrollTop += inner.top - outer.top - outer.height / 3;
  if (inner.left < outer.left || inner.right > outer.right)
    frame.scrollLeft += inner.left - outer.left - outer.width / 2;
  return true;
}

reading.redraw = betweenPresses(() => {
  if (!container?.isConnected || !work.members.has(reading.member)) return;
  draw(container, toolbar(), sheetView(), h("div.pane-list", pagesBox(), proposalList()), targetBar());
  if (scrolledTo === reading.spot) return;
  bringIntoView('[aria-selected="true"]');
  if (bringIntoView(".spot")) scrolledTo = reading.spot;
});

beside.mount = (element, member) => {
  container = element;
  begin(member);
};
beside.showPlace = (_field, seenOn) => showSpot(placeOf(seenOn));

addEventListener("focusin", ({ target }) => {
  const { field, claim } = target instanceof HTMLElement ? target.dataset : {};
  if (container?.isConnected && (field || claim)) aimAt(claim ?? field ?? "", Boolean(claim));
});
// What is typed in the form may undo a confirmation.
addEventListener("input", () => reading.redraw());
