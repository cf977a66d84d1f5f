// Everything that was done to a permit, with the files as they were.

/** @import { StoredFile } from "../state/types.js" */
import { h } from "../kit/dom.js";
import { badge, button } from "../kit/parts.js";
import { showing, view } from "../kit/view.js";
import { counted, day, timeOfDay } from "../kit/words.js";
import { ask, asRefusal } from "../state/server.js";
import { openPermit } from "../state/work.js";
import { fileButton } from "./letter.js";

/** @typedef {{key: string, at: string, by: string, kind: string, text: string, reason?: string, verdict?: string, files: StoredFile[]}} Happening */

const AT_A_TIME = 100;
const MILESTONES = ["submitted", "issued", "approved", "reopened"];
/** @type {{of?: string, id?: string, events?: Happening[], failure?: string, most: number}} */
let held = { most: AT_A_TIME };

function load() {
  const { id, revision } = openPermit();
  if (held.of === `${id} ${revision}`) return;
  held = { ...(held.id === id ? held : { most: AT_A_TIME }), id, of: `${id} ${revision}`, failure: undefined };
  const own = held;
  ask(`permits/${id}/history`)
    .then(
      (answer) => Object.assign(own, answer),
      (error) => Object.assign(own, { failure: asRefusal(error).message }),
    )
    .then(() => view.redraw());
}

/** @param {Happening} event */
function line({ key, at, by, kind, text, reason, verdict, files }) {
  const chips = files.map((file) => fileButton(file, file.role === "result" ? "The result" : file.name));
  return h(
    "li.happening",
    { key, class: MILESTONES.includes(kind) && "milestone" },
    h("div.quiet", h("div", `${day(at)}, ${timeOfDay(at)}`), by),
    h(
      "div.body",
      h("div.step", h("p.wording", text), verdict && badge(verdict)),
      reason && h("p.quiet", `Reason: ${reason}`),
      chips.length > 0 && h("div.chips", chips),
    ),
  );
}

export function historyScreen() {
  load();
  const { events, failure, most } = held;
  const rest = (events?.length ?? 0) - most;
  const more = showing(() => Object.assign(held, { most: most + AT_A_TIME }));
  const retry = showing(() => Object.assign(held, { of: "" }));
  return h(
    "div.narrow",
    h("h2", { id: "title", tabindex: -1 }, "History"),
    h("p.quiet", "Nothing here is ever changed or taken out. Each file is just as it was received or issued."),
    failure && h("div.note.fail", { role: "alert" }, `${failure} `, button("Try again", retry)),
    events
      ? h("div.card.flush", h("ol", events.slice(0, most).map(line)))
      : !failure && h("div.card.empty", badge("checking")),
    rest > 0 && button(`Show more, of ${counted(rest, "earlier entry", "earlier entries")}`, more),
  );
}
