// Starts the page, and draws it after each change.

import { loadCatalog } from "./state/catalog.js";
import { checkNow, checkSoon, checking, statusOf } from "./state/checking.js";
import { decisionsScreen } from "./screens/decisions.js";
import { announce, draw, focusOn, h } from "./kit/dom.js";
import { blockingProblems, masthead, projectName, topBar, verdictWords, warnings } from "./screens/frame.js";
import { memberList, resetList } from "./screens/list.js";
import { memberScreen, resetMember } from "./member/member.js";
import { listenForFiles } from "./screens/opening.js";
import { overviewScreen } from "./screens/overview.js";
import { button, statusWord } from "./kit/parts.js";
import { projectScreen, resetProject } from "./screens/project.js";
import { startScreen } from "./screens/start.js";
import { storage } from "./state/storage.js";
import { place, view } from "./kit/view.js";
import { restoreWork, work } from "./state/work.js";

const page = document.getElementById("page");

function main(...content) {
  return h("main", { id: "main", tabindex: -1, "data-home": "main" }, content);
}

function interruption(title, text, action) {
  const card = h(
    "div.card.empty",
    h("h1", title),
    h("p", text),
    button(action, () => location.reload(), { class: "primary" }),
  );
  draw(page, topBar(false), main(h("div.narrow", card)));
}

function redraw() {
  if (storage.elsewhere) {
    document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
    return interruption("Your work is open in another tab", "It can be changed in one tab at a time.", "Use this tab");
  }
  document.title = work.head ? `${projectName()} · frpcheck` : "frpcheck";
  if (!work.head) return draw(page, topBar(false), main(startScreen()));
  const { screen, member: id } = place();
  const member = work.members.get(id);
  const problems = blockingProblems();
  const notBesideAField = problems.filter(({ field }) => screen !== "project" || !(field in work.basis.defaults));
  const screens = new Map([
    [
      "members",
      () =>
        h(
          "div.desk",
          { key: "desk", class: !member && "narrow" },
          memberList(member && id),
          member && memberScreen(member),
        ),
    ],
    ["decisions", decisionsScreen],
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

function arrive() {
  resetMember(place().member);
  resetProject();
  checkNow();
  redraw();
}

function speakResult() {
  const member = work.members.get(checking.member);
  if (work.head) announce(`${member ? `${checking.member}: ${statusWord(statusOf(member))}. ` : ""}${verdictWords()}.`);
}

async function start() {
  await Promise.all([loadCatalog(), restoreWork()]);
  let opened = work.head?.opened;
  view.redraw = storage.onchange = redraw;
  checking.onchange = () => (redraw(), speakResult());
  work.onchange = () => {
    if (opened !== work.head?.opened) resetList();
    opened = work.head?.opened;
    checkSoon();
    redraw();
  };
  addEventListener("popstate", () => {
    document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
    arrive();
    scrollTo(0, 0);
    document.getElementById("title")?.focus({ preventScroll: true });
    document.querySelector(".beside [aria-current]")?.scrollIntoView({ block: "nearest" });
  });
  addEventListener("beforeunload", (event) => storage.failed && work.head && event.preventDefault());
  listenForFiles();
  resetList();
  arrive();
}

start().catch((error) => interruption("The page could not start", error.message, "Try again"));
