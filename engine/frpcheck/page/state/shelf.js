// Small things that this browser keeps, and that its tabs share. If it will not keep one, this tab does.

/** @type {Map<string, any>} */
const unkept = new Map();

/** @param {string} name @param {unknown} value None takes it off the shelf. */
export function shelve(name, value) {
  unkept.delete(name);
  try {
    localStorage.removeItem(name);
    if (value !== undefined) localStorage.setItem(name, JSON.stringify(value));
  } catch {
    if (value !== undefined) unkept.set(name, value);
  }
}

/** @param {string} prefix @returns {[string, any][]} Each value under the rest of its name. */
export function shelved(prefix) {
  const found = new Map(unkept);
  try {
    for (const name of Object.keys(localStorage)) {
      if (name.startsWith(prefix)) found.set(name, JSON.parse(localStorage.getItem(name) ?? "null"));
    }
  } catch {
    // What this tab holds is all that there is.
  }
  return [...found]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, value]) => [name.slice(prefix.length), value]);
}

export const wouldBeLost = () => unkept.size > 0;
