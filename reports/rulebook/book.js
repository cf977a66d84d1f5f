const finder = /** @type {HTMLElement} */ (document.getElementById("finder"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const doubtful = /** @type {HTMLInputElement} */ (document.getElementById("doubtful"));
const found = /** @type {HTMLElement} */ (document.getElementById("found"));
/** @param {string} selector */
const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
const rules = all(".rule").map((card) => ({
  card,
  words: [...card.querySelectorAll("h4, .summary, .note, .case-clause, .origin")]
    .map((part) => part.textContent)
    .join(" ")
    .toLowerCase(),
}));

function filter() {
  const wanted = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isFiltered = wanted.length > 0 || doubtful.checked;
  for (const { card, words } of rules) {
    card.hidden =
      !wanted.every((word) => words.includes(word)) || (doubtful.checked && !card.classList.contains("doubtful"));
  }
  for (const part of all(".topic, .chapter")) {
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
  const isLink = event.target instanceof Element && event.target.closest("a[href^='#']");
  if (isLink && document.body.classList.contains("filtered")) {
    search.value = "";
    doubtful.checked = false;
    filter();
  }
});

// Folded examples would be missing from a printed copy.
addEventListener("beforeprint", () => {
  for (const fold of all(".rule details")) fold.toggleAttribute("open", true);
});
