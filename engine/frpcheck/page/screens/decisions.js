// The reviewer's rulings and waivers: recording them, and the screen that lists them.

/** @import { Decision, Member, Row } from "../state/types.js" */
/** @import { Conflict, Reading } from "../member/types.js" */
import { attempt, question, radio } from "../kit/dialogs.js";
import { announce, h } from "../kit/dom.js";
import { badge, button, memberLinks } from "../kit/parts.js";
import { nameBox, reasonBox, signedBy } from "../kit/signing.js";
import { screenLink } from "../kit/view.js";
import { counted, day, listed, oneLine, today } from "../kit/words.js";
import { catalog, questionOf, titleOf } from "../state/catalog.js";
import { rowOf } from "../state/checking.js";
import { ask } from "../state/server.js";
import {
  allDecisions,
  changeDecisions,
  memberOf,
  openPermit,
  submission,
  withoutMembers,
  work,
} from "../state/work.js";

/** Past this many, the dialog works out a ruling's effect on the one member alone. */
const MOST_TRIED = 200;

/** @param {string} [reason] */
const signature = (reason) => [reasonBox("The report prints this.", reason), nameBox("Decided by")];

/** @param {(each: Decision) => Decision | null} revise @param {object} decision @param {Record<string, string>} answers */
function record(revise, decision, answers) {
  // A decision may be another official's, so it names the reviewer only where there is none yet.
  const by = openPermit().letter.reviewer ? oneLine(answers.by) : signedBy(answers);
  changeDecisions(revise, { ...decision, by, reason: oneLine(answers.reason), date: today() });
  announce("Decision recorded.");
}

/**
 * A new ruling takes the place of any that would clash with it, or be an exception for this member.
 * @param {string} quantity @param {string} id @param {boolean} isForAll @returns {(each: Decision) => Decision | null}
 */
const makingRoom = (quantity, id, isForAll) => (each) => {
  if (each.quantity !== quantity) return each;
  return each.members ? withoutMembers(each, [id]) : isForAll ? null : each;
};

/** The members' rows as they would be under a reading. @param {Conflict} conflict @param {Reading} reading @param {string} id */
async function outcomeUnder({ quantity }, reading, id) {
  const members = work.members.size > MOST_TRIED ? [memberOf(id)] : [...work.members.values()];
  const others = allDecisions().flatMap((each) => makingRoom(quantity, id, true)(each) ?? []);
  const ruling = { quantity, ...reading.ruling, by: "Trial", reason: "Trial" };
  /** @type {{rows: Row[]}} */
  const { rows } = await ask("check", submission(members, [...others, ruling]));
  const moved = members.flatMap((member, at) =>
    member.fields.id === id || rows[at].status === rowOf(member)?.status ? [] : [{ id: member.fields.id, ...rows[at] }],
  );
  return { own: rows[members.indexOf(memberOf(id))], moved };
}

/** @param {Conflict} conflict @param {string} id */
export async function askForRuling(conflict, id) {
  const readings = conflict.readings.filter((reading) => reading.binds);
  /** @type {Awaited<ReturnType<typeof outcomeUnder>>[]} */
  let outcomes = [];
  await attempt("The readings could not be tried", async () => {
    outcomes = await Promise.all(readings.map((reading) => outcomeUnder(conflict, reading, id)));
  });
  if (!outcomes.length) return;
  /** @param {Row} row @param {string} check */
  const differs = (row, check) => outcomes.some(({ own }) => own.checks?.[check]?.[0] !== row.checks?.[check]?.[0]);
  /** @param {Reading} reading @param {number} index */
  const option = (reading, index) => {
    const { own, moved } = outcomes[index];
    const effects = Object.entries(own.checks ?? {}).filter(([check]) => differs(own, check));
    const others = [...Map.groupBy(moved, ({ status }) => status)].map(([status, rows]) =>
      h("span.effect", badge(status), `${listed(rows.map((row) => row.id))}, if it is for every member`),
    );
    return radio(
      "reading",
      String(index),
      false,
      h("strong", `${reading.cite}: ${reading.value}`),
      h("span.quiet", reading.says),
      h("span.effect", badge(own.status), h("strong", `${id} as a whole`)),
      effects.map(([check, [status, ratio]]) => h("span.effect", badge(status), titleOf(check), ratio && `, ${ratio}`)),
      others,
    );
  };
  const answers = await question({
    title: `Ruling: ${conflict.title}`,
    body: [
      h("fieldset.outcomes", h("legend", "Which reading governs?"), readings.map(option)),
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
  const isForAll = answers.scope === "all";
  const ruling = { quantity: conflict.quantity, ...readings[Number(answers.reading)].ruling };
  record(makingRoom(conflict.quantity, id, isForAll), isForAll ? ruling : { ...ruling, members: [id] }, answers);
}

/** @param {string} check @param {string} status */
export function membersWith(check, status) {
  const has = (/** @type {Member} */ member) => rowOf(member)?.checks?.[check]?.[0] === status;
  return [...work.members].filter(([, member]) => has(member)).map(([id]) => id);
}

/** The members that a waiver names, and whose check is open again. @param {Decision} waiver */
export function lapsedOn({ check, members, up_to: limit, inputs }) {
  if (!check || (limit === undefined && !inputs)) return [];
  const open = new Set([...membersWith(check, "review"), ...membersWith(check, "incomplete")]);
  return members?.filter((id) => open.has(id)) ?? [...open];
}

/**
 * A waiver names its members and records each as it stands, so that it cannot come to cover anything else.
 * @param {string} check @param {string[]} ids @param {string} [id] The member on the screen.
 */
export async function askForWaiver(check, ids, id) {
  /** @type {{ratios: [string, number][], inputs: [string, string][], follows: string[]} | undefined} */
  let excused;
  await attempt("The waiver could not be prepared", async () => {
    excused = await ask("permits/excused", { ...submission(ids.map(memberOf)), check });
  });
  if (!excused) return;
  const { ratios, inputs, follows } = excused;
  const ratioOf = new Map(ratios);
  const named = (/** @type {string} */ name) => (ratioOf.has(name) ? `${name} (ratio ${ratioOf.get(name)})` : name);
  const earlier = allDecisions().find((each) => each.check === check && each.members?.includes(id ?? ids[0]));
  const everyone = id ? `All ${counted(ids.length, "member")} in the same position` : counted(ids.length, "member");
  const answers = await question({
    title: `Waiver: ${titleOf(check)}`,
    body: [
      h("p", "A waiver sets aside a check that is incomplete or needs review, never a failure."),
      h("p", "It holds for the member as it is now. If the member changes or its ratio rises, you are asked again."),
      h(
        "fieldset",
        h("legend", "For which members?"),
        id && radio("scope", "one", true, `Only ${named(id)}`),
        (!id || ids.length > 1) && radio("scope", "all", !id, everyone, h("span.quiet", listed(ids.map(named)))),
      ),
      follows.length > 0 &&
        h(
          "label.option",
          h("input", { type: "checkbox", name: "also" }),
          h(
            "span",
            `Also waive ${counted(follows.length, "check")} left open by it`,
            h("span.quiet", listed(follows.map(titleOf), 20)),
          ),
        ),
      signature(earlier?.reason),
    ],
    confirm: "Record the waiver",
  });
  if (!answers) return;
  const members = answers.scope === "all" || !id ? ids : [id];
  const isChosen = (/** @type {[string, unknown]} */ [name]) => members === ids || name === id;
  const limits = ratios.filter(isChosen);
  const waiver = {
    check,
    ...(answers.also && { also: follows }),
    members,
    ...(limits.length && { up_to: members.length === 1 ? limits[0][1] : Object.fromEntries(limits) }),
    inputs: Object.fromEntries(inputs.filter(isChosen)),
  };
  record((each) => (each.check === check ? withoutMembers(each, members) : each), waiver, answers);
}

/** @param {Decision} decision */
async function withdraw(decision) {
  const body = h("p", "The checks that it settled are opened again. The history keeps it.");
  if (await question({ title: "Withdraw this decision?", body, confirm: "Withdraw", danger: true })) {
    changeDecisions((each) => (each === decision ? null : each));
  }
}

/** @param {Decision} decision */
function limitOf({ up_to: limit, inputs, members = [] }) {
  const each = typeof limit === "object" && members.flatMap((id) => (id in limit ? [`${limit[id]} in ${id}`] : []));
  const ratio = each ? listed(each) : limit;
  return [ratio !== undefined && `Up to a ratio of ${ratio}.`, inputs && "Only while the member is unchanged."]
    .filter(Boolean)
    .join(" ");
}

/** @param {Decision} decision @param {number} index */
function decisionCard(decision, index) {
  const { check, quantity = "", use, clause, reason, by, date, members, also } = decision;
  const rows = [...work.members].map(([id, member]) => ({ id, row: rowOf(member) }));
  const reached = rows.filter(({ row }) => row?.decided.includes(index)).map(({ id }) => id);
  const isKnown = rows.every(({ row }) => row && !row.blocked);
  const title = check ? `Waiver: ${titleOf(check)}` : `Ruling: ${questionOf(quantity)}`;
  const lapsed = lapsedOn(decision);
  const renew = button("Waive again", () => askForWaiver(check ?? "", lapsed), { class: "link of-record" });
  /** @param {string} name @param {...unknown} value */
  const fact = (name, ...value) => value[0] && [h("dt", name), h("dd", value)];
  return h(
    "li.card",
    { key: index },
    h(
      "div.heading",
      h("h3", title),
      button("Withdraw", () => withdraw(decision), { class: "of-record", "aria-label": `Withdraw ${title}` }),
    ),
    h(
      "dl.facts",
      fact("Governs", use && (catalog.short_titles[use] ?? use), clause && ` ${clause}`),
      fact("Also waives", also && listed(also.map(titleOf), 20)),
      fact("Reason", reason),
      fact("Decided by", by, date && `, ${day(date)}`),
      fact("Made for", members ? listed(members, 12) : "Every member"),
      fact("Holds", limitOf(decision)),
      isKnown &&
        fact("Takes effect on", reached.length ? h("div.chips", memberLinks(reached)) : "No member at present"),
      fact("Has lapsed on", lapsed.length && h("div.chips", memberLinks(lapsed), renew)) || null,
    ),
  );
}

export function decisionsScreen() {
  const decisions = allDecisions();
  const overview = h("a", { href: screenLink("overview") }, "overview");
  return h(
    "div.narrow",
    h("h2", { id: "title", tabindex: -1 }, "Your decisions"),
    h(
      "p.quiet",
      "A ruling chooses between documents that disagree. A waiver sets aside a check that is incomplete " +
        "or needs review. Both last through every cycle, and the report prints each with its reason.",
    ),
    decisions.length
      ? h("ul.cards", decisions.map(decisionCard))
      : h("div.card.empty", h("p", "None so far. The ", overview, " lists whatever is waiting for one.")),
  );
}
