import { quoted, type Cells } from "../cells/cells";
import { advisedFor, type Table } from "../declaration";
import type { Grid } from "../grid";
import type { Report } from "../report";
import type { Extract } from "./extract";
import { Headers, type Match } from "./headers";

/** The fields that were given one value in the pane, with that value. */
export function givenFields(table: Table, { given = [] }: Grid): (Match & { value: string | number })[] {
  const headers = given.length > 0 ? new Headers(table) : undefined;
  return given.flatMap(([header, value]) => {
    const match = headers?.match(header);
    return match ? [{ ...match, value }] : [];
  });
}

/** Adds each of those values as one more setting, or one more column. A field that the cells give wins. */
export function withGiven(table: Table, cells: Cells, extract: Extract, report: Report): Extract {
  const sources = new Map(extract.sources);
  for (const { key, field, text, unit, value } of givenFields(table, cells.grid)) {
    if (sources.has(key)) continue;
    const id = cells.hold(value);
    sources.set(key, { ids: new Array<number>(extract.count).fill(id), headings: [{ text, unit, id }] });
    if (value === advisedFor(field)) continue;
    const rows = table.layout === "records" ? " for all rows" : "";
    report.note(
      "given",
      `${field.name} is ${quoted(value)}${rows}, as typed under "Use my data".`,
      cells.place(id),
    );
  }
  return { ...extract, sources };
}
