// The first release kept one design in the browser's database. It becomes a permit, and only then is erased there.

import { ask } from "./server.js";

const DATABASE = "frpcheck";
const STORE = "work";

/** @template Value @param {IDBRequest<Value>} request @returns {Promise<Value>} */
function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<string | undefined>} The permit's id, if there was a design. */
export async function carryOldWork() {
  const databases = await indexedDB.databases().catch(() => []);
  if (!databases.some(({ name }) => name === DATABASE)) return;
  const database = await settled(indexedDB.open(DATABASE));
  const store = database.transaction(STORE).objectStore(STORE);
  const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
  database.close();
  const saved = new Map(keys.map((key, index) => [key, values[index]]));
  const members = saved.get("order")?.map((/** @type {string} */ id) => saved.get(`member ${id}`));
  const work = saved.has("head") && { ...saved.get("head"), members, sources: saved.get("sources") };
  const carried = work && (await ask("permits/carried", work));
  indexedDB.deleteDatabase(DATABASE);
  return carried?.id;
}
