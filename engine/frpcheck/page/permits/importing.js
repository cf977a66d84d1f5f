// Files on their way into a permit. The server says which file is which, and what it makes of each.

/** @import { Problem, Step } from "../state/types.js" */
import { attempt } from "../kit/dialogs.js";
import { announce } from "../kit/dom.js";
import { go, PERMITS, place, screenLink, view } from "../kit/view.js";
import { listed } from "../kit/words.js";
import { ask, asRefusal, Refusal } from "../state/server.js";
import { act, loadPermit } from "../state/syncing.js";
import { work } from "../state/work.js";

const PIECE = 16 * 2 ** 20;
const LARGEST = 512 * 2 ** 20;

/** @typedef {"new" | "resubmit" | "attach"} Purpose */

const fresh = () => ({
  /** With the key under which the server holds each. @type {{file: File, key?: string}[]} */
  files: [],
  /** @type {Step | null} */
  step: null,
  /** @type {Problem[] | null} */
  problems: null,
  /** Pairs of a word and its meaning, under `headings`, `units` and `cases`. @type {Step["choices"]} */
  choices: undefined,
  units: "",
  /** @type {Record<string, string>} */
  project: {},
  /** @type {Purpose | null} */
  purpose: null,
  isBusy: false,
  key: crypto.randomUUID(),
});
export const importing = { ...fresh(), uncarried: "" };
/** Whether the files being chosen join those of the import step, or are known to be a resubmittal. */
let intent = "";
let round = 0;

/** @param {unknown} [why] */
export function chooseFiles(why) {
  intent = typeof why === "string" ? why : "";
  document.getElementById("files")?.click();
}

export function listenForFiles() {
  const chooser = /** @type {HTMLInputElement} */ (document.getElementById("files"));
  chooser.addEventListener("change", () => {
    receive([...(chooser.files ?? [])]);
    chooser.value = "";
  });
  /** @param {DragEvent} event @param {boolean} isOver */
  function mark(event, isOver) {
    if (!event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    document.body.classList.toggle("dropping", isOver && !document.querySelector("dialog"));
    return !document.querySelector("dialog");
  }
  addEventListener("dragover", (event) => mark(event, true));
  addEventListener("dragleave", (event) => event.relatedTarget || mark(event, false));
  addEventListener("drop", (event) => {
    intent = place().screen === "import" ? "more" : "";
    if (mark(event, false)) receive([...(event.dataTransfer?.files ?? [])]);
  });
}

/** @param {File[]} files */
async function receive(files) {
  if (!files.length) return;
  const isMore = intent === "more";
  const kept = isMore ? importing.files.filter((each) => !files.some(({ name }) => name === each.file.name)) : [];
  if (!isMore) Object.assign(importing, fresh(), intent === "resubmit" && { purpose: intent });
  Object.assign(importing, { files: [...kept, ...files.map((file) => ({ file }))], choices: undefined });
  go(screenLink("import"), place().screen === "import");
  await survey();
  if (!isMore && needsNoChoice()) await finish();
}

/** @param {string} role */
export const holds = (role) => Boolean(importing.step?.roles.some(([, its]) => its === role));

export function purposes() {
  /** @type {Purpose[]} */
  const possible = [];
  const { permit } = work;
  if (permit && !holds("permit")) {
    if (!holds("design") && (!holds("forces") || permit.takes_forces)) possible.push("attach");
    if (holds("design") || holds("forces") || holds("submittal")) possible.push("resubmit");
  }
  if (holds("design") || holds("permit") || (holds("submittal") && !permit)) possible.push("new");
  return possible;
}

export function chosenPurpose() {
  return purposes().find((each) => each === importing.purpose) ?? purposes()[0];
}

/** A schedule is always looked over. So is anything faulty, and anything that could mean two things. */
function needsNoChoice() {
  const { step, problems, purpose } = importing;
  if (!step || problems || step.problems || step.tables?.length || step.faults?.length) return false;
  if (!work.permit && (step.match || !(holds("design") || holds("permit")))) return false;
  const isElsewhere = step.match && step.match.id !== work.permit?.id;
  return purposes().length === 1 || (purpose === chosenPurpose() && !isElsewhere);
}

/** @param {{file: File, key?: string}} entry */
async function upload(entry) {
  const { file } = entry;
  if (file.size > LARGEST)
    throw new Refusal([{ place: file.name, message: "It is over 512 MB. Ask for a smaller one." }]);
  const key = entry.key ?? crypto.randomUUID();
  for (let start = 0; !entry.key && start < file.size; start += PIECE) {
    const bytes = await file
      .slice(start, start + PIECE)
      .arrayBuffer()
      .catch(() => {
        throw new Refusal([{ place: file.name, message: "It is a folder, or has changed. Choose the file again." }]);
      });
    await ask(`permits/uploads/${key}`, new Blob([bytes]));
  }
  entry.key = key;
  return { key, name: file.name, size: file.size };
}

async function request() {
  const { files, choices, units, key } = importing;
  return { uploads: await Promise.all(files.map(upload)), choices, units, key, permit: work.permit?.id };
}

/** @param {(isLatest: () => boolean) => Promise<void>} task */
async function whileBusy(task) {
  const own = ++round;
  importing.isBusy = true;
  view.redraw();
  try {
    await task(() => own === round);
  } catch (error) {
    // If frpcheck was started again it holds none of the files.
    for (const entry of importing.files) entry.key = undefined;
    if (own === round) importing.problems = asRefusal(error).problems;
  }
  importing.isBusy &&= own !== round;
  view.redraw();
}

export function survey() {
  return whileBusy(async (isLatest) => {
    const step = await ask("permits/step", await request());
    if (isLatest()) Object.assign(importing, { step, choices: step.choices, problems: null });
  });
}

/** @param {string} section @param {string} word @param {string} meaning Blank leaves it to frpcheck again. */
export function choose(section, word, meaning) {
  const others = (importing.choices?.[section] ?? []).filter(([each]) => each !== word);
  importing.choices = { ...importing.choices, [section]: meaning ? [...others, [word, meaning]] : others };
  survey();
}

/** @param {File} file */
export function leaveOut(file) {
  const files = importing.files.filter((each) => each.file !== file);
  Object.assign(importing, { files, step: null, choices: undefined });
  if (files.length) survey();
  else cancel();
}

export function cancel() {
  round += 1;
  Object.assign(importing, fresh());
  go(work.permit ? screenLink("overview") : PERMITS, true);
}

const OUTCOMES = new Map([
  ["known", "This store already held all of that permit."],
  ["updated", "The permit was brought up to date from the file."],
  ["copied", "The permit was changed both here and in the file, so the file was opened as a second copy."],
]);
export const arrival = { id: "", note: "" };

/** @param {Purpose} purpose @param {string} [permit] */
export function finish(purpose = chosenPurpose(), permit = work.permit?.id) {
  return whileBusy(async () => {
    const changes = Object.entries(importing.project).map(([name, text]) => [["project", name], text.trim()]);
    const body = { ...(await request()), changes };
    const answer = await (purpose === "new" || !permit ? ask("permits/new", body) : act(permit, purpose, body));
    const added = holds("responses") ? "letter" : holds("decisions") ? "decisions" : "overview";
    const screen = { new: "overview", resubmit: "changes", attach: added }[purpose];
    announce(`Opened ${listed(importing.files.map(({ file }) => file.name))}.`);
    Object.assign(arrival, { id: answer.id, note: OUTCOMES.get(answer.outcome) ?? "" });
    if (purpose === "new" && answer.id === work.permit?.id) await loadPermit(answer.id);
    Object.assign(importing, fresh());
    go(screenLink(screen, answer.id), true);
  });
}

/** A permit that starts with no file of the user's. @param {object} body */
export function startPermit(body) {
  const key = crypto.randomUUID();
  return ask("permits/new", { ...body, key }).then(({ id }) => /** @type {string} */ (id));
}

/** @param {string} example */
export function openExample(example) {
  return attempt("The example could not be opened", async () => {
    go(screenLink("overview", await startPermit({ example })));
  });
}
