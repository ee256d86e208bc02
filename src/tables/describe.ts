import type { Column, Datum, TableData } from "./dataset";
import type { Field, InputDescription, Label, TableDescription, Tables } from "./declaration";
import type { Domains } from "./labels/domain";
import { memberName } from "./layout/families";
import { isSharedSetting } from "./layout/headers";
import type { Inputs } from "./grid";
import { besideHistory } from "./history/declared";
import { readAsWritten } from "./reading/as-written";
import { timingOf } from "./reading/timing";
import { isShare, mayConvert, unitWords } from "./units/stated";
import { Report } from "./report";

function rangeOf(values: readonly Datum[]): [number, number] | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number" || !Number.isFinite(value)) continue;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  return least <= greatest ? [least, greatest] : undefined;
}

function inputsOf(field: Field, column: Column | undefined, domains: Domains): InputDescription[] {
  if (field.type === "label" || field.type === "moment" || field.type === "text") return [];
  if (field.type === "choice") return [{ field: field.name, type: "choice", options: field.options }];
  if (field.type === "flag") return [{ field: field.name, type: "choice", options: ["yes", "no"] }];
  const written = column?.units?.[0];
  const number = {
    type: "number",
    whole: field.whole ?? false,
    rate: isShare(field),
    unit: written && mayConvert(written) ? unitWords(written) : undefined,
  } as const;
  if (field.type === "number")
    return [{ ...number, field: field.name, range: rangeOf(column?.values ?? []) }];
  return domains.named(field.each).labels.map((member) => ({
    ...number,
    field: memberName(field, member),
    range: rangeOf([column?.values[column.members?.indexOf(member) ?? -1]]),
  }));
}

function describeTable({ table, columns, extract }: TableData, domains: Domains): TableDescription {
  // A field of a list is among the settings only where it is given there.
  const fields = Object.entries(table.fields).filter(([key]) => !isSharedSetting(key) || columns.has(key));
  return {
    table: table.name,
    fields: fields.map(([key, field]) => ({
      field: field.type === "family" ? `${field.name} ${field.each}` : field.name,
      optional: field.optional ?? false,
      header: columns.get(key)?.headings?.[0]?.text,
    })),
    unused: extract?.unused.map(({ text }) => text).filter(Boolean) ?? [],
    keys: fields.flatMap(([key, field]) => {
      if (field.type !== "label" || !columns.has(key)) return [];
      const present = new Set<Datum>(columns.get(key)?.values);
      const ordered = new Set<Label>(domains.of(field).flatMap((domain) => domain.labels));
      return [{ field: field.name, values: [...ordered].filter((label) => present.has(label)) }];
    }),
    inputs: fields.flatMap(([key, field]) => inputsOf(field, columns.get(key), domains)),
  };
}

/** How each declared table was understood, as far as it could be. An absent table has no headers and no keys. */
export function describeTables(declared: Tables, inputs: Inputs): TableDescription[] {
  const [read, timing] = [besideHistory(declared, inputs), timingOf(declared, inputs)];
  const { tables, domains } = readAsWritten(read, inputs, new Report(), [], false, timing);
  return tables.map((data) => describeTable(data, domains));
}
