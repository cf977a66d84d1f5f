// Plain wording that several screens share.

/** @param {number} count @param {string} one @param {string} many */
export function counted(count, one, many = `${one}s`) {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}

/** @param {string[]} items */
export function listed(items, most = 6) {
  const more = items.length - most;
  return items.slice(0, most).join(", ") + (more > 0 ? ` and ${more.toLocaleString("en-US")} more` : "");
}

/** A message of frpcheck's, which starts in lower case, as a sentence. @param {string} text */
export function sentence(text) {
  return /^(?!frpcheck)[a-z]+ /.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** @param {string} text */
export function oneLine(text) {
  return text
    .replace(/\p{Cc}|\p{Cf}|\p{Cs}/gu, " ")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** By this computer's clock, as 2026-03-31. */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The day as it was where it was recorded. @param {string} moment */
export function day(moment) {
  return new Date(`${moment.slice(0, 10)}T12:00`).toLocaleDateString("en-US", { dateStyle: "medium" });
}

/** @param {string} moment */
export function timeOfDay(moment) {
  return new Date(moment.slice(0, 19)).toLocaleTimeString("en-US", { timeStyle: "short" });
}

/** For sorting. @param {string | undefined} printed */
export function ratioValue(printed) {
  return printed ? Number(printed.replace("−", "-")) : Number.NEGATIVE_INFINITY;
}
