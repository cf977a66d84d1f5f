// The reviewer's rulings and waivers: recording them, and the screen that lists them.

import { catalog, questionOf, titleOf } from "../state/catalog.js";
import { rowOf } from "../state/checking.js";
import { question, radio, required } from "../kit/dialogs.js";
import { announce, h } from "../kit/dom.js";
import { button, labelled, memberLinks } from "../kit/parts.js";
import { screenLink } from "../kit/view.js";
import { counted, listed, oneLine } from "../kit/words.js";
import { allDecisions, changeBasis, changeHead, withEntry, work } from "../state/work.js";

function signature() {
  return [
    labelled(
      "decision-reason",
      "Reason",
      h("textarea", { id: "decision-reason", name: "reason", rows: 2, ...required() }),
      "The report prints this.",
    ),
    labelled(
      "decision-by",
      "Decided by",
      h("input", { id: "decision-by", name: "by", value: work.head.reviewer ?? "", ...required() }),
    ),
  ];
}

function record(kind, others, decision, answers) {
  const signed = { ...decision, by: oneLine(answers.by), reason: oneLine(answers.reason) };
  changeHead({ reviewer: signed.by });
  changeBasis({ decisions: { ...work.basis.decisions, [kind]: [...others, signed] } });
  announce("Decision recorded.");
}

export async function askForRuling(conflict, id) {
  const readings = conflict.readings.filter((reading) => reading.binds);
  const option = (reading, index) =>
    radio(
      "reading",
      String(index),
      false,
      h("strong", `${reading.cite}: ${reading.value}`),
      h("span.quiet", reading.says),
    );
  const answers = await question({
    title: `Ruling: ${conflict.title}`,
    body: [
      h("fieldset", h("legend", "Which reading governs?"), readings.map(option)),
      h(
        "fieldset",
        h("legend", "For which members?"),
        radio("scope", "one", true, `Only ${id}`),
        radio("scope", "all", false, "Every member that this document applies to"),
      ),
      signature(),
    ],
    confirm: "Record the ruling",
  });
  if (!answers) return;
  const forAll = answers.scope === "all";
  // The new ruling takes the place of any that would clash with it, or be an exception for this member.
  const others = work.basis.decisions.rulings
    .map((each) => {
      if (each.quantity !== conflict.quantity) return each;
      return each.members ? { ...each, members: each.members.filter((name) => name !== id) } : !forAll && each;
    })
    .filter((each) => each && each.members?.length !== 0);
  const ruling = { quantity: conflict.quantity, ...readings[answers.reading].ruling };
  record("rulings", others, withEntry(ruling, "members", !forAll && [id]), answers);
}

export function membersWith(check, status) {
  const has = (member) => rowOf(member)?.open.some(([name, its]) => name === check && its === status);
  return [...work.members].filter(([, member]) => has(member)).map(([id]) => id);
}

/** A waiver always names its members, so that it cannot come to cover one that is added later. */
export async function askForWaiver(check, ids, id) {
  const answers = await question({
    title: `Waiver: ${titleOf(check)}`,
    body: [
      h("p", "A waiver sets aside a check that is incomplete or needs review. It never clears a failure."),
      h(
        "fieldset",
        h("legend", "For which members?"),
        id && radio("scope", "one", true, `Only ${id}`),
        (!id || ids.length > 1) &&
          radio(
            "scope",
            "all",
            !id,
            id ? `All ${counted(ids.length, "member")} in the same position` : counted(ids.length, "member"),
            h("span.quiet", listed(ids)),
          ),
      ),
      signature(),
    ],
    confirm: "Record the waiver",
  });
  if (answers)
    record("waivers", work.basis.decisions.waivers, { check, members: answers.scope === "all" ? ids : [id] }, answers);
}

async function withdraw(decision) {
  const body = h("p", "The checks that it settled are opened again.");
  if (!(await question({ title: "Withdraw this decision?", body, confirm: "Withdraw", danger: true }))) return;
  const { rulings, waivers } = work.basis.decisions;
  const without = (decisions) => decisions.filter((each) => each !== decision);
  changeBasis({ decisions: { rulings: without(rulings), waivers: without(waivers) } });
}

function decisionCard(decision, index) {
  const rows = [...work.members].map(([id, member]) => [id, rowOf(member)]);
  const reached = rows.filter(([, row]) => row?.decided.includes(index)).map(([id]) => id);
  const isKnown = rows.every(([, row]) => row && !row.blocked);
  const title = decision.check ? `Waiver: ${titleOf(decision.check)}` : `Ruling: ${questionOf(decision.quantity)}`;
  const fact = (name, ...value) => [h("dt", name), h("dd", value)];
  return h(
    "li.card",
    { key: JSON.stringify(decision) },
    h(
      "div.heading",
      h("h3", title),
      button("Withdraw", () => withdraw(decision), { "aria-label": `Withdraw ${title}` }),
    ),
    h(
      "dl.facts",
      decision.use &&
        fact("Governs", catalog.short_titles[decision.use] ?? decision.use, decision.clause && ` ${decision.clause}`),
      fact("Reason", decision.reason),
      fact("Decided by", decision.by),
      fact("Made for", decision.members ? listed(decision.members, 12) : "Every member"),
      isKnown &&
        fact("Takes effect on", reached.length ? h("div.chips", memberLinks(reached)) : "No member at present"),
    ),
  );
}

export function decisionsScreen() {
  const decisions = allDecisions();
  return h(
    "div.narrow",
    h("h2", { id: "title", tabindex: -1 }, "Your decisions"),
    h(
      "p.quiet",
      "A ruling chooses between documents that disagree. A waiver sets aside a check that is incomplete " +
        "or needs review. The report prints each one with its reason.",
    ),
    decisions.length
      ? h("ul.cards", decisions.map(decisionCard))
      : h(
          "div.card.empty",
          h(
            "p",
            "None so far. The ",
            h("a", { href: screenLink("overview") }, "overview"),
            " lists whatever is waiting for one.",
          ),
        ),
  );
}
