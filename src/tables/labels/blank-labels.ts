import { isBlank, quoted, span, type CellId } from "../cells/cells";
import type { LabelField } from "../declaration";
import { keepRecords, type Located } from "../layout/extract";
import { figure } from "../message";
import type { Report } from "../report";
import { amountAt, isAbout } from "../totals/by-label";
import { labelAt } from "./labels";

/** A list's column of labels, in which a blank has taken the label before it. */
interface Line {
  readonly key: string;
  readonly field: LabelField;
  readonly ids: readonly CellId[];
  /** Each record's own cell. */
  readonly own: readonly CellId[];
}

/** From left to right. */
function linesOf({ table, extract }: Located): Line[] {
  return [...extract.sources]
    .flatMap(([key, { ids, own }]) => {
      const field = table.fields[key];
      return own && field.type === "label" ? [{ key, field, ids, own }] : [];
    })
    .sort((a, b) => a.own[0] - b.own[0]);
}

/** A merge leaves no doubt of what its blank cells mean. */
const blanksIn = ({ cells }: Located, { ids, own }: Line) =>
  span(0, ids.length).filter((record) => ids[record] !== cells.shownAt(own[record]));

/** The records without a label in this line, if each is the sum of those that share its other labels. */
function subtotalsIn(found: Located, line: Line, lines: readonly Line[]): number[] {
  const { table, cells, extract } = found;
  const blanks = span(0, extract.count).filter((record) =>
    isBlank(cells.value(cells.shownAt(line.own[record]))),
  );
  const [first] = blanks;
  const others = lines.filter(({ own }) => blanks.length > 0 && !isBlank(cells.value(own[first])));
  if (others.length === 0) return [];
  const groupOf = (record: number) => others.map(({ ids }) => String(cells.value(ids[record]))).join("\n");
  const isBlankAt = new Set(blanks);
  const addsUp = (ids: readonly CellId[]) => {
    const groups = new Map<string, { sum: number; terms: number }>();
    ids.forEach((id, record) => {
      if (isBlankAt.has(record)) return;
      const { sum = 0, terms = 0 } = groups.get(groupOf(record)) ?? {};
      const amount = amountAt(cells, id);
      groups.set(groupOf(record), { sum: sum + amount, terms: terms + Number(amount !== 0) });
    });
    const own = blanks.map((record) => groups.get(groupOf(record)));
    return (
      own.every((group, index) => group && isAbout(amountAt(cells, ids[blanks[index]]), group.sum)) &&
      own.some((group) => (group?.terms ?? 0) > 1)
    );
  };
  // Nobody adds up prices.
  const amounts = [...extract.sources].filter(([key]) => {
    const field = table.fields[key];
    return field.type === "number" && !field.dimension?.startsWith("money/");
  });
  return amounts.some(([, { ids }]) => addsUp(ids)) ? blanks : [];
}

/**
 * The blanks that seem forgotten. A report by groups writes each name once, or has many blanks and seldom a label twice
 * running. In any other list, a blank is in doubt if the column repeats its labels elsewhere, if its row starts a new
 * group, or if it is a period that makes its row repeat the one above.
 */
function forgottenIn(found: Located, line: Line, lines: readonly Line[]): number[] {
  const { cells, extract } = found;
  const blanks = blanksIn(found, line);
  if (blanks.length === 0) return [];
  const written = line.own.map((id) => cells.value(id)).filter((value) => !isBlank(value));
  // Orders have a date each, so dates that all differ show no groups.
  if (!line.field.period && new Set(written).size === written.length) return [];
  const changes = ({ ids }: Line, record: number) =>
    cells.value(ids[record]) !== cells.value(ids[record - 1]);
  const outer = lines.slice(0, lines.indexOf(line));
  const startsGroup = (record: number) => outer.some((other) => changes(other, record));
  const repeats = span(1, extract.count).filter(
    (record) => line.ids[record] === line.own[record] && !changes(line, record) && !startsGroup(record),
  ).length;
  const repeatsRow = (record: number) =>
    line.field.period && outer.length > 0 && !lines.some((other) => changes(other, record));
  const isHabit = blanks.length > Math.max(1, 4 * repeats) && 3 * blanks.length >= extract.count;
  return isHabit ? [] : blanks.filter((record) => repeats > 0 || startsGroup(record) || repeatsRow(record));
}

/** Leaves out the subtotals of a list that have a blank for a label, and warns of the blanks that seem forgotten. */
export function settleBlankLabels(located: Located, report: Report): Located {
  const { table, cells } = located;
  let found = located;
  for (const index of span(0, linesOf(found).length)) {
    const lines = linesOf(found);
    const { field, own } = lines[index];
    const totals = subtotalsIn(found, lines[index], lines);
    if (totals.length === 0) continue;
    const more = totals.length > 1 ? ` So are ${figure(totals.length - 1, 0)} more.` : "";
    const text = `This line has no ${field.name} and is the sum of its group, so it is left out as a total.${more}`;
    report.note("subtotal", text, cells.place(own[totals[0]]));
    const isTotal = new Set(totals);
    found = { ...found, extract: keepRecords(found.extract, (record) => !isTotal.has(record)) };
  }
  const lines = linesOf(found);
  // A history leaves out the lines that name no item.
  for (const line of lines.filter(({ field }) => field.period || !table.forecasts)) {
    const [first, ...others] = forgottenIn(found, line, lines);
    if (first === undefined) continue;
    const { name } = line.field;
    const more = others.length > 0 ? ` The same goes for ${figure(others.length, 0)} more.` : "";
    const text = `The ${name} is blank here, so this line takes ${quoted(labelAt(cells, line.ids[first]))} from the one before it. Enter its ${name}, or label it Total.${more}`;
    report.warning(`continued ${line.key}`, text, cells.place(line.own[first]));
  }
  return found;
}
