import { quoted } from "../cells/cells";
import { groupLeaders, placeOf, type TableData } from "../dataset";
import type { Report } from "../report";

/** Under `Capacity` or `Available`, a number that equals the next break does so by chance. */
const UPPER_END = /\bmax/i;

/**
 * Price breaks may be printed as ranges: 1 to 299, then 300 to 999. An upper end that only meets the next range limits
 * nothing, so the last one holds for the whole line. Where that is blank, the line has no limit.
 */
export function joinRanges(data: TableData, report: Report): void {
  for (const [key, field] of Object.entries(data.table.fields)) {
    if (field.type !== "number" || !field.endsRangeOf) continue;
    const [ends, starts] = [key, field.endsRangeOf].map((each) => data.columns.get(each));
    const header = ends?.headings?.[0]?.text ?? "";
    if (!ends || !starts || !UPPER_END.test(header)) continue;
    const startOf = (record: number) => Number(starts.values[record]);
    const lines = new Map<number, number[]>();
    groupLeaders(data, field.per ?? []).forEach((leader, record) =>
      lines.get(leader) ? lines.get(leader)?.push(record) : lines.set(leader, [record]),
    );
    const meets = (record: number, next: number) => {
      const end = Number(ends.values[record]);
      return end > startOf(record) && startOf(next) - end >= 0 && startOf(next) - end <= 1;
    };
    const ranged = [...lines.values()]
      .map((records) => records.sort((a, b) => startOf(a) - startOf(b)))
      .filter(
        (records) => records.length > 1 && records.slice(1).every((next, at) => meets(records[at], next)),
      )
      .filter((records) => new Set(records.map((record) => ends.values[record])).size > 1);
    if (ranged.length === 0) continue;
    const text = `${quoted(header)} ends each range of a price break. Only the last of a line limits the order, and a blank sets no limit.`;
    report.note("ranges", text, placeOf(data, key, ranged[0][0]));
    const ids = [...ends.ids];
    for (const records of ranged) {
      const last = records[records.length - 1];
      for (const record of records) {
        [ends.values[record], ids[record]] = [ends.values[last], ids[last]];
        if (ends.units && ends.units.length > 1) ends.units[record] = ends.units[last];
      }
    }
    ends.ids = ids;
    for (const records of lines.values())
      if (records.every((record) => ends.values[record] === 0))
        for (const record of records) ends.values[record] = Infinity;
  }
}
