// What the rules know: fields, checks and documents. It is fetched once.

/** @import { Catalog, Field } from "./types.js" */
import { ask } from "./server.js";

export const catalog = /** @type {Catalog} */ ({});

export async function loadCatalog() {
  const sent = await ask("catalog");
  Object.assign(catalog, sent, { titles: new Map(Object.entries(sent.titles)) });
  catalog.field = new Map(catalog.fields.map((field) => [field.name, field]));
  catalog.fields = catalog.fields.filter((field) => field.is_typed);
  catalog.figure = new Map(catalog.figures.map((figure) => [figure.name, figure]));
}

const BESIDES_FIELDS = new Map([
  ["loads", "Load cases"],
  ["claimed", "The submittal's own figures"],
  ["unreadable", "Rows of the file"],
]);

/** The plain name of a check, a field or any other quantity. @param {string} name */
export function titleOf(name) {
  return catalog.titles.get(name) ?? BESIDES_FIELDS.get(name) ?? name;
}

/** @param {string} quantity */
export function questionOf(quantity) {
  return catalog.questions[quantity] ?? titleOf(quantity);
}

/** @param {string | undefined} type */
export function typeName(type) {
  return catalog.field.get("type")?.choices?.find(([value]) => value === type)?.[1] ?? type ?? "No type given";
}

/** @param {Field} field @param {string | undefined} type */
export function concerns({ types = [] }, type) {
  return !type || !types.length || types.includes(type);
}
