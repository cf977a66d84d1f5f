// A press is a click only if it ends on the control where it began. So while one lasts, nothing is redrawn:
// an answer that arrived just then could move the control, replace it, or give it another meaning.

/** Not a list that drops down, or the sheet on which a box is dragged, which redraw as they are pressed. */
const CLICKED = "a, button, summary, label, [type=radio], [type=checkbox], [role=option]";
/** A tap's click comes a little after the finger has lifted, and a press that slid off has none. */
const WAIT_FOR_CLICK = 400;

/** @type {Set<() => void>} */
const putOff = new Set();
let isPressed = false;
let timer = 0;

/** The same, but put off while a control is pressed. @param {() => void} redraw */
export function betweenPresses(redraw) {
  return () => {
    if (isPressed) putOff.add(redraw);
    else {
      putOff.delete(redraw);
      redraw();
    }
  };
}

function release() {
  clearTimeout(timer);
  isPressed = false;
  // After the click's own handlers, which act on what was shown.
  timer = setTimeout(() => {
    for (const redraw of putOff) betweenPresses(redraw)();
  });
}

/** @param {PointerEvent} event */
function press({ button, target }) {
  if (button || !(target instanceof Element && target.closest(CLICKED))) return release();
  clearTimeout(timer);
  isPressed = true;
}

function lift() {
  if (isPressed) timer = setTimeout(release, WAIT_FOR_CLICK);
}

addEventListener("pointerdown", press, true);
addEventListener("pointerup", lift, true);
for (const type of ["click", "pointercancel", "contextmenu"]) addEventListener(type, release, true);
addEventListener("blur", release);
