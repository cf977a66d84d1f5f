// Where the reviewer is in the calculations, what is proposed there, and the requests that fetch it.
// Nothing here is part of the permit. A figure enters that only through `confirm` and `place`.

/** @import { Box, Proposal, Sheet, Target } from "./types.js" */
import { announce } from "../kit/dom.js";
import { sentence } from "../kit/words.js";
import { enterFigure } from "../member/beside.js";
import { catalog, concerns, titleOf } from "../state/catalog.js";
import { ask, askForFile, asRefusal } from "../state/server.js";
import { onScreen } from "../state/trials.js";
import { memberOf, openPermit, typeOf } from "../state/work.js";

const PIXELS_WIDE = 1000;
export const ZOOMS = [1, 1.5, 2, 3];

/** What starts afresh with each member. @param {string} member */
const blankFor = (member) => ({
  member,
  /** This member's pages, as typed. While it is blank, the page in view serves. */
  chosen: "",
  /** The pages that print this member's id. @type {number[]} */
  mentions: [],
  /** @type {Proposal[]} */
  proposals: [],
  /** @type {Proposal | null} */
  selected: null,
  /** The field that a click or a drag on the page fills. @type {Target | null} */
  target: null,
  /** What is brought into view. @type {{page: number, box?: Box} | null} */
  spot: null,
  message: "",
});

export const reading = {
  ...blankFor(""),
  file: "",
  pages: 0,
  page: 1,
  zoom: 0,
  /** @type {Sheet | null} */
  sheet: null,
  faults: { sheet: "", proposals: "" },
  redraw() {},
};

/** By file and member. @type {Map<string, string>} */
const chosenPages = new Map();
/** @type {Map<string, AbortController>} */
const underWay = new Map();

/** @param {string} rest */
const route = (rest) => `permits/${openPermit().id}/submittal${rest}`;
export const memberFields = () => memberOf(reading.member).fields;

/**
 * A later request of one kind ends the earlier, so that a slow answer never shows under the wrong page or member.
 * @param {string} kind @param {(signal: AbortSignal) => Promise<() => void>} request Gives what to do with the answer.
 */
async function latest(kind, request) {
  underWay.get(kind)?.abort();
  const controller = new AbortController();
  underWay.set(kind, controller);
  let fault = "";
  const apply = await request(controller.signal).catch((error) => {
    fault = sentence(asRefusal(error).message);
  });
  if (controller.signal.aborted) return;
  Object.assign(reading.faults, { [kind]: fault });
  apply?.();
  reading.redraw();
}

/** @param {string} member */
export async function begin(member) {
  const file = openPermit().submittal?.sha256 ?? "";
  for (const controller of underWay.values()) controller.abort();
  if (file !== reading.file) Object.assign(reading, { file, pages: 0, page: 1, sheet: null });
  Object.assign(reading, blankFor(member));
  reading.chosen = chosenPages.get(`${file} ${member}`) ?? "";
  const seen = places().map((each) => each.page);
  await turnTo(seen.length ? Math.min(...seen) : reading.page);
  if (reading.member !== member) return;
  if (reading.chosen) propose();
  latest("mentions", async (signal) => {
    const { pages } = await ask(route(`/mentions?${new URLSearchParams({ mark: member })}`), undefined, signal);
    return () => Object.assign(reading, { mentions: pages });
  });
}

/** @param {number} wanted */
export async function turnTo(wanted) {
  const page = Math.min(Math.max(Math.trunc(wanted) || 1, 1), reading.pages || wanted);
  reading.page = page;
  reading.redraw();
  const width = Math.round(PIXELS_WIDE * ZOOMS[reading.zoom] * Math.max(devicePixelRatio, 1.4));
  const shown = latest("sheet", async (signal) => {
    reading.pages ||= (await ask(route(""), undefined, signal)).pages;
    const [picture, text] = await Promise.all([
      askForFile(route(`/pages/${page}/picture?width=${width}`), undefined, signal),
      ask(route(`/pages/${page}`), undefined, signal),
    ]);
    return () => {
      if (reading.sheet) URL.revokeObjectURL(reading.sheet.picture);
      reading.sheet = { ...text, page, picture: URL.createObjectURL(picture) };
    };
  });
  await shown;
  if (!reading.chosen && reading.page === page && reading.selected?.page !== page) await propose();
}

/** @param {string} pages */
export async function choosePages(pages) {
  reading.chosen = pages.trim();
  chosenPages.set(`${reading.file} ${reading.member}`, reading.chosen);
  await propose();
  select(reading.proposals.find((each) => !isConfirmed(each)) ?? null);
}

function propose() {
  Object.assign(reading, { proposals: [], selected: null });
  const type = typeOf(memberFields()) ?? "";
  const query = new URLSearchParams({ pages: reading.chosen || String(reading.page), type });
  return latest("proposals", async (signal) => {
    /** @type {{figures: Proposal[]}} */
    const { figures } = await ask(route(`/figures?${query}`), undefined, signal);
    return () => Object.assign(reading, { proposals: arranged(figures, type) });
  });
}

/** This member's, with the values of one field together. @param {Proposal[]} figures @param {string} type */
function arranged(figures, type) {
  /** @param {string} mark */
  const isOwn = (mark) => mark.replace(/\W/g, "").toUpperCase() === reading.member.replace(/\W/g, "").toUpperCase();
  const isNamed = figures.some((each) => each.member && isOwn(each.member));
  const own = figures.filter((each) => {
    const field = catalog.field.get(each.field);
    return (!field || concerns(field, type)) && (!isNamed || !each.member || isOwn(each.member));
  });
  const once = own.filter((each) => each === own.find((one) => one.field === each.field && one.value === each.value));
  return [...new Set(once.map((each) => each.field))].flatMap((field) => once.filter((each) => each.field === field));
}

/** @param {{page: number, box?: Box} | null} spot */
export function showSpot(spot) {
  reading.spot = spot;
  if (spot && spot.page !== reading.page) turnTo(spot.page);
  else reading.redraw();
}

/** @param {Proposal | null} proposal */
export function select(proposal) {
  Object.assign(reading, { selected: proposal, target: null });
  showSpot(proposal);
}

/** @param {unknown} seenOn As a design gives it. @returns {{page: number, box?: Box}} */
export function placeOf(seenOn) {
  const { page, box } = /** @type {{page: unknown, box?: unknown[]}} */ (
    typeof seenOn === "object" ? seenOn : { page: seenOn }
  );
  return { page: Number(page), box: box?.map(Number) };
}

/** Where this member's confirmed figures stand. */
export const places = () => Object.values(memberFields().seen_on ?? {}).map(placeOf);

/** @param {Target} target @returns {string} */
export function entryOf({ field, claimed }, fields = memberFields()) {
  return String((claimed ? fields.claimed?.[field] : fields[field]) ?? "");
}

/** @param {Proposal} proposal */
export function isConfirmed({ field, value }) {
  const values = [true, false].map((claimed) => entryOf({ field, claimed }));
  return Boolean(memberFields().seen_on?.[field]) && values.includes(value);
}

/** @param {string} message */
export function say(message) {
  reading.message = message;
  announce(message);
  reading.redraw();
}

/** @param {Target} target @param {string} value @param {Box} [box] */
export function confirm(target, value, box) {
  const [before, page] = [entryOf(target), reading.page];
  enterFigure(reading.member, { ...target, value, seenOn: box ? { page, box } : page });
  const replaced = before && before !== value ? `, in place of ${before}` : "";
  reading.target = null;
  say(`${titleOf(target.field)}${value && `: ${value}`}${replaced}, on page ${page}.`);
}

/** Says where the figure that was typed in the chosen field stands. @param {Box} [box] */
export function place(box) {
  if (!reading.target) return say("First choose the field, in the form or below.");
  confirm(reading.target, entryOf(reading.target, onScreen(memberOf(reading.member)).fields), box);
}
