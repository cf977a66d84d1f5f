// What shows instead of the permits when they cannot be reached.

import { h } from "../kit/dom.js";
import { button, labelled, problemList } from "../kit/parts.js";
import { go, PERMITS } from "../kit/view.js";

let wasTried = false;

export function lockedScreen() {
  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    wasTried = true;
    const link = String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("link"));
    go(`#${new URLSearchParams({ key: link.trim().replace(/.*key=/, "") })}`, true);
  }
  const box = h("input", { id: "link", name: "link", required: true, autocomplete: "off" });
  return h(
    "form.card.interruption",
    { onsubmit },
    h("h1", { id: "title", tabindex: -1 }, "Your permits are locked"),
    h("p", "They open only in the browser that frpcheck itself started, so that nobody else can read them."),
    h("p", "Close frpcheck's window and start it again. Or copy the long link from that window, and paste it here."),
    labelled("link", "The link", box, wasTried && "That was not the link of the frpcheck that is running now."),
    h("button.primary", "Open my permits"),
  );
}

/** @param {import("../state/server.js").Refusal} trouble @param {() => unknown} retry */
export function troubleScreen(trouble, retry) {
  return h(
    "div.card.interruption",
    h("h1", { id: "title", tabindex: -1 }, "That could not be opened"),
    problemList(trouble.problems),
    h("div.row", button("Try again", retry, { class: "primary" }), h("a", { href: PERMITS }, "All permits")),
  );
}
