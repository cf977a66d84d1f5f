// One page of the calculations, with its figures marked, to be clicked or boxed.

/** @import { Box, Printed, Sheet } from "./types.js" */
import { focusOn, h } from "../kit/dom.js";
import { badge, note } from "../kit/parts.js";
import { confirm, place, places, reading, say, select } from "./reading.js";

/** Points. A smaller drag is a click that slipped. */
const LEAST_BOX = 4;
/** @type {{from: DOMPoint, box: Box | null} | null} */
let drag = null;

/** @param {Box} box @param {Record<string, unknown>} props @param {unknown} [title] */
function rectangle([left, bottom, right, top], props, title) {
  return h("rect", { x: left, y: bottom, width: right - left, height: top - bottom, ...props }, title);
}

/** @param {Box} box @param {DOMPoint} point */
const holds = ([left, bottom, right, top], { x, y }) => left <= x && x <= right && bottom <= y && y <= top;

/** In the page's own points. @param {PointerEvent} event */
function pointOf({ currentTarget, clientX, clientY }) {
  const frame = /** @type {SVGGElement} */ (/** @type {Element} */ (currentTarget).firstElementChild);
  return new DOMPoint(clientX, clientY).matrixTransform(frame.getScreenCTM()?.inverse());
}

/** @param {Sheet} sheet @param {DOMPoint} point */
function click(sheet, point) {
  // A proposal also knows a unit that stands in the heading of its column.
  const proposal = reading.proposals.find((each) => each.page === sheet.page && holds(each.box, point));
  const figure = proposal ?? sheet.numbers.find((each) => holds(each.box, point));
  if (!figure) return;
  if (reading.target) return confirm(reading.target, figure.value, figure.box);
  if (!proposal) return say(`To use ${figure.value}, first choose its field, in the form or below.`);
  select(proposal);
  focusOn("proposals");
}

/** @param {Sheet} sheet */
function pointing(sheet) {
  return {
    /** @param {PointerEvent} event */
    onpointerdown(event) {
      if (event.button) return;
      drag = { from: pointOf(event), box: null };
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    },
    /** @param {PointerEvent} event */
    onpointermove(event) {
      if (!drag) return;
      const [{ from }, to] = [drag, pointOf(event)];
      const edges = [Math.min, Math.max].flatMap((pick) => [pick(from.x, to.x), pick(from.y, to.y)]);
      const isBox = Math.min(edges[2] - edges[0], edges[3] - edges[1]) >= LEAST_BOX;
      drag.box = isBox ? edges.map((edge) => Math.round(edge * 10) / 10) : null;
      reading.redraw();
    },
    onpointerup() {
      const ended = drag;
      drag = null;
      if (ended?.box) place(ended.box);
      else if (ended) click(sheet, ended.from);
    },
    onpointercancel() {
      drag = null;
      reading.redraw();
    },
  };
}

/** @param {Sheet} sheet */
function marks(sheet) {
  const { page, width, height } = sheet;
  /** @param {({page: number, box?: Box} | null)[]} spots @param {string} kind */
  const boxes = (spots, kind) =>
    spots.map((each) => each?.page === page && each.box && rectangle(each.box, { class: kind }));
  /** @param {Printed} number */
  const pickable = ({ box, value }) => rectangle(box, { class: "number", "data-value": value }, h("title", value));
  const matrix = sheet.to_shown.map((each, index) => each * (index % 2 ? height : width));
  return h(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true, class: reading.target && "aimed", ...pointing(sheet) },
    h(
      "g",
      { transform: `matrix(${matrix.join(" ")})` },
      boxes(reading.proposals, "proposed"),
      boxes(places(), "confirmed"),
      boxes([reading.spot], "spot"),
      sheet.numbers.map(pickable),
      drag?.box && rectangle(drag.box, { class: "dragged" }),
    ),
  );
}

export function sheetView() {
  const { sheet, page, faults, zoom } = reading;
  /** @param {unknown} content */
  const frame = (content) =>
    h("div.sheet-frame", { tabindex: 0, role: "group", "aria-label": `Page ${page}` }, content);
  if (faults.sheet) return frame(note("fail", faults.sheet));
  if (sheet?.page !== page) return frame(h("div.empty", badge("checking")));
  const { picture, width, height } = sheet;
  const image = h("img", { src: picture, width, height, alt: `Page ${page} of the calculations`, draggable: "false" });
  return frame(h("div.sheet", { key: page, "data-zoom": zoom }, image, marks(sheet)));
}
