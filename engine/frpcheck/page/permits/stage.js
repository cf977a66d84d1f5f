// Where a permit is between the reviewer and the designer, and the steps from one stage to the next.

import { question, radio } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, labelled } from "../kit/parts.js";
import { nameBox, reasonBox, signedBy } from "../kit/signing.js";
import { go, PERMITS, screenLink } from "../kit/view.js";
import { day } from "../kit/words.js";
import { tally } from "../state/checking.js";
import { act, asShownNow, reviewNow } from "../state/syncing.js";
import { openPermit } from "../state/work.js";
import { chooseFiles } from "./importing.js";
import { lately, restore } from "./list.js";

export function askToApprove() {
  const { id, called } = openPermit();
  const requireAsShown = asShownNow();
  const remark = h("textarea", { id: "approval-remark", name: "reason", rows: 2 });
  return question({
    title: "Approve this permit?",
    body: [
      h("p", `Cycle ${called} is checked once more, and its report is kept. The record is then locked.`),
      labelled("approval-remark", "Remark", remark, "Optional. It goes in the history."),
      nameBox("Approved by"),
    ],
    confirm: "Approve",
    act(answers) {
      signedBy(answers);
      return act(id, "approve", { reason: answers.reason }, requireAsShown);
    },
  });
}

function askToReopen() {
  const { id } = openPermit();
  return question({
    title: "Reopen this permit?",
    body: [h("p", "The approval stays in the history, and no longer stands."), reasonBox("The history keeps this.")],
    confirm: "Reopen",
    act: ({ reason }) => act(id, "reopen", { reason }),
  });
}

export async function askForResubmittal() {
  const { id, called } = openPermit();
  const key = crypto.randomUUID();
  const answers = await question({
    title: `Open cycle ${called + 1}`,
    body: h(
      "fieldset",
      h("legend", "How did the resubmittal come?"),
      radio("how", "files", true, "As files", h("span.quiet", "Choose the designer's responses along with them.")),
      radio("how", "paper", false, "On paper", h("span.quiet", "Type its changes over a copy of this cycle.")),
    ),
    confirm: "Go on",
    act: async ({ how }) => how === "paper" && act(id, "resubmit", { key }),
  });
  if (answers?.how === "files") chooseFiles("resubmit");
  if (answers?.how === "paper") go(screenLink("members"));
}

export async function askToDelete() {
  const { id, name } = openPermit();
  const body = h("p", "It leaves your list with everything in it. You can bring it back from Deleted at any time.");
  const title = `Delete ${name}?`;
  if (!(await question({ title, body, confirm: "Delete", danger: true, act: () => act(id, "delete") }))) return;
  lately.deleted = { id, name };
  go(PERMITS);
}

/** For every screen of a permit that is not to be worked on. */
export function closedNote() {
  const { id, deleted, stage, since } = openPermit();
  if (deleted) {
    return h(
      "div.note.review",
      { key: "closed" },
      "This permit is deleted. ",
      button("Restore", () => restore(id)),
    );
  }
  const approved = `Approved ${day(since.at)}${since.by && ` by ${since.by}`}. The record is locked. `;
  return stage === "approved" && h("div.note.pass", { key: "closed" }, approved, button("Reopen", askToReopen));
}

/** @param {string} title @param {string} text @param {...unknown} actions */
function step(title, text, ...actions) {
  const words = h("div", h("h3", title), h("p.quiet", text));
  return h("section.card.next", { key: "next" }, h("div.heading", words, h("div.row", actions)));
}

/** What the reviewer would do next. */
export function nextStep() {
  const { stage, since } = openPermit();
  const { verdict } = tally();
  if (stage === "approved" || !verdict) return null;
  const letter = button("Go to the letter", () => go(screenLink("letter")), { key: "letter", class: "primary" });
  const resubmit = (/** @type {boolean} */ isNext) =>
    button("Open a resubmittal", askForResubmittal, { key: "resubmit", class: isNext && "primary" });
  if (verdict === "checking" && stage !== "returned")
    return step("One moment", "The next step depends on the result.", resubmit(false), letter);
  if (verdict === "pass") {
    const { review, isStale } = reviewNow();
    if (isStale || !review || review.obstacles.length) {
      const known = review?.obstacles.join(" ") || "The letter says what stands in the way of approval.";
      return step("Every check is met", isStale ? "Looking for open items." : known, resubmit(false), letter);
    }
    const approve = button("Approve", askToApprove, { key: "approve", class: "primary" });
    const text = "The report lists what was assumed, and what must be checked on the drawings or on site.";
    return step("Nothing is left open", text, resubmit(false), approve);
  }
  return stage === "returned"
    ? step("With the designer", `The letter was issued ${day(since.at)}.`, resubmit(true))
    : step("Next: the letter", "Settle what you can here. The rest goes to the designer.", resubmit(false), letter);
}
