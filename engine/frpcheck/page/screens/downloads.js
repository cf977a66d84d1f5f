// Reports, drafts of the letter, and the permit as a file.

/** @import { Problem } from "../state/types.js" */
import { openDialog } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, note, problemList, statusIcon } from "../kit/parts.js";
import { sentence } from "../kit/words.js";
import { tally } from "../state/checking.js";
import { asRefusal, download } from "../state/server.js";
import { catchUp, requireSaved } from "../state/syncing.js";
import { hasTrial } from "../state/trials.js";
import { openPermit, work } from "../state/work.js";

const MANY = 300;
const REPORTS = [
  ["pdf", "PDF report", "To print and sign."],
  ["xlsx", "Excel workbook", "Every check, to sort."],
  ["html", "Web page", "One file for any browser."],
  ["checklist", "Inspector's checklist", "What to look for on site."],
];
const LETTERS = [
  ["letter-pdf", "Letter as PDF", "To send to the designer."],
  ["letter-docx", "Letter for Word", "To edit further."],
  ["letter-xlsx", "Letter for Excel", "With a column for responses."],
];
const MARKED = ["marked", "Marked-up calculations", "The submitted PDF, with your items on it."];
const WORK = [
  ["permit", "The whole permit", "For the record, or a colleague."],
  ["design", "Design file", "The members, as corrected."],
  ["decisions", "Decisions file", "Your rulings and waivers."],
];

/** The dialog is modal and closing it cancels, so a file is always of the permit as it stands. */
export function offerDownloads() {
  const { id, corrections, submittal } = openPermit();
  const dialog = openDialog("Download");
  const stop = new AbortController();
  dialog.classList.add("wide");
  dialog.addEventListener("close", () => stop.abort());
  /** @type {Map<string, "busy" | "done">} */
  const states = new Map();
  /** @type {Problem[] | null} */
  let problems = null;
  let suggest = false;

  /** @param {string} kind @param {boolean} [signed] The user knows that marking up the PDF touches its signature. */
  async function fetchFile(kind, signed) {
    if (states.get(kind) === "busy") return;
    states.set(kind, "busy");
    problems = null;
    show();
    try {
      await requireSaved();
      await download(`permits/${id}/download/${kind}`, { suggest, signed }, stop.signal);
      states.set(kind, "done");
    } catch (error) {
      states.delete(kind);
      problems = asRefusal(error).problems;
    }
    show();
    catchUp();
  }

  /** @param {string[]} offer */
  function choice([kind, title, purpose]) {
    const preparing = h("span.checking", statusIcon("checking"), "Preparing");
    const state = { busy: preparing, done: "Downloaded", idle: purpose }[states.get(kind) ?? "idle"];
    const label = h("span", h("strong", title), h("span.quiet.state", { role: "status" }, state));
    return button(label, () => fetchFile(kind), { key: kind, class: "choice" });
  }

  function show() {
    const { counts } = tally();
    /** @param {{target: HTMLInputElement}} event */
    const onchange = ({ target }) => {
      suggest = target.checked;
    };
    const fixes = h("input", { type: "checkbox", onchange });
    const cautions = [
      counts.get("unchecked") && "Members that cannot be checked are named, and each is an item in the letter.",
      corrections.length > 0 && "Your corrections to the submittal are listed as yours.",
      [...work.members.values()].some(hasTrial) && "Your trials are left out.",
      work.members.size > MANY && "With this many members a report can take a minute or more.",
    ].filter(Boolean);
    /** @param {string} title @param {string[][]} offers */
    const section = (title, offers) =>
      h("section", { key: title }, h("h3", title), h("div.choices", offers.map(choice)));
    const signature = problems?.find(({ field }) => field === "signed");
    const markAnyway = button("Mark up a copy", () => fetchFile("marked", true));
    dialog.fill(
      signature && h("div.note.review", { role: "alert" }, `${sentence(signature.message)} `, markAnyway),
      problems &&
        !signature &&
        h("div.note.fail", { role: "alert" }, h("p", "Correct this, and try again."), problemList(problems)),
      cautions.length > 0 && note("info", cautions.join(" ")),
      section("The report", REPORTS),
      section("The letter as it stands", submittal ? [...LETTERS, MARKED] : LETTERS),
      counts.get("fail") ? h("label.option.tight", fixes, "Include a suggested fix for each failing member") : null,
      section("To keep, or to open again", WORK),
      h(
        "div.actions",
        button("Done", () => dialog.close()),
      ),
    );
  }
  show();
}
