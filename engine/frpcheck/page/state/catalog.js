// What the rules know: fields, checks and documents. It is fetched once.

import { ask } from "./server.js";

export const catalog = {};

export async function loadCatalog() {
  Object.assign(catalog, await ask("catalog"));
  catalog.field = new Map(catalog.fields.map((field) => [field.name, field]));
  catalog.figure = new Map(catalog.figures.map((figure) => [figure.name, figure]));
  catalog.titles = new Map(Object.entries(catalog.titles));
}

/** The plain name of a check, a field or any other quantity. */
export function titleOf(name) {
  return catalog.titles.get(name) ?? name;
}

export function questionOf(quantity) {
  return catalog.questions[quantity] ?? titleOf(quantity);
}

export function typeName(type) {
  return catalog.field.get("type").choices.find(([value]) => value === type)?.[1] ?? type ?? "No type given";
}

export function concerns(field, type) {
  return !type || !field.types.length || field.types.includes(type);
}
