// Opening files and examples. The server says which file is which.

import { catalog } from "../state/catalog.js";
import { openDialog, question } from "../kit/dialogs.js";
import { announce, h } from "../kit/dom.js";
import { badge, button, labelled, problemList } from "../kit/parts.js";
import { Refusal, ask } from "../state/server.js";
import { go, screenLink } from "../kit/view.js";
import { counted, listed } from "../kit/words.js";
import { allDecisions, changeBasis, changesSinceOpening, decisionsFor, openWork, submission, work } from "../state/work.js";

export function chooseFiles() {
  document.getElementById("files").click();
}

export function listenForFiles() {
  document.getElementById("files").addEventListener("change", ({ target }) => {
    openFiles([...target.files]);
    target.value = "";
  });
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (over) => document.body.classList.toggle("dropping", over && !document.querySelector("dialog"));
  addEventListener("dragover", (event) => hasFiles(event) && (event.preventDefault(), mark(true)));
  addEventListener("dragleave", (event) => event.relatedTarget || mark(false));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    if (!document.querySelector("dialog")) openFiles([...event.dataTransfer.files]);
  });
}

function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const message = "It cannot be read. Open the files in a folder, not the folder itself.";
    reader.onload = () => resolve({ name: file.name, data: reader.result.split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(new Refusal([{ place: file.name, message }]));
    reader.readAsDataURL(file);
  });
}

function openFiles(files, answers = {}) {
  if (!files.length) return;
  const request = async () => {
    if (files.reduce((sum, file) => sum + file.size, 0) > catalog.most_bytes) {
      const message = `The page opens up to ${catalog.most_bytes / 2 ** 20} MB at once. Ask for a smaller export.`;
      throw new Refusal([{ message }]);
    }
    const untouched = work.sources && !changesSinceOpening().length;
    const current = work.head && (untouched ? { earlier: work.sources } : { design: submission().design });
    return { ...current, ...answers, files: await Promise.all(files.map(encoded)) };
  };
  return open(request, (more) => openFiles(files, { ...answers, ...more }));
}

export function openExample(example) {
  return open(async () => ({ example }));
}

async function open(request, retry) {
  const waiting = openDialog("Opening");
  const stop = new AbortController();
  waiting.addEventListener("close", () => stop.abort());
  waiting.show(
    h("p", badge("checking"), " Reading the files."),
    h(
      "div.actions",
      button("Cancel", () => waiting.close()),
    ),
  );
  let sent, opened;
  try {
    sent = await request();
    opened = await ask("open", sent, stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) explain(error.problems ?? [{ message: error.message }], retry, waiting);
    return;
  }
  waiting.close();
  await take(opened, sent);
}

async function explain(problems, retry, waiting) {
  waiting.close();
  const asksUnits = problems.some((problem) => problem.field === "units" || /units: (US|SI)/.test(problem.message));
  const units = h(
    "select",
    { id: "open-units", name: "units" },
    h("option", { value: "US" }, "US: inches, and No. 3 to No. 11 bars"),
    h("option", { value: "SI" }, "SI: millimeters, and metric bar numbers"),
  );
  const answers = await question({
    title: "That could not be opened",
    body: [
      h("p", work.head ? "Your work is unchanged." : "Nothing was opened.", " Have this corrected, then try again."),
      problemList(problems),
      asksUnits && labelled("open-units", "Or say which units a schedule uses", units),
    ],
    confirm: asksUnits && "Try again",
  });
  if (answers) retry(answers);
}

async function take({ design, is_new: isNew, decisions, notices, names, kept }, sent) {
  if (!design) return takeDecisions(decisions);
  const files = sent.files?.filter((file, index) => kept.includes(index));
  if (isNew) {
    const choice = await mayReplace(!decisions);
    if (!choice) return;
    decisions ??= choice.keep && decisionsFor(design);
    openWork({ design, decisions, notices, names, sources: files && { files, units: sent.units } });
  } else {
    if (decisions && !(await mayReplaceDecisions())) return;
    const before = sent.earlier ? { names: [], notices: [] } : work.head.opened;
    openWork({
      design: { ...design, project: work.head.project },
      decisions: decisions ?? work.basis.decisions,
      notices: [...before.notices, ...notices],
      changes: changesSinceOpening(),
      names: [...before.names, ...names],
      sources: sent.earlier,
    });
  }
  go(screenLink("overview"));
  announce(`Opened ${listed(names)}.`);
}

/** Asks only if something would be lost. */
export async function mayReplace(mayKeepDecisions) {
  if (!work.head) return {};
  const decided = allDecisions().length;
  const edited = changesSinceOpening().length || (!work.head.opened.names.length && work.members.size);
  if (!decided && !edited) return {};
  const lost = [edited && "your edits", decided && counted(decided, "decision")].filter(Boolean).join(" and ");
  return question({
    title: "Put away the present design?",
    body: [
      h("p", `This discards ${lost}. To keep a copy, cancel and download the design and decisions files first.`),
      mayKeepDecisions &&
        decided > 0 &&
        h("label.option", h("input", { type: "checkbox", name: "keep" }), "Keep my decisions: this is a resubmittal"),
    ],
    confirm: "Discard and go on",
    danger: true,
  });
}

async function mayReplaceDecisions() {
  const decided = allDecisions().length;
  const body = h("p", `The file will take the place of the ${counted(decided, "decision")} recorded here.`);
  return !decided || question({ title: "Replace your decisions?", body, confirm: "Replace", danger: true });
}

async function takeDecisions(decisions) {
  if (!(await mayReplaceDecisions())) return;
  changeBasis({ decisions });
  go(screenLink("decisions"));
}
