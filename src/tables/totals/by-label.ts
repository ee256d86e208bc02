import { isBlank, quoted, cleanText, type CellId, type Cells } from "../cells/cells";
import { keepRecords, type Extract, type Located, type Source } from "../layout/extract";
import { splitBrackets, type Headers, type Match } from "../layout/headers";
import { distinctIn } from "../cells/distinct";
import { takesAnyLabel } from "../labels/labels";
import { nameKey } from "../names";
import { parseNumeral } from "../cells/numbers";
import type { Report } from "../report";

const WORD =
  "(?:(?:grand|sub|overall|row|column)[- ]?)?(?:totals?|average|avg|totale|totaal|sum|summe|suma|somme|gesamt|jumlah|итого|всего|รวม|ผลรวม|合计|合計|总计|小计|합계|المجموع|σ|∑)";
const CONTAINS = new RegExp(WORD, "i");
const ALONE = new RegExp(`^${WORD}(?: g[ée]n[ée]ral)? ?[:=]?$`, "i");
const BEFORE = new RegExp(`^${WORD}:? (?:of |for |per |by |all )*(.+?):?$`, "i");
const AFTER = new RegExp(`^(.+?):? ${WORD}:?$`, "i");

/** The field that `Total demand` or `Average price` is about. */
export function totalled(text: string, headers: Headers): Match | undefined {
  if (!CONTAINS.test(text)) return undefined;
  const rest = restOf(text);
  return rest.length > 2 ? headers.match(rest) : undefined;
}

function restOf(text: string): string {
  const { name } = splitBrackets(cleanText(text));
  return (BEFORE.exec(name) ?? AFTER.exec(name))?.[1] ?? "";
}

/** `Total`, `Grand total` and `Total demand`, but not `Total Oil`. */
export function isTotal(text: string, headers: Headers): boolean {
  if (!CONTAINS.test(text)) return false;
  return (
    ALONE.test(splitBrackets(cleanText(text)).name) ||
    totalled(text, headers) !== undefined ||
    /^(year|annual|yearly)$/i.test(restOf(text))
  );
}

/**
 * Whether an unused column is a total of what the table gives already. `Total stock` may be the only stock that there is,
 * and a pivot table heads each of its fields `Sum of`.
 */
export function restatesTable(header: string, { headers, extract }: Located): boolean {
  const key = totalled(header, headers)?.key;
  return isTotal(header, headers) && !/^sum of /i.test(header) && (!key || extract.sources.has(key));
}

export const isAbout = (value: number, sum: number): boolean =>
  Math.abs(value - sum) <= 1e-6 * Math.abs(value);

export function amountAt(cells: Cells, id: CellId): number {
  const value = cells.value(id);
  if (typeof value !== "string") return typeof value === "number" ? value : 0;
  const readings = parseNumeral(value)?.readings;
  return readings?.["."] ?? readings?.[","] ?? 0;
}

/** The records whose label in one key reads as a total: `Total`, or `S1 Total` after the rows of S1. */
function totalWords(cells: Cells, { ids }: Source, headers: Headers): Set<number> {
  const { firsts, codes } = distinctIn(cells, ids);
  const verdicts = firsts.map((record) => {
    const value = cells.value(ids[record]);
    if (typeof value !== "string" || !CONTAINS.test(value)) return false;
    const text = cleanText(value);
    const group = (AFTER.exec(text) ?? BEFORE.exec(text))?.[1];
    const closesGroup =
      group && record > 0 && nameKey(group) === nameKey(String(cells.value(ids[record - 1])));
    return Boolean(closesGroup) || isTotal(text, headers);
  });
  const found = new Set<number>();
  if (verdicts.includes(true)) codes.forEach((code, record) => verdicts[code] && found.add(record));
  return found;
}

/** Whether one of a record's numbers is the sum over the records that share its other keys. */
function summing(
  cells: Cells,
  others: readonly Source[],
  numbers: readonly Source[],
  totals: ReadonlySet<number>,
) {
  const groupOf = (record: number) => JSON.stringify(others.map(({ ids }) => cells.value(ids[record])));
  const sums = new Map<string, number[]>();
  numbers[0]?.ids.forEach((_, record) => {
    if (totals.has(record)) return;
    const sum = sums.get(groupOf(record));
    sums.set(
      groupOf(record),
      numbers.map(({ ids }, index) => (sum?.[index] ?? 0) + amountAt(cells, ids[record])),
    );
  });
  return (record: number) => {
    const own = numbers.map(({ ids }) => amountAt(cells, ids[record]));
    const sum = sums.get(groupOf(record)) ?? [];
    const agrees = (value: number, index: number) => isAbout(value, sum[index]);
    return (
      own.every((value) => value === 0) || own.some((value, index) => value !== 0 && agrees(value, index))
    );
  };
}

/**
 * Leaves out Total rows. A row that has all its other labels, and whose numbers are no sums, is about
 * someone called Total.
 */
export function withoutTotals(cells: Cells, extract: Extract, headers: Headers, report: Report): Extract {
  const present = headers.fields.flatMap(([key, field]) => {
    const source = extract.sources.get(key);
    return source ? [{ field, source }] : [];
  });
  const keys = present.filter(({ field }) => headers.identifies(field));
  const words = keys.map(({ source }) => totalWords(cells, source, headers));
  const suspects = new Set(words.flatMap((records) => [...records]));
  if (suspects.size === 0) return extract;

  const numbers = present.filter(({ field }) => field.type === "number").map(({ source }) => source);
  const totals = new Set<number>();
  const warned = new Set<string>();
  keys.forEach(({ field, source }, index) => {
    if (words[index].size === 0) return;
    const others = keys.filter((_, other) => other !== index).map((key) => key.source);
    const sums = summing(cells, others, numbers, suspects);
    const sumsAll = summing(cells, [], numbers, suspects);
    const own = ({ ids }: Source, record: number) =>
      ids[record] !== ids[record - 1] && !isBlank(cells.value(ids[record]));
    const adds = (record: number) => sums(record) || sumsAll(record);
    // A whole line of a wide table shares one label cell, and is a total whatever it holds.
    const labelled = (record: number) =>
      !extract.wide &&
      others.some((other) => own(other, record)) &&
      words.filter((records) => records.has(record)).length === 1;
    const labelOf = (record: number) => cells.value(source.ids[record]);
    const names = new Set(
      [...words[index]].filter((record) => labelled(record) && !adds(record)).map(labelOf),
    );
    for (const record of words[index]) {
      const [label, place] = [quoted(labelOf(record)), cells.place(source.ids[record])];
      if (names.has(labelOf(record)) && labelled(record)) {
        const text = `${label} is taken as a name, as its numbers are not the sums of the others. If it is a total, remove it; if not, make the name longer.`;
        if (field.type === "label" && field.defines && !warned.has(label))
          report.warning("total", text, place);
        warned.add(label);
        continue;
      }
      totals.add(record);
      if (adds(record)) continue;
      // Nobody adds up a matrix of prices, and Total is a supplier of oil.
      const mayBeName =
        extract.wide && field.type === "label" && takesAnyLabel(field) && /^"total"$/i.test(label);
      const text = `${label} is left out as a total. If it is a name, make it longer.`;
      report[mayBeName ? "warning" : "note"]("total", text, place);
    }
  });

  return keepRecords(extract, (record) => !totals.has(record));
}
