// The list of permits, with a search and a shelf for each stage.

import { attempt } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { badge, button, switcher } from "../kit/parts.js";
import { go, screenLink, showing, view } from "../kit/view.js";
import { day } from "../kit/words.js";
import { startScreen } from "../screens/start.js";
import { ask } from "../state/server.js";
import { act } from "../state/syncing.js";
import { importing } from "./importing.js";

/**
 * @typedef {{id: string, name: string, number: string, address: string, stage: keyof typeof STAGES, deleted: number,
 *   verdict: string | null, cycle: number, received: string, changed: string}} Summary
 */

export const STAGES = { review: "In review", returned: "With the designer", approved: "Approved" };
const wanted = { search: "", shelf: "", page: 0 };
/** @type {{permits: Summary[], counts: Record<string, number>, page_size: number} | null} */
let listing = null;
export const lately = {
  /** The permit just deleted, for Undo. @type {{id: string, name: string} | null} */
  deleted: null,
};

export async function loadList() {
  const asked = JSON.stringify(wanted);
  const answer = await ask("permits/list", wanted);
  if (asked === JSON.stringify(wanted)) listing = answer;
}

/** @param {Partial<typeof wanted>} change */
async function want(change) {
  Object.assign(wanted, { page: 0 }, change);
  await attempt("The permits could not be listed", loadList);
  view.redraw();
}

/** @param {string} id */
export function restore(id) {
  return attempt("The permit could not be restored", async () => {
    await act(id, "restore");
    lately.deleted = null;
    await want({});
  });
}

/** @param {keyof typeof STAGES} stage */
export function stageTag(stage) {
  return h("span.tag.stage", { key: "stage", class: stage === "review" ? "info" : stage }, STAGES[stage]);
}

/** @param {Summary} permit */
function line({ id, name, number, address, stage, deleted, verdict, cycle, received, changed }) {
  return h(
    "tr",
    { key: id },
    h(
      "th",
      { scope: "row" },
      h("a", { href: screenLink("overview", id) }, name),
      h("span.quiet", [number, address].filter(Boolean).join(" · ")),
    ),
    h("td", deleted ? button("Restore", () => restore(id), { "aria-label": `Restore ${name}` }) : stageTag(stage)),
    h("td", verdict && badge(verdict)),
    h("td", h("span.on-phone", "Cycle "), cycle),
    h("td.wide", day(received)),
    h("td", day(changed)),
  );
}

/** @param {number} count @param {number} size */
function pager(count, size) {
  const [first, last] = [wanted.page * size + 1, Math.min(count, (wanted.page + 1) * size)];
  /** @param {string} label @param {number} by @param {boolean} isPossible */
  const turn = (label, by, isPossible) =>
    button(label, () => isPossible && want({ page: wanted.page + by }), { "aria-disabled": !isPossible });
  const range = h("span.quiet", `${first}–${last} of ${count.toLocaleString("en-US")}`);
  return count > size && h("div.pager", turn("Newer", -1, first > 1), range, turn("Older", 1, last < count));
}

function notes() {
  const { deleted } = lately;
  const dismiss = showing(() => Object.assign(importing, { uncarried: "" }));
  return [
    deleted &&
      h(
        "div.note.info",
        { role: "status" },
        `${deleted.name} was deleted. `,
        button("Undo", () => restore(deleted.id)),
      ),
    importing.uncarried &&
      h(
        "div.note.review",
        `The design that this browser held could not be made a permit, and is still there. ${importing.uncarried} `,
        button("Try again", () => location.reload()),
        button("Not now", dismiss),
      ),
  ];
}

export function permitsScreen() {
  if (!listing) return h("div.empty", badge("checking"));
  const { permits, counts, page_size: size } = listing;
  if (!wanted.search && !counts[""] && !counts.deleted) return h("div", h("div.warnings", notes()), startScreen());
  const shelves = Object.entries({ "": "All", ...STAGES, deleted: "Deleted" })
    .filter(([shelf]) => shelf !== "deleted" || counts.deleted || wanted.shelf === shelf)
    .map(([shelf, label]) => [shelf, `${label} (${counts[shelf] ?? 0})`]);
  const headings = ["Permit", "Status", "Result", "Cycle", "Received", "Last change"];
  return h(
    "div.narrow.permits",
    h(
      "div.heading",
      h("h1", { id: "title", tabindex: -1 }, "Permits"),
      button("New permit", () => go(screenLink("new")), { class: "primary" }),
    ),
    notes(),
    h(
      "div.permit-tools",
      h("input", {
        type: "search",
        "aria-label": "Find a permit",
        placeholder: "Find by name, number, address or designer",
        value: wanted.search,
        oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => want({ search: target.value }),
      }),
      switcher("shelf", "Permits to show", shelves, wanted.shelf, (/** @type {string} */ shelf) => want({ shelf })),
    ),
    h(
      "div.card.flush",
      permits.length
        ? h(
            "table.listing",
            h(
              "thead",
              h(
                "tr",
                headings.map((text) => h("th", { scope: "col" }, text)),
              ),
            ),
            h("tbody", permits.map(line)),
          )
        : h("p.quiet.empty", wanted.search ? "No permit matches." : "There is none here."),
      pager(counts[wanted.shelf] ?? 0, size),
    ),
    h("p.quiet.fine", "Drop a design, a schedule or an exported permit anywhere on this page to open it."),
  );
}
