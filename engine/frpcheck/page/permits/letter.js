// The letter to the designer, which is the reviewer's to word.

/** @import { Review, StoredFile } from "../state/types.js" */
import { attempt, question } from "../kit/dialogs.js";
import { h } from "../kit/dom.js";
import { badge, button, labelled, problemList } from "../kit/parts.js";
import { nameBox, signedBy } from "../kit/signing.js";
import { showing } from "../kit/view.js";
import { counted, day, timeOfDay } from "../kit/words.js";
import { offerDownloads } from "../screens/downloads.js";
import { download } from "../state/server.js";
import { act, asShownNow, reviewNow } from "../state/syncing.js";
import { openPermit, setDetail, work } from "../state/work.js";
import { chooseFiles } from "./importing.js";
import { askForItem, itemCard } from "./items.js";

const KINDS = new Map([
  ["pdf", "PDF"],
  ["docx", "Word"],
  ["xlsx", "Excel, for responses"],
]);

/** @param {StoredFile} file @param {string} [label] */
export function fileButton({ name, sha256 }, label = name) {
  const route = `permits/${openPermit().id}/files/${sha256}`;
  const fetch = () => attempt("The file could not be fetched", () => download(route));
  return button(label, fetch, { key: sha256, class: "chip" });
}

/** Draws from the check of the whole design, once there is one. @param {(review: Review) => unknown} content */
export function withReview(content) {
  const { review, problems, isStale } = reviewNow();
  const retry = showing(() => {
    work.generation += 1;
  });
  if (problems) return h("div.note.fail", { role: "alert" }, problemList(problems), button("Try again", retry));
  if (!review) return h("div.card.empty", badge("checking"));
  return h("div.stack", { key: "review", class: isStale && "updating", "aria-busy": isStale }, content(review));
}

function heading() {
  const { letter, called } = openPermit();
  /** @param {string} name @param {string} tag @param {object} props @param {(box: HTMLInputElement) => unknown} read */
  const box = (name, tag, props, read = (input) => input.value.toWellFormed()) =>
    h(tag, {
      id: `letter-${name}`,
      value: String(letter[name] ?? ""),
      oninput: (/** @type {{target: HTMLInputElement}} */ { target }) =>
        target.validity.valid && setDetail("letter", name, read(target)),
      ...props,
    });
  const date = box("date", "input", { type: "date", min: "1000-01-01", max: "9999-12-31" });
  const cycle = box("cycle", "input", { type: "number", min: 1, max: 99, placeholder: called }, ({ value }) => +value);
  return h(
    "fieldset.card.letter-heading",
    { key: "heading", disabled: openPermit().stage === "approved", "aria-label": "The letter's heading" },
    labelled(
      "letter-letterhead",
      "Letterhead",
      box("letterhead", "textarea", { rows: 4 }),
      "Name, then address. New permits start with it.",
    ),
    h(
      "div.pairs",
      labelled("letter-reviewer", "Reviewer", box("reviewer", "input", {})),
      labelled("letter-date", "Date", date, !letter.date && "If blank, the day it is made."),
      labelled("letter-cycle", "Review cycle", cycle),
    ),
  );
}

/** @param {Review} review */
function askToIssue({ items }) {
  const { id } = openPermit();
  const requireAsShown = asShownNow();
  const open = items.filter(({ state }) => state !== "resolved");
  const withheld = open.filter(({ edits }) => edits.withheld).length;
  const held = withheld > 0 && ` ${counted(withheld, "other")} ${withheld > 1 ? "are" : "is"} withheld.`;
  const fixes = open.some(({ status }) => status === "fail") && h("input", { type: "checkbox", name: "suggest" });
  return question({
    title: "Issue the letter?",
    body: [
      h("p", `It has ${counted(open.length - withheld, "open item")}.`, held),
      h(
        "p",
        "It is kept with the permit as PDF, Word and Excel, for you to send. The permit then waits for the designer.",
      ),
      fixes && h("label.option", fixes, "Include a suggested fix for each failing member"),
      nameBox("Reviewer"),
    ],
    confirm: "Issue",
    act(answers) {
      signedBy(answers);
      return act(id, "issue", { suggest: Boolean(answers.suggest) }, requireAsShown);
    },
  });
}

/** @param {Review} review */
function sending(review) {
  const latest = review.issued.at(-1);
  const words = latest
    ? [
        h("h3", `Issued ${day(latest.at)}, ${timeOfDay(latest.at)}`),
        h("p.quiet", "Download it, and send it to the designer."),
      ]
    : [h("h3", "Not issued yet"), h("p.quiet", "Each item keeps its number through every ruling and cycle.")];
  const files = latest?.files.map((file) => fileButton(file, KINDS.get(file.name.replace(/.*\./, ""))));
  const issue = () => askToIssue(review);
  return h(
    "section.card.next",
    { key: "sending" },
    h(
      "div.heading",
      h("div", words, files && h("div.chips", files)),
      h(
        "div.row",
        latest
          ? button("Read the responses", () => chooseFiles(), { key: "read", class: "of-record" })
          : button("See a draft", offerDownloads, { key: "draft" }),
        button(latest ? "Issue again" : "Issue the letter", issue, {
          class: latest ? "of-record" : "primary of-record",
        }),
      ),
    ),
  );
}

function askToRenumber() {
  const { id } = openPermit();
  const body = h("p", "The items are numbered from 1 in this order. Do this only if the designer has seen no draft.");
  return question({ title: "Number the items again?", body, confirm: "Renumber", act: () => act(id, "renumber") });
}

/** @param {Review} review */
function itemLists({ items, may_renumber: mayRenumber }) {
  /** @type {Map<string, number>} */
  const order = new Map(
    openPermit().letter.order?.map((/** @type {string} */ key, /** @type {number} */ at) => [key, at]),
  );
  const at = (/** @type {{key: string}} */ { key }) => order.get(key) ?? order.size;
  const open = items.filter(({ state }) => state !== "resolved").sort((one, other) => at(one) - at(other));
  const resolved = items.filter(({ state }) => state === "resolved");
  const isInOrder = open.filter(({ edits }) => !edits.withheld).every(({ number }, index) => number === index + 1);
  const cards = (/** @type {typeof items} */ some) =>
    h(
      "ol",
      some.map((item) => itemCard(item, open)),
    );
  return [
    h(
      "section.card.flush",
      { key: "open" },
      h(
        "div.heading",
        h("h3", counted(open.length, "open item")),
        h(
          "div.row.of-record",
          mayRenumber && !isInOrder && button("Renumber", askToRenumber, { key: "renumber" }),
          button("Add an item", askForItem, { key: "add" }),
        ),
      ),
      cards(open),
    ),
    resolved.length > 0 &&
      h("section.card.flush", { key: "resolved" }, h("h3", counted(resolved.length, "resolved item")), cards(resolved)),
  ];
}

export function letterScreen() {
  return h(
    "div.narrow",
    h("h2.unseen", { id: "title", tabindex: -1 }, "Letter"),
    withReview((review) => [sending(review), heading(), itemLists(review)]),
  );
}
