// Keeps results in step with the work. Each answer is filed under the member and the basis that were sent,
// and an edit replaces those. So a late answer can never be shown for a newer edit, and neither can an old one.

import { ask } from "./server.js";
import { submission, work } from "./work.js";

const PAUSE_IN_TYPING = 200;
const WORST_FIRST = ["unchecked", "checking", "fail", "review", "incomplete", "pass"];
const answers = new WeakMap();
const running = new Set();
let timer = null;
let lastDetail = null;

export const checking = { member: null, workings: new Set(), failure: null, onchange() {} };

function answersFor(basis) {
  if (!answers.has(basis)) answers.set(basis, { rows: new WeakMap(), details: new WeakMap(), fixes: new WeakMap() });
  return answers.get(basis);
}

/** A member's line in the list, if it has been checked as it now stands. */
export function rowOf(member) {
  return answersFor(work.basis).rows.get(member);
}

export function statusOf(member) {
  return rowOf(member)?.status ?? (checking.failure ? "unchecked" : "checking");
}

export function detailOf(member) {
  return answersFor(work.basis).details.get(member);
}

/** The last detail received for this id, to hold the layout still while the next is on its way. */
export function earlierDetailOf(id) {
  return lastDetail?.id === id ? lastDetail.detail : undefined;
}

export function forgetEarlierDetail() {
  lastDetail = null;
}

export function fixOf(member) {
  return answersFor(work.basis).fixes.get(member);
}

export async function seekFix(member) {
  const { fixes } = answersFor(work.basis);
  fixes.set(member, { searching: true });
  checking.onchange();
  fixes.set(member, await ask("suggest", submission([member])).catch((error) => ({ failure: error.message })));
  checking.onchange();
}

export function tally() {
  const counts = new Map(WORST_FIRST.map((status) => [status, 0]));
  for (const member of work.members.values()) counts.set(statusOf(member), counts.get(statusOf(member)) + 1);
  return { counts, verdict: WORST_FIRST.find((status) => counts.get(status)) };
}

export function checkSoon() {
  checking.failure = null;
  clearTimeout(timer);
  timer = setTimeout(checkNow, PAUSE_IN_TYPING);
}

export function checkNow() {
  clearTimeout(timer);
  timer = checking.failure = null;
  if (!work.head) return;
  const { rows, details } = answersFor(work.basis);
  const shown = work.members.get(checking.member);
  const workings = [...checking.workings];
  const asked = details.get(shown)?.asked;
  if (shown && !(asked && workings.every((check) => asked.includes(check)))) {
    run("member", { ...submission([shown]), workings }, (detail) => {
      details.set(shown, { ...detail, asked: workings });
      rows.set(shown, detail.row);
      if (shown.fields.id === checking.member) lastDetail = { id: checking.member, detail };
    });
  }
  const waiting = [...work.members.values()].filter((member) => member !== shown && !rows.has(member));
  if (waiting.length) {
    run("check", submission(waiting), (answer) => waiting.forEach((each, index) => rows.set(each, answer.rows[index])));
  }
}

/** One request of each kind at a time: whatever changed meanwhile goes in the next. */
async function run(route, body, receive) {
  if (running.has(route)) return;
  running.add(route);
  const failure = await ask(route, body).then(receive, (error) => error.message);
  running.delete(route);
  if (failure) checking.failure = failure;
  else if (!timer && !checking.failure) checkNow();
  checking.onchange();
}
