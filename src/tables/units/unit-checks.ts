import { quoted, cleanText, type Cells, type View } from "../cells/cells";
import type { TableData } from "../dataset";
import type { Heading } from "../layout/extract";
import { splitBrackets, type Match } from "../layout/headers";
import type { Report } from "../report";
import { conversion, isNumeric, isUnit, type NumericField } from "./units";

/** A Unit column does not say which field it is about, so it must not call for a conversion. */
export function checkUnitColumn(
  view: View,
  column: number,
  rows: readonly number[],
  fields: readonly Match[],
  report: Report,
): void {
  const seen = new Set<string>();
  for (const row of rows) {
    const unit = view.text(row, column);
    if (seen.has(unit)) continue;
    seen.add(unit);
    const affected = fields.find(({ field, unit: own }) => {
      if (field.type !== "number" || (field.unit === "per mass" && !/\/|per/.test(unit))) return false;
      const { factor } = conversion(unit, field);
      return (
        factor !== conversion(own, field).factor &&
        (factor !== 1 || (field.unit === "mass" && /^kg$/i.test(unit)))
      );
    });
    if (!affected) continue;
    const { name } = affected.field;
    report.error(
      "unit column",
      `Units are read from headers, so ${quoted(unit)} would be ignored here. Give ${name} in one unit, ` +
        `name it in the header, as in "${name} (${unit})", and remove this ${view.words.column}.`,
      view.place(row, column),
    );
  }
}

interface Headed {
  readonly cells: Cells;
  readonly field: NumericField;
  readonly heading: Heading;
}

function headedFields({ table, cells, extract }: TableData): Headed[] {
  return [...(extract?.sources ?? [])].flatMap(([key, { headings }]) => {
    const field = table.fields[key];
    return cells && isNumeric(field)
      ? [...new Set(headings)].map((heading) => ({ cells, field, heading }))
      : [];
  });
}

/** The unit in a title such as `Supply (tons)` or `All figures in thousands`. */
function unitInTitle(title: string): string | undefined {
  const phrase = /\bin ((?:metric )?\S+?)[.,;)]?(?: |$)/i.exec(title)?.[1] ?? "";
  return [title, splitBrackets(title).unit, phrase].find(
    (text) => /\D/.test(text.replace(/^0+$/, "x")) && isUnit(text),
  );
}

/** A title does not say which fields its unit is about, so it is not applied. */
function checkTitles({ cells, extract }: TableData, fields: readonly Headed[], report: Report): void {
  if (!cells || !extract) return;
  const top = Math.min(...[...extract.sources.values()].map(({ headings }) => headings[0]?.id ?? Infinity));
  for (const row of cells.rows) {
    if (cells.id(row + 1, 0) > top || top === Infinity) return;
    for (const column of cells.columns) {
      const title = cells.value(cells.id(row, column));
      const unit = typeof title === "string" ? unitInTitle(cleanText(title)) : undefined;
      const affected =
        unit &&
        fields.find(
          ({ field, heading }) =>
            !heading.unit && field.unit !== "per mass" && conversion(unit, field).factor !== 1,
        );
      if (!affected) continue;
      const { name } = affected.field;
      report.warning(
        "title",
        `Units are read from headers, so ${quoted(unit)} here is not applied. If ${name} is in that unit, head it "${name} (${unit})".`,
        cells.place(cells.id(row, column)),
      );
    }
  }
}

const UNCONVERTED = { mass: "units of mass", time: "units of time", currency: "currencies" } as const;

/**
 * What is not converted works in any one unit, but not in two. Without this, a demand in kg beside a production
 * rate in tonnes would give a plan that looks right.
 */
function checkAgreement(fields: readonly Headed[], kind: keyof typeof UNCONVERTED, report: Report): void {
  let first: { header: string; unit: string | number } | undefined;
  for (const { cells, field, heading } of fields) {
    const unit = conversion(heading.unit, field)[kind];
    if (unit === undefined || (kind === "mass" && field.unit)) continue;
    const header = `${field.name} (${heading.unit})`;
    first ??= { header, unit };
    if (first.unit === unit) continue;
    // A currency in a header is often a leftover from the example.
    report[kind === "currency" ? "warning" : "error"](
      "unit",
      `${header} and ${first.header} use different ${UNCONVERTED[kind]}, which this model does not convert. ` +
        "Bring the numbers to one, and change the headers to match.",
      cells.place(heading.id),
    );
  }
}

/** Litres throughout are as good as kg, but drums beside kg are not. */
function checkUnknownMasses(fields: readonly Headed[], report: Report): void {
  const masses = fields.filter(({ field }) => field.unit === "mass");
  const isKnown = ({ field, heading }: Headed) => conversion(heading.unit, field).mass !== undefined;
  if (!masses.some(isKnown)) return;
  for (const headed of masses) {
    const { cells, field, heading } = headed;
    if (isKnown(headed) || isUnit(heading.unit) || !/\p{L}/u.test(heading.unit)) continue;
    const text = `${quoted(heading.unit)} is not a unit of mass, so ${field.name} is read in kg. If that is wrong, convert it to kg or t.`;
    report.warning("unit", text, cells.place(heading.id));
  }
}

/** Finds units that are written down but would have no effect. */
export function checkUnits(tables: readonly TableData[], report: Report): void {
  const fields = tables.map(headedFields);
  tables.forEach((data, index) => checkTitles(data, fields[index], report));
  checkUnknownMasses(fields.flat(), report);
  for (const kind of ["mass", "time", "currency"] as const) checkAgreement(fields.flat(), kind, report);
}
