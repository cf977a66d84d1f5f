// The figures proposed for a member, and the keys that accept them one by one.

/** @import { Proposal } from "./types.js" */
import { focusOn, h } from "../kit/dom.js";
import { button, note, statusIcon } from "../kit/parts.js";
import { catalog, titleOf } from "../state/catalog.js";
import { confirm, entryOf, isConfirmed, reading, select } from "./reading.js";

const SCAN = "This page has no text, as with a scan. Type the figure in the form, then drag a box around it here.";

/** A figure that a design may give can also be audited. @param {Proposal} proposal */
const isEither = ({ field, value }) => Boolean(catalog.field.get(field)?.unit && /^[-\d.]+( [^#Ø@]+)?$/.test(value));

/** @param {boolean} [otherWay] As a claim if it is proposed as an input, and the reverse. */
function accept(otherWay = false) {
  const { selected, sheet, proposals } = reading;
  // Only what the reviewer can see is accepted.
  if (!selected || sheet?.page !== selected.page || reading.page !== selected.page) return showOrBegin();
  if (otherWay && !isEither(selected)) return;
  confirm({ field: selected.field, claimed: selected.claimed !== otherWay }, selected.value, selected.box);
  const settled = new Set(proposals.filter(isConfirmed).map((each) => each.field));
  select(proposals.slice(proposals.indexOf(selected)).find((each) => !settled.has(each.field)) ?? null);
  focusOn("proposals");
}

function showOrBegin() {
  select(reading.selected ?? reading.proposals.find((each) => !isConfirmed(each)) ?? null);
}

/** @param {number} by */
function step(by) {
  const { proposals, selected } = reading;
  select(proposals[selected ? proposals.indexOf(selected) + by : 0] ?? selected);
}

/** @param {KeyboardEvent} event */
function onkeydown(event) {
  const act = new Map([
    ["arrowdown", () => step(1)],
    ["arrowup", () => step(-1)],
    ["enter", () => event.repeat || accept()],
    ["c", () => event.repeat || accept(true)],
  ]).get(event.key.toLowerCase());
  if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act();
}

/** @param {Proposal} proposal @param {number} index @param {Proposal[]} all */
function option(proposal, index, all) {
  const { field, value, page, claimed, member } = proposal;
  const [isDone, now] = [isConfirmed(proposal), entryOf(proposal)];
  const several = all.filter((each) => each.field === field).length;
  const remarks = [
    `p. ${page}`,
    member !== reading.member && member,
    claimed && "claim",
    several > 1 && `one of ${several}`,
    now && now !== value && `now ${now}`,
  ];
  return h(
    "li",
    {
      id: `proposal-${index}`,
      role: "option",
      class: isDone && "pass",
      "aria-selected": proposal === reading.selected ? "true" : "false",
      onclick: () => select(proposal),
    },
    h("span.name", titleOf(field)),
    h("strong", isDone && [statusIcon("pass"), h("span.unseen", "Confirmed:"), " "], value),
    h("span.quiet", remarks.filter(Boolean).join(" · ")),
  );
}

function acceptance() {
  const { selected } = reading;
  if (!selected) return h("p.help", "Choose a figure and compare it with the page. None counts until you accept it.");
  const [own, other] = selected.claimed ? ["a claim", "an input"] : ["an input", "a claim"];
  return [
    button([`Accept as ${own}`, h("kbd", "Enter")], () => accept(), { key: "accept", class: "primary" }),
    isEither(selected) && button([`As ${other} instead`, h("kbd", "C")], () => accept(true), { class: "link" }),
  ];
}

export function proposalList() {
  const { proposals, selected, sheet, page, faults, chosen } = reading;
  const isScan = sheet?.page === page && !sheet.has_text;
  const props = {
    id: "proposals",
    role: "listbox",
    tabindex: 0,
    "aria-label": "Proposed figures",
    "aria-activedescendant": selected && `proposal-${proposals.indexOf(selected)}`,
    onkeydown,
  };
  const none = `Nothing is proposed on ${chosen ? "these pages" : "this page"}. Choose a field, then click its number.`;
  return [
    isScan && note("info", SCAN),
    faults.proposals ? note("fail", faults.proposals) : !isScan && !proposals.length && h("p.help", none),
    h("ul", props, proposals.map(option)),
    proposals.length > 0 && h("div.acceptance", acceptance()),
  ];
}
