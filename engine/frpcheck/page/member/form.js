// A member's form. It leads with the fields that are filled in, needed or usual, and folds the rest away.

/** @import { Field, Fields, Member, Problem } from "../state/types.js" */
/** @import { Detail } from "./types.js" */
import { question, required } from "../kit/dialogs.js";
import { focusOn, h } from "../kit/dom.js";
import { button, labelled, switcher } from "../kit/parts.js";
import { showing, view } from "../kit/view.js";
import { counted, oneLine } from "../kit/words.js";
import { catalog, concerns } from "../state/catalog.js";
import { editOnScreen } from "../state/trials.js";
import { editMembers, isSame, openPermit, typeOf, withEntry, work } from "../state/work.js";
import { placeButton } from "./beside.js";
import { fieldBox, fieldGroups, matches, unitOf, withUnit } from "./fields.js";

/** @typedef {(change: (now: Fields) => Fields) => void} Edit */

const EVERY_CASE = -1;

/**
 * Nothing moves under the cursor: `seen` keeps a field on the screen once it is there, and `familiar` remembers
 * whether it first came filled in, in which case its help shows only on focus.
 * @returns {{mode: string, search: string, seen: Set<string>, familiar: Map<string, boolean>, loadCase: number | null}}
 */
const fresh = () => ({ mode: "main", search: "", seen: new Set(), familiar: new Map(), loadCase: null });
let form = fresh();

export function resetForm() {
  form = fresh();
}

/** Brings a field into view and puts the cursor in it. @param {string} name @param {number | null} [loadCase] */
export function revealField(name, loadCase) {
  Object.assign(form, { search: "", loadCase: loadCase ?? form.loadCase });
  form.seen.add(name);
  view.redraw();
  focusOn(`field-${name.replace(" ", "-")}`);
}

/** @param {Member} member @param {Detail | undefined} detail */
export function memberForm(member, detail) {
  const { fields } = member;
  const type = typeOf(fields);
  /** @type {Fields[]} */
  const cases = fields.loads ?? [];
  const missing = detail?.row.missing ?? [];
  const problems = detail?.row.problems ?? [];
  const worst = cases.findIndex((each) => each.case === detail?.case || detail?.case?.startsWith(`${each.case}, `));
  if (detail)
    form.loadCase ??=
      problems.find((each) => each.case !== null)?.case ?? (cases.length ? Math.max(worst, 0) : EVERY_CASE);
  const at = Math.min(form.loadCase ?? 0, cases.length - 1);
  /** @type {Edit} */
  const edit = (change) => editOnScreen(fields.id, change);
  const first = member.record?.fields ?? member.submitted;

  /** @param {Field} field */
  const isGiven = ({ name }) => name in fields || cases.some((each) => name in each);
  /** @param {Field} field */
  const isWanted = ({ name }) => missing.includes(name) || problems.some((problem) => problem.field === name);
  /** @param {Field} field */
  const isMain = (field) =>
    isGiven(field) || (concerns(field, type) && (field.name in work.basis.defaults || isUsual(field)));
  // Once a member has loads of one kind, the other ways to give them are only clutter.
  const hasLoads = catalog.fields.some((field) => field.load && isGiven(field));
  /** @param {Field} field */
  const isUsual = (field) => field.name === "type" || (field.usual?.includes(type) && !(field.load && hasLoads));
  for (const field of catalog.fields) {
    if (isWanted(field) || (form.mode === "main" && isMain(field))) form.seen.add(field.name);
  }
  const relevant = catalog.fields.filter(
    (field) => concerns(field, type) || isGiven(field) || form.seen.has(field.name),
  );
  const shown = relevant.filter((field) =>
    form.search.trim() ? matches(field, form.search) : form.mode === "all" || form.seen.has(field.name),
  );

  /** @param {Field} field */
  function box(field) {
    const { name } = field;
    const inCase = field.per_case && at !== EVERY_CASE;
    const own = inCase ? cases[at] : fields;
    const before = inCase ? first?.loads?.find((/** @type {Fields} */ each) => each.case === own.case) : first;
    /** @param {unknown} value */
    const set = (value) =>
      edit((now) =>
        inCase
          ? { ...now, loads: now.loads.with(at, withEntry(now.loads[at], name, value)) }
          : withEntry(now, name, value),
      );
    const problem = problems.find((each) => each.field === name && (!field.per_case || (each.case ?? at) === at));
    const inherited = (inCase && fields[name]) || work.basis.defaults[name];
    const was = before && !isSame(before[name], own[name]) ? (before[name] ?? "") : undefined;
    const needed = missing.includes(name) && !own[name];
    if (!form.familiar.has(name)) form.familiar.set(name, Boolean(own[name] ?? inherited));
    return fieldBox(field, {
      id: `field-${name}`,
      value: own[name],
      error: problem?.message,
      marks: { "data-field": name },
      aside: placeButton(fields, name),
      isFamiliar: form.familiar.get(name),
      type,
      inherited,
      needed,
      was,
      set,
    });
  }

  const modes = [
    ["main", "Main"],
    ["missing", detail?.checks ? `Missing (${missing.length})` : "Missing"],
    ["all", `All (${relevant.length})`],
  ];
  const choose = showing((mode) => Object.assign(form, { mode, search: "", seen: new Set() }));
  return [
    h(
      "div.form-tools",
      switcher("fields-shown", "Fields to show", modes, form.mode, choose),
      h("input", {
        type: "search",
        "aria-label": "Find a field",
        placeholder: "Find a field",
        value: form.search,
        oninput: showing(({ target }) => (form.search = target.value)),
      }),
    ),
    !shown.length && h("p.quiet.empty", form.search ? "No field has that name." : "Nothing is missing."),
    fieldGroups(shown, box, (own) => own[0].group === "Loads" && caseChooser(cases, at, worst, edit)),
    form.mode !== "missing" && !form.search && claimedFigures(fields, problems, edit),
  ];
}

/** @param {Fields[]} cases @param {number} at @param {number} worst @param {Edit} edit */
function caseChooser(cases, at, worst, edit) {
  async function add() {
    /** @param {string} text */
    const fault = (text) => (cases.some((each) => each.case === oneLine(text)) ? "Another case has this name." : "");
    const input = h("input", { id: "case-name", name: "name", autofocus: true, ...required(fault) });
    const help = "A load that is left blank in a case is taken from “Every case”.";
    const answers = await question({
      title: "Add a load case",
      body: labelled("case-name", "Name", input, help),
      confirm: "Add",
    });
    if (!answers) return;
    // A member's own loads are its one case so far, and must stay one.
    const loads = [
      ...(cases.length ? cases : [{ case: oneLine(answers.name) === "1" ? "first" : "1" }]),
      { case: oneLine(answers.name) },
    ];
    form.loadCase = loads.length - 1;
    edit((now) => ({ ...now, loads }));
    focusOn("load-case");
  }
  async function remove() {
    const body = h("p", "The member will no longer be checked for its loads.");
    if (!(await question({ title: `Remove the case ${cases[at].case}?`, body, confirm: "Remove", danger: true })))
      return;
    edit((now) => withEntry(now, "loads", cases.length > 1 && cases.toSpliced(at, 1)));
  }
  /** @param {Fields} each @param {number} index */
  const option = (each, index) => h("option", { value: String(index) }, each.case, index === worst && " (governs)");
  return h(
    "div.cases",
    cases.length > 0 &&
      labelled(
        "load-case",
        `Load case, of ${counted(cases.length, "case")}`,
        h(
          "select",
          {
            id: "load-case",
            value: String(at),
            onchange: showing(({ target }) => (form.loadCase = Number(target.value))),
          },
          h("option", { value: String(EVERY_CASE) }, "Every case"),
          cases.map(option),
        ),
      ),
    h(
      "div.row",
      button("Add a load case", add, { class: "link" }),
      at !== EVERY_CASE && button("Remove this case", remove, { key: "remove", class: "link" }),
    ),
  );
}

/** @param {Fields} fields @param {Problem[]} problems @param {Edit} edit */
function claimedFigures(fields, problems, edit) {
  const claimed = fields.claimed ?? {};
  const type = typeOf(fields);
  /** @param {string} name @param {unknown} value */
  const set = (name, value) =>
    edit((now) => {
      const figures = withEntry(now.claimed, name, value);
      return withEntry(now, "claimed", Object.keys(figures).length && figures);
    });
  async function add() {
    const options = catalog.figures.map(({ name, label }) => h("option", { value: name }, `${label} (${name})`));
    const answers = await question({
      title: "Audit a figure from the submittal",
      body: [
        labelled("claim-name", "Figure", h("select", { id: "claim-name", name: "name", autofocus: true }, options)),
        labelled(
          "claim-value",
          "The submittal's value",
          h("input", { id: "claim-value", name: "value", ...required() }),
          "With its unit, such as 74.9 kip-ft.",
        ),
      ],
      confirm: "Add",
    });
    if (!answers) return;
    const value = withUnit(answers.value, unitOf(catalog.figure.get(answers.name), type));
    /** @param {Fields} now */
    const enter = (now) => ({ ...now, claimed: { ...now.claimed, [answers.name]: value } });
    editMembers([fields.id], enter, openPermit().typed ? "" : "From the submittal, to be audited");
  }
  for (const name of Object.keys(claimed)) form.seen.add(`claimed ${name}`);
  const names = [...form.seen].filter((name) => name.startsWith("claimed ")).map((name) => name.split(" ")[1]);
  /** @param {string} name */
  const box = (name) =>
    fieldBox(catalog.figure.get(name) ?? catalog.field.get(name) ?? { name, label: name }, {
      id: `field-claimed-${name}`,
      value: claimed[name],
      type,
      marks: { "data-claim": name },
      aside: placeButton(fields, name),
      set: (value) => set(name, value),
      error: problems.find((problem) => problem.field === `claimed ${name}`)?.message,
    });
  return h(
    "fieldset.group",
    { key: "claimed" },
    h("legend", "The submittal's own figures"),
    names.map(box),
    h("div.row", button("Add a figure to audit", add, { class: "link of-record" })),
  );
}
