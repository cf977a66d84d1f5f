// What would make a failing member pass. The search is the engine's; its change is tried on a copy.

/** @import { Fields, Member } from "../state/types.js" */
/** @import { Fix, FixChange } from "./types.js" */
import { h } from "../kit/dom.js";
import { button, statusIcon } from "../kit/parts.js";
import { fixOf, seekFix } from "../state/checking.js";
import { tryChange } from "../state/trials.js";
import { withEntry } from "../state/work.js";

/** @param {Fields} fields @param {FixChange} change */
const withChange = (fields, change) => withEntry(fields, change.field, change.entries ?? change.new);

/** @param {Member} member */
export function suggestionCard(member) {
  /** @type {Fix} */
  const { searching, failure, answer, changes = [], remarks = [] } = fixOf(member) ?? {};
  const apply = () => tryChange(member.fields.id, (fields) => changes.reduce(withChange, fields));
  const seek = button(
    searching ? [statusIcon("checking"), "Searching"] : "Suggest a fix",
    () => searching || seekFix(member),
    { key: "action", class: searching && "busy" },
  );
  return h(
    "section.card.suggestion",
    { key: "suggestion" },
    h(
      "div.heading",
      h("h3", "What would make it pass?"),
      changes.length ? button("Try this change", apply, { key: "action", class: "primary" }) : !answer && seek,
    ),
    h(
      "div",
      { role: "status" },
      (answer ?? failure) && h("p", answer ?? failure),
      remarks.map((text) => h("p.quiet", text)),
    ),
  );
}
