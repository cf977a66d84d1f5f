// Keeps results in step with the work. Each answer is filed under the member and the basis that were sent,
// and an edit replaces those. So a late answer can never be shown for a newer edit, and neither can an old one.

/** @import { Basis, Member, Row } from "./types.js" */
import { ask } from "./server.js";
import { onScreen } from "./trials.js";
import { submission, work } from "./work.js";

const PAUSE_IN_TYPING = 200;
export const WORST_FIRST = ["unchecked", "checking", "fail", "review", "incomplete", "pass"];
/** @type {WeakMap<Basis, {rows: WeakMap<Member, Row>, details: WeakMap<Member, any>, fixes: WeakMap<Member, any>}>} */
const answers = new WeakMap();
const running = new Set();
let timer = 0;
/** @type {{id: string, detail: any} | null} */
let lastDetail = null;

export const checking = {
  /** The id of the member on the screen. */
  member: "",
  /** The checks whose arithmetic is open. @type {Set<string>} */
  workings: new Set(),
  failure: "",
  onchange() {},
};

function known() {
  const found = answers.get(work.basis) ?? { rows: new WeakMap(), details: new WeakMap(), fixes: new WeakMap() };
  answers.set(work.basis, found);
  return found;
}

/** A member's line in the list, if it has been checked as it now stands. @param {Member} member @returns {Row | undefined} */
export function rowOf(member) {
  return known().rows.get(member);
}

/** @param {Member} member */
export function statusOf(member) {
  return rowOf(member)?.status ?? (checking.failure ? "unchecked" : "checking");
}

/** @param {Member} member */
export function detailOf(member) {
  return known().details.get(member);
}

/** The last detail received for this id, to hold the layout still while the next is on its way. @param {string} id */
export function earlierDetailOf(id) {
  return lastDetail?.id === id ? lastDetail.detail : undefined;
}

export function forgetEarlierDetail() {
  lastDetail = null;
}

/** @param {Member} member */
export function fixOf(member) {
  return known().fixes.get(member);
}

/** @param {Member} member */
export async function seekFix(member) {
  const { fixes } = known();
  fixes.set(member, { searching: true });
  checking.onchange();
  fixes.set(member, await ask("suggest", submission([member])).catch((error) => ({ failure: error.message })));
  checking.onchange();
}

/** Of the members of record. A trial never counts. */
export function tally() {
  const counts = new Map(WORST_FIRST.map((status) => [status, 0]));
  for (const member of work.members.values()) counts.set(statusOf(member), (counts.get(statusOf(member)) ?? 0) + 1);
  // A failure stands, whatever the members that could not be checked turn out to be.
  const hasFailed = counts.get("fail") && !counts.get("checking");
  return { counts, verdict: hasFailed ? "fail" : WORST_FIRST.find((status) => counts.get(status)) };
}

export function checkSoon() {
  checking.failure = "";
  clearTimeout(timer);
  timer = setTimeout(checkNow, PAUSE_IN_TYPING);
}

export function checkNow() {
  clearTimeout(timer);
  timer = 0;
  checking.failure = "";
  if (!work.permit) return;
  const { rows, details } = known();
  const record = work.members.get(checking.member);
  const shown = record && onScreen(record);
  const workings = [...checking.workings];
  const asked = shown && details.get(shown)?.asked;
  const isKnown = asked && workings.every((check) => asked.includes(check));
  // Beside a trial, the audit is still that of the member of record.
  const next = isKnown ? record && !details.has(record) && record : shown;
  if (next) {
    run("member", { ...submission([next]), workings }, (detail) => {
      details.set(next, { ...detail, asked: workings });
      rows.set(next, detail.row);
      if (next === shown && next.fields.id === checking.member) lastDetail = { id: checking.member, detail };
    });
  }
  const waiting = [...work.members.values()].filter((member) => member !== shown && !rows.has(member));
  if (waiting.length) {
    run("check", submission(waiting), (answer) => {
      for (const [index, member] of waiting.entries()) rows.set(member, answer.rows[index]);
    });
  }
}

/**
 * One request of each kind at a time: whatever changed meanwhile goes in the next.
 * @param {string} route @param {object} body @param {(answer: any) => void} receive
 */
async function run(route, body, receive) {
  if (running.has(route)) return;
  running.add(route);
  const failure = await ask(route, body).then(receive, (error) => error.message);
  running.delete(route);
  if (failure) checking.failure = failure;
  else if (!timer && !checking.failure) checkNow();
  checking.onchange();
}
