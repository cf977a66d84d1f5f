// The bar that shows while a member is being tried, from which a trial is discarded or becomes a correction.

/** @import { Member } from "../state/types.js" */
import { question } from "../kit/dialogs.js";
import { focusOn, h } from "../kit/dom.js";
import { button } from "../kit/parts.js";
import { correctionBoxes, correctionReason } from "../kit/signing.js";
import { listed } from "../kit/words.js";
import { titleOf } from "../state/catalog.js";
import { discardTrial, recordTrial } from "../state/trials.js";
import { differences } from "../state/work.js";

/** @param {Member} trial @param {Member} record */
async function askToRecord({ fields }, record) {
  const names = differences(fields, record.fields);
  /** @param {string} name */
  const line = (name) => {
    const [was, now] = [record.fields[name], fields[name]];
    const isList = [was, now].some((value) => typeof value === "object");
    return h("li", titleOf(name), !isList && `: ${was ?? "not given"} → ${now ?? "not given"}`);
  };
  const caution =
    "Record only what the designer meant to submit. A change of design is the designer's to make, in a resubmittal.";
  const answers = await question({
    title: `Correct ${fields.id} in the record`,
    body: [
      h("ul.plain", names.map(line)),
      h("p", caution),
      correctionBoxes(names.every((name) => !record.fields[name])),
    ],
    confirm: "Record",
  });
  if (answers) recordTrial(fields.id, correctionReason(answers));
}

/** @param {Member} shown */
export function trialBar(shown) {
  const { record, fields } = shown;
  if (!record) return null;
  const changed = differences(fields, record.fields).map(titleOf);
  const keep = () => (record.submitted ? askToRecord(shown, record) : recordTrial(fields.id, ""));
  const discard = () => [discardTrial(fields.id), focusOn("title")];
  return h(
    "section.trial-bar",
    { key: "trial", "aria-label": "Trial" },
    h(
      "p",
      h("strong", "A trial, on a copy. "),
      "The verdict, the audit and the letter do not see it. ",
      changed.length > 0 && `Changed: ${listed(changed, 3)}.`,
    ),
    button("Discard the trial", discard, { key: "discard" }),
    changed.length > 0 &&
      button(record.submitted ? "Record as a correction" : "Keep it", keep, {
        key: "keep",
        class: "primary of-record",
      }),
  );
}
