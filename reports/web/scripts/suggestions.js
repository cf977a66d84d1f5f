// What would make a failing member pass. The search is the engine's; nothing changes until it is tried.

import { fixOf, seekFix } from "./checking.js";
import { h } from "./dom.js";
import { button, statusIcon } from "./parts.js";
import { editMembers, withEntry } from "./work.js";

function withChange(fields, { field, new: value, cases }) {
  // A value for the whole member would be hidden by one that a load case gives.
  const inCase = (each) => {
    if (!cases.length) return withEntry(each, field, null);
    return cases.includes(each.case) ? withEntry(each, field, value) : each;
  };
  return withEntry(cases.length ? fields : withEntry(fields, field, value), "loads", fields.loads?.map(inCase));
}

export function suggestionCard(member) {
  const { searching, failure, answer, changes = [], remarks = [] } = fixOf(member) ?? {};
  const apply = () => editMembers([member.fields.id], (fields) => changes.reduce(withChange, fields));
  const seek = button(searching ? [statusIcon("checking"), "Searching"] : "Suggest a fix", () => searching || seekFix(member),
    { key: "action", class: searching && "busy" });
  return h("section.card.suggestion", { key: "suggestion" },
    h("div.heading",
      h("h3", "What would make it pass?"),
      changes.length ? button("Try this change", apply, { key: "action", class: "primary" }) : !answer && seek),
    h("div", { role: "status" }, (answer ?? failure) && h("p", answer ?? failure), remarks.map((text) => h("p.quiet", text))));
}
