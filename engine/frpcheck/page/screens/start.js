// The ways to start a permit.

import { attempt, question, radio } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, icon, labelled } from "../kit/parts.js";
import { go, memberLink, screenLink } from "../kit/view.js";
import { counted, oneLine } from "../kit/words.js";
import { newMemberBoxes } from "../member/naming.js";
import { chooseFiles, openExample, startPermit } from "../permits/importing.js";
import { catalog } from "../state/catalog.js";
import { download } from "../state/server.js";
import { loadPermit } from "../state/syncing.js";
import { addMember } from "../state/work.js";

export async function typeIn() {
  const answers = await question({
    title: "Enter a member",
    body: [
      newMemberBoxes(),
      h(
        "fieldset",
        h("legend", "Units"),
        radio("units", "US", true, "US: inches, kips and psi"),
        radio("units", "SI", false, "SI: millimeters, kN and MPa"),
      ),
      labelled("project-name", "Project name", h("input", { id: "project-name", name: "name", autocomplete: "off" })),
    ],
    confirm: "Add",
    async act({ units, name, id, type }) {
      const permit = await startPermit({ units, changes: [[["project", "name"], oneLine(name)]] });
      history.pushState(null, "", screenLink("overview", permit));
      await loadPermit(permit);
      addMember({ id: oneLine(id), type });
    },
  });
  if (answers) go(memberLink(oneLine(answers.id)), true);
}

export function templateButtons() {
  /** @param {string} units @param {string} label */
  const offer = (units, label) => {
    const fetch = () => attempt("The template could not be made", () => download(`permits/template/${units}`));
    return button(label, fetch, { key: units, class: "link", "aria-label": `Schedule template in ${label}` });
  };
  return h(
    "span",
    "Send the designer the schedule template, in ",
    offer("US", "US units"),
    " or ",
    offer("SI", "SI units"),
    ".",
  );
}

/** @param {string} title @param {string} purpose @param {() => unknown} act */
function choice(title, purpose, act) {
  return button(h("span", h("strong", title), h("span.quiet", purpose)), act, { key: title, class: "choice" });
}

export function startScreen() {
  return h(
    "div.start",
    h("h1", { id: "title", tabindex: -1 }, "Check a design reinforced with FRP bars"),
    h("p.lead", "See whether each member complies, by which clause, and where the documents disagree."),
    h(
      "div.drop",
      icon("M8 10.5V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10"),
      h("h2", "Drop the submittal here"),
      h("p.quiet", "A schedule in Excel or CSV, a design file, calculations as PDF, or an exported permit."),
      button("Choose files", chooseFiles, { class: "primary" }),
    ),
    h("h2.minor", "Or start without a file"),
    h(
      "div.choices",
      catalog.examples.map(({ name, title, members }) =>
        choice(title, `An example with ${counted(members, "member")}`, () => openExample(name)),
      ),
      choice("Enter a member", "Type it in from the drawings", typeIn),
    ),
    h("p", templateButtons()),
    h(
      "p.quiet.fine",
      `Checks against ${catalog.documents.join(", ")}.`,
      h("br"),
      "Nothing leaves this computer. Every permit is saved as you work.",
    ),
  );
}
