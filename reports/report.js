// Conveniences only. Without them the report can still be read, linked, filtered by status and printed.
const find = document.getElementById("find");
const unfold = document.getElementById("unfold");
const form = find.form;
const entries = [...document.querySelectorAll("[data-member]")];
find.hidden = false;
unfold.hidden = !document.querySelector("details.check");

function filter() {
  const wanted = find.value.trim().toLowerCase();
  const verdict = form.elements.verdict.value;
  let found = false;
  for (const entry of entries) {
    const matches = entry.dataset.member.toLowerCase().includes(wanted);
    entry.classList.toggle("unmatched", !matches);
    found ||= matches && (!verdict || entry.dataset.verdict === verdict);
  }
  document.getElementById("none-found").hidden = found;
}
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());

unfold.addEventListener("click", () => {
  const open = unfold.textContent.startsWith("Open");
  for (const check of document.querySelectorAll("details.check")) check.open = open;
  unfold.textContent = open ? "Close all working" : "Open all working";
});

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details:not([open])");
  if (fold) {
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

let closed = [];
addEventListener("beforeprint", () => {
  closed = [...document.querySelectorAll("details:not([open])")];
  for (const fold of closed) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of closed) fold.open = false;
  document.body.classList.remove("checklist-only");
});
