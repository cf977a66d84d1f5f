// Changes wait on the browser's shelf until the store has them, so that neither a crash nor a closed tab loses one.
// Each has a key of its own, and the store takes a key once however often it is sent.

/** @import { Change } from "./types.js" */
import { ask, asRefusal, LOCKED } from "./server.js";
import { shelve, shelved } from "./shelf.js";

/** @typedef {{key: string, order: number, permit: string, cycle: number, changes: Change[], reason: string}} Save */

export const UNSAVED = "frpcheck unsaved ";
const PAUSE_IN_TYPING = 700;
const PAUSE_AFTER_FAILURE = 3000;
const UNUSABLE = 422;

export const saving = {
  /** Why the changes are still waiting. */
  failure: "",
  /** @type {(permit: string, answer: any) => void} */
  onsaved() {},
  onchange() {},
};
/** Those that this store will never take, as when they belong to another. They stay on the shelf. */
const setAside = new Set();
/** The shelf is shared, so this tab may send a change that it does not show. */
const madeHere = new Set();
let timer = 0;
/** @type {Promise<unknown>} */
let lastTurn = Promise.resolve();

/**
 * Requests that read or advance a permit's revision go one at a time.
 * If one answer overtook another, this tab's own change would look like another tab's.
 * @template Answer @param {() => Promise<Answer> | Answer} task
 */
export function inTurn(task) {
  const turn = lastTurn.then(task);
  lastTurn = turn.catch(() => {});
  return turn;
}

/** @returns {Save[]} */
function waiting() {
  const saves = shelved(UNSAVED).map(([, save]) => save);
  return saves.filter((save) => save && !setAside.has(save.key)).sort((one, other) => one.order - other.order);
}

export const isSaved = () => waiting().length === 0;

/** @param {Omit<Save, "key" | "order">} save @param {boolean} isTyping More of the same may follow. */
export function saveSoon(save, isTyping) {
  const last = waiting().at(-1);
  const key = crypto.randomUUID();
  madeHere.add(key);
  shelve(UNSAVED + key, { ...save, key, order: Math.max(Date.now(), (last?.order ?? 0) + 1) });
  /** @param {Omit<Save, "key" | "order">} each */
  const places = (each) => JSON.stringify([each.permit, each.cycle, each.reason, each.changes.map(([path]) => path)]);
  if (isTyping && last && places(last) === places(save)) shelve(UNSAVED + last.key, undefined);
  clearTimeout(timer);
  timer = setTimeout(saveNow, isTyping ? PAUSE_IN_TYPING : 0);
}

/** Resolves to whether everything is saved. One tab sends at a time, so that changes arrive in their order. */
export async function saveNow() {
  clearTimeout(timer);
  await inTurn(() => navigator.locks.request(UNSAVED, sendWaiting));
  saving.onchange();
  return !saving.failure;
}

async function sendWaiting() {
  for (let [save] = waiting(); save; [save] = waiting()) {
    try {
      const answer = await ask(`permits/${save.permit}/changes`, save);
      shelve(UNSAVED + save.key, undefined);
      saving.onsaved(save.permit, madeHere.delete(save.key) ? answer : { ...answer, before: undefined });
    } catch (error) {
      const { status, message } = asRefusal(error);
      if (status !== UNUSABLE) {
        saving.failure = status === LOCKED ? "frpcheck was started again. Open the link in its window." : message;
        timer = setTimeout(saveNow, PAUSE_AFTER_FAILURE);
        return;
      }
      setAside.add(save.key);
      saving.onsaved(save.permit, { refused: `A change could not be saved: ${message}` });
    }
  }
  saving.failure = "";
}
