const [finder, search, doubtful, found] = ["finder", "search", "doubtful", "found"].map((id) => document.getElementById(id));
const rules = [...document.querySelectorAll(".rule")].map((card) => ({
  card,
  words: [...card.querySelectorAll("h4, .summary, .note, .case-clause, .origin")].map((part) => part.textContent).join(" ").toLowerCase(),
}));

function filter() {
  const wanted = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isFiltered = wanted.length > 0 || doubtful.checked;
  for (const { card, words } of rules) {
    card.hidden = !wanted.every((word) => words.includes(word)) || (doubtful.checked && !card.classList.contains("doubtful"));
  }
  for (const part of document.querySelectorAll(".topic, .chapter")) {
    part.hidden = isFiltered && !part.querySelector(".rule:not([hidden])");
  }
  document.body.classList.toggle("filtered", isFiltered);
  found.textContent = isFiltered ? `${rules.filter(({ card }) => !card.hidden).length} of ${rules.length} rules` : "";
}

finder.hidden = false;
finder.addEventListener("input", () => {
  filter();
  scrollTo(0, 0);
});

// A link may lead to something that the filter hides.
document.addEventListener("click", (event) => {
  if (event.target.closest("a[href^='#']") && document.body.classList.contains("filtered")) {
    search.value = "";
    doubtful.checked = false;
    filter();
  }
});

// Folded examples would be missing from a printed copy.
addEventListener("beforeprint", () => document.querySelectorAll(".rule details").forEach((fold) => (fold.open = true)));
