// Reports, and the two files that hold the work.

import { tally } from "../state/checking.js";
import { openDialog } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { button, note, problemList, statusIcon } from "../kit/parts.js";
import { askForFile } from "../state/server.js";
import { changesSinceOpening, submission, work } from "../state/work.js";

const MANY = 300;
const REPORTS = [
  ["pdf", "PDF report", "To print and sign.", ".pdf"],
  ["letter", "Corrections letter", "What the designer must answer, as a PDF.", "-letter.pdf"],
  ["xlsx", "Excel workbook", "Every member and check, to sort and filter.", ".xlsx"],
  ["html", "Web page", "The report as one file that opens in any browser.", ".html"],
];
const WORK = [
  ["design", "Design file", "The members as they now stand.", "-design.yaml"],
  ["decisions", "Decisions file", "Your rulings and waivers.", "-decisions.yaml"],
];

function stem() {
  const name = work.head.project.name ?? work.head.opened.names[0]?.replace(/(-design)?\.\w+$/, "") ?? "";
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "frpcheck"
  );
}

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The dialog is modal and closing it cancels, so a file is always of the work as it stands. */
export function offerDownloads() {
  const dialog = openDialog("Download");
  const stop = new AbortController();
  dialog.addEventListener("close", () => stop.abort());
  const states = new Map();
  const changes = changesSinceOpening();
  let problems = null;
  let suggest = false;

  async function download(kind, ending) {
    if (states.get(kind) === "busy") return;
    states.set(kind, "busy");
    problems = null;
    show();
    const body = { ...submission(), name: stem(), suggest, notices: work.head.opened.notices, changes };
    try {
      save(await askForFile(`download/${kind}`, body, stop.signal), stem() + ending);
      states.set(kind, "done");
    } catch (error) {
      states.delete(kind);
      problems = error.problems;
    }
    if (dialog.open) show();
  }

  function choice([kind, title, purpose, ending]) {
    const state = { busy: h("span.checking", statusIcon("checking"), "Preparing"), done: "Downloaded" }[
      states.get(kind)
    ];
    const label = [h("span", h("strong", title), h("span.quiet", purpose)), h("span.state", { role: "status" }, state)];
    return button(label, () => download(kind, ending), { key: kind, class: "choice" });
  }

  function show() {
    const faulty = tally().counts.get("unchecked") > 0;
    dialog.show(
      problems && h("div.note.fail", { role: "alert" }, h("p", "The file could not be made."), problemList(problems)),
      h("h3", "The report"),
      faulty && !problems && note("review", "Some members are not checked. The report needs them corrected first."),
      changes.length > 0 && note("info", "The design was changed here. The report says which members."),
      work.members.size > MANY && h("p.quiet.tight", "With this many members a report can take a minute or more."),
      REPORTS.map(choice),
      tally().counts.get("fail") > 0 &&
        h(
          "label.option.tight",
          h("input", { type: "checkbox", onchange: ({ target }) => (suggest = target.checked) }),
          "Include a suggested fix for each failing member",
        ),
      h("h3", "Your work, to keep or to open again"),
      WORK.map(choice),
      h(
        "div.actions",
        button("Close", () => dialog.close()),
      ),
    );
  }
  show();
}
