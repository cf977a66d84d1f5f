// Adding, copying, renaming and removing members.

import { catalog } from "../state/catalog.js";
import { question, radio, required } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { labelled } from "../kit/parts.js";
import { go, memberLink, screenLink } from "../kit/view.js";
import { oneLine } from "../kit/words.js";
import { addMember, editMembers, openWork, removeMember, renameMember, work } from "../state/work.js";

function nameField(present) {
  const fault = (text) => {
    if (!oneLine(text)) return "Fill this in.";
    return oneLine(text) !== present && work.members.has(oneLine(text)) ? "Another member has this name." : "";
  };
  const input = h("input", {
    id: "member-name",
    name: "id",
    value: present ?? "",
    autofocus: true,
    ...required(fault),
  });
  return labelled("member-name", "Name", input, "Its mark on the drawings, such as B1.");
}

export async function askForMember() {
  const types = catalog.field.get("type").choices.map(([value, label]) => h("option", { value }, label));
  const answers = await question({
    title: "Add a member",
    body: [
      nameField(),
      labelled("member-type", "Member type", h("select", { id: "member-type", name: "type" }, types)),
      !work.head &&
        h(
          "fieldset",
          h("legend", "Units"),
          radio("units", "US", true, "US: inches, kips and psi"),
          radio("units", "SI", false, "SI: millimeters, kN and MPa"),
        ),
    ],
    confirm: "Add",
  });
  if (!answers) return;
  if (!work.head) openWork({ design: { units: answers.units, defaults: {}, project: {}, members: [] } });
  addMember({ id: oneLine(answers.id), type: answers.type });
  go(memberLink(oneLine(answers.id)));
}

export async function askToCopy({ fields }) {
  const answers = await question({ title: `Copy ${fields.id}`, body: nameField(), confirm: "Copy" });
  if (!answers) return;
  addMember({ ...fields, id: oneLine(answers.id) });
  go(memberLink(oneLine(answers.id)));
}

export async function askToRename({ fields: { id } }) {
  const answers = await question({ title: `Rename ${id}`, body: nameField(id), confirm: "Rename" });
  if (!answers || oneLine(answers.id) === id) return;
  renameMember(id, oneLine(answers.id));
  go(memberLink(oneLine(answers.id)));
}

export async function askToRemove({ fields: { id } }) {
  const body = h("p", "It is taken out of this design, and out of any decision that names it.");
  if (!(await question({ title: `Remove ${id}?`, body, confirm: "Remove", danger: true }))) return;
  removeMember(id);
  go(screenLink("members"));
}

export async function askToRestore({ fields: { id }, opened }) {
  const body = h("p", "It goes back to how it was in the file that you opened.");
  if (!(await question({ title: `Undo your edits to ${id}?`, body, confirm: "Undo edits", danger: true }))) return;
  editMembers([id], () => ({ ...opened, id }));
}
