import { markOf, parseNumeral, type Clues, type DecimalMark } from "../cells/numbers";
import type { Located, Source } from "../layout/extract";

function marksIn({ cells }: Located, { ids }: Source): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const id of ids) {
    const value = cells.value(id);
    const numeral = typeof value === "string" && /[.,]/.test(value) ? parseNumeral(value) : undefined;
    const mark = numeral && markOf(numeral);
    if (mark) marks.add(mark);
  }
  return marks;
}

/** For each column of numbers, the decimal marks that its own text and the text around it prove to be in use. */
export function gatherClues(tables: readonly Located[]): Map<Source, Clues> {
  const found = tables.map((located) =>
    [...located.extract.sources]
      .filter(([key]) => ["number", "family"].includes(located.table.fields[key].type))
      .map(([, source]) => ({ source, marks: marksIn(located, source) })),
  );
  const union = (columns: (typeof found)[number]) => new Set(columns.flatMap(({ marks }) => [...marks]));
  const inModel = union(found.flat());
  return new Map(
    found.flatMap((columns) => {
      const table = union(columns).size > 0 ? union(columns) : inModel;
      return columns.map(({ source, marks }) => [source, { field: marks, table }] as const);
    }),
  );
}
