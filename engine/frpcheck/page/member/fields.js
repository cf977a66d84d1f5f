// One labelled box for one field, with its unit, its help and its error.

/** @import { Props } from "../kit/dom.js" */
/** @import { Field } from "../state/types.js" */
/** @import { Entry } from "./types.js" */
import { h } from "../kit/dom.js";
import { showing } from "../kit/view.js";
import { sentence } from "../kit/words.js";
import { catalog } from "../state/catalog.js";
import { work } from "../state/work.js";
import { rowsEditor } from "./rows.js";

/** @typedef {Entry & {value: string, unit: string}} FullEntry */

const BARE_NUMBER = /^[-+−]?[\d.,][\d.,/ +x×]*(e[-+]?\d*)?$/i;

/** The box being typed in shows exactly what was typed, whatever is stored. */
let typing = { id: "", text: "" };

/** @param {Field | undefined} field @param {string | undefined} type */
export function unitOf(field, type) {
  const units = catalog.strip_types.includes(type ?? "") ? (field?.strip_unit ?? field?.unit) : field?.unit;
  return units?.[work.basis.units] ?? "";
}

/** A bare number takes the unit printed beside the box. @param {string} text @param {string} unit */
export function withUnit(text, unit) {
  return unit && BARE_NUMBER.test(text.trim()) ? `${text.trim()} ${unit}` : text.trim();
}

/** @param {string} value @param {string} unit */
function withoutUnit(value, unit) {
  const number = value.slice(0, -unit.length - 1);
  return unit && withUnit(number, unit) === value ? number : value;
}

/** @param {[string, string][]} choices @param {FullEntry} entry @param {Props} props */
function select(choices, { value, inherited, needed, set }, props) {
  /** @param {string} choice */
  const label = (choice) => choices.find(([each]) => each === choice)?.[1] ?? choice;
  const unknown = value && !choices.some(([each]) => each === value) ? [[value, value]] : [];
  const options = [
    ["", inherited ? `${label(inherited)} (shared)` : needed ? "Needed" : "Not given"],
    ...unknown,
    ...choices,
  ];
  /** @param {{target: HTMLSelectElement}} event */
  const onchange = ({ target }) => set(target.value);
  return h(
    "select",
    { ...props, value, class: !value && "blank", onchange },
    options.map(([each, words]) => h("option", { key: each, value: each }, words)),
  );
}

/** @param {FullEntry} entry @param {Props} props */
function textBox({ value, unit, inherited, needed, set }, props) {
  const isTyping = typing.id === props.id && withUnit(typing.text, unit) === value;
  const text = isTyping ? typing.text : withoutUnit(value, unit);
  // A number that came from a file without a unit must not look as if it had one.
  const showsUnit = unit && (value ? value !== text.trim() : !inherited || inherited !== withoutUnit(inherited, unit));
  const oninput = showing(({ target }) => {
    typing = { id: props.id, text: target.value };
    if (withUnit(target.value, unit) !== value) set(withUnit(target.value, unit));
  });
  const placeholder = inherited ? `${withoutUnit(inherited, unit)} (shared)` : needed && "Needed";
  return h(
    "div.box",
    h("input", { ...props, value: text, placeholder, autocomplete: "off", spellcheck: "false", oninput }),
    showsUnit && h("span.unit", { id: `${props.id}-unit` }, unit),
  );
}

/** @param {Field} field @param {Entry} entry @returns {unknown} */
export function fieldBox(field, entry) {
  if (field.forms && typeof entry.value !== "string") return rowsEditor(field, entry, fieldBox);
  const { id, error, needed, was, isFaulty = Boolean(error) } = entry;
  const full = { ...entry, value: String(entry.value ?? ""), unit: unitOf(field, entry.type) };
  const props = {
    id,
    ...entry.marks,
    "aria-required": Boolean(needed),
    "aria-invalid": isFaulty,
    "aria-describedby": ["unit", "error", "help"].map((part) => `${id}-${part}`).join(" "),
  };
  return h(
    "div.field.entry",
    { key: id, class: isFaulty ? "faulty" : needed && "needed" },
    h("div.caption", h("label", { for: id }, field.label), entry.aside),
    field.choices?.length ? select(field.choices, full, props) : textBox(full, props),
    error && h("p.error", { id: `${id}-error` }, sentence(error)),
    was !== undefined && h("p.was", was ? `Was ${was}` : "Was not given"),
    field.help && h("p.help", { id: `${id}-help`, class: entry.isFamiliar && "on-focus" }, field.help),
  );
}

/**
 * Fields under the headings of their groups. `extra` may add to the top of a group.
 * @param {Field[]} fields @param {(field: Field) => unknown} box @param {(own: Field[]) => unknown} extra
 */
export function fieldGroups(fields, box, extra = () => null) {
  return catalog.groups.map((group) => {
    const own = fields.filter((field) => field.group === group);
    return own.length > 0 && h("fieldset.group", { key: group }, h("legend", group), extra(own), own.map(box));
  });
}

/** @param {Field} field @param {string} search */
export function matches(field, search) {
  return `${field.label} ${field.name}`.toLowerCase().includes(search.trim().toLowerCase());
}
