// The import step: the sheet as frpcheck reads it, with every meaning a choice, and a way on from every fault.

/** @import { Step, SurveyedTable } from "../state/types.js" */
import { h } from "../kit/dom.js";
import { badge, button, dropdown, labelled, problemList, statusIcon } from "../kit/parts.js";
import { go, screenLink, showing } from "../kit/view.js";
import { counted, listed } from "../kit/words.js";
import { templateButtons, typeIn } from "../screens/start.js";
import { catalog } from "../state/catalog.js";
import { work } from "../state/work.js";
import {
  cancel,
  choose,
  chooseFiles,
  chosenPurpose,
  finish,
  holds,
  importing,
  leaveOut,
  purposes,
  survey,
} from "./importing.js";

/** @typedef {{target: HTMLInputElement}} Typed */

const ROLES = [
  ["id", "The member's name"],
  ["case", "The load case's name"],
  ["story", "Story"],
  ["section", "Section size, as 12 x 24"],
  ["ignore", "Leave this column out"],
];

/** @param {string} section @param {string} word */
const chosen = (section, word) => importing.choices?.[section]?.find(([each]) => each === word)?.[1];

/** Hundreds of options are made only for the box that is in use. */
let openBox = "";
/** @type {Map<string, number>} */
const ranks = new Map();

/** @param {SurveyedTable["columns"][number]} column @param {string} id */
function meaningBox({ heading, meaning }, id) {
  const value = chosen("headings", heading) ?? meaning;
  /** @param {string} prefix @returns {(field: import("../state/types.js").Field) => string[]} */
  const named = (prefix) => (field) => [
    prefix + field.name,
    `${prefix && "Submittal's "}${field.label} (${field.name})`,
  ];
  /** @type {[string, string[][]][]} */
  const groups = [["The table itself", ROLES]];
  for (const group of catalog.groups) {
    groups.push([group, catalog.fields.filter((field) => field.group === group).map(named(""))]);
  }
  groups.push(["A figure to audit", catalog.figures.map(named("claimed "))]);
  const known = groups.flatMap(([, options]) => options).find(([each]) => each === value);
  const option = (/** @type {string[]} */ [each, label]) => h("option", { key: each, value: each }, label);
  const open = showing(() => {
    openBox = id;
  });
  return h(
    "select",
    {
      id,
      value,
      class: !value && "blank",
      "aria-label": `Meaning of ${heading}`,
      onfocus: open,
      onpointerdown: open,
      onchange: (/** @type {Typed} */ { target }) => choose("headings", heading, target.value),
    },
    option(["", meaning && !chosen("headings", heading) ? "As frpcheck reads it" : "Not read"]),
    value && (!known || openBox !== id) && option(known ?? [value, value]),
    openBox === id && groups.map(([label, options]) => h("optgroup", { key: label, label }, options.map(option))),
  );
}

/** @param {SurveyedTable["columns"][number]} column */
function unitBox({ heading, meaning, unit }) {
  const usual = catalog.units[meaning.replace("claimed ", "")] ?? [];
  const value = chosen("units", heading) ?? unit;
  const options = [...new Set([value, ...usual])].filter(Boolean).map((each) => [each, each]);
  /** @param {Typed} event */
  const onchange = ({ target }) => choose("units", heading, target.value);
  const props = { value, onchange, class: !value && "blank", "aria-label": `Unit of ${heading}` };
  return options.length > 0 && dropdown(props, [["", "As in the cells"], ...options]);
}

/** @param {SurveyedTable} table @param {number} index */
function tableCard({ file, sheet, role, rows, columns }, index) {
  const problems = importing.step?.problems ?? [];
  /** @param {SurveyedTable["columns"][number]} column @param {number} at */
  const line = (column, at) => {
    const problem = problems.find(({ field }) => field === column.heading);
    const isChosen = chosen("headings", column.heading) ?? chosen("units", column.heading);
    const meaning =
      role === "design" && column.heading
        ? meaningBox(column, `meaning-${index}-${at}`)
        : h("span.quiet", catalog.field.get(column.meaning)?.label ?? (column.meaning || "Not read"));
    return h(
      "tr",
      { key: at, class: problem ? "faulty" : !column.meaning && "unread" },
      h("th", { scope: "row" }, column.heading || "No heading", isChosen && h("span.quiet", "Your choice")),
      h(
        "td.cells",
        column.cells.slice(0, 4).map((cell) => h("span", cell)),
      ),
      h("td", meaning),
      h("td", column.heading && unitBox(column)),
    );
  };
  const filled = columns.filter((column) => column.cells.some(Boolean) || column.meaning === "id");
  // Those that need a choice come first. The order is kept once shown, so that nothing moves under the cursor.
  const rank = (/** @type {(typeof filled)[number]} */ { heading, meaning }) => {
    const [name, isFaulty] = [`${importing.key} ${index} ${heading}`, problems.some(({ field }) => field === heading)];
    if (!ranks.has(name)) ranks.set(name, isFaulty ? 0 : meaning ? 2 : 1);
    return ranks.get(name) ?? 0;
  };
  filled.sort((one, other) => rank(one) - rank(other));
  const headings = ["Column", "First rows", "What it means", "Unit"].map((text) => h("th", { scope: "col" }, text));
  return h(
    "section.card.flush",
    { key: `${file} ${sheet} ${index}` },
    h("h2", sheet ? `Sheet “${sheet}”` : file, h("span.quiet", ` · ${counted(rows, "row")}`)),
    h("table.listing.as-read", h("thead", h("tr", headings)), h("tbody", filled.map(line))),
  );
}

/** @param {NonNullable<Step["cases"]>} cases */
function casesCard(cases) {
  /** @param {[string, string | null]} entry @param {number} index */
  const box = ([name, kind], index) => {
    /** @param {Typed} event */
    const onchange = ({ target }) => choose("cases", name, target.value);
    const props = { id: `case-${index}`, value: chosen("cases", name) ?? kind ?? "", onchange };
    const field = labelled(props.id, name, dropdown(props, [["", "Choose"], ...catalog.case_kinds]));
    return h("div", { key: name, class: !props.value && "faulty" }, field);
  };
  return h(
    "section.card",
    { key: "cases" },
    h("h2", "Load cases"),
    h("p.quiet", "An unfactored case is combined by the code's table. A factored one is taken as it is."),
    h("div.pairs", cases.map(box)),
  );
}

function filesCard() {
  const roles = importing.step?.roles ?? [];
  /** @param {{file: File}} entry */
  const line = ({ file }) =>
    h(
      "li.step",
      { key: file.name },
      h(
        "span",
        h("strong", file.name),
        roles.map(([name, , words]) => name === file.name && h("span.quiet", ` · ${words}`)),
      ),
      button("Leave out", () => leaveOut(file), { class: "link", "aria-label": `Leave out ${file.name}` }),
    );
  const add = button("Add a file", () => chooseFiles("more"), { class: "link" });
  return h("section.card.files", { key: "files" }, h("ul", importing.files.map(line)), add);
}

function waysOn() {
  const { step } = importing;
  const hasChoices = step?.tables?.length;
  return [
    h("p", hasChoices ? "Make the choices marked below. Or:" : "You can go on in any of these ways:"),
    h(
      "div.row",
      button("Choose other files", () => chooseFiles()),
      importing.problems && button("Try again", survey),
      !work.permit && button("Type the members in", typeIn),
      templateButtons(),
    ),
  ];
}

/** @param {Step} step */
function findings({ members = [], held = 0, faults = [], notices = [] }) {
  const outcome = held
    ? `${counted(held, "member")} cannot be checked yet. Each becomes an item in the letter, unless you correct it.`
    : "Nothing can be checked until this is corrected under Project.";
  return [
    members.length > 0 && h("p", h("strong", `${counted(members.length, "member")} found: `), listed(members, 12)),
    faults.length > 0 && h("div.note.review", h("p", h("strong", outcome)), problemList(faults)),
    h(
      "ul.plain",
      notices.map((text) => h("li", text)),
    ),
  ];
}

/** @param {Step} step */
function destination(step) {
  const { permit } = work;
  const words = {
    new: "A new permit",
    resubmit: `The resubmittal of ${permit?.name}, as cycle ${(permit?.called ?? 0) + 1}`,
    attach: `More for cycle ${permit?.called} of ${permit?.name}`,
  };
  /** @param {keyof typeof words} purpose */
  const option = (purpose) => {
    const onchange = showing(() => Object.assign(importing, { purpose }));
    const input = h("input", { type: "radio", name: "purpose", checked: purpose === chosenPurpose(), onchange });
    return h("label.option", { key: purpose }, input, words[purpose]);
  };
  /** @param {string} name @param {string} label */
  const detail = (name, label) => {
    const oninput = (/** @type {Typed} */ { target }) => Object.assign(importing.project, { [name]: target.value });
    const value = importing.project[name] ?? step.project?.[name] ?? "";
    return labelled(`new-${name}`, label, h("input", { id: `new-${name}`, value, oninput, autocomplete: "off" }));
  };
  /** @param {Typed} event */
  const onchange = ({ target }) => Object.assign(importing, { units: target.value }) && survey();
  const units = dropdown({ id: "new-units", value: importing.units, onchange }, [
    ["", step.units ? `As the file suggests: ${step.units}` : "As the file suggests"],
    ["US", "US: inches, and No. 3 to No. 11 bars"],
    ["SI", "SI: millimeters, and metric bar numbers"],
  ]);
  const { match } = step;
  return [
    match &&
      match.id !== permit?.id &&
      h(
        "div.note.info",
        `You already have permit ${match.number}, ${match.name}. `,
        button("Open as its resubmittal", () => finish("resubmit", match.id)),
        button("Go to it", () => go(screenLink("overview", match.id))),
      ),
    purposes().length > 1 && h("fieldset", h("legend", h("strong", "What is this?")), purposes().map(option)),
    h(
      "div.pairs",
      chosenPurpose() === "new" &&
        !holds("permit") && [detail("name", "Project name"), detail("permit", "Permit number")],
      chosenPurpose() !== "attach" && !holds("permit") && labelled("new-units", "Units", units),
    ),
  ];
}

export function importScreen() {
  const { step, isBusy } = importing;
  const homeless = step &&
    !purposes().length && [{ message: "This goes with a design. Add one, or open its permit first." }];
  const problems = importing.problems ?? step?.problems ?? homeless;
  const label = { new: "Open the permit", resubmit: "Open the resubmittal", attach: "Add to the permit" };
  return h(
    "div.narrow.importing",
    h("h1", { id: "title", tabindex: -1 }, step?.tables?.length ? "Is this how to read it?" : "Opening files"),
    step?.tables?.length ? h("p.quiet", "What you choose is remembered for the next sheet with these headings.") : null,
    filesCard(),
    problems && h("div.note.fail", { key: "problems", role: "alert" }, problemList(problems), waysOn()),
    !step && isBusy && h("div.card.empty", h("p", badge("checking"), " Reading the files.")),
    step && h("section.card.outcome", { key: "outcome" }, findings(step), destination(step)),
    step?.cases?.length ? casesCard(step.cases) : null,
    step?.tables?.map(tableCard),
    h(
      "div.actions.pinned",
      button("Cancel", cancel),
      button([isBusy && statusIcon("checking"), label[chosenPurpose() ?? "new"]], () => finish(), {
        key: "finish",
        class: isBusy ? "primary busy" : "primary",
        disabled: isBusy || !step || Boolean(problems),
      }),
    ),
  );
}
