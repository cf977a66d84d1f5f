// What stands between the design and a pass, gathered over all its members.

import { catalog, questionOf, titleOf } from "../state/catalog.js";
import { rowOf, tally } from "../state/checking.js";
import { askForWaiver } from "./decisions.js";
import { question, required } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { unitOf, withUnit } from "../member/fields.js";
import { shortList, showOnly } from "./list.js";
import { askForMember } from "../member/naming.js";
import { button, labelled, memberLinks, statusIcon } from "../kit/parts.js";
import { screenLink } from "../kit/view.js";
import { counted, listed } from "../kit/words.js";
import { changesSinceOpening, editMembers, typeOf, work } from "../state/work.js";

const MOST_LINKS = 6;

/** The ids under each name that `names` finds in a row, the commonest first. */
function gather(names) {
  const groups = new Map();
  for (const [id, member] of work.members) {
    const row = rowOf(member);
    for (const name of row ? names(row) : []) groups.has(name) ? groups.get(name).push(id) : groups.set(name, [id]);
  }
  return [...groups].sort((one, other) => other[1].length - one[1].length);
}

const withStatus = (wanted) => (row) => row.open.filter(([, status]) => status === wanted).map(([check]) => check);
// Without a type, every type's fields seem to be missing.
const lacking = (row) => (row.missing.includes("type") ? ["type"] : row.missing);
const referred = (row) => withStatus("review")(row).filter((check) => !row.disputed.includes(check));

async function fillIn(field, ids) {
  const units = new Set(ids.map((id) => unitOf(field, typeOf(work.members.get(id).fields))));
  const unit = units.size === 1 ? [...units][0] : "";
  const props = { id: "fill-value", name: "value", autofocus: true };
  const control = field.choices.length
    ? h(
        "select",
        { ...props, required: true },
        [["", "Choose"], ...field.choices].map(([value, label]) => h("option", { value }, label)),
      )
    : h("input", { ...props, ...required() });
  const answers = await question({
    title: `Fill in for ${counted(ids.length, "member")}`,
    body: [
      h("p", `One value for ${listed(ids)}.`),
      labelled("fill-value", field.label + (unit && ` (${unit})`), control, field.help),
    ],
    confirm: "Fill in",
  });
  if (answers) editMembers(ids, (fields) => ({ ...fields, [field.name]: withUnit(answers.value, unit) }));
}

function section(status, title, purpose, groups, action = () => null, name = titleOf) {
  const item = ([subject, ids]) =>
    h(
      "li",
      { key: subject },
      h("div.subject", name(subject)),
      h(
        "div.chips",
        memberLinks(ids.length > MOST_LINKS ? ids.slice(0, 3) : ids),
        ids.length > MOST_LINKS &&
          button(`All ${ids.length.toLocaleString("en-US")}`, () => showOnly(name(subject), ids), { class: "link" }),
      ),
      action(subject, ids),
    );
  return (
    groups.length > 0 &&
    h(
      "section.card.matters",
      { key: title },
      h(
        "div.heading",
        h("span.mark", { class: status }, statusIcon(status)),
        h("div", h("h3", title), h("p.quiet", purpose)),
      ),
      h("ul", groups.map(item)),
    )
  );
}

function remarks(title, texts) {
  return (
    texts.length > 0 &&
    h(
      "section.card",
      { key: title },
      h("h3", title),
      h(
        "ul.plain",
        texts.map((text) => h("li", text)),
      ),
    )
  );
}

export function overviewScreen() {
  const { verdict, counts } = tally();
  const waiting = counts.get("checking");
  const waive = (check, ids) =>
    button("Waive", () => askForWaiver(check, ids), { "aria-label": `Waive ${titleOf(check)}` });
  // A load belongs to one member, so it is never filled in for many at once.
  const fill = (name, ids) => {
    const field = catalog.field.get(name);
    return (
      field &&
      (!field.load || ids.length === 1) &&
      button("Fill in", () => fillIn(field, ids), { "aria-label": `Fill in ${field.label}` })
    );
  };
  const faults = (row) => new Set(row.problems?.map((problem) => problem.field ?? "Other"));
  return h(
    "div.narrow",
    h("h2.unseen", { id: "title", tabindex: -1 }, "Overview"),
    waiting > 1 && h("div.card.empty", { key: "waiting" }, h("p.quiet", `Checking ${counted(waiting, "member")}.`)),
    !verdict &&
      h(
        "div.card.empty",
        h("p", "This design has no members."),
        button("Add a member", askForMember, { class: "primary" }),
      ),
    verdict === "pass" &&
      h(
        "div.card.empty",
        h("h3", "Nothing is left open"),
        h(
          "p",
          "Download the report to sign it, or look through the ",
          h("a", { href: screenLink("members") }, "members"),
          ".",
        ),
        h("p.quiet", "The report also lists what was assumed, and what must be checked on the drawings or on site."),
      ),
    section(
      "unchecked",
      "Entries to correct",
      "These members cannot be checked until the entry can be read.",
      gather(faults),
    ),
    section(
      "fail",
      "Failed checks",
      "Open a member to see why, and what would make it pass.",
      gather(withStatus("fail")),
    ),
    section(
      "review",
      "The documents disagree",
      "The result depends on which one governs. Open a member to compare them and rule.",
      gather((row) => row.questions),
      undefined,
      questionOf,
    ),
    section(
      "review",
      "For your judgment",
      "The rules refer these to a person. Open a member to see why.",
      gather(referred),
      waive,
    ),
    section("incomplete", "Missing information", "Some checks cannot be finished without it.", gather(lacking), fill),
    incompleteChecks(gather(withStatus("incomplete")), waive),
    shortList(),
    remarks("Changed on this page", changesSinceOpening()),
    remarks("Notes on reading the files", work.head.opened.notices),
  );
}

function incompleteChecks(groups, waive) {
  return (
    groups.length > 0 &&
    h(
      "details.fold",
      { key: "incomplete" },
      h("summary", `${counted(groups.length, "check")} waiting for that information`),
      section("incomplete", "Incomplete checks", "Waive one if it is shown to comply some other way.", groups, waive),
    )
  );
}
