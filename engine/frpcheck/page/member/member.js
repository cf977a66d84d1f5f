// One member: its results beside its drawing and its form.

/** @import { Member, Problem } from "../state/types.js" */
/** @import { Detail } from "./types.js" */
import { h } from "../kit/dom.js";
import { badge, button, note, picture, switcher } from "../kit/parts.js";
import { memberLink, screenLink, showing } from "../kit/view.js";
import { sentence } from "../kit/words.js";
import { listedMembers } from "../screens/list.js";
import { titleOf, typeName } from "../state/catalog.js";
import { checking, detailOf, earlierDetailOf, forgetEarlierDetail, statusOf } from "../state/checking.js";
import { hasTrial, isEditedDirectly, onScreen, tryChange } from "../state/trials.js";
import { correctedFields, typeOf, withEntry, work } from "../state/work.js";
import { pane, paneSwitch, showsPane } from "./beside.js";
import { checkLists } from "./checks.js";
import { audit, decidingConflicts, diagrams, drawings, finePrint } from "./findings.js";
import { memberForm, resetForm, revealField } from "./form.js";
import { askToCopy, askToRemove, askToRename, askToRestore } from "./naming.js";
import { suggestionCard } from "./suggestions.js";
import { trialBar } from "./trial.js";

/** Which half a narrow screen shows. */
let half = "results";

/** @param {string} id */
export function resetMember(id) {
  half = Object.keys(work.members.get(id)?.fields ?? {}).length > 2 ? "results" : "inputs";
  checking.member = id;
  checking.workings.clear();
  forgetEarlierDetail();
  resetForm();
}

/** @param {string} name @param {number | null} [loadCase] */
function reveal(name, loadCase) {
  half = "inputs";
  revealField(name, loadCase);
}

/** @param {string} id */
function neighbours(id) {
  const ids = listedMembers(id).map((line) => line.id);
  const at = ids.indexOf(id);
  /** @param {string} label @param {string | undefined} other */
  const link = (label, other) =>
    at >= 0 && other !== undefined && h("a", { key: label, href: memberLink(other) }, label);
  return h(
    "nav.neighbours",
    { "aria-label": "Other members" },
    h("a.all", { href: screenLink("members") }, "All members"),
    link("Previous", ids[at - 1]),
    link("Next", ids[at + 1]),
  );
}

/** @param {Problem[]} problems @param {string} id */
function faults(problems, id) {
  const clear = () => tryChange(id, (fields) => withEntry(fields, "unreadable", null));
  /** @param {Problem} problem */
  const item = ({ field, message, case: loadCase }) =>
    h(
      "li",
      field !== "unreadable" &&
        field && [
          button(titleOf(field.replace("claimed ", "")), () => reveal(field, loadCase), { class: "link" }),
          ": ",
        ],
      sentence(message),
      field === "unreadable" && h("p", button("The form now holds the right entries", clear, { class: "link" })),
    );
  return note("fail", h("h3", "This member cannot be checked yet"), h("ul.problems", problems.map(item)));
}

/** @param {Member} member @param {Detail | undefined} detail @param {boolean} isStale */
function results(member, detail, isStale) {
  if (isStale && checking.failure)
    return h("div.card.empty", h("p.quiet", "There is no result for the member as it now stands."));
  if (!detail) return h("div.card.empty", badge("checking"));
  if (detail.row.problems) return faults(detail.row.problems, member.fields.id);
  if (detail.row.blocked)
    return h("div.card.empty", h("p.quiet", "Nothing can be checked until the fault above is corrected."));
  const { claims } = member.record ? (detailOf(member.record) ?? {}) : detail;
  const context = { id: member.fields.id, detail, claims, isStale, isTrial: Boolean(member.record), reveal };
  const { open, waiting, done } = checkLists(context);
  const fix = detail.row.status === "fail" && suggestionCard(member);
  const toResolve = [open, decidingConflicts(context)];
  if (detail.row.status === "review" && detail.row.questions.length) toResolve.reverse();
  return [fix, drawings(context), toResolve, audit(context), waiting, done, diagrams(context), finePrint(context)];
}

/** @param {Member} record */
export function memberScreen(record) {
  const member = onScreen(record);
  const { id } = member.fields;
  const fresh = detailOf(member);
  const detail = fresh ?? earlierDetailOf(id);
  const isEdited = correctedFields(record).some((name) => name !== "id");
  /** @param {string} label @param {(member: Member) => unknown} act */
  const action = (label, act) => button(label, () => act(record), { key: label, class: "link of-record" });
  const about = [typeName(typeOf(member.fields)), detail?.basis, isEdited && "Corrected by you"]
    .filter(Boolean)
    .join(" · ");
  return h(
    "article.member",
    {
      key: id,
      class: `shows-${half}${showsPane() ? " with-pane" : ""}${member.record ? " on-trial" : ""}`,
      "data-home": "title",
    },
    h(
      "header",
      h(
        "div.who",
        h("h2", { id: "title", tabindex: -1 }, id),
        h("span", { id: "member-status" }, badge(statusOf(record))),
        member.record && h("span.tried", "In the trial", h("span", { id: "trial-status" }, badge(statusOf(member)))),
        h("span.quiet.about", about),
      ),
      paneSwitch(),
      neighbours(id),
      switcher(
        "half",
        "Part to show",
        [
          ["results", "Results"],
          ["inputs", "Inputs"],
        ],
        half,
        showing((value) => (half = value)),
      ),
    ),
    pane(id),
    h(
      "div.results",
      { key: "results", class: !fresh && "stale", "aria-busy": !fresh },
      results(member, detail, !fresh),
    ),
    h(
      "section.inputs.card",
      { "aria-label": `Inputs of ${id}` },
      h(
        "figure.drawing",
        { key: "drawing", class: !fresh && "stale" },
        detail?.drawing
          ? picture(detail.drawing, `Section of ${id}`)
          : h("figcaption.quiet", detail && "The section is drawn once its size and bars can be read."),
      ),
      h(
        "div.form",
        memberForm(member, detail),
        h(
          "div.row.member-actions",
          isEdited && action("Undo my corrections", askToRestore),
          isEditedDirectly(record) && !hasTrial(record) && action("Start a trial", () => tryChange(id, (now) => now)),
          action("Rename", askToRename),
          action("Copy", askToCopy),
          action("Remove", askToRemove),
        ),
      ),
    ),
    trialBar(member),
  );
}
