// A field that is a list, such as applied loads or zones: a row of boxes for each entry.

/** @import { Field, Fields } from "../state/types.js" */
/** @import { Entry } from "./types.js" */
import { focusOn, h } from "../kit/dom.js";
import { button } from "../kit/parts.js";
import { sentence } from "../kit/words.js";

/** @typedef {NonNullable<Field["forms"]>[number]} Form */

/** The form that has room for most of an entry's keys. Blank keys count, which is how a new entry keeps its form. */
function formOf(/** @type {Form[]} */ forms, /** @type {Fields} */ entry) {
  const fit = (/** @type {Form} */ { keys }) => keys.filter(({ name }) => name in entry).length;
  return forms.reduce((best, form) => (fit(form) > fit(best) ? form : best));
}

/**
 * @param {Field} field
 * @param {Entry} held
 * @param {(field: Field, entry: Entry) => unknown} box Draws one labelled box.
 */
export function rowsEditor(field, { id, value, inherited, type, error, was, set }, box) {
  const { forms = [] } = field;
  /** @type {Fields[]} */
  const entries = value ?? (Array.isArray(inherited) ? inherited : []);
  const [, faultyRow, faultyKey, message] = (error || "").match(/^entry (\d+)(?:, (\w+))?: (.*)/s) ?? [];
  /** @param {Fields} entry @param {number} at */
  function row(entry, at) {
    const { label, keys } = formOf(forms, entry);
    const strays = Object.keys(entry).filter((key) => !keys.some(({ name }) => name === key));
    const isFaulty = Number(faultyRow) === at + 1;
    const boxes = [...keys, ...strays.map((name) => ({ name, label: name }))].map((key) =>
      box(key, {
        id: `${id}-${at}-${key.name}`,
        value: entry[key.name],
        type,
        isFaulty: isFaulty && faultyKey === key.name,
        set: (/** @type {string} */ text) => set(entries.with(at, { ...entry, [key.name]: text })),
      }),
    );
    const title = `${label} ${at + 1}`;
    // An empty list still says that there are none, where the shared values give some.
    const remove = () => [set(entries.length > 1 || inherited ? entries.toSpliced(at, 1) : null), focusOn(id)];
    return h(
      "fieldset.entry-row",
      { key: at, "aria-label": title },
      h("div.step", h("strong", title), button("Remove", remove, { class: "link", "aria-label": `Remove ${title}` })),
      h("div.boxes", boxes),
      isFaulty && h("p.error.faulty", sentence(message)),
    );
  }
  /** @param {Form} form @param {number} index */
  const adder = ({ label, keys }, index) => {
    function add() {
      set([...entries, Object.fromEntries(keys.map(({ name }) => [name, ""]))]);
      focusOn(`${id}-${entries.length}-${keys[0].name}`);
    }
    return button(`Add a ${label.toLowerCase()}`, add, { key: label, id: index ? null : id, class: "link" });
  };
  return h(
    "div.rows",
    { key: id, role: "group", "aria-label": field.label, "data-field": field.name },
    h("span.label", field.label, !value && inherited && " (shared)", was !== undefined && h("span.was", " Changed")),
    entries.length > 0 && h("p.help", field.help),
    entries.map(row),
    error && !faultyRow && h("p.error.faulty", sentence(error)),
    h("div.row", forms.map(adder)),
  );
}
