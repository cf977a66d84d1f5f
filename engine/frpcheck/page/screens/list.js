// The list of members, with a search and a filter. A long list is shown a page at a time.

import { titleOf, typeName } from "../state/catalog.js";
import { rowOf, statusOf } from "../state/checking.js";
import { focusOn, h } from "../kit/dom.js";
import { askForMember } from "../member/naming.js";
import { badge, button, statusWord } from "../kit/parts.js";
import { go, memberLink, screenLink, showing } from "../kit/view.js";
import { counted } from "../kit/words.js";
import { typeOf, work } from "../state/work.js";

const PAGE = 50;
const SHORT = 15;
const FILTERS = ["fail", "review", "incomplete", "pass", "unchecked"];
const list = {};

export function resetList(change) {
  Object.assign(list, { search: "", status: "", only: null, page: 0, followed: null }, change);
}

export function showStatus(status) {
  resetList({ status });
  go(screenLink("members"));
}

export function showOnly(title, ids) {
  resetList({ only: { title, ids: new Set(ids) } });
  go(screenLink("members"));
}

/** The open member stays listed though an edit has changed its status. */
export function listedMembers(chosen) {
  const search = list.search.trim().toLowerCase();
  return [...work.members].filter(
    ([id, member]) =>
      (!list.only || list.only.ids.has(id)) &&
      (!list.status || statusOf(member) === list.status || id === chosen) &&
      (!search || `${id} ${typeName(typeOf(member.fields))}`.toLowerCase().includes(search)),
  );
}

function tools() {
  const change = (name) => showing(({ target }) => Object.assign(list, { [name]: target.value, page: 0 }));
  return h(
    "div.list-tools",
    h("input", {
      id: "find-member",
      type: "search",
      "aria-label": "Find a member",
      placeholder: "Find a member",
      value: list.search,
      oninput: change("search"),
    }),
    h(
      "select",
      { "aria-label": "Status to show", value: list.status, onchange: change("status") },
      h("option", { value: "" }, "Any status"),
      FILTERS.map((value) => h("option", { value }, statusWord(value))),
    ),
    list.only &&
      h(
        "p.only",
        `Only: ${list.only.title}. `,
        button(
          "Show all",
          showing(() => (resetList(), focusOn("find-member"))),
          { class: "link" },
        ),
      ),
  );
}

function pager(count) {
  const turn = (label, by, possible) =>
    button(
      label,
      showing(() => possible && (list.page += by)),
      { "aria-disabled": !possible, "aria-label": `${label} page` },
    );
  const [first, last] = [list.page * PAGE + 1, Math.min(count, (list.page + 1) * PAGE)];
  return (
    count > PAGE &&
    h(
      "div.pager",
      turn("Previous", -1, list.page > 0),
      h(
        "span.quiet",
        `${first.toLocaleString("en-US")}–${last.toLocaleString("en-US")} of ${count.toLocaleString("en-US")}`,
      ),
      turn("Next", 1, last < count),
    )
  );
}

function line([id, member], chosen) {
  const row = rowOf(member);
  return h(
    "li",
    { key: id },
    h(
      "a",
      { href: memberLink(id), "aria-current": id === chosen && "page" },
      h("strong.id", id),
      h("span.type", typeName(typeOf(member.fields))),
      h("span.governing", row?.governing && titleOf(row.governing)),
      h("span.ratio", row?.ratio && [h("span.unseen", "ratio "), row.ratio]),
      badge(statusOf(member)),
    ),
  );
}

function columns() {
  const names = ["Member", "Type", "Governing check", "Ratio", "Status"];
  return h(
    "div.columns",
    { "aria-hidden": true },
    names.map((name) => h("span", name)),
  );
}

/** A small design's members, all of them, for the overview. */
export function shortList() {
  return (
    work.members.size > 0 &&
    work.members.size <= SHORT &&
    h(
      "section.members",
      { key: "members" },
      h("div.heading", h("h3", "Members")),
      columns(),
      h(
        "ul",
        [...work.members].map((entry) => line(entry)),
      ),
    )
  );
}

/** Wide when it stands alone, and narrow beside an open member. */
export function memberList(chosen) {
  const members = listedMembers(chosen);
  const at = members.findIndex(([id]) => id === chosen);
  if (at >= 0 && list.followed !== chosen) Object.assign(list, { page: Math.floor(at / PAGE), followed: chosen });
  list.page = Math.max(0, Math.min(list.page, Math.ceil(members.length / PAGE) - 1));
  return h(
    "nav.members",
    { key: "list", class: chosen ? "beside" : "alone", "aria-label": "Members" },
    h(
      "div.heading",
      h("h2", { id: chosen ? null : "title", key: "title", tabindex: -1 }, counted(members.length, "member")),
      button("Add", askForMember, { "aria-label": "Add a member" }),
    ),
    tools(),
    !chosen && members.length > 0 && columns(),
    h(
      "ul",
      members.slice(list.page * PAGE, (list.page + 1) * PAGE).map((entry) => line(entry, chosen)),
    ),
    !members.length && h("p.quiet.empty", "No member matches."),
    pager(members.length),
  );
}
