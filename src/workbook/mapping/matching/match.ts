import type { Field, Table } from "../../../tables/declaration";
import { matchSetting } from "../../../tables/layout/families";
import { Headers } from "../../../tables/layout/headers";
import { isTotal } from "../../../tables/totals/by-label";
import { HEADLESS, LIKELY, SYNONYM, totalOf, type Pair, type Situation } from "./evidence";
import { labellings, repeats } from "./label-pairs";
import type { Column } from "../blocks/columns";
import type { Layout } from "../blocks/layouts";
import { valuePairs } from "./value-pairs";

/** One block read as one table. */
export interface Match {
  readonly table: Table;
  readonly layout: Layout;
  readonly pairs: readonly Pair[];
  /** The required fields that no column gives. */
  readonly missing: readonly Field[];
  readonly score: number;
}

const MISSING_VALUE = -0.7;

/** One number over a column of numbers is more often the first of some settings than the only period. */
const LONE_NUMBER = -1.5;

const FEW_ROWS = 10;

/** The field that the numbers of a matrix give, if the table may be one. */
function bodyField({ fields, matrix }: Table): Field | undefined {
  const values = Object.values(fields).filter(({ key, type }) => !key && type !== "flag");
  return matrix ? fields[matrix.field] : values.length === 1 ? values[0] : undefined;
}

function bodyPairs(
  table: Table,
  { matrix, block, columns, rows }: Layout,
  { evidence, taken }: Situation,
): Pair[] {
  const field = bodyField(table);
  if (!field || !matrix || taken.has(matrix.body)) return [];
  // Rows called `Demand` and `Price` make it a list on its side.
  const names = columns.length === 1 && rows <= FEW_ROWS ? columns[0].samples : [];
  if (names.some(({ value }) => evidence.words(String(value), field) >= LIKELY)) return [];
  const captioned = evidence.captioned(matrix.body, matrix.top.periods, block.captions, field);
  // Beside a column headed Price, the numbers under the weeks are no prices. A Demand there may be their average.
  if (table.matrix && columns.some((column) => evidence.value(column, field) >= SYNONYM)) return [];
  const score = evidence.valueBy(HEADLESS, matrix.body, field) + captioned / 2;
  const isLone = matrix.headers.length === 1 && matrix.top.kind === "number";
  return score > 0 ? [{ column: matrix.body, field, score: isLone ? LONE_NUMBER : score }] : [];
}

/** Where labels repeat, a key that is a number may tell the rows apart, as the quantity of a price break does. */
function numberKeys(
  table: Table,
  layout: Layout,
  pairs: readonly Pair[],
  free: readonly Column[],
  { evidence }: Situation,
): Pair[] {
  const keys = pairs.filter(({ field }) => field.key);
  const field = Object.values(table.fields).find(({ type, key }) => type === "number" && key);
  if (!field || keys.some((pair) => pair.field === field) || repeats(layout, keys) === 0) return [];
  const apart = free.filter(
    (column) =>
      pairs.every((pair) => pair.column !== column) &&
      evidence.value(column, field) >= 0 &&
      column.numbers.every(Number.isInteger) &&
      repeats(layout, [...keys, { column }]) === 0,
  );
  return apart.length === 1 ? [{ column: apart[0], field, score: LIKELY }] : [];
}

/** The likeliest ways to read a layout as a table, the best first. */
export function matchesOf(table: Table, layout: Layout, situation: Situation): Match[] {
  const isSettings = table.layout === "settings";
  if (isSettings ? layout.rows > 1 || layout.kind === "matrix" : layout.kind === "settings") return [];
  const headers = new Headers(table);
  const columns = layout.columns.filter(
    ({ header }) =>
      (header !== "" || layout.kind === "matrix") &&
      !isTotal(header, headers) &&
      matchSetting(header, headers)?.member === undefined,
  );
  const body = layout.kind === "matrix" ? bodyPairs(table, layout, situation) : undefined;
  if (body?.length === 0) return [];

  return labellings(table, layout, columns, situation).map((labels) => {
    const free = columns.filter(
      (column) => !situation.taken.has(column) && labels.pairs.every((pair) => pair.column !== column),
    );
    const named = body ?? valuePairs(table, free, situation);
    const values = body ?? [
      ...named,
      ...numberKeys(table, layout, [...labels.pairs, ...named], free, situation),
    ];
    const pairs = [...labels.pairs, ...values];
    const missing = Object.values(table.fields).filter(
      (field) =>
        !field.optional &&
        field.type !== "family" &&
        pairs.every((pair) => pair.field !== field && pair.field.standsFor !== field.name),
    );
    const lacking = missing.filter(({ type }) => type !== "label").length;
    return { table, layout, pairs, missing, score: labels.score + totalOf(values) + MISSING_VALUE * lacking };
  });
}
