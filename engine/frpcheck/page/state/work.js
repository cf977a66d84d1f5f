// The design and the decisions, and every way in which they change.
// A member is never altered: an edit replaces it. So a result belongs to one exact member and one exact `basis`.

import { readAll, write } from "./storage.js";
import { listed } from "../kit/words.js";

const NO_DECISIONS = { rulings: [], waivers: [] };

export const work = {
  /** Null until a design is opened. Holds `project`, `opened` (how it arrived), `removed` and `reviewer`. */
  head: null,
  /** What every member's result depends on: `units`, `defaults` and `decisions`. */
  basis: null,
  /** By id, in order: `{fields}`, and once edited `opened`, its fields at first or null if it was added. */
  members: new Map(),
  /** The uploaded design, against which a table of forces can be matched later. */
  sources: null,
  onchange() {},
};

const stored = (id) => [`member ${id}`, work.members.get(id)];
const storedHead = () => ["head", { head: work.head, basis: work.basis }];
const storedOrder = () => ["order", [...work.members.keys()]];

function commit(entries, whole) {
  write(entries, whole);
  work.onchange();
}

export async function restoreWork() {
  const saved = await readAll();
  if (!saved.has("head")) return;
  Object.assign(work, saved.get("head"), { sources: saved.get("sources") });
  work.members = new Map(saved.get("order").map((id) => [id, saved.get(`member ${id}`)]));
}

export function openWork({ design, decisions, notices = [], changes = [], names = [], sources = null }) {
  const { units, defaults, project } = design;
  work.head = { project, opened: { names, notices, changes, units, defaults }, removed: [], reviewer: work.head?.reviewer };
  work.basis = { units, defaults, decisions: decisions ?? NO_DECISIONS };
  work.members = new Map(design.members.map((fields) => [fields.id, { fields }]));
  work.sources = sources;
  commit([storedHead(), storedOrder(), ["sources", sources], ...[...work.members.keys()].map(stored)], true);
}

export function closeWork() {
  Object.assign(work, { head: null, basis: null, members: new Map(), sources: null });
  commit([], true);
}

export function changeHead(change) {
  work.head = { ...work.head, ...change };
  commit([storedHead()]);
}

export function changeBasis(change) {
  work.basis = { ...work.basis, ...change };
  commit([storedHead()]);
}

/** A copy with one entry set, or taken out if it is blank. */
export function withEntry(entries, name, value) {
  const copy = { ...entries, [name]: value };
  if (!value) delete copy[name];
  return copy;
}

/** `change` takes a member's fields and returns the new ones. */
export function editMembers(ids, change) {
  for (const id of ids) {
    const { fields, opened = fields } = work.members.get(id);
    work.members.set(id, { fields: change(fields), opened });
  }
  commit(ids.map(stored));
}

export function addMember(fields) {
  work.members.set(fields.id, { fields, opened: null });
  commit([stored(fields.id), storedOrder()]);
}

export function renameMember(id, newId) {
  const { fields, opened = fields } = work.members.get(id);
  const renamed = [newId, { fields: { ...fields, id: newId }, opened }];
  work.members = new Map([...work.members].map((entry) => (entry[0] === id ? renamed : entry)));
  redirectDecisions(id, [newId]);
  commit([stored(id), stored(newId), storedOrder(), storedHead()]);
}

export function removeMember(id) {
  const { fields, opened = fields } = work.members.get(id);
  if (opened) work.head = { ...work.head, removed: [...work.head.removed, opened.id] };
  work.members.delete(id);
  redirectDecisions(id, []);
  commit([stored(id), storedOrder(), storedHead()]);
}

/** The decisions, with each id that they name turned into those that `instead` gives. One left with none is dropped. */
function redirected(instead) {
  const redirect = (decisions) =>
    decisions
      .map((each) => withEntry(each, "members", each.members?.flatMap(instead)))
      .filter((each) => each.members?.length !== 0);
  const { rulings, waivers } = work.basis.decisions;
  return { rulings: redirect(rulings), waivers: redirect(waivers) };
}

function redirectDecisions(id, others) {
  if (!allDecisions().some((decision) => decision.members?.includes(id))) return;
  work.basis = { ...work.basis, decisions: redirected((name) => (name === id ? others : name)) };
}

/** The present decisions, as far as they concern a resubmitted design. */
export function decisionsFor(design) {
  const ids = new Set(design.members.map((fields) => fields.id));
  return redirected((name) => (ids.has(name) ? name : []));
}

export function allDecisions() {
  return [...work.basis.decisions.rulings, ...work.basis.decisions.waivers];
}

export function typeOf(fields) {
  return fields.type ?? work.basis.defaults.type;
}

function differences(now, before) {
  const names = new Set([...Object.keys(now), ...Object.keys(before)]);
  return [...names].filter((name) => JSON.stringify(now[name]) !== JSON.stringify(before[name]));
}

/** The fields in which a member differs from the file that it came from. */
export function editedFields({ fields, opened }) {
  return opened ? differences(fields, opened) : [];
}

/** What was done to the submitter's design, for whoever signs or reads the report. */
export function changesSinceOpening() {
  const { opened, removed } = work.head;
  if (!opened.names.length) return [];
  const members = [...work.members];
  const edited = members.filter(([, member]) => editedFields(member).length);
  const lists = {
    "Members edited": edited.map(([id, member]) => `${id} (${editedFields(member).join(", ")})`),
    "Members added": members.filter(([, member]) => member.opened === null).map(([id]) => id),
    "Members removed": removed,
    "Shared values changed": differences(work.basis.defaults, opened.defaults),
    "Units changed": work.basis.units === opened.units ? [] : [`${opened.units} to ${work.basis.units}`],
  };
  const recent = Object.entries(lists)
    .filter(([, items]) => items.length)
    .map(([what, items]) => `${what} since ${opened.names[0]} was opened: ${listed(items, 40)}.`);
  return [...opened.changes, ...recent];
}

/** What the server needs in order to check some of the members, or all. */
export function submission(members = [...work.members.values()]) {
  const { units, defaults, decisions } = work.basis;
  const sent = new Set(members.map((member) => member.fields.id));
  const named = new Set(allDecisions().flatMap((decision) => decision.members ?? []));
  return {
    design: { format: 1, project: work.head.project, units, defaults, members: members.map((each) => each.fields) },
    decisions,
    others: [...named].filter((id) => work.members.has(id) && !sent.has(id)),
  };
}
