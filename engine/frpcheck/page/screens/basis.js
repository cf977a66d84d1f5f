// Which document a permit is checked against, in plain words.

import { question, radio } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { catalog } from "../state/catalog.js";
import { setOption, work } from "../state/work.js";

const USUAL = "Each bar's own documents";

export function basisWords() {
  const { basis } = work.basis.options;
  return basis ? (catalog.bases.find(({ id }) => id === basis)?.title ?? basis) : USUAL;
}

/** @param {boolean} needsManual It is asked for a wall or column, which only the manuals cover. */
export async function askForBasis(needsManual) {
  const now = work.basis.options.basis ?? "";
  /** @param {{id: string, title: string, kind: string}} basis */
  const option = ({ id, title, kind }) => {
    const effect =
      kind === "manual"
        ? "Its methods and limits apply to every FRP member of this permit, whoever made the bar. Each bar keeps its own strength."
        : "It governs wherever it and a manufacturer's manual disagree.";
    return radio(
      "basis",
      id,
      id === now,
      h("strong", kind === "manual" ? `The ${title} manual` : title),
      h("span.quiet", effect),
    );
  };
  const usual = "A named product follows its maker's manual, and any other bar follows the standards alone.";
  const why =
    "ACI's guide to FRP bars has no chapter on walls or columns, and this bar is not a product with a manual of its own. " +
    "You may choose to hold it to a manufacturer's manual. The report says that you did.";
  const answers = await question({
    title: needsManual ? "Which manual should it be checked against?" : "What should it be checked against?",
    body: [
      needsManual && h("p", why),
      h(
        "fieldset",
        h("legend.unseen", "Document"),
        !needsManual && radio("basis", "", !now, h("strong", USUAL), h("span.quiet", usual)),
        catalog.bases.filter(({ kind }) => !needsManual || kind === "manual").map(option),
      ),
    ],
    confirm: "Check against this",
  });
  if (answers && answers.basis !== now) setOption("basis", answers.basis);
}
