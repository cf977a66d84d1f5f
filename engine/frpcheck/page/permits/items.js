// An item of the letter, and the ways in which the reviewer changes it.

/** @import { Change, Item } from "../state/types.js" */
import { question, required, startingWith } from "../kit/dialogs.js";
import { announce, h } from "../kit/dom.js";
import { badge, button, labelled } from "../kit/parts.js";
import { reasonBox } from "../kit/signing.js";
import { memberLink } from "../kit/view.js";
import { oneLine, sentence } from "../kit/words.js";
import { asShownNow, onceSaved } from "../state/syncing.js";
import { commit, newKey, openPermit, setDetail, work } from "../state/work.js";

const MOST_MEMBERS = 8;
const STATES = {
  new: ["New", "info"],
  open: ["Still open", "review"],
  worse: ["Worse", "fail"],
  resolved: ["Resolved", "pass"],
};

/** @param {Item} item */
export function itemTags({ state, status, is_query: isQuery }) {
  const tag = state && h("span.tag", { key: "state", class: STATES[state][1] }, STATES[state][0]);
  return h("span.chips", tag, state !== "resolved" && !isQuery && badge(status));
}

/** @param {Item} item */
export function itemMembers({ members, count, state }) {
  /** @param {[string, string]} entry */
  const chip = ([id, ratio]) => {
    const label = [id, ratio && state !== "resolved" && h("span.ratio.quiet", ratio)];
    return work.members.has(id) ? h("a.chip", { href: memberLink(id) }, label) : h("span.chip.gone", id);
  };
  const more = count > MOST_MEMBERS && h("span.quiet", `and ${(count - MOST_MEMBERS).toLocaleString("en-US")} more`);
  return count > 0 && h("div.chips", members.slice(0, MOST_MEMBERS).map(chip), more);
}

/** It shows at once, and the server then words the letter again. @param {Item} item @param {object} edits @param {string} [reason] */
function edit(item, edits, reason) {
  /** @type {Change[]} */
  const changes = Object.entries(edits).map(([name, value]) => [["items", item.key, name], value || null]);
  Object.assign(item.edits, edits);
  commit(changes, { reason });
}

/** @param {string} heading @param {{title: string, text: string, sheet: string}} now @param {string} [help] */
async function askForWords(heading, { title, text, sheet }, help) {
  const answers = await question({
    title: heading,
    body: [
      labelled(
        "item-title",
        "Title",
        h("input", { id: "item-title", name: "title", ...startingWith(title), ...required() }),
      ),
      labelled(
        "item-text",
        "Wording",
        h("textarea", { id: "item-text", name: "text", rows: 6, ...startingWith(text), ...required() }),
        help,
      ),
      labelled(
        "item-sheet",
        "Drawing sheet",
        h("input", { id: "item-sheet", name: "sheet", autocomplete: "off", ...startingWith(sheet) }),
        "Optional, such as S-3.",
      ),
    ],
    confirm: "Save the item",
  });
  const typed = answers?.text.replaceAll("\r", "").trim().toWellFormed() ?? "";
  return answers && { title: oneLine(answers.title), text: typed, sheet: oneLine(answers.sheet) };
}

export async function askForItem() {
  const words = await askForWords("Add an item", { title: "", text: "", sheet: "" });
  const key = newKey("own:");
  if (words) commit(Object.entries(words).map(([name, value]) => [["items", key, name], value || null]));
}

/** @param {Item} item */
async function reword(item) {
  const { title, text, edits, is_own: isOwn } = item;
  const now = { title: edits.title || title, text: edits.text || text, sheet: edits.sheet ?? "" };
  const help = item.is_query ? undefined : "The letter still prints the clause, the members and their figures.";
  const words = await askForWords(`Item ${item.number}`, now, help);
  // Wording that was left alone goes on following the design.
  const own = (/** @type {"title" | "text"} */ name) => words && (isOwn || words[name] !== item[name]) && words[name];
  if (words) edit(item, { title: own("title"), text: own("text"), sheet: words.sheet });
}

/** @param {Item} item */
export async function askToSettle(item) {
  const requireAsShown = asShownNow();
  const answers = await question({
    title: `Is item ${item.number} resolved?`,
    body: [h("p", sentence(item.edits.text || item.text)), reasonBox("The history keeps this.")],
    confirm: "Mark as resolved",
    act: () => onceSaved(requireAsShown),
  });
  if (!answers) return;
  item.state = "resolved";
  edit(item, { settled: openPermit().cycle }, oneLine(answers.reason));
}

/** @param {Item[]} items The open ones, in order. @param {Item} item @param {number} by */
function move(items, item, by) {
  const from = items.indexOf(item);
  if (!items[from + by]) return;
  const keys = items.map(({ key }) => key);
  setDetail("letter", "order", keys.toSpliced(from, 1).toSpliced(from + by, 0, item.key));
  announce(`Item ${item.number} is now ${from + by + 1} of ${items.length}.`);
}

/** @param {Item} item @param {Item[]} open */
function actions(item, open) {
  const { number, edits, state, is_query: isQuery } = item;
  /** @param {string} label @param {() => unknown} act @param {object} [props] */
  const link = (label, act, props) =>
    button(label, act, { key: label, class: "link", "aria-label": `${label} item ${number}`, ...props });
  const withhold = link(edits.withheld ? "Put back" : "Withhold", () => edit(item, { withheld: !edits.withheld }), {
    key: "withhold",
  });
  if (state === "resolved") return [isQuery && link("Open again", () => edit(item, { settled: 0 })), withhold];
  const isReworded = !item.is_own && (edits.text || edits.title);
  return [
    link("Edit", () => reword(item)),
    isReworded && link("Undo rewording", () => edit(item, { title: "", text: "" })),
    withhold,
    isQuery && link("Resolve", () => askToSettle(item)),
    h(
      "span.row.last",
      link("Move up", () => move(open, item, -1), { "aria-disabled": item === open[0] }),
      link("Move down", () => move(open, item, 1), { "aria-disabled": item === open.at(-1) }),
    ),
  ];
}

/** @param {Item} item @param {Item[]} open */
export function itemCard(item, open) {
  const { key, number, title, text, remark, edits, state } = item;
  const isOpen = state !== "resolved";
  const withheld = item.is_query
    ? "Withheld from the letter."
    : "Withheld from the letter. It still counts in the result.";
  return h(
    "li.item",
    { key, class: edits.withheld && "withheld", "data-item": number },
    h("span.number", number),
    h(
      "div.body",
      h("div.step", h("h4", edits.title || title), itemTags(item)),
      isOpen && h("p.wording", sentence(edits.text || text)),
      itemMembers(item),
      edits.sheet && h("p.quiet", `Sheet ${edits.sheet}`),
      remark && h("p.quiet", remark),
      edits.response && h("p.remedy.wording", h("strong", "The designer's response: "), edits.response),
      edits.withheld && h("p", h("strong", isOpen ? withheld : "Withheld from the letter.")),
      h("div.row.of-record", actions(item, open)),
    ),
  );
}
