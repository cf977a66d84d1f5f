// The project's details, how it is checked, and the values that its members share.

/** @import { Field, Fields, Problem } from "../state/types.js" */
import { question } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, dropdown, labelled } from "../kit/parts.js";
import { correctionBoxes, correctionReason } from "../kit/signing.js";
import { showing, view } from "../kit/view.js";
import { listed } from "../kit/words.js";
import { fieldBox, fieldGroups, matches } from "../member/fields.js";
import { askToDelete } from "../permits/stage.js";
import { catalog, titleOf } from "../state/catalog.js";
import {
  differences,
  openPermit,
  setDefaults,
  setDetail,
  setOption,
  setUnits,
  withEntry,
  work,
} from "../state/work.js";
import { askForBasis, basisWords } from "./basis.js";
import { offerDownloads } from "./downloads.js";

/** @typedef {{target: HTMLInputElement}} Typed */

const USUAL = new Map([
  ["name", "Project name"],
  ["permit", "Permit number"],
  ["address", "Address"],
  ["designer", "Designer"],
]);
const state = {
  search: "",
  /** @type {Set<string>} */
  seen: new Set(),
  /** @type {Set<string>} */
  projectKeys: new Set(),
  /** Shared values that are typed and not yet recorded, by permit. @type {Map<string, Fields>} */
  drafts: new Map(),
};

export function resetProject() {
  Object.assign(state, { search: "", seen: new Set(), projectKeys: new Set(USUAL.keys()) });
}

/** @param {Typed} event */
async function changeUnits({ target: { value: units } }) {
  const { typed } = openPermit();
  const text =
    "This selects the form of the equations, and what a bar number means: No. 10 is a different bar " +
    "in each. Figures keep the units that they were typed in, and bar sizes are not converted.";
  const body = [h("p", text), !typed && correctionBoxes(false)];
  const answers = await question({ title: `Change to ${units} units?`, body, confirm: "Change" });
  if (answers) setUnits(units, typed ? "" : correctionReason(answers));
  view.redraw();
}

function cover() {
  const { project } = openPermit();
  const dated = new Map(catalog.project_fields.map((field) => [field.name, field]));
  for (const key of Object.keys(project)) state.projectKeys.add(key);
  /** @param {string} key @param {number} index */
  const fact = (key, index) => {
    const label = USUAL.get(key) ?? key[0].toUpperCase() + key.slice(1).replaceAll("_", " ");
    const set = (/** @type {string} */ value) => setDetail("project", key, value.toWellFormed());
    return !dated.has(key) && fieldBox({ name: key, label }, { id: `project-${index}`, value: project[key], set });
  };
  /** @param {Field} field */
  const date = ({ name, label, help }) => {
    const onchange = (/** @type {Typed} */ { target }) =>
      target.validity.valid && setDetail("project", name, target.value);
    const props = { id: `project-${name}`, type: "date", min: "1900-01-01", max: "9999-12-31", onchange };
    return labelled(props.id, label, h("input", { ...props, value: project[name] ?? "" }), help);
  };
  const boxes = h("div.pairs", [...state.projectKeys].map(fact), catalog.project_fields.map(date));
  return h("section.card", h("h3", "On the report and the letter"), boxes);
}

function howChecked() {
  const { units, options } = work.basis;
  const systems = [
    ["US", "US: inches, kips and psi"],
    ["SI", "SI: millimeters, kN and MPa"],
  ];
  const onchange = (/** @type {Typed} */ { target }) => setOption("strict", target.checked);
  return h(
    "section.card",
    h("h3", "How it is checked"),
    h(
      "div.pairs",
      labelled("units", "Units", dropdown({ id: "units", value: units, onchange: changeUnits }, systems)),
      h(
        "div.field",
        h("span.label", "Checked against"),
        h(
          "div.row.chosen",
          h("strong", basisWords()),
          button("Change", () => askForBasis(false), {
            class: "link",
            "aria-label": "Change what it is checked against",
          }),
        ),
      ),
    ),
    h(
      "label.option",
      h("input", { type: "checkbox", checked: Boolean(options.strict), onchange }),
      h("span", "Strict: count whatever needs review as failing", h("span.quiet", "Rulings and waivers still apply.")),
    ),
  );
}

/** @param {Problem[]} problems */
function sharedValues(problems) {
  const { id, typed } = openPermit();
  const { defaults } = work.basis;
  const draft = Object.entries(state.drafts.get(id) ?? {}).reduce(
    (now, [name, its]) => withEntry(now, name, its),
    defaults,
  );
  const changed = differences(draft, defaults);
  for (const name of Object.keys(draft)) state.seen.add(name);
  /** @param {string} name @param {unknown} value */
  function set(name, value) {
    if (typed) return setDefaults(withEntry(defaults, name, value), "");
    state.drafts.set(id, { ...state.drafts.get(id), [name]: value });
    view.redraw();
  }
  async function record() {
    const body = correctionBoxes(changed.every((name) => !defaults[name]));
    const answers = await question({ title: "Correct the shared values", body, confirm: "Record" });
    if (!answers) return;
    state.drafts.delete(id);
    setDefaults(draft, correctionReason(answers));
  }
  /** @param {Field} field */
  const shared = (field) =>
    fieldBox(field, {
      id: `shared-${field.name}`,
      value: draft[field.name],
      was: changed.includes(field.name) ? (defaults[field.name] ?? "") : undefined,
      error: !changed.includes(field.name) && problems.find((problem) => problem.field === field.name)?.message,
      set: (/** @type {unknown} */ value) => set(field.name, value),
    });
  /** @param {Field} field */
  const isUsual = (field) => field.name === "product" || (field.usual?.length && field.group === "Materials");
  const shown = catalog.fields.filter((field) =>
    state.search.trim() ? matches(field, state.search) : state.seen.has(field.name) || isUsual(field),
  );
  const discard = showing(() => state.drafts.delete(id));
  return h(
    "section.card",
    h(
      "div.heading",
      h("div", h("h3", "Shared values"), h("p.quiet", "Each applies to every member that does not give its own.")),
      h("input", {
        type: "search",
        "aria-label": "Find another field",
        placeholder: "Find another field",
        value: state.search,
        oninput: showing(({ target }) => Object.assign(state, { search: target.value })),
      }),
    ),
    fieldGroups(shown, shared),
    !shown.length && h("p.quiet.empty", "No field has that name."),
    changed.length > 0 &&
      h(
        "div.trial-bar",
        h("p", h("strong", "Not recorded yet: "), listed(changed.map(titleOf), 3)),
        button("Discard", discard),
        button("Record as a correction", record, { class: "primary" }),
      ),
  );
}

/** @param {Problem[]} problems */
export function projectScreen(problems) {
  const { stage, deleted } = openPermit();
  return h(
    "div.narrow.project",
    h("h2.unseen", { id: "title", tabindex: -1 }, "Project"),
    h("fieldset.stack", { disabled: stage === "approved" }, cover(), howChecked(), sharedValues(problems)),
    h(
      "section.card",
      h(
        "div.heading",
        h("div", h("h3", "This permit"), h("p.quiet", "It exports to one file, with everything in its history.")),
        h("div.row", button("Export", offerDownloads), !deleted && button("Delete the permit", askToDelete)),
      ),
    ),
  );
}
