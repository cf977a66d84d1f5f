// Conveniences only. Without them the report can still be read, linked, filtered by status and printed.
const find = /** @type {HTMLInputElement} */ (document.getElementById("find"));
const unfold = /** @type {HTMLElement} */ (document.getElementById("unfold"));
const form = /** @type {HTMLFormElement} */ (find.form);
const noneFound = /** @type {HTMLElement} */ (document.getElementById("none-found"));
const entries = [...document.querySelectorAll("[data-member]")];
/** @param {string} which */
const folds = (which) => /** @type {HTMLDetailsElement[]} */ ([...document.querySelectorAll(`details${which}`)]);
find.hidden = false;
unfold.hidden = !document.querySelector("details.check");

function filter() {
  const wanted = find.value.trim().toLowerCase();
  const verdict = new FormData(form).get("verdict");
  let found = false;
  for (const entry of entries) {
    const matches = (entry.getAttribute("data-member") ?? "").toLowerCase().includes(wanted);
    entry.classList.toggle("unmatched", !matches);
    found ||= matches && (!verdict || entry.getAttribute("data-verdict") === verdict);
  }
  noneFound.hidden = found;
}
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());

unfold.addEventListener("click", () => {
  const open = unfold.textContent.startsWith("Open");
  for (const check of folds(".check")) check.open = open;
  unfold.textContent = open ? "Close all working" : "Open all working";
});

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details:not([open])");
  if (target && fold instanceof HTMLDetailsElement) {
    fold.open = true;
    target.scrollIntoView();
  }
}
addEventListener("hashchange", reveal);
reveal();

const printChecklist = document.getElementById("print-checklist");
if (printChecklist) {
  printChecklist.hidden = false;
  printChecklist.addEventListener("click", () => {
    document.body.classList.add("checklist-only");
    print();
  });
}

/** @type {HTMLDetailsElement[]} */
let closed = [];
addEventListener("beforeprint", () => {
  closed = folds(":not([open])");
  for (const fold of closed) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of closed) fold.open = false;
  document.body.classList.remove("checklist-only");
});
