// Starts the page, and draws it after each change.

import { announce, draw, focusOn, h } from "./kit/dom.js";
import { badge, button, statusWord } from "./kit/parts.js";
import { betweenPresses } from "./kit/pressing.js";
import { go, PERMITS, place, screenLink, view } from "./kit/view.js";
import { memberScreen, resetMember } from "./member/member.js";
import { changesScreen } from "./permits/changes.js";
import { historyScreen } from "./permits/history.js";
import { importScreen } from "./permits/import-step.js";
import { importing, listenForFiles } from "./permits/importing.js";
import { letterScreen } from "./permits/letter.js";
import { loadList, permitsScreen } from "./permits/list.js";
import { lockedScreen, troubleScreen } from "./permits/locked.js";
import { decisionsScreen } from "./screens/decisions.js";
import { blockingProblems, masthead, topBar, verdictWords, warnings } from "./screens/frame.js";
import { memberList, resetList } from "./screens/list.js";
import { overviewScreen } from "./screens/overview.js";
import { projectScreen, resetProject } from "./screens/project.js";
import { startScreen } from "./screens/start.js";
import { carryOldWork } from "./state/carrying.js";
import { loadCatalog } from "./state/catalog.js";
import { checking, checkNow, checkSoon, statusOf, tally } from "./state/checking.js";
import { saveNow, saving, UNSAVED } from "./state/saving.js";
import { asRefusal, LOCKED, TOKEN, unlock } from "./state/server.js";
import { wouldBeLost } from "./state/shelf.js";
import { catchUp, loadPermit, noteVerdict, syncing } from "./state/syncing.js";
import { loadTrials, TRIALS } from "./state/trials.js";
import { work } from "./state/work.js";
import "./takeoff/pane.js";

const page = /** @type {HTMLElement} */ (document.getElementById("page"));
/** Why the screen in the address cannot be shown. @type {import("./state/server.js").Refusal | null} */
let trouble = null;
let isStarted = false;
/** The latest move to an address, while it waits for the server. @type {object | null} */
let arriving = null;

/** @param {...unknown} content */
function main(...content) {
  return h("main", { id: "main", tabindex: -1, "data-home": "main" }, content);
}

function membersScreen() {
  const member = work.members.get(place().member);
  const list = memberList(member?.fields.id);
  return h("div.desk", { key: "desk", class: !member && "narrow" }, list, member && memberScreen(member));
}

/** The screens that are not a part of one permit. */
function outerScreen() {
  const { permit, screen } = place();
  const waiting = h("div.empty", badge("checking"));
  if (arriving) return waiting;
  if (trouble) return trouble.status === LOCKED ? lockedScreen() : troubleScreen(trouble, arrive);
  if (permit && permit !== work.permit?.id) return waiting;
  if (screen === "import") return importScreen();
  if (!permit) return screen === "new" ? startScreen() : permitsScreen();
}

const redraw = betweenPresses(drawPage);

function drawPage() {
  document.title = work.permit ? `${work.permit.name} · frpcheck` : "frpcheck";
  const outer = outerScreen();
  if (outer) return draw(page, topBar(false), main(outer));
  const { screen } = place();
  const problems = blockingProblems();
  const notBesideAField = problems.filter(({ field }) => screen !== "project" || !work.basis.defaults[field ?? ""]);
  const screens = new Map([
    ["members", membersScreen],
    ["changes", changesScreen],
    ["decisions", decisionsScreen],
    ["letter", letterScreen],
    ["history", historyScreen],
    ["project", () => projectScreen(problems)],
  ]);
  draw(
    page,
    button("Skip to the content", () => focusOn("title"), { class: "skip" }),
    topBar(true),
    masthead(screen),
    main(warnings(notBesideAField), (screens.get(screen) ?? overviewScreen)()),
  );
}

/** The link that frpcheck opens holds a key, which is used and then taken out of the address. */
async function takeKey() {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (!key) return;
  // A key that is spent does no harm if this browser already holds the token.
  await unlock(key).catch(() => {});
  history.replaceState(null, "", PERMITS);
}

async function begin() {
  await loadCatalog();
  saveNow();
  const carried = await carryOldWork().catch((error) => {
    if (asRefusal(error).status === LOCKED) throw error;
    importing.uncarried = asRefusal(error).message;
  });
  if (carried) history.replaceState(null, "", screenLink("overview", carried));
  isStarted = true;
}

/**
 * Shows what the address names, and resolves to false if a later move has overtaken this one.
 * There is nothing to type in or press until it is done, since its end resets the screen and moves the focus.
 */
async function arrive() {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  const own = {};
  arriving = own;
  /** @param {Promise<unknown>} step */
  async function waitFor(step) {
    redraw();
    await step;
    if (arriving !== own) throw new Error("A later move has overtaken this one.");
  }
  try {
    if (location.hash.includes("key=")) await waitFor(takeKey());
    if (!isStarted) await waitFor(begin());
    const { permit, screen } = place();
    if (screen === "import" && !importing.files.length) {
      go(permit ? screenLink("overview") : PERMITS, true);
      return false;
    }
    if (permit !== work.permit?.id) {
      resetList();
      resetMember("");
      const loading = loadPermit(permit);
      if (permit) await waitFor(loading);
      else if (screen !== "import") await waitFor(loadList());
    }
    trouble = null;
  } catch (error) {
    if (arriving !== own) return false;
    trouble = asRefusal(error);
  }
  arriving = null;
  resetMember(place().member);
  resetProject();
  checkNow();
  redraw();
  return true;
}

function onchecked() {
  redraw();
  const { counts, verdict } = tally();
  if (!work.permit) return;
  const member = work.members.get(checking.member);
  announce(`${member ? `${checking.member}: ${statusWord(statusOf(member))}. ` : ""}${verdictWords()}.`);
  if (!verdict || counts.get("checking") || checking.failure) return;
  const worstChecked = counts.get("review") ? "review" : "incomplete";
  noteVerdict(verdict === "unchecked" ? worstChecked : verdict);
}

view.redraw = redraw;
checking.onchange = saving.onchange = onchecked;
syncing.onelsewhere = () => loadList().then(redraw, () => {});
work.onchange = () => {
  checkSoon();
  redraw();
};
addEventListener("popstate", async () => {
  if (!(await arrive())) return;
  scrollTo(0, 0);
  document.getElementById("title")?.focus({ preventScroll: true });
  document.querySelector(".beside [aria-current]")?.scrollIntoView({ block: "nearest" });
});
addEventListener("storage", ({ key }) => {
  if (key === TOKEN) saveNow().then(() => void (trouble ? arrive() : work.onchange()));
  if (key?.startsWith(UNSAVED)) redraw();
  if (!key?.startsWith(TRIALS)) return;
  loadTrials();
  work.onchange();
});
addEventListener("focus", catchUp);
addEventListener("beforeunload", (event) => wouldBeLost() && event.preventDefault());
listenForFiles();
arrive();
