// A member's checks. Each opens to its clause and its working.

/** @import { Check, Context, WorkingStep } from "./types.js" */
import { fromTree, h } from "../kit/dom.js";
import { badge, button } from "../kit/parts.js";
import { showing } from "../kit/view.js";
import { counted } from "../kit/words.js";
import { askForBasis } from "../screens/basis.js";
import { askForWaiver, membersWith } from "../screens/decisions.js";
import { titleOf } from "../state/catalog.js";
import { checking, checkNow } from "../state/checking.js";

const FULL_BAR = 1.25;
const FEW = 3;
const LAST_STEPS = 6;

/** @param {Check} check */
function gauge({ share, status }) {
  /** @param {number} ratio */
  const percent = (ratio) => `${Math.min(ratio / FULL_BAR, 1) * 100}%`;
  return h(
    "svg.gauge",
    { key: "gauge", class: status, "aria-hidden": true },
    h("rect.track", { width: "100%", y: 3, height: 4, rx: 2 }),
    h("rect.used", { width: percent(Math.max(share ?? 0, 0)), y: 3, height: 4, rx: 2 }),
    h("rect.limit", { x: percent(1), width: 1.5, height: 10 }),
  );
}

/** @param {WorkingStep[] | undefined} steps */
function working(steps) {
  /** @param {string} tag @returns {(row: string[]) => unknown} */
  const cells = (tag) => (row) =>
    h(
      "tr",
      row.map((cell) => h(tag, cell)),
    );
  /** @param {WorkingStep} step */
  const step = ({ label, source, lines, basis, since, table }) =>
    h(
      "li",
      h("div.step", h("span", label), h("span.quiet", source)),
      lines.map((line) => h("div.math", line.map(fromTree))),
      basis && h("div.math.quiet", basis.map(fromTree)),
      since?.length ? h("div.math", h("span.quiet", "since"), since.map(fromTree)) : null,
      table &&
        h("div.math", h("table", h("thead", cells("th")(table.headings)), h("tbody", table.rows.map(cells("td"))))),
    );
  if (!steps) return h("p.quiet", "Fetching the working.");
  if (!steps.length) return h("p.quiet", "There is no arithmetic to show.");
  const earlier = steps.length > LAST_STEPS + 2 ? steps.slice(0, -LAST_STEPS) : [];
  return h(
    "div.working",
    earlier.length > 0 &&
      h("details", h("summary", counted(earlier.length, "earlier step")), h("ol", earlier.map(step))),
    h("ol", steps.slice(earlier.length).map(step)),
  );
}

/** @param {Check} check */
function figuresOf({ required, provided, cite }) {
  return required && provided ? `Required ${required}, provided ${provided}` : cite;
}

/** @param {Check} check */
const isSettled = (check) => ["pass", "waived"].includes(check.status);

/** @param {string[]} names @param {Context["reveal"]} reveal */
function needs(names, reveal) {
  /** @param {string} name */
  const need = (name) => button(titleOf(name), () => reveal(name), { key: name, class: "chip" });
  return names.length > 0 && [h("span.quiet", "Needs"), names.map(need)];
}

/** @param {Check} check @param {Context} context @param {boolean} isBrief */
function checkItem(check, { id, detail, isStale, isTrial, reveal }, isBrief) {
  const shown = checking.workings.has(check.id);
  const isOpen = !isSettled(check) && (shown || !isBrief);
  // A detail that is met everywhere has no place worth naming.
  const isPlaced = check.at && (check.is_strength || shown || !isSettled(check));
  const toggle = showing(() => {
    checking.workings.delete(check.id) || checking.workings.add(check.id);
    checkNow();
  });
  const waive = () => isStale || askForWaiver(check.id, membersWith(check.id, check.status), id);
  return h(
    "li.check",
    { key: check.id, "data-check": check.id },
    h(
      "button.line",
      { type: "button", "aria-expanded": String(shown), onclick: toggle },
      h("span.what", h("strong", check.title), h("span.quiet.figures", figuresOf(check), isPlaced && ` · ${check.at}`)),
      check.ratio && h("span.usage", h("span.ratio", h("span.unseen", "ratio "), check.ratio), gauge(check)),
      badge(isStale ? "checking" : check.status),
    ),
    (isOpen || check.reason || shown) &&
      h(
        "div.more",
        check.reason && h("p", check.reason),
        (shown || (isOpen && check.status !== "incomplete")) &&
          h(
            "p.clause",
            h("strong", `Requirement, ${check.cite}:`),
            ` ${check.summary}`,
            check.case && ` Load case: ${check.case}.`,
          ),
        shown && check.note && h("p.quiet", check.note),
        isOpen &&
          check.status !== "incomplete" &&
          check.remedy &&
          detail.row.needs_manual !== check.id &&
          h("p.remedy", check.remedy),
        isOpen &&
          (check.missing.length > 0 || check.status !== "fail") &&
          h(
            "div.chips",
            needs(check.missing, reveal),
            detail.row.needs_manual === check.id &&
              button("Choose a manual", () => askForBasis(true), { key: "basis", class: "primary of-record" }),
            check.status !== "fail" &&
              !isTrial &&
              button("Waive", waive, {
                key: "waive",
                class: "link last of-record",
                "aria-disabled": isStale,
                "aria-label": `Waive ${check.title}`,
              }),
          ),
        shown && check.status !== "incomplete" && working(detail.workings[check.id]),
      ),
  );
}

/** @param {Context} context */
export function checkLists(context) {
  const { checks } = context.detail;
  const incomplete = checks.filter((check) => check.status === "incomplete");
  // Many checks wait for the same few fields, which are then named once.
  const waiting = incomplete.length > FEW ? incomplete : [];
  const done = checks.filter(isSettled);
  const open = checks.filter((check) => !isSettled(check) && !waiting.includes(check));
  /** @param {Check} check */
  const rank = ({ status, is_strength: isStrength }) => (status === "fail" && isStrength ? 0 : 1);
  open.sort((one, other) => rank(one) - rank(other));
  /** @param {string} key @param {Check[]} some @param {string} state @param {unknown} [lead] */
  const card = (key, some, state, lead) =>
    some.length > 0 &&
    h(
      "section.card.flush",
      { key },
      h("h3", `${counted(some.length, "check")} ${context.isStale ? "being checked again" : state}`),
      lead,
      h(
        "ul.checks",
        some.map((check) => checkItem(check, context, some === waiting)),
      ),
    );
  const missing = [...new Set(waiting.flatMap((check) => check.missing))];
  return {
    open: card("open", open, "to resolve"),
    waiting: card("waiting", waiting, "waiting for information", h("div.chips.needs", needs(missing, context.reveal))),
    done: card("done", done, done.some((check) => check.status === "waived") ? "passed or waived" : "passed"),
  };
}
