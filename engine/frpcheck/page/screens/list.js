// The list of members, with a search, filters and an order. A long list is shown a page at a time.

/** @import { Member } from "../state/types.js" */
import { focusOn, h } from "../kit/dom.js";
import { badge, button, dropdown, statusWord } from "../kit/parts.js";
import { go, memberLink, screenLink, showing } from "../kit/view.js";
import { counted, ratioValue } from "../kit/words.js";
import { askForMember } from "../member/naming.js";
import { titleOf, typeName } from "../state/catalog.js";
import { rowOf, statusOf, WORST_FIRST } from "../state/checking.js";
import { hasTrial } from "../state/trials.js";
import { correctedFields, typeOf, work } from "../state/work.js";

const PAGE = 50;
const SHORT = 15;
const FILTERS = ["fail", "review", "incomplete", "pass", "unchecked"];
const URGENCY = [...WORST_FIRST, "waived"];
const { compare } = new Intl.Collator("en", { numeric: true });

const fresh = () => ({
  search: "",
  status: "",
  /** With a check chosen, each line gives that check's ratio and status, and not the member's. */
  check: "",
  /** @type {{title: string, ids: Set<string>} | null} */
  only: null,
  order: "",
  isReversed: false,
  page: 0,
  followed: "",
});
const list = fresh();

/** @param {Partial<typeof list>} [change] */
export function resetList(change) {
  Object.assign(list, fresh(), change);
}

/** @param {Partial<typeof list>} change */
function show(change) {
  resetList(change);
  go(screenLink("members"));
}

/** @param {string} status */
export const showStatus = (status) => show({ status });
/** @param {string} check @param {string} status */
export const showCheck = (check, status) => show({ check, status, order: "ratio" });
/** @param {string} title @param {string[]} ids */
export const showOnly = (title, ids) => show({ only: { title, ids: new Set(ids) } });

/** @param {Member} member @param {string} check */
function lineOf(member, check) {
  const row = rowOf(member);
  const [status, ratio] = (check && row?.checks?.[check]) || [statusOf(member), check ? "" : row?.ratio];
  const shown = check || row?.governing;
  const applies = !check || !row || Boolean(row.checks?.[check]);
  const type = typeName(typeOf(member.fields));
  return { member, id: member.fields.id, type, title: shown ? titleOf(shown) : "", ratio, status, applies };
}

/** @typedef {ReturnType<typeof lineOf>} Line */
/** @type {Record<string, (one: Line, other: Line) => number>} */
const ORDERS = {
  id: (one, other) => compare(one.id, other.id),
  type: (one, other) => compare(one.type, other.type),
  title: (one, other) => compare(one.title, other.title),
  ratio: (one, other) => ratioValue(other.ratio) - ratioValue(one.ratio) || 0,
  status: (one, other) => URGENCY.indexOf(one.status) - URGENCY.indexOf(other.status) || ORDERS.ratio(one, other),
};

/** @param {Line[]} lines */
function inOrder(lines) {
  const sign = list.isReversed ? -1 : 1;
  return list.order ? lines.sort((one, other) => sign * ORDERS[list.order](one, other)) : lines;
}

/** The open member stays listed though an edit has changed its status. @param {string} [chosen] */
export function listedMembers(chosen) {
  const search = list.search.trim().toLowerCase();
  const lines = [...work.members.values()].map((member) => lineOf(member, list.check));
  return inOrder(
    lines.filter(
      ({ id, type, status, applies }) =>
        (!list.only || list.only.ids.has(id)) &&
        ((applies && (!list.status || status === list.status)) || id === chosen) &&
        (!search || `${id} ${type}`.toLowerCase().includes(search)),
    ),
  );
}

function tools() {
  /** @param {"search" | "status" | "check"} name @param {string} label */
  const props = (name, label) => ({
    key: name,
    "aria-label": label,
    value: list[name],
    oninput: showing(({ target }) => Object.assign(list, { [name]: target.value, page: 0 })),
  });
  const checks = new Set(list.check ? [list.check] : []);
  for (const member of work.members.values()) for (const check in rowOf(member)?.checks) checks.add(check);
  const titled = [...checks].map((check) => [check, titleOf(check)]).sort((one, other) => compare(one[1], other[1]));
  const showAll = showing(() => [resetList(), focusOn("find-member")]);
  return h(
    "div.list-tools",
    h("input", {
      ...props("search", "Find a member"),
      id: "find-member",
      type: "search",
      placeholder: "Find a member",
    }),
    dropdown(props("check", "Check to show"), [["", "The governing check"], ...titled]),
    dropdown(props("status", "Status to show"), [
      ["", "Any status"],
      ...FILTERS.map((each) => [each, statusWord(each)]),
    ]),
    list.only && h("p.only", `Only: ${list.only.title}. `, button("Show all", showAll, { class: "link" })),
  );
}

/** @param {number} count */
function pager(count) {
  /** @param {string} label @param {number} by @param {boolean} isPossible */
  const turn = (label, by, isPossible) =>
    button(
      label,
      showing(() => isPossible && Object.assign(list, { page: list.page + by })),
      { "aria-disabled": !isPossible, "aria-label": `${label} page` },
    );
  const last = Math.min(count, (list.page + 1) * PAGE);
  const [from, to, all] = [list.page * PAGE + 1, last, count].map((number) => number.toLocaleString("en-US"));
  const range = h("span.quiet", `${from}–${to} of ${all}`);
  return count > PAGE && h("div.pager", turn("Previous", -1, list.page > 0), range, turn("Next", 1, last < count));
}

/** @param {Line} entry @param {string} [chosen] */
function line({ member, id, type, title, ratio, status }, chosen) {
  const mark = hasTrial(member) ? "trial open" : correctedFields(member).length > 0 && "corrected";
  return h(
    "li",
    { key: id },
    h(
      "a",
      { href: memberLink(id), "aria-current": id === chosen && "page" },
      h("strong.id", id),
      h("span.type", type, mark && ` · ${mark}`),
      h("span.governing", title),
      h("span.ratio", ratio && [h("span.unseen", "ratio "), ratio]),
      badge(status),
    ),
  );
}

/** @param {string} check */
function columns(check) {
  const names = {
    id: "Member",
    type: "Type",
    title: check ? "Check" : "Governing check",
    ratio: "Ratio",
    status: "Status",
  };
  /** @param {[string, string]} entry */
  const heading = ([order, name]) => {
    const isChosen = list.order === order;
    const sort = showing(() => Object.assign(list, { order, isReversed: isChosen && !list.isReversed, page: 0 }));
    const arrow = isChosen && (list.isReversed === (order === "ratio") ? " ↑" : " ↓");
    return button([name, arrow], sort, {
      key: order,
      "aria-label": `Sort by ${name}`,
      "aria-pressed": String(isChosen),
    });
  };
  return h("div.columns", Object.entries(names).map(heading));
}

/** A small design's members, all of them, for the overview. */
export function shortList() {
  const { size } = work.members;
  if (!size || size > SHORT) return null;
  const lines = inOrder([...work.members.values()].map((member) => lineOf(member, ""))).map((each) => line(each));
  return h("section.members", { key: "members" }, h("div.heading", h("h3", "Members")), columns(""), h("ul", lines));
}

/** Wide when it stands alone, and narrow beside an open member. @param {string} [chosen] */
export function memberList(chosen) {
  const members = listedMembers(chosen);
  const at = members.findIndex(({ id }) => id === chosen);
  if (at >= 0 && list.followed !== chosen) Object.assign(list, { page: Math.floor(at / PAGE), followed: chosen });
  list.page = Math.max(0, Math.min(list.page, Math.ceil(members.length / PAGE) - 1));
  return h(
    "nav.members",
    { key: "list", class: chosen ? "beside" : "alone", "aria-label": "Members" },
    h(
      "div.heading",
      h("h2", { id: chosen ? null : "title", key: "title", tabindex: -1 }, counted(members.length, "member")),
      button("Add", askForMember, { class: "of-record", "aria-label": "Add a member" }),
    ),
    tools(),
    !chosen && members.length > 0 && columns(list.check),
    h(
      "ul",
      members.slice(list.page * PAGE, (list.page + 1) * PAGE).map((entry) => line(entry, chosen)),
    ),
    !members.length && h("p.quiet.empty", "No member matches."),
    pager(members.length),
  );
}
