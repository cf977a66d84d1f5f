// Adding, copying, renaming and removing members. In a submitted design each is a correction, and needs its reason.

/** @import { Member } from "../state/types.js" */
import { question, required, startingWith } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { dropdown, labelled } from "../kit/parts.js";
import { correctionBoxes, correctionReason, nameBox, reasonBox, signedBy } from "../kit/signing.js";
import { go, memberLink, screenLink } from "../kit/view.js";
import { oneLine } from "../kit/words.js";
import { catalog } from "../state/catalog.js";
import { discardTrial } from "../state/trials.js";
import { addMember, editMembers, openPermit, removeMember, renameMember, work } from "../state/work.js";

function nameField(present = "") {
  /** @param {string} text */
  const fault = (text) => {
    if (!oneLine(text)) return "Fill this in.";
    return oneLine(text) !== present && work.members.has(oneLine(text)) ? "Another member has this name." : "";
  };
  const input = h("input", {
    id: "member-name",
    name: "id",
    autofocus: true,
    ...startingWith(present),
    ...required(fault),
  });
  return labelled("member-name", "Name", input, "Its mark on the drawings, such as B1.");
}

export function newMemberBoxes() {
  const types = dropdown({ id: "member-type", name: "type" }, catalog.field.get("type")?.choices ?? []);
  return [nameField(), labelled("member-type", "Member type", types)];
}

/** @param {string} title @param {unknown} body @param {string} confirm @param {boolean} isBlank */
async function askToCorrect(title, body, confirm, isBlank) {
  const { typed } = openPermit();
  const answers = await question({ title, body: [body, !typed && correctionBoxes(isBlank)], confirm });
  return answers && { id: oneLine(answers.id), type: answers.type, reason: typed ? "" : correctionReason(answers) };
}

export async function askForMember() {
  const answers = await askToCorrect("Add a member", newMemberBoxes(), "Add", true);
  if (!answers) return;
  addMember({ id: answers.id, type: answers.type }, answers.reason);
  go(memberLink(answers.id));
}

/** @param {Member} member */
export async function askToCopy({ fields }) {
  const answers = await askToCorrect(`Copy ${fields.id}`, nameField(), "Copy", true);
  if (!answers) return;
  addMember({ ...fields, id: answers.id }, answers.reason);
  go(memberLink(answers.id));
}

/** @param {Member} member */
export async function askToRename({ fields: { id } }) {
  const answers = await askToCorrect(`Rename ${id}`, nameField(id), "Rename", false);
  if (!answers || answers.id === id) return;
  renameMember(id, answers.id, answers.reason);
  go(memberLink(answers.id));
}

/** @param {Member} member */
export async function askToRemove({ fields: { id }, submitted }) {
  const body = submitted
    ? [
        h("p", "It was submitted, so the report and the letter will say that you left it out. You can put it back."),
        reasonBox("They print this."),
        nameBox("Your name"),
      ]
    : h("p", "It is taken out of this design, and out of any decision that names it.");
  const answers = await question({ title: `Remove ${id}?`, body, confirm: "Remove", danger: true });
  if (!answers) return;
  if (submitted) signedBy(answers);
  discardTrial(id);
  removeMember(id, submitted ? oneLine(answers.reason) : "");
  go(screenLink("members"));
}

/** @param {Member} member */
export async function askToRestore({ fields: { id }, submitted }) {
  const body = h("p", "It goes back to how it was submitted. The history keeps what you did.");
  const title = `Undo your corrections to ${id}?`;
  if (await question({ title, body, confirm: "Undo corrections", danger: true })) {
    editMembers([id], () => ({ ...submitted, id }), "Put back as submitted");
  }
}
