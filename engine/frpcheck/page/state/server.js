// Requests to frpcheck, which runs on this computer. Each carries the token of its present launch.

/** @import { Problem } from "./types.js" */

const UNREACHABLE = "frpcheck is not answering. Start it again if its window was closed. Your work is still here.";
export const TOKEN = "frpcheck token";
export const LOCKED = 401;

/** @type {string | null} */
let rules = null;
/** Stands in where the browser keeps nothing. */
let token = "";

export class Refusal extends Error {
  /** @param {Problem[]} problems @param {number} [status] None if there was no answer. */
  constructor(problems, status) {
    super(problems[0].message);
    this.problems = problems;
    this.status = status;
  }
}

/** @param {unknown} error */
export function asRefusal(error) {
  return error instanceof Refusal ? error : new Refusal([{ message: String(error) }]);
}

/** The token is shared through the browser's storage, so a tab left open carries on after a restart. */
function sharedToken() {
  try {
    return localStorage.getItem(TOKEN) ?? token;
  } catch {
    return token;
  }
}

/** @param {string} key From the link that frpcheck opened or printed. */
export async function unlock(key) {
  ({ token } = await ask("session", { key }));
  try {
    localStorage.setItem(TOKEN, token);
  } catch {
    // This tab then keeps it to itself.
  }
}

/** @param {string} route @param {object} [body] @param {AbortSignal} [signal] */
async function send(route, body, signal) {
  const isRaw = body instanceof Blob;
  const headers = {
    Authorization: `Bearer ${sharedToken()}`,
    "Content-Type": isRaw ? "application/octet-stream" : "application/json",
  };
  const post = body && { method: "POST", body: isRaw ? body : JSON.stringify(body) };
  const response = await fetch(`/api/${route}`, { ...post, headers, signal }).catch((error) => {
    throw signal?.aborted ? error : new Refusal([{ message: UNREACHABLE }]);
  });
  if (response.ok) {
    rules ??= response.headers.get("Frpcheck-Rules");
    if (rules === response.headers.get("Frpcheck-Rules")) return response;
    // It was started again with other rules, so every result on the page is out of date.
    location.reload();
    throw new Refusal([{ message: "The rules have changed. Reload the page." }]);
  }
  const answer = await response.json().catch(() => ({}));
  const problems = answer.problems ?? [{ message: `frpcheck refused the request (${response.statusText}).` }];
  throw new Refusal(problems, response.status);
}

/** @param {string} route @param {object} [body] @param {AbortSignal} [signal] @returns {Promise<any>} */
export async function ask(route, body, signal) {
  return (await send(route, body, signal)).json();
}

/** @param {string} route @param {object} [body] @param {AbortSignal} [signal] */
export async function askForFile(route, body, signal) {
  const response = await send(route, body, signal);
  const name = response.headers.get("Content-Disposition")?.split("''")[1] ?? "file";
  const blob = await response.blob();
  return new File([blob], decodeURIComponent(name), { type: blob.type });
}

/** @param {string} route @param {object} [body] @param {AbortSignal} [signal] */
export async function download(route, body, signal) {
  const file = await askForFile(route, body, signal);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
