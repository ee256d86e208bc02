import { createRandom } from "../../bench/random";
import { contentForms } from "./forms/content";
import { draftsOf, plainLines } from "./forms/draft";
import { layoutForms } from "./forms/layout";

/** The ways in which people type a table, by name. */
export const FORMS = { ...contentForms, ...layoutForms };

/** Whether tables in all these forms at once must read as the clean ones, rather than give a message. */
export function mustBeAccepted(names, { formats = true } = {}) {
  return (
    names.every((name) => FORMS[name].accepted && (formats || !FORMS[name].needsFormats)) &&
    !contradict(names)
  );
}

/** Whether the forms cannot meet in one spreadsheet, as two decimal marks cannot. */
export function contradict(names) {
  return names.some((name) => FORMS[name].clashes?.some((other) => names.includes(other)));
}

/**
 * A model's clean tables, written again in the named forms, as grids by table name. Without `formats`, they are
 * as a formula sees them.
 */
export function applyForms(declared, tables, names, { seed = 1, formats = true } = {}) {
  const random = createRandom(seed);
  const apply = (forms, draft) =>
    Object.entries(forms).forEach(([name, form]) => names.includes(name) && form.apply(draft, random));
  const grids = draftsOf(declared, tables).map((draft) => {
    apply(contentForms, draft);
    draft.lines = plainLines(draft);
    apply(layoutForms, draft);
    const part = (name) => draft.lines.map((line) => line.map((cell) => cell[name]));
    const origin = { sheet: draft.table.name, row: 0, column: 0 };
    return [draft.table.name, { cells: part("value"), origin, ...(formats && { formats: part("format") }) }];
  });
  return Object.fromEntries(grids);
}

/** Records as plain data in a fixed order, with each period as its place in time, so that two readings compare. */
export function comparable(declared, { records, domains }) {
  const plain = (value, field) => {
    if (value instanceof Map) return [...value].sort();
    if (field.type === "moment") return value && [value.within, value.through];
    if (field.type === "number" && value) return Number(value.toPrecision(8));
    return field.period && value !== undefined ? domains.get(field.domain).indexOf(value) : value;
  };
  return Object.entries(declared).map(([name, { fields }]) =>
    [records[name] ?? []]
      .flat()
      .map((row) => JSON.stringify(Object.entries(fields).map(([key, field]) => plain(row[key], field))))
      .sort(),
  );
}
