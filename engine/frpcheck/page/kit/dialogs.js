// Questions, in the browser's own modal dialog, which holds focus and gives it back.

/** @import { Problem } from "../state/types.js" */
import { asRefusal } from "../state/server.js";
import { draw, focusOn, h } from "./dom.js";
import { button, problemList, statusIcon } from "./parts.js";
import { betweenPresses } from "./pressing.js";

let count = 0;

/** Returns the dialog. `fill` shows it, and may be called again. @param {string} title */
export function openDialog(title) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const id = `dialog-${++count}`;
  dialog.setAttribute("aria-labelledby", id);
  dialog.dataset.home = id;
  dialog.addEventListener("close", () => {
    dialog.remove();
    if (document.activeElement === document.body) focusOn("main");
  });
  /** @type {unknown[]} */
  let content = [];
  const drawContent = () => draw(dialog, h("h2", { id, tabindex: -1 }, title), content);
  const redraw = betweenPresses(drawContent);
  /** @param {...unknown} latest */
  const fill = (...latest) => {
    content = latest;
    if (dialog.hasChildNodes()) return redraw();
    drawContent();
    dialog.showModal();
  };
  return Object.assign(dialog, { fill });
}

/**
 * Resolves to the form's entries, or to null if it is cancelled.
 * If `act` fails the dialog stays open and says why, so that nothing typed is lost and it can be tried again.
 * @param {{title: string, body: unknown, confirm: string, danger?: boolean,
 *   act?: (entries: Record<string, string>) => Promise<unknown>}} asked
 * @returns {Promise<Record<string, string> | null>}
 */
export function question({ title, body, confirm, danger, act }) {
  const dialog = openDialog(title);
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(null));
    /** @param {SubmitEvent} event */
    async function onsubmit(event) {
      event.preventDefault();
      const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
      const entries = Object.fromEntries([...form].map(([name, value]) => [name, String(value)]));
      try {
        if (act) {
          show(true);
          await act(entries);
        }
        dialog.close();
        resolve(entries);
      } catch (error) {
        show(false, asRefusal(error).problems);
      }
    }
    /** @param {boolean} isBusy @param {Problem[]} [problems] */
    function show(isBusy, problems) {
      const classes = [danger ? "danger" : "primary", isBusy && "busy"].filter(Boolean).join(" ");
      const actions = h(
        "div.actions",
        button("Cancel", () => dialog.close()),
        h("button", { key: "confirm", class: classes, disabled: isBusy }, isBusy && statusIcon("checking"), confirm),
      );
      const failure = problems && h("div.note.fail", { role: "alert" }, problemList(problems));
      dialog.fill(h("form", { onsubmit }, body, failure, actions));
    }
    show(false);
  });
}

/** Does it at once, and if that fails, offers to try again. @param {string} title @param {() => Promise<unknown>} act */
export async function attempt(title, act) {
  try {
    await act();
  } catch (error) {
    await question({ title, body: problemList(asRefusal(error).problems), confirm: "Try again", act });
  }
}

/**
 * Properties for a box that a dialog cannot be confirmed without.
 * @param {(text: string) => string} fault May name another objection.
 */
export function required(fault = () => "") {
  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => target.setCustomValidity(target.value.trim() ? fault(target.value) : "Fill this in.");
  return { required: true, autocomplete: "off", oninput };
}

/** Properties for a box in a dialog that starts with some text. A redraw leaves what is typed alone. @param {string} text */
export const startingWith = (text) => ({
  mount: (/** @type {HTMLInputElement} */ box) => {
    box.value = text;
  },
});

/** @param {string} name @param {string} value @param {boolean} isFirst @param {...unknown} label */
export function radio(name, value, isFirst, ...label) {
  const mount = (/** @type {HTMLInputElement} */ input) => {
    input.checked = isFirst;
  };
  return h("label.option", h("input", { type: "radio", name, value, required: true, mount }), h("span", label));
}
