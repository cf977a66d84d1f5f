// The work is kept in the browser's database, which has room for large schedules.
// Each member is a record of its own, so a keystroke writes one member and not the whole design.

const STORE = "work";
let database = null;

export const storage = { failed: false, elsewhere: false, onchange() {} };

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function report(change) {
  Object.assign(storage, change);
  storage.onchange();
}

/** The newest tab takes the work over, so that two never write over each other. */
function takeOver() {
  return new Promise((resolve) => {
    const hold = () => new Promise(() => resolve());
    navigator.locks.request(STORE, { steal: true }, hold).catch((error) => {
      if (error.name === "AbortError") report({ elsewhere: true });
      resolve();
    });
  });
}

export async function readAll() {
  try {
    await takeOver();
    const opening = indexedDB.open("frpcheck", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    database = await settled(opening);
    const store = database.transaction(STORE).objectStore(STORE);
    const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
    return new Map(keys.map((key, index) => [key, values[index]]));
  } catch {
    storage.failed = true;
    return new Map();
  }
}

/** Writes `[key, value]` pairs, all or none. No value deletes the key; `whole` deletes every other. */
export function write(entries, whole = false) {
  if (storage.elsewhere) return;
  const fail = () => {
    // What was stored is now out of date, and must not come back after a reload as if it were the latest.
    if (!storage.failed) database.transaction(STORE, "readwrite").objectStore(STORE).clear();
    report({ failed: true });
  };
  if (!database || (storage.failed && !whole)) return;
  try {
    const transaction = database.transaction(STORE, "readwrite");
    const store = transaction.objectStore(STORE);
    if (whole) store.clear();
    for (const [key, value] of entries) value === undefined ? store.delete(key) : store.put(value, key);
    transaction.onabort = fail;
    transaction.oncomplete = () => whole && storage.failed && report({ failed: false });
    transaction.commit();
  } catch {
    fail();
  }
}
