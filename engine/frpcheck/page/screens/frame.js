// What surrounds every screen: the bar, the verdict and the tabs.

import { checkNow, checking, rowOf, tally } from "../state/checking.js";
import { h } from "../kit/dom.js";
import { offerDownloads } from "./downloads.js";
import { showStatus } from "./list.js";
import { chooseFiles } from "./opening.js";
import { button, problemList, statusIcon } from "../kit/parts.js";
import { storage } from "../state/storage.js";
import { screenLink, showing } from "../kit/view.js";
import { counted } from "../kit/words.js";
import { allDecisions, changesSinceOpening, work } from "../state/work.js";

const VERDICTS = {
  pass: "The design passes",
  fail: "The design does not pass",
  review: "The design needs your review",
  incomplete: "The design is incomplete",
  unchecked: "The design is not fully checked",
  checking: "Checking the design",
};
const COUNTS = {
  unchecked: ["not checked", "not checked"],
  fail: ["fails", "fail"],
  review: ["needs review", "need review"],
  incomplete: ["incomplete", "incomplete"],
  pass: ["passes", "pass"],
};

export function projectName() {
  return work.head.project.name ?? work.head.opened.names[0] ?? "New design";
}

export function verdictWords() {
  const { verdict } = tally();
  if (verdict !== "pass") return VERDICTS[verdict] ?? "Nothing to check yet";
  const waived = [...work.members.values()].some((member) => rowOf(member).waived);
  const grounds = [changesSinceOpening().length && "as edited here", waived && "with waivers"];
  return [VERDICTS.pass, ...grounds.filter(Boolean)].join(", ");
}

export function topBar(isWorking) {
  return h(
    "header.bar",
    h("span.brand", h("img", { src: "/static/icon.svg", alt: "" }), h("span", "frpcheck")),
    isWorking && [
      h("h1", projectName()),
      button("Open", chooseFiles, { "aria-label": "Open files" }),
      button("Download", offerDownloads, { class: "primary", disabled: !work.members.size }),
    ],
  );
}

export function masthead(screen) {
  const { counts, verdict = "unchecked" } = tally();
  const count = ([status, words]) =>
    counts.get(status) > 0 &&
    button([statusIcon(status), counted(counts.get(status), ...words)], () => showStatus(status), {
      key: status,
      class: `badge ${status}`,
    });
  const tab = (name, label, number) =>
    h(
      "a",
      { href: screenLink(name), "aria-current": name === screen && "page" },
      label,
      number > 0 && [" ", h("span.count", number.toLocaleString("en-US"))],
    );
  return h(
    "section.masthead",
    { "aria-label": "Verdict" },
    h(
      "div.verdict",
      h("span.mark", { key: "mark", class: verdict }, statusIcon(verdict)),
      h("p", { id: "verdict", "data-status": verdict }, verdictWords()),
      h("div.chips", Object.entries(COUNTS).map(count)),
    ),
    h(
      "nav.tabs",
      { "aria-label": "Screens" },
      tab("overview", "Overview"),
      tab("members", "Members", work.members.size),
      tab("decisions", "Decisions", allDecisions().length),
      tab("project", "Project"),
    ),
  );
}

/** Faults in the shared values or the decisions, which keep every member from being checked. */
export function blockingProblems() {
  for (const member of work.members.values()) if (rowOf(member)?.blocked) return rowOf(member).blocked;
  return [];
}

export function warnings(problems) {
  const warning = (key, kind, ...content) => h("div.note", { key, class: kind, role: "alert" }, content);
  const inDecisions = problems.some((problem) => problem.place === "Decisions");
  return h(
    "div.warnings",
    checking.failure && warning("server", "fail", `${checking.failure} `, button("Try again", showing(checkNow))),
    storage.failed &&
      warning(
        "storage",
        "review",
        "This browser could not save your work, so a reload would lose it. Download the design and decisions files to keep it.",
      ),
    problems.length > 0 &&
      warning(
        "blocked",
        "fail",
        h(
          "p",
          "Nothing can be checked until this is corrected under ",
          h("a", { href: screenLink(inDecisions ? "decisions" : "project") }, inDecisions ? "Decisions" : "Project"),
          ".",
        ),
        problemList(problems),
      ),
  );
}
