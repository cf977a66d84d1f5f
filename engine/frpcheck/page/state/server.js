// Requests to frpcheck, which runs on this computer and remembers nothing between them.

const UNREACHABLE = "frpcheck is not answering. Start it again if its window was closed. Your work is still here.";

let rules = null;

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

async function send(route, body, signal) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  let response;
  try {
    response = await fetch(`/api/${route}`, { ...(body && post), signal });
  } catch (error) {
    throw signal?.aborted ? error : new Refusal([{ message: UNREACHABLE }]);
  }
  if (response.ok) {
    rules ??= response.headers.get("Frpcheck-Rules");
    if (rules === response.headers.get("Frpcheck-Rules")) return response;
    // It was started again with other rules, so every result on the page is out of date.
    location.reload();
    throw new Refusal([{ message: "The rules have changed. Reload the page." }]);
  }
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(answer.problems ?? [{ message: `frpcheck refused the request (${response.statusText}).` }]);
}

export async function ask(route, body, signal) {
  return (await send(route, body, signal)).json();
}

export async function askForFile(route, body, signal) {
  return (await send(route, body, signal)).blob();
}
