import { isBlank, type CellId, type Cells } from "../cells/cells";
import type { Label } from "../declaration";
import { labelAt } from "../labels/labels";
import type { Located, Unused } from "../layout/extract";
import { monthIn } from "../periods/month";
import { daysNamed, SCHEMES, timesOf } from "../periods/times";
import { periodCellsOf, relabelled, type PeriodCells } from "./period-cells";

const YEAR_HEADER =
  /^(?:(?:calendar|iso|fiscal|financial)[\s_])?(?:fy|year|yr|jahr|ann[ée]e|a[ñn]n?o|jaar)$/i;
const FINANCIAL = /fy|fiscal|financial/i;
const YEAR = /^(?:fy ?)?20\d\d$|^fy ?\d\d$/i;

/** What a plain number counts, by the days that its header names, and how many of them a year has. */
const PARTS = new Map<number | undefined, readonly [letter: string, most: number]>([
  [SCHEMES.week.days, ["W", 53]],
  [SCHEMES.month.days, ["M", 12]],
  [SCHEMES.quarter.days, ["Q", 4]],
  [undefined, ["P", 13]],
]);

/** `2027-W05` for week 5 of 2027. Absent if the label is no part of a year, or has its own. */
function inYear(label: Label, year: string, header: string): string | undefined {
  const times = timesOf(label);
  if (times.some(({ day }) => day !== undefined)) return undefined;
  if (typeof label === "string") {
    const isPart = monthIn(label) ? !/\d{4}/.test(label) : /^\p{L}+[\s.]*\d\d?$/u.test(label);
    return isPart ? `${label} ${year}` : undefined;
  }
  const [letter, most = 0] = PARTS.get(daysNamed(header)) ?? [];
  if (!Number.isInteger(label) || label < 1 || label > most) return undefined;
  const number = String(label).padStart(2, "0");
  if (letter === "Q" || letter === "P" || FINANCIAL.test(year)) return `${letter}${label} ${year}`;
  return letter === "W" ? `${year}-W${number}` : `${year}-${number}`;
}

/** The cell before a matrix's label: above it, or on its left where the periods run down. */
function cellBefore(cells: Cells, { distinct }: PeriodCells): ((id: CellId) => CellId) | undefined {
  if (distinct.length < 2) return undefined;
  const [[row, column], [nextRow]] = distinct.slice(0, 2).map((id) => cells.spot(id));
  const step = row === nextRow ? row && cells.id(1, 0) : column && 1;
  return step ? (id) => id - step : undefined;
}

/** The year of each period cell, where a column or a row of years stands beside them. A blank continues the one before. */
function yearsOf(found: Located, periods: PeriodCells) {
  const { cells, headers, extract } = found;
  const column = extract.unused.find(
    ({ text }: Unused) => YEAR_HEADER.test(text) && headers.assignment(text) === undefined,
  );
  const beside = column?.beside ?? (extract.wide ? cellBefore(cells, periods) : undefined);
  if (!beside) return undefined;
  const years = new Map<CellId, string>();
  let year = "";
  for (const id of new Set(periods.source.ids)) {
    if (id < 0 || isBlank(cells.value(id))) continue;
    if (!isBlank(cells.value(beside(id)))) year = String(labelAt(cells, beside(id)));
    if (!YEAR.test(year)) return undefined;
    years.set(id, FINANCIAL.test(column?.text ?? "") && !FINANCIAL.test(year) ? `FY${year}` : year);
  }
  // One year over a matrix may be its title, and says nothing of the periods after December.
  return column || new Set(years.values()).size > 1 ? { column, years } : undefined;
}

/** `keepsShort` lets a period still be found without its year, as long as it is in one year only. */
function withYear(found: Located, keepsShort: boolean): Located {
  const { cells, extract } = found;
  const periods = periodCellsOf(found);
  const { column, years } = (periods && yearsOf(found, periods)) ?? {};
  if (!periods || !years || periods.source.twins) return found;
  const { ids, headings } = periods.source;
  const known = new Map<string, string | undefined>();
  const labels = new Map<CellId, string>();
  const shorts = new Set<Label>();
  for (const [id, year] of years) {
    const short = labelAt(cells, id);
    const name = `${short} ${year}`;
    if (!known.has(name)) known.set(name, inYear(short, year, headings[0].text));
    const label = known.get(name);
    if (label === undefined) return found;
    labels.set(id, label);
    shorts.add(short);
  }
  const held = new Map([...shorts].map((short) => [short, cells.hold(short)]));
  const twins =
    keepsShort && shorts.size === known.size
      ? ids.map((id) => (labels.has(id) ? (held.get(labelAt(cells, id)) ?? id) : id))
      : undefined;
  const unused = extract.unused.filter((other) => other !== column);
  return relabelled({ ...found, extract: { ...extract, unused } }, periods, (id) => labels.get(id), twins);
}

/** Joins each week, month or quarter to the year that stands beside it, so that January follows December. */
export function withYears(tables: readonly Located[]): Located[] {
  const defining = tables.map((found) =>
    periodCellsOf(found)?.field.defines ? withYear(found, !found.table.forecasts) : undefined,
  );
  const hasYears = defining.some((found, index) => found && found !== tables[index]);
  return tables.map((found, index) => defining[index] ?? withYear(found, !hasYears));
}
