// Questions, in the browser's own modal dialog, which holds focus and gives it back.

import { draw, focusOn, h } from "./dom.js";
import { button } from "./parts.js";

let count = 0;

/** Returns the dialog. `show` fills it, and may be called again. */
export function openDialog(title) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const id = `dialog-${++count}`;
  dialog.setAttribute("aria-labelledby", id);
  dialog.dataset.home = id;
  dialog.addEventListener("close", () => {
    dialog.remove();
    if (document.activeElement === document.body) focusOn("main");
  });
  dialog.show = (...content) => {
    draw(dialog, h("h2", { id, tabindex: -1 }, title), content);
    if (!dialog.open) dialog.showModal();
  };
  return dialog;
}

/** Resolves to the form's entries, or to null if it is cancelled. Without `confirm` it only tells. */
export function question({ title, body, confirm, danger }) {
  const dialog = openDialog(title);
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(null));
    const onsubmit = (event) => {
      event.preventDefault();
      const entries = Object.fromEntries(new FormData(event.target));
      dialog.close();
      resolve(entries);
    };
    dialog.show(
      h(
        "form",
        { onsubmit },
        body,
        h(
          "div.actions",
          button(confirm ? "Cancel" : "Close", () => dialog.close()),
          confirm && h("button", { class: danger ? "danger" : "primary" }, confirm),
        ),
      ),
    );
  });
}

/** Properties for a box that a dialog cannot be confirmed without. `fault` may name another objection. */
export function required(fault = () => "") {
  const oninput = ({ target }) => target.setCustomValidity(target.value.trim() ? fault(target.value) : "Fill this in.");
  return { required: true, autocomplete: "off", oninput };
}

export function radio(name, value, checked, ...label) {
  return h("label.option", h("input", { type: "radio", name, value, checked, required: true }), h("span", label));
}
