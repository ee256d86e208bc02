import { quoted } from "../cells/cells";
import { distinctIn } from "../cells/distinct";
import type { Label, LabelField } from "../declaration";
import { keepRecords, type Located, type Source } from "../layout/extract";
import { joinNames, nameKey } from "../names";
import type { Report } from "../report";
import { amountAt, isAbout } from "../totals/by-label";
import { labelAt, takesAnyLabel } from "./labels";

const COMPARING = new Set(
  `best lowest low cheapest highest high dearest worst min max minimum maximum mean median average avg
  difference diff delta gap spread range saving savings variance var change increase rank vs versus
  last previous prior old current new next this year years month quarter ly py ytd paid
  target budget budgeted standard benchmark estimate estimated list selling sell sale sales retail rrp margin
  chosen selected winning price prices cost costs quote offer bid unit value spend
  quantity qty volume annual usage stock of the to per in s`.split(/\s+/),
);

/** `Best price` and `Last year`, but not `Best Foods`. */
export function isComparison(label: Label): boolean {
  const words =
    String(label)
      .toLowerCase()
      .match(/\p{L}+|[%Δδ]/gu) ?? [];
  const isSign = (word: string) => /^[%δ]$/.test(word);
  return words.some((word) => word !== "s") && words.every((word) => COMPARING.has(word) || isSign(word));
}

const least = (values: readonly number[]) => values.reduce((a, b) => Math.min(a, b));
const most = (values: readonly number[]) => values.reduce((a, b) => Math.max(a, b));
const WORKED_OUT = [least, most, (values: readonly number[]) => most(values) - least(values)];

/** Each label that is put to the test takes a pass over the matrix, and what is worked out stands at its end. */
const LAST_TESTED = 4;

/** Whether a label's numbers are the least, the greatest or the range of those before it, and no copy of one of them. */
function isWorkedOut(
  { table, cells, extract }: Located,
  key: string,
  codes: Int32Array,
  code: number,
): boolean {
  const { ids = [] } = extract.sources.get(table.matrix?.field ?? "") ?? {};
  const others = [...extract.sources].filter(([other]) => other !== key && table.fields[other].key);
  const rows = new Map<string, Map<number, number>>();
  ids.forEach((id, record) => {
    if (codes[record] > code) return;
    const name = others.map(([, source]) => source.ids[record]).join();
    rows.set(name, (rows.get(name) ?? new Map<number, number>()).set(codes[record], amountAt(cells, id)));
  });
  const compared = [...rows.values()].flatMap((row) => {
    const own = row.get(code) ?? 0;
    row.delete(code);
    return row.size > 0 ? [{ own, row }] : [];
  });
  const [first] = compared;
  const isCopy = (other: number) => compared.every(({ own, row }) => row.get(other) === own);
  return (
    compared.filter(({ row }) => row.size > 1).length > 1 &&
    ![...first.row.keys()].some(isCopy) &&
    WORKED_OUT.some((figure) => compared.every(({ own, row }) => isAbout(own, figure([...row.values()]))))
  );
}

function namesIn(tables: readonly Located[], { domain }: LabelField): Set<string> {
  const names = tables.flatMap(({ table, cells, extract }) =>
    [...extract.sources].flatMap(([key, { ids }]) => {
      const field = table.fields[key];
      if (field.type !== "label" || field.domain !== domain) return [];
      return distinctIn(cells, ids).firsts.map((record) => nameKey(String(cells.value(ids[record]))));
    }),
  );
  return new Set(names);
}

function settle(
  found: Located,
  [key, { ids }]: readonly [string, Source],
  field: LabelField,
  known: ReadonlySet<string>,
  report: Report,
): Located {
  const { cells, extract } = found;
  const { firsts, codes } = distinctIn(cells, ids);
  const all = firsts.map((record, code) => ({ code, id: ids[record], label: labelAt(cells, ids[record]) }));
  const unknown = all.filter(({ label }) => !known.has(nameKey(String(label))));
  const worded = unknown.filter(({ label }) => isComparison(label));
  const left = worded.length < all.length ? worded : [];
  const named = (some: typeof all) =>
    joinNames(
      some.map(({ label }) => quoted(label)),
      "and",
    );
  const noun = field.name.toLowerCase();
  if (left.length > 0) {
    const text = `The values of ${named(left)} are taken for a comparison, and are not used. If such a name is a ${noun}'s, give it a row in the table of ${noun}s.`;
    report.note("comparison", text, cells.place(left[0].id));
  }
  const rest = unknown.filter((each) => !left.includes(each));
  const doubtful =
    unknown.length < all.length
      ? rest
      : rest.slice(-LAST_TESTED).filter(({ code }) => isWorkedOut(found, key, codes, code));
  const cure = `If one is no ${noun}, head it Notes.`;
  if (doubtful.length > 0) {
    const why = unknown.length < all.length ? "no other table names it" : "its values follow from the others";
    const text = `In this matrix, ${doubtful.length > 1 ? "each of " : ""}${named(doubtful)} is taken for a ${noun}, though ${why}. ${cure}`;
    report.warning("matrix label", text, cells.place(doubtful[0].id));
  } else if (rest.length > 0) {
    report.note(
      "matrix label",
      `The ${noun}s in this matrix are ${named(rest)}. ${cure}`,
      cells.place(rest[0].id),
    );
  }
  const isLeft = new Set(left.map(({ code }) => code));
  return isLeft.size > 0
    ? { ...found, extract: keepRecords(extract, (record) => !isLeft.has(codes[record])) }
    : found;
}

/** In a matrix of prices any header would become a supplier, and `Best price` would get all the orders. */
export function settleMatrixLabels(found: Located, tables: readonly Located[], report: Report): Located {
  const { table, extract } = found;
  if (!table.matrix || !extract.wide) return found;
  for (const entry of extract.sources) {
    const field = table.fields[entry[0]];
    if (field.type !== "label" || !takesAnyLabel(field) || entry[1].ids[0] < 0) continue;
    const others = tables.filter((other) => other.table !== table);
    return settle(found, entry, field, namesIn(others, field), report);
  }
  return found;
}
