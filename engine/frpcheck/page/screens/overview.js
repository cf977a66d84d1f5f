// What stands between the design and a pass, gathered over all its members.

/** @import { Field, Row } from "../state/types.js" */
import { question, required } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, dropdown, labelled, memberLinks, statusIcon } from "../kit/parts.js";
import { correctionBoxes, correctionReason } from "../kit/signing.js";
import { memberLink } from "../kit/view.js";
import { counted, listed, ratioValue } from "../kit/words.js";
import { unitOf, withUnit } from "../member/fields.js";
import { askForMember } from "../member/naming.js";
import { nextStep } from "../permits/stage.js";
import { catalog, questionOf, titleOf } from "../state/catalog.js";
import { rowOf, tally } from "../state/checking.js";
import { hasTrial } from "../state/trials.js";
import { allDecisions, editMembers, memberOf, openPermit, putBack, typeOf, work } from "../state/work.js";
import { askForBasis } from "./basis.js";
import { askForWaiver, lapsedOn } from "./decisions.js";
import { shortList, showCheck, showOnly } from "./list.js";

const MOST_LINKS = 4;

/** @typedef {[subject: string, ids: string[]]} Group */

/** The ids under each name that `names` finds in a row, the commonest first. @param {(row: Row) => Iterable<string>} names */
function gather(names) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const [id, member] of work.members) {
    const row = rowOf(member);
    for (const name of row ? names(row) : []) groups.get(name)?.push(id) ?? groups.set(name, [id]);
  }
  return [...groups].sort((one, other) => other[1].length - one[1].length);
}

/** @param {string} id @param {string} check */
const ratioOf = (id, check) => rowOf(memberOf(id))?.checks?.[check]?.[1];

/** Checks of strength first, and the highest ratio first among checks and among members. @param {Group[]} groups */
function byGravity(groups) {
  /** @param {Group} group */
  const ranked = ([check, ids]) => {
    const rated = ids.map((id) => ({ id, ratio: ratioValue(ratioOf(id, check)) }));
    const sorted = rated.sort((one, other) => other.ratio - one.ratio || 0).map(({ id }) => id);
    const isStrength = Number(rowOf(memberOf(sorted[0]))?.strengths?.includes(check) ?? false);
    return { group: /** @type {Group} */ ([check, sorted]), isStrength, ratio: ratioValue(ratioOf(sorted[0], check)) };
  };
  const all = groups
    .map(ranked)
    .sort((one, other) => other.isStrength - one.isStrength || other.ratio - one.ratio || 0);
  return all.map(({ group }) => group);
}

/** @param {string} wanted @returns {(row: Row) => string[]} */
const withStatus = (wanted) => (row) => row.open.filter(([, status]) => status === wanted).map(([check]) => check);
/** Without a type, every type's fields seem to be missing. @param {Row} row */
const lacking = (row) => (row.missing.includes("type") ? ["type"] : row.missing);
/** @param {Row} row */
const referred = (row) => withStatus("review")(row).filter((check) => !row.disputed?.includes(check));

/** @param {Field} field @param {string[]} ids */
async function fillIn(field, ids) {
  const units = new Set(ids.map((id) => unitOf(field, typeOf(memberOf(id).fields))));
  const unit = units.size === 1 ? [...units][0] : "";
  const props = { id: "fill-value", name: "value", autofocus: true };
  const control = field.choices?.length
    ? dropdown({ ...props, required: true }, [["", "Choose"], ...field.choices])
    : h("input", { ...props, ...required() });
  const answers = await question({
    title: `Fill in for ${counted(ids.length, "member")}`,
    body: [
      h("p", `One value for ${listed(ids)}.`),
      labelled("fill-value", field.label + (unit && ` (${unit})`), control, field.help),
      !openPermit().typed && correctionBoxes(true),
    ],
    confirm: "Fill in",
  });
  if (!answers) return;
  const reason = openPermit().typed ? "" : correctionReason(answers);
  editMembers(ids, (fields) => ({ ...fields, [field.name]: withUnit(answers.value, unit) }), reason);
}

/** @param {string[]} ids @param {(id: string) => unknown} link @param {() => unknown} showAll */
function chips(ids, link, showAll) {
  const isLong = ids.length > MOST_LINKS;
  const all = isLong && button(`All ${ids.length.toLocaleString("en-US")}`, showAll, { class: "link" });
  return h("div.chips", ids.slice(0, isLong ? MOST_LINKS - 1 : MOST_LINKS).map(link), all);
}

/** @typedef {(subject: string, ids: string[]) => unknown} Action */

/** @param {(subject: string) => string} name @param {Action} [action] @returns {(group: Group) => unknown} */
const plainLine =
  (name, action) =>
  ([subject, ids]) =>
    h(
      "li",
      { key: subject },
      h("div.subject", name(subject)),
      chips(
        ids,
        (id) => memberLinks([id]),
        () => showOnly(name(subject), ids),
      ),
      action?.(subject, ids),
    );

/** @param {string} status @param {Action} [action] @returns {(group: Group) => unknown} */
const checkLine =
  (status, action) =>
  ([check, ids]) => {
    const clauses = new Set(ids.map((id) => rowOf(memberOf(id))?.clauses?.[check] ?? ""));
    /** @param {string} id */
    const link = (id) =>
      h("a.chip", { key: id, href: memberLink(id) }, id, ratioOf(id, check) && h("span.ratio", ratioOf(id, check)));
    return h(
      "li",
      { key: check, "data-subject": check },
      h("div.subject", titleOf(check), h("span.quiet", [...clauses].join("; "))),
      chips(ids, link, () => showCheck(check, status)),
      action?.(check, ids),
    );
  };

/** @param {string} status @param {string} title @param {string} purpose @param {unknown[]} lines */
function section(status, title, purpose, lines) {
  const mark = h("span.mark", { class: status }, statusIcon(status));
  const heading = h("div.heading", mark, h("div", h("h3", title), h("p.quiet", purpose)));
  return lines.length > 0 && h("section.card.matters", { key: title }, heading, h("ul", lines));
}

/** @param {string} title @param {unknown[]} texts */
function remarks(title, texts) {
  const lines = texts.map((text) => h("li", text));
  return texts.length > 0 && h("section.card", { key: title }, h("h3", title), h("ul.plain", lines));
}

/** @type {Action} */
function waive(check, ids) {
  const label = { class: "of-record", "aria-label": `Waive ${titleOf(check)}` };
  if (ids.some((id) => rowOf(memberOf(id))?.needs_manual === check)) {
    return button("Choose a manual", () => askForBasis(true), { class: "of-record" });
  }
  return button("Waive", () => askForWaiver(check, ids), label);
}

/** A load belongs to one member, so it is never filled in for many at once. @type {Action} */
function fill(name, ids) {
  const field = catalog.field.get(name);
  if (!field || field.forms || !field.is_typed || (field.load && ids.length > 1)) return null;
  return button("Fill in", () => fillIn(field, ids), { class: "of-record", "aria-label": `Fill in ${field.label}` });
}

function correctionLines() {
  const { corrections, removed } = openPermit();
  const restorable = removed.filter(({ fields }) => !work.members.has(fields.id));
  const link = { class: "link of-record" };
  return [...corrections, ...restorable.map((each) => button(`Put ${each.fields.id} back`, () => putBack(each), link))];
}

export function overviewScreen() {
  const { verdict, counts } = tally();
  const waiting = counts.get("checking") ?? 0;
  const faults = gather((row) => new Set(row.problems?.map((problem) => problem.field ?? "Other")));
  /** @type {Group[]} */
  const lapsed = allDecisions().flatMap((each) => (lapsedOn(each).length ? [[each.check ?? "", lapsedOn(each)]] : []));
  const incomplete = byGravity(gather(withStatus("incomplete"))).map(checkLine("incomplete", waive));
  const trials = [...work.members].filter(([, member]) => hasTrial(member)).map(([id]) => id);
  return h(
    "div.narrow",
    h("h2.unseen", { id: "title", tabindex: -1 }, "Overview"),
    section(
      "review",
      "Relaxed by an added rule pack",
      "These checks fail under the documents that frpcheck ships. The report names the rules that relax them.",
      gather((row) => row.relaxed ?? []).map(checkLine("")),
    ),
    nextStep(),
    waiting > 1 && h("div.card.empty", { key: "waiting" }, h("p.quiet", `Checking ${counted(waiting, "member")}.`)),
    !verdict &&
      h(
        "div.card.empty",
        h("p", "This permit has no members yet."),
        openPermit().submittal &&
          h("p.quiet", "Add one, and the calculations open beside its form to take its figures from."),
        button("Add a member", askForMember, { class: "primary" }),
      ),
    trials.length > 0 &&
      h("div.note.info.chips", { key: "trials" }, "Trials, which count for nothing here:", memberLinks(trials)),
    section(
      "unchecked",
      "Entries that cannot be read",
      "Correct them, or leave them to the designer: each member here is an item in the letter.",
      faults.map(plainLine(titleOf)),
    ),
    section(
      "fail",
      "Failed checks",
      "A ratio over 1.00 does not pass. Open a member to see why, and what would make it pass.",
      byGravity(gather(withStatus("fail"))).map(checkLine("fail")),
    ),
    section(
      "review",
      "Waivers that have lapsed",
      "The member has changed or is worse since you waived this.",
      lapsed.map(checkLine("", waive)),
    ),
    section(
      "review",
      "The documents disagree",
      "The result depends on which one governs. Open a member to compare them and rule.",
      gather((row) => row.questions).map(plainLine(questionOf)),
    ),
    section(
      "review",
      "For your judgment",
      "The rules refer these to a person. Open a member to see why.",
      byGravity(gather(referred))
        .filter(([check, ids]) => !lapsed.some(([its, own]) => its === check && own.length === ids.length))
        .map(checkLine("review", waive)),
    ),
    section(
      "incomplete",
      "Missing information",
      "Some checks cannot be finished without it.",
      gather(lacking).map(plainLine(titleOf, fill)),
    ),
    incomplete.length > 0 &&
      h(
        "details.fold",
        { key: "incomplete" },
        h("summary", `${counted(incomplete.length, "check")} waiting for that information`),
        section("incomplete", "Incomplete checks", "Waive one if it is shown to comply some other way.", incomplete),
      ),
    shortList(),
    remarks("Your corrections to the submittal", correctionLines()),
    remarks("Notes on reading the files", openPermit().notices),
  );
}
