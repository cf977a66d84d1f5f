// Keeps this tab in step with the store, which other tabs change too.

/** @import { Problem, Review } from "./types.js" */
import { inTurn, isSaved, saveNow, saving } from "./saving.js";
import { ask, asRefusal, Refusal } from "./server.js";
import { loadTrials } from "./trials.js";
import { openPermit, takePermit, work } from "./work.js";

const PAUSE_WHILE_SAVING = 300;
const tabs = new BroadcastChannel("frpcheck");
export const syncing = {
  /** Why the store did not take a change. */
  refused: "",
  onelsewhere() {},
};
/** @type {string | null} */
let wanted = null;
let isBehind = false;
let retry = 0;
/** How often a permit has been loaded with history that this tab had not seen. */
let surprises = 0;

/** @param {string | null} id None closes the permit. */
export async function loadPermit(id) {
  wanted = id;
  if (id !== work.permit?.id) {
    takePermit(null);
    syncing.refused = "";
  }
  while (id && id === wanted) {
    const { edits } = work;
    const isTaken = await onceSaved(async () => {
      const sent = await ask(`permits/${id}`);
      // Something typed meanwhile is not in this answer.
      if (id !== wanted || edits !== work.edits) return false;
      if (isBehind || sent.revision !== work.permit?.revision) surprises += 1;
      takePermit(sent);
      loadTrials();
      isBehind = false;
      return true;
    });
    if (isTaken) return work.onchange();
  }
}

export async function requireSaved() {
  if (!(await saveNow())) throw new Refusal([{ message: saving.failure }]);
}

/** @template Answer @param {() => Promise<Answer> | Answer} task */
export async function onceSaved(task) {
  await requireSaved();
  return inTurn(task);
}

/** Quietly, since it is tried again whenever the tab is next looked at. */
export async function catchUp() {
  const { permit } = work;
  clearTimeout(retry);
  if (!permit) return;
  if (!isSaved()) {
    // Another tab's word that it saved can arrive before its change has left the shelf.
    retry = setTimeout(catchUp, PAUSE_WHILE_SAVING);
    return;
  }
  try {
    const { revision } = await ask(`permits/${permit.id}/revision`);
    if (permit.id === work.permit?.id && (isBehind || revision > work.permit.revision)) await loadPermit(permit.id);
  } catch {
    isBehind = true;
  }
}

/** @param {string} id @param {{before?: number, revision?: number, refused?: string}} answer */
function advance(id, { before, refused, ...progress }) {
  if (before !== progress.revision) tabs.postMessage(id);
  if (id !== work.permit?.id) return;
  isBehind ||= before !== work.permit.revision || Boolean(refused);
  syncing.refused = refused || syncing.refused;
  Object.assign(work.permit, progress);
  if (isBehind) setTimeout(catchUp);
}

saving.onsaved = advance;
tabs.onmessage = () => (work.permit ? catchUp() : syncing.onelsewhere());

/** For a dialog that signs for what is on the screen. What it returns throws if another tab has changed that since. */
export function asShownNow() {
  const seen = surprises;
  return () => {
    const message = "The permit was changed in another tab while this was open. Cancel, look it over, and try again.";
    if (surprises !== seen) throw new Refusal([{ message }]);
  };
}

/**
 * Something done to a permit as a whole.
 * @param {string} id @param {string} route @param {object} [body] @param {() => void} [requireAsShown] From `asShownNow`.
 */
export async function act(id, route, body = {}, requireAsShown = () => {}) {
  await requireSaved();
  try {
    return await inTurn(() => {
      requireAsShown();
      return ask(`permits/${id}/${route}`, { revision: isBehind ? null : work.permit?.revision, ...body });
    });
  } finally {
    tabs.postMessage(id);
    if (id === work.permit?.id) await loadPermit(id);
  }
}

/** @type {{id?: string, generation?: number, isAsking?: boolean, review?: Review, problems?: Problem[]}} */
let latest = {};

/** The letter's items and the changes, from a check of the whole design. Asking for them starts it if need be. */
export function reviewNow() {
  const { id, cycle } = openPermit();
  if (latest.id !== `${id} ${cycle}`) latest = { id: `${id} ${cycle}` };
  if (latest.generation !== work.generation && !latest.isAsking) askForReview(latest);
  return { ...latest, isStale: latest.generation !== work.generation };
}

/** @param {typeof latest} held */
async function askForReview(held) {
  const [{ generation, edits }, { id }] = [work, openPermit()];
  held.isAsking = true;
  try {
    const review = await onceSaved(async () => {
      const { before, revision, ...found } = await ask(`permits/${id}/review`, {});
      advance(id, { before, revision });
      return found;
    });
    if (edits === work.edits) Object.assign(held, { generation, review, problems: undefined });
  } catch (error) {
    Object.assign(held, { generation, review: undefined, problems: asRefusal(error).problems });
  }
  held.isAsking = false;
  saving.onchange();
}

let noted = "";

/** Tells the list of permits how the open one stands. @param {string} verdict */
export function noteVerdict(verdict) {
  const { id, revision } = openPermit();
  const note = `${id} ${revision} ${verdict}`;
  if (note === noted || isBehind || !isSaved()) return;
  noted = note;
  ask(`permits/${id}/verdict`, { revision, verdict }).catch(() => {
    noted = "";
  });
}
