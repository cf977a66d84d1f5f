// A trial is a copy of one member with some entries changed. It stays in this browser, and reaches no report or letter.

/** @import { Fields, Member } from "./types.js" */
import { shelve, shelved } from "./shelf.js";
import { differences, editMembers, memberOf, openPermit, withEntry, work } from "./work.js";

export const TRIALS = "frpcheck trial ";
/** By slot, the entries that differ, with null for one that is taken out. @type {Map<string, Fields>} */
let tried = new Map();
/** @type {WeakMap<Fields, Member>} */
const copies = new WeakMap();

function prefix() {
  const { id, cycle } = openPermit();
  return `${TRIALS}${id} ${cycle} `;
}

export function loadTrials() {
  tried = new Map(work.permit ? shelved(prefix()) : []);
  const own = `${TRIALS}${work.permit?.id} `;
  for (const [name] of shelved(own)) {
    if (Number.parseInt(name, 10) < openPermit().cycle) shelve(own + name, undefined);
  }
}

/** @param {Member} member @param {Fields} [entries] */
function setTrial({ slot }, entries) {
  if (entries) tried.set(slot, entries);
  else tried.delete(slot);
  shelve(prefix() + slot, entries);
  work.onchange();
}

/** @param {Member} member */
export const hasTrial = (member) => tried.has(member.slot);

/** The member as its screen shows it: its trial, if it has one. @param {Member} member @returns {Member} */
export function onScreen(member) {
  const entries = tried.get(member.slot);
  if (!entries) return member;
  const known = copies.get(entries);
  if (known?.record === member) return known;
  const fields = Object.entries(entries).reduce((now, [name, value]) => withEntry(now, name, value), member.fields);
  const copy = { ...member, fields, record: member };
  copies.set(entries, copy);
  return copy;
}

/** What is typed goes straight to the record only in a member that the reviewer entered. @param {Member} member */
export const isEditedDirectly = (member) => !member.submitted && openPermit().stage !== "approved";

/** @param {string} id @param {(fields: Fields) => Fields} change */
export function tryChange(id, change) {
  const member = memberOf(id);
  const fields = change(onScreen(member).fields);
  const entries = differences(fields, member.fields).map((name) => [name, fields[name] ?? null]);
  setTrial(member, entries.length || isEditedDirectly(member) ? Object.fromEntries(entries) : undefined);
}

/** An edit in a member's form. @param {string} id @param {(fields: Fields) => Fields} change */
export function editOnScreen(id, change) {
  const member = memberOf(id);
  if (isEditedDirectly(member) && !hasTrial(member)) editMembers([id], change);
  else tryChange(id, change);
}

/** @param {string} id */
export function discardTrial(id) {
  setTrial(memberOf(id));
}

/** @param {string} id @param {string} reason */
export function recordTrial(id, reason) {
  const { fields } = onScreen(memberOf(id));
  editMembers([id], () => fields, reason);
  discardTrial(id);
}
