// The open permit, and every way in which its record changes.
// A member is never altered: an edit replaces it. So a result belongs to one exact member and one exact `basis`.

/** @import { Basis, Change, Decision, Fields, Member, Permit } from "./types.js" */
import { saveSoon } from "./saving.js";

export const work = {
  /** @type {Permit | null} */
  permit: null,
  /** What every member's result depends on. @type {Basis} */
  basis: { units: "US", defaults: {}, options: {}, decided: new Map() },
  /** By id, in order. @type {Map<string, Member>} */
  members: new Map(),
  /** Goes up whenever the letter's items may have changed. */
  generation: 0,
  /** Goes up with every change made in this tab. */
  edits: 0,
  onchange() {},
};

/** For the screens that are drawn only while one is open. */
export function openPermit() {
  if (!work.permit) throw new Error("No permit is open.");
  return work.permit;
}

/** @param {string} id */
export function memberOf(id) {
  const member = work.members.get(id);
  if (!member) throw new Error(`There is no member ${id}.`);
  return member;
}

/** @param {unknown} one @param {unknown} other */
export const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * Takes a permit as the server sends it. Whatever is unchanged stays the same object, and so keeps its result.
 * @param {any} sent
 */
export function takePermit(sent) {
  const { members, units, defaults, options, decisions, ...permit } = sent ?? { members: [] };
  const isAnother = permit.id !== work.permit?.id || permit.cycle !== work.permit?.cycle;
  const { decided, ...rest } = work.basis;
  if (sent && (isAnother || !isSame([rest, [...decided]], [{ units, defaults, options }, decisions]))) {
    work.basis = { units, defaults, options, decided: new Map(decisions) };
  }
  /** @param {Member} member @returns {[string, Member]} */
  const entry = ({ slot, fields, submitted = fields }) => {
    const [known, member] = [work.members.get(fields.id), { slot, fields, submitted }];
    return [fields.id, known && !isAnother && isSame(known, member) ? known : member];
  };
  work.members = new Map(members.map(entry));
  work.permit = sent ? permit : null;
  work.generation += 1;
}

/** @param {Change[]} changes @param {{reason?: string, isTyping?: boolean}} [how] */
export function commit(changes, { reason = "", isTyping = false } = {}) {
  const { id, cycle } = openPermit();
  if (changes.length) saveSoon({ permit: id, cycle, changes, reason }, isTyping);
  if (changes.some(([[section]]) => section !== "letter")) work.generation += 1;
  work.edits += 1;
  work.onchange();
}

/**
 * A copy with one entry set, or taken out if it is blank.
 * @template {Record<string, any>} Entries
 * @param {Entries | undefined} entries @param {string} name @param {unknown} value
 */
export function withEntry(entries, name, value) {
  /** @type {Record<string, any>} */
  const copy = { ...entries, [name]: value };
  if (!value) delete copy[name];
  return /** @type {Entries} */ (copy);
}

/** @param {Fields} now @param {Fields} before */
export function differences(now, before) {
  return Object.keys({ ...before, ...now }).filter((name) => !isSame(now[name], before[name]));
}

/** @param {"project" | "letter"} section @param {string} name @param {unknown} value */
export function setDetail(section, name, value) {
  const permit = openPermit();
  permit[section] = withEntry(permit[section], name, value);
  if (section === "letter" && name === "reviewer") permit.reviewer = String(value);
  // The project's details include a date that rules read.
  if (section === "project" && name.endsWith("date")) work.basis = { ...work.basis };
  commit([[[section, name], value || null]], { isTyping: true });
}

/** @param {"basis" | "strict"} name @param {string | boolean} value */
export function setOption(name, value) {
  work.basis = { ...work.basis, options: withEntry(work.basis.options, name, value) };
  commit([[["options", name], value || null]]);
}

/** @param {string} units @param {string} reason */
export function setUnits(units, reason) {
  work.basis = { ...work.basis, units };
  commit([[["units"], units]], { reason });
}

/** @param {Fields} defaults @param {string} reason */
export function setDefaults(defaults, reason) {
  const names = differences(defaults, work.basis.defaults);
  work.basis = { ...work.basis, defaults };
  commit(
    names.map((name) => [["defaults", name], defaults[name] ?? null]),
    { reason, isTyping: !reason },
  );
}

/** @param {string[]} ids @param {(fields: Fields) => Fields} change @param {string} [reason] */
export function editMembers(ids, change, reason = "") {
  /** @type {Change[]} */
  const changes = [];
  for (const id of ids) {
    const member = memberOf(id);
    const fields = change(member.fields);
    for (const name of differences(fields, member.fields)) {
      changes.push([["members", member.slot, name], fields[name] ?? null]);
    }
    work.members.set(id, { ...member, fields });
  }
  commit(changes, { reason, isTyping: !reason });
}

/** @param {string} prefix */
export const newKey = (prefix) => prefix + crypto.randomUUID().replaceAll("-", "").slice(0, 12);

/** @param {Fields} fields @param {string} [reason] */
export function addMember(fields, reason) {
  const slot = newKey("a");
  work.members.set(fields.id, { slot, fields, submitted: null });
  commit([[["members", slot], fields]], { reason });
}

/** @param {string} id @param {string} newId @param {string} [reason] */
export function renameMember(id, newId, reason) {
  const member = memberOf(id);
  const renamed = { ...member, fields: { ...member.fields, id: newId } };
  work.members = new Map([...work.members].map((entry) => (entry[0] === id ? [newId, renamed] : entry)));
  /** @template Value @param {Value} byId @returns {Value} */
  const rekeyed = (byId) =>
    byId && typeof byId === "object"
      ? /** @type {Value} */ (Object.fromEntries(Object.entries(byId).map(([name, its]) => [swap(name), its])))
      : byId;
  /** @param {string} name */
  const swap = (name) => (name === id ? newId : name);
  const following = decisionChanges((each) =>
    each.members?.includes(id)
      ? { ...each, members: each.members.map(swap), up_to: rekeyed(each.up_to), inputs: rekeyed(each.inputs) }
      : each,
  );
  commit([[["members", member.slot, "id"], newId], ...following], { reason });
}

/** @param {string} id @param {string} [reason] */
export function removeMember(id, reason) {
  const { slot, submitted } = memberOf(id);
  if (submitted) openPermit().removed.push({ slot, fields: submitted });
  work.members.delete(id);
  commit([[["members", slot], null], ...decisionChanges((each) => withoutMembers(each, [id]))], { reason });
}

/** @param {{slot: string, fields: Fields}} removed */
export function putBack({ slot, fields }) {
  const permit = openPermit();
  permit.removed = permit.removed.filter((each) => each.slot !== slot);
  work.members.set(fields.id, { slot, fields, submitted: fields });
  commit([[["members", slot], fields]], { reason: "Put back as submitted" });
}

/** Null if it is left with no member. @param {Decision} decision @param {string[]} ids */
export function withoutMembers(decision, ids) {
  const dropped = new Set(ids);
  if (!decision.members?.some((name) => dropped.has(name))) return decision;
  const members = decision.members.filter((name) => !dropped.has(name));
  return members.length ? { ...decision, members } : null;
}

/** @param {(decision: Decision) => Decision | null} revise @param {Decision} [added] @returns {Change[]} */
function decisionChanges(revise, added) {
  const { decided } = work.basis;
  /** @type {[string, Decision | null][]} */
  const revised = [...decided].map(([key, each]) => [key, revise(each)]);
  if (added) revised.push([newKey("d"), added]);
  const changed = revised.filter(([key, each]) => each !== decided.get(key));
  if (changed.length) {
    const kept = revised.flatMap(([key, each]) => (each ? [/** @type {const} */ ([key, each])] : []));
    work.basis = { ...work.basis, decided: new Map(kept) };
  }
  return changed.map(([key, each]) => [["decisions", key], each]);
}

/** `revise` gives each decision back, or another, or null. @type {(...given: Parameters<typeof decisionChanges>) => void} */
export function changeDecisions(revise, added) {
  commit(decisionChanges(revise, added));
}

/** The rulings, and then the waivers, as the server counts them. */
export function allDecisions() {
  return [...work.basis.decided.values()].sort((one, other) => Number("check" in one) - Number("check" in other));
}

/** @param {Fields} fields @returns {string} */
export function typeOf(fields) {
  return fields.type ?? work.basis.defaults.type;
}

/** The fields in which the reviewer has corrected a submitted member. @param {Member} member */
export function correctedFields({ fields, submitted }) {
  return submitted ? differences(fields, submitted).filter((name) => name !== "seen_on") : [];
}

/** What the server needs in order to check some of the members. @param {Member[]} members @param {Decision[]} decided */
export function submission(members, decided = allDecisions()) {
  const { units, defaults, options } = work.basis;
  const sent = new Set(members.map((member) => member.fields.id));
  const named = new Set(decided.flatMap((decision) => decision.members ?? []));
  // The submittal's own figures are those of the member as submitted, so a trial is not audited.
  const fields = members.map((each) => (each.record ? withEntry(each.fields, "claimed", null) : each.fields));
  return {
    design: { format: 1, project: openPermit().project, units, defaults, members: fields },
    decisions: {
      rulings: decided.filter((each) => !("check" in each)),
      waivers: decided.filter((each) => "check" in each),
    },
    others: [...named].filter((id) => !sent.has(id)),
    figures: true,
    ...options,
  };
}
