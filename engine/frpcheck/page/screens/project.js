// The project's name and units, and the values that its members share.

import { catalog } from "../state/catalog.js";
import { question } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { fieldBox, fieldGroups, matches } from "../member/fields.js";
import { mayReplace } from "./opening.js";
import { button, labelled } from "../kit/parts.js";
import { go, showing, view } from "../kit/view.js";
import { changeBasis, changeHead, closeWork, withEntry, work } from "../state/work.js";

const USUAL = { name: "Project name", permit: "Permit number", address: "Address", designer: "Designer" };
const state = { search: "", seen: new Set(), projectKeys: new Set() };

export function resetProject() {
  Object.assign(state, { search: "", seen: new Set(), projectKeys: new Set(Object.keys(USUAL)) });
}

async function changeUnits({ target: { value: units } }) {
  const body = h(
    "p",
    "This selects the form of the equations, and what a bar number means: No. 10 is a different bar " +
      "in each. Figures keep the units that they were typed in, and bar sizes are not converted.",
  );
  if (await question({ title: `Change to ${units} units?`, body, confirm: "Change" })) changeBasis({ units });
  view.redraw();
}

async function close() {
  if (!(await mayReplace(false))) return;
  closeWork();
  go("#");
}

export function projectScreen(problems) {
  const { project } = work.head;
  const { defaults, units } = work.basis;
  Object.keys(project).forEach((key) => state.projectKeys.add(key));
  Object.keys(defaults).forEach((name) => state.seen.add(name));
  const fact = (key, index) =>
    fieldBox(
      { label: Object.hasOwn(USUAL, key) ? USUAL[key] : key[0].toUpperCase() + key.slice(1) },
      {
        id: `project-${index}`,
        value: project[key],
        set: (value) => changeHead({ project: withEntry(project, key, value) }),
      },
    );
  const shared = (field) =>
    fieldBox(field, {
      id: `shared-${field.name}`,
      value: defaults[field.name],
      error: problems.find((problem) => problem.field === field.name)?.message,
      set: (value) => changeBasis({ defaults: withEntry(defaults, field.name, value) }),
    });
  const isUsual = (field) => field.name === "product" || (field.usual.length > 0 && field.group === "Materials");
  const shown = catalog.fields.filter((field) =>
    state.search.trim() ? matches(field, state.search) : state.seen.has(field.name) || isUsual(field),
  );
  return h(
    "div.narrow.project",
    h("h2.unseen", { id: "title", tabindex: -1 }, "Project"),
    h(
      "section.card",
      h("h3", "On the report's cover"),
      h(
        "div.pairs",
        [...state.projectKeys].map(fact),
        labelled(
          "units",
          "Units",
          h(
            "select",
            { id: "units", value: units, onchange: changeUnits },
            h("option", { value: "US" }, "US: inches, kips and psi"),
            h("option", { value: "SI" }, "SI: millimeters, kN and MPa"),
          ),
        ),
      ),
    ),
    h(
      "section.card",
      h(
        "div.heading",
        h("div", h("h3", "Shared values"), h("p.quiet", "Each applies to every member that does not give its own.")),
        h("input", {
          type: "search",
          "aria-label": "Find another field",
          placeholder: "Find another field",
          value: state.search,
          oninput: showing(({ target }) => (state.search = target.value)),
        }),
      ),
      fieldGroups(shown, shared),
      !shown.length && h("p.quiet.empty", "No field has that name."),
    ),
    h(
      "section.card",
      h(
        "div.heading",
        h("div", h("h3", "Finished with this design?"), h("p.quiet", "Closing it erases it from this browser.")),
        button("Close the design", close),
      ),
    ),
  );
}
