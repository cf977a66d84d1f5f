// What a resubmittal changed, with whatever only makes it look better first.

/** @import { Item, MemberChange, Resubmittal, Review } from "../state/types.js" */
import { h } from "../kit/dom.js";
import { badge, button, statusIcon } from "../kit/parts.js";
import { memberLink, screenLink } from "../kit/view.js";
import { counted, listed } from "../kit/words.js";
import { editMembers, openPermit, withEntry, work } from "../state/work.js";
import { askToSettle, itemMembers, itemTags } from "./items.js";
import { withReview } from "./letter.js";

/** @param {MemberChange} member */
function memberLine({ id, old, new: now, same_as: twin, inputs, more }) {
  /** @param {MemberChange["inputs"][number]} input */
  const change = ({ label, case: loadCase, text, notice }) =>
    h(
      "li",
      h("span.quiet", label, loadCase && `, case ${loadCase}`, ": "),
      text,
      notice && [" ", h("span.tag.fail", notice)],
    );
  const verdicts = [old && badge(old), old && now && old !== now && [h("span.quiet", "to"), h("span", badge(now))]];
  return h(
    "li.change",
    { key: id },
    work.members.has(id) ? h("a.chip", { href: memberLink(id) }, id) : h("span.chip.gone", id),
    h(
      "ul",
      inputs.map(change),
      more > 0 && h("li.quiet", `And ${more} more.`),
      twin && h("li", `The new ${twin} has the same inputs, so it may only have been renamed.`),
    ),
    h("span.chips", old && !now && h("span.quiet", "Was"), old ? verdicts : now && badge(now)),
  );
}

/** @param {string} tone @param {string} title @param {string} purpose @param {Resubmittal["added"]} group @param {Item} [item] */
function group(tone, title, purpose, { count, members }, item) {
  const isOpen = item && item.state !== "resolved";
  const query =
    item && (isOpen ? ` It is item ${item.number} of the letter.` : ` You resolved this, as item ${item.number}.`);
  const label = { class: "last of-record", "aria-label": `Resolve item ${item?.number}` };
  return (
    count > 0 &&
    h(
      "section.card.matters.changes",
      { key: title },
      h(
        "div.heading",
        tone && h("span.mark", { class: isOpen ? tone : "waived" }, statusIcon(tone)),
        h("div", h("h3", title, " ", h("span.count", count)), h("p.quiet", purpose, query)),
        isOpen && button("Resolve", () => askToSettle(item), label),
      ),
      h("ul", members.map(memberLine)),
      count > members.length && h("p.quiet", `And ${counted(count - members.length, "more member")}.`),
    )
  );
}

/** @param {Item[]} items */
function earlierItems(items) {
  const rank = ["worse", "open", "new", "resolved"];
  const sorted = items.toSorted(
    (one, other) => rank.indexOf(one.state) - rank.indexOf(other.state) || one.number - other.number,
  );
  const words = { worse: "worse", open: "still open", new: "new", resolved: "resolved" };
  const tallies = Object.entries(words).flatMap(([state, text]) => {
    const count = items.filter((item) => item.state === state).length;
    return count ? [`${count} ${text}`] : [];
  });
  /** @param {Item} item */
  const line = (item) =>
    h(
      "li.item",
      { key: item.key, "data-item": item.number },
      h("span.number", item.number),
      h(
        "div.body",
        h("div.step", h("h4", item.edits.title || item.title), itemTags(item)),
        itemMembers(item),
        item.remark && h("p.quiet", item.remark),
        item.edits.response && h("p.remedy.wording", h("strong", "The designer's response: "), item.edits.response),
      ),
    );
  const link = h("a", { href: screenLink("letter") }, "Go to the letter");
  return (
    items.length > 0 &&
    h(
      "section.card.flush",
      { key: "items" },
      h("div.heading", h("h3", `The letter's items: ${tallies.join(", ")}`), link),
      h("ol", sorted.map(line)),
    )
  );
}

/** @param {Resubmittal["left_behind"]} corrections */
function leftBehind(corrections) {
  const byId = new Map(corrections.map(({ id, fields }) => [id, Object.entries(fields)]));
  const apply = () =>
    editMembers(
      [...byId.keys()],
      (now) => (byId.get(now.id) ?? []).reduce((fields, [name, value]) => withEntry(fields, name, value), now),
      `As corrected in cycle ${openPermit().called - 1}`,
    );
  const lines = corrections.slice(0, 20).map(({ id, phrases }) => h("li", `${id}: ${phrases.join(". ")}.`));
  return (
    corrections.length > 0 &&
    h(
      "section.card.next",
      { key: "left" },
      h(
        "div.heading",
        h(
          "div",
          h("h3", "Your earlier corrections"),
          h("p.quiet", "The designer sent these entries again as they were. Until you correct them, that is an item."),
        ),
        button("Correct them again", apply, { class: "of-record" }),
      ),
      h(
        "ul.plain",
        lines,
        corrections.length > lines.length && h("li", `And ${corrections.length - lines.length} more.`),
      ),
    )
  );
}

/** @param {Review} review */
function content({ changes, items }) {
  if (!changes) return h("div.card.empty", h("p", "This is the first cycle. A resubmittal is compared with it here."));
  const { lighter, removed, added, changed, uncompared, unchanged, notes } = changes;
  const [less, fewer] = ["lighter", "removed"].map((kind) =>
    items.find(({ key }) => key === `${kind}:${openPermit().cycle}`),
  );
  const isSame = [lighter, removed, added, changed].every(({ count }) => !count) && !uncompared.length;
  const rest = [
    isSame
      ? "No member's inputs changed."
      : unchanged > 0 && `No input changed in ${counted(unchanged, "other member")}.`,
    uncompared.length > 0 && `Not compared, since an entry could not be read in one cycle: ${listed(uncompared, 12)}.`,
  ];
  return [
    notes.map((text) => h("div.note.info", text)),
    group("review", "Loads that went down", "Less load makes any member look better.", lighter, less),
    group(
      "review",
      "Members that were removed",
      "They were in the last cycle, and are not checked in this one.",
      removed,
      fewer,
    ),
    group("", "Members that were added", "", added),
    group("", "Other inputs that changed", "Each reads from the last cycle to this one.", changed),
    h("p.quiet", rest.filter(Boolean).join(" ")),
    leftBehind(changes.left_behind),
    earlierItems(items.filter((item) => item !== less && item !== fewer)),
  ];
}

export function changesScreen() {
  const title = openPermit().cycle > 1 ? `What changed since cycle ${openPermit().called - 1}` : "What changed";
  return h("div.narrow", h("h2", { id: "title", tabindex: -1 }, title), withReview(content));
}
