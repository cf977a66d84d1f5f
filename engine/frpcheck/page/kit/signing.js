// What every entry in the record is asked for: why, and by whom.

import { openPermit, setDetail } from "../state/work.js";
import { radio, required, startingWith } from "./dialogs.js";
import { h } from "./dom.js";
import { labelled } from "./parts.js";
import { oneLine } from "./words.js";

/** @param {string} label */
export function nameBox(label) {
  const { reviewer, letter } = openPermit();
  const box = h("input", {
    id: "signed-by",
    name: "by",
    ...startingWith(reviewer || letter.reviewer || ""),
    ...required(),
  });
  return labelled("signed-by", label, box);
}

/** @param {string} help @param {string} [text] */
export function reasonBox(help, text = "") {
  const box = h("textarea", { id: "signed-reason", name: "reason", rows: 2, ...startingWith(text), ...required() });
  return labelled("signed-reason", "Reason", box, help);
}

/** Remembers the name, which the history then carries. @param {Record<string, string>} answers */
export function signedBy(answers) {
  const [{ reviewer, letter }, name] = [openPermit(), oneLine(answers.by)];
  if (name !== reviewer || !letter.reviewer) setDetail("letter", "reviewer", name);
  return name;
}

const GROUNDS = ["From the drawings or calculations", "A typing slip in the submittal"];

/** @param {boolean} isBlank Only blanks were filled in, which no slip explains. */
export function correctionBoxes(isBlank) {
  const box = h("input", { id: "signed-note", name: "note", autocomplete: "off" });
  return [
    h(
      "fieldset",
      h("legend", "Where does it come from?"),
      GROUNDS.map((ground, index) => radio("ground", ground, isBlank && index === 0, ground)),
    ),
    labelled("signed-note", "Sheet or note", box, "Optional, such as S-3. Reports and the letter print it."),
    nameBox("Your name"),
  ];
}

/** @param {Record<string, string>} answers From `correctionBoxes`. */
export function correctionReason(answers) {
  signedBy(answers);
  return oneLine(answers.note) ? `${answers.ground} (${oneLine(answers.note)})` : answers.ground;
}
