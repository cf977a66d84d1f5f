// What a member's result holds besides its checks: conflicts, the audit, assumptions and the checklist.

/** @import { Claim, Conflict, Context, Reading, Remark } from "./types.js" */
import { h } from "../kit/dom.js";
import { badge, button, picture } from "../kit/parts.js";
import { screenLink } from "../kit/view.js";
import { askForRuling } from "../screens/decisions.js";

/** @param {Conflict} conflict */
const matters = (conflict) => ["open", "failing", "settled"].includes(conflict.weight);

/** @param {Conflict} conflict @param {Context} context */
function conflictItem(conflict, { id, isStale, isTrial }) {
  /** @param {Reading} each */
  const reading = (each) =>
    h(
      "li",
      { class: each.governs && "governs" },
      h("div.step", h("strong", each.cite), h("span.tag", each.role)),
      h("p.value", each.value),
      each.says && h("p.quiet", each.says),
      each.effects.map(({ title, status, ratio }) =>
        h("p.effect", badge(isStale ? "checking" : status), h("span", title, ratio && `, ${ratio}`)),
      ),
    );
  const ruled = conflict.settled_by === "ruling";
  return h(
    "li.conflict",
    { key: conflict.quantity, "data-conflict": conflict.quantity },
    h("h4", conflict.title, !conflict.quantity.includes(".") && h("span.quiet", ` (${conflict.quantity})`)),
    conflict.why && h("p.quiet", conflict.why),
    h("ul.readings", conflict.readings.map(reading)),
    conflict.ask && !conflict.settled_by && h("p.remedy", `Ask the designer: ${conflict.ask}`),
    h(
      "div.row",
      conflict.binding &&
        !isTrial &&
        button(ruled ? "Change the ruling" : "Record a ruling", () => isStale || askForRuling(conflict, id), {
          key: "rule",
          "aria-disabled": isStale,
          class: conflict.weight === "open" ? "primary of-record" : "of-record",
        }),
      ruled && h("a", { href: screenLink("decisions") }, "Settled by your ruling"),
      conflict.settled_by === "amendment" && h("span.quiet", "Settled by a local amendment"),
    ),
  );
}

/** @param {Context} context */
export function decidingConflicts(context) {
  const conflicts = context.detail.conflicts.filter(matters);
  return (
    conflicts.length > 0 &&
    h(
      "section.card.flush",
      { key: "conflicts" },
      h("h3", "The documents disagree, and it changes the result"),
      h(
        "ul",
        conflicts.map((conflict) => conflictItem(conflict, context)),
      ),
    )
  );
}

/** @template Item @param {string} title @param {Item[]} items @param {(item: Item) => unknown} item */
function fold(title, items, item) {
  return (
    items.length > 0 &&
    h(
      "details.card.flush.fold",
      { key: title },
      h("summary", title, " ", h("span.count", items.length)),
      h("ul", items.map(item)),
    )
  );
}

/** @param {Remark} remark */
const remark = ({ text, sources }) => h("li.remark", h("p", text), h("p.quiet", sources.join(" · ")));

/** @param {Context} context */
export function audit({ claims = [], isTrial }) {
  /** @param {Claim} claim */
  const item = ({ label, claimed, computed, difference, finding, mark, note }) =>
    h(
      "li.remark",
      h("div.step", h("strong", label), h("span.tag", { class: mark }, finding)),
      h("p", `Submitted ${claimed}`, computed && `, computed ${computed}`, difference && ` (${difference})`, "."),
      note && h("p.quiet", note),
    );
  return (
    claims.length > 0 &&
    h(
      "section.card.flush",
      { key: "audit" },
      h("h3", "The submittal's own figures", isTrial && ", without your trial"),
      h("ul", claims.map(item)),
    )
  );
}

/** The member under its loads. @param {Context} context */
export function drawings({ detail }) {
  return detail.drawings.map(([caption, svg], index) =>
    h("figure.card.diagram.wide", { key: `drawing ${index}` }, picture(svg, caption), h("figcaption.quiet", caption)),
  );
}

/** @param {Context} context */
export function diagrams({ detail }) {
  return detail.diagrams.map(([title, svg]) =>
    h("section.card.diagram", { key: title }, h("h3", title), picture(svg, title)),
  );
}

/** @param {Context} context */
export function finePrint(context) {
  const { conflicts, assumptions, checklist, advice, notices } = context.detail;
  return [
    fold(
      "Other differences between the documents",
      conflicts.filter((each) => !matters(each)),
      (each) => conflictItem(each, context),
    ),
    fold("Assumed, since the design does not say", assumptions, remark),
    fold("To check on the drawings or on site", checklist, remark),
    fold("Advice", advice, remark),
    fold("Notes on reading this member", notices, (text) => h("li.remark", text)),
  ];
}
