// What surrounds every screen: the bar, the verdict and the tabs.

/** @import { Problem } from "../state/types.js" */
import { h } from "../kit/dom.js";
import { button, problemList, statusIcon } from "../kit/parts.js";
import { PERMITS, place, screenLink, showing } from "../kit/view.js";
import { counted } from "../kit/words.js";
import { arrival, chooseFiles } from "../permits/importing.js";
import { stageTag } from "../permits/list.js";
import { closedNote } from "../permits/stage.js";
import { checking, checkNow, rowOf, tally } from "../state/checking.js";
import { isSaved, saveNow, saving } from "../state/saving.js";
import { wouldBeLost } from "../state/shelf.js";
import { syncing } from "../state/syncing.js";
import { openPermit, work } from "../state/work.js";
import { offerDownloads } from "./downloads.js";
import { showStatus } from "./list.js";

/** @type {Record<string, string>} */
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

export function verdictWords() {
  const { verdict = "" } = tally();
  if (verdict !== "pass") return VERDICTS[verdict] ?? "Nothing to check yet";
  const waived = [...work.members.values()].some((member) => rowOf(member)?.waived);
  const grounds = [openPermit().corrections.length && "as corrected here", waived && "with waivers"];
  return [VERDICTS.pass, ...grounds.filter(Boolean)].join(", ");
}

/** @param {boolean} isInPermit */
export function topBar(isInPermit) {
  const brand = h("span.brand", h("img", { src: "/static/icon.svg", alt: "" }), h("span", "frpcheck"));
  const home = place().screen !== "permits" && h("a.home", { href: PERMITS }, "Permits");
  if (!isInPermit) return h("header.bar", brand, home);
  const { name, project, called, stage } = openPermit();
  return h(
    "header.bar",
    { class: stage === "approved" && "locked" },
    brand,
    home,
    h(
      "div.naming",
      h("h1", name),
      h("span.quiet", { id: "cycle" }, [project.permit, `Cycle ${called}`].filter(Boolean).join(" · ")),
      h("span", { id: "stage" }, stageTag(stage)),
    ),
    h("span.quiet", { id: "saved" }, isSaved() ? "Saved" : saving.failure ? "Not saved yet" : "Saving"),
    button("Open files", chooseFiles, { key: "open" }),
    button("Download", offerDownloads, { class: "primary" }),
  );
}

/** @param {string} screen */
export function masthead(screen) {
  const { counts, verdict = "unchecked" } = tally();
  /** @param {[string, string[]]} entry */
  const count = ([status, [one, many]]) =>
    Boolean(counts.get(status)) &&
    button([statusIcon(status), counted(counts.get(status) ?? 0, one, many)], () => showStatus(status), {
      key: status,
      class: `badge ${status}`,
    });
  /** @param {string} name @param {string} label */
  const tab = (name, label, number = 0) =>
    h(
      "a",
      { key: name, href: screenLink(name), "aria-current": name === screen && "page" },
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
      openPermit().cycle > 1 && tab("changes", "Changes"),
      tab("members", "Members", work.members.size),
      tab("decisions", "Decisions", work.basis.decided.size),
      tab("letter", "Letter"),
      tab("history", "History"),
      tab("project", "Project"),
    ),
  );
}

/** Faults in the shared values or the decisions, which keep every member from being checked. */
export function blockingProblems() {
  for (const member of work.members.values()) {
    const blocked = rowOf(member)?.blocked;
    if (blocked) return blocked;
  }
  return [];
}

/** @param {Problem[]} problems */
export function warnings(problems) {
  /** @param {string} key @param {string} kind @param {...unknown} content */
  const warning = (key, kind, ...content) => h("div.note", { key, class: kind, role: "alert" }, content);
  const inDecisions = problems.some((problem) => problem.place === "Decisions");
  const failure = saving.failure || checking.failure;
  const unsaved = wouldBeLost()
    ? "Keep this tab open until it is saved."
    : "This browser keeps your changes until then.";
  const retry = showing(() => [saveNow(), checkNow()]);
  const dismiss = showing(() => {
    syncing.refused = arrival.note = "";
  });
  const history = h("a", { href: screenLink("history") }, "See the history");
  return h(
    "div.warnings",
    closedNote(),
    failure && warning("server", "fail", `${failure} `, saving.failure && `${unsaved} `, button("Try again", retry)),
    syncing.refused && warning("refused", "review", `${syncing.refused} `, history, button("Go on", dismiss)),
    arrival.id === openPermit().id &&
      arrival.note &&
      warning("arrival", "info", `${arrival.note} `, history, button("Go on", dismiss)),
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
