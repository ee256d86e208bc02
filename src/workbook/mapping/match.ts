import type { Field, LabelField, Table } from "../../tables/declaration";
import { domainsOf } from "../../tables/labels/labels";
import { matchSetting } from "../../tables/layout/families";
import { Headers } from "../../tables/layout/headers";
import { isTotal } from "../../tables/layout/totals";
import { basesOf } from "../../tables/units/stated";
import { overlap, type Column } from "./columns";
import { HEADLESS, LIKELY, NAME, SYNONYM, type Evidence, type Members } from "./evidence";
import type { Layout } from "./layouts";

export interface Pair {
  readonly column: Column;
  readonly field: Field;
  readonly score: number;
}

/** One block read as one table. */
export interface Match {
  readonly table: Table;
  readonly layout: Layout;
  readonly pairs: readonly Pair[];
  /** The required fields that no column gives. */
  readonly missing: readonly Field[];
  readonly score: number;
}

/** What the tables chosen so far leave to the next. */
export interface Situation {
  readonly evidence: Evidence;
  readonly members: Members;
  /** Columns of values that another table reads. */
  readonly taken: ReadonlySet<Column>;
  /** The fields that they give, by their descriptions, which a field keeps wherever it may stand. */
  readonly given: ReadonlySet<string>;
}

const MISSING_LABEL = -1;
const MISSING_VALUE = -0.7;
/** An optional label needs a reason: its header, its labels, or rows that would repeat without it. */
const OPTIONAL_LABEL = -0.45;
const REPEATED_KEYS = -1.2;
const NAMES_OWN_ROWS = 0.7;
/** Between equals, fields take columns in the order in which they are declared. */
const IN_ORDER = 0.01;
const REQUIRED_FIRST = 0.15;
const SAME_RULE = 0.5;
const RULE_ALONE = -0.15;
/** A column is left for another table whose field suits it this much better. */
const BETTER_ELSEWHERE = 0.25;

const FEW_ROWS = 10;
const LABEL_CHOICES = 4;
/** The next best choice of labels is kept, since another table may tell a supplier from an item. */
const KEPT_LABELLINGS = 2;

const total = (pairs: readonly Pair[]) => pairs.reduce((sum, { score }) => sum + score, 0);

/** The share of rows whose keys repeat another row's. A blank continues the label before it. */
function repeats({ rows, matrix }: Layout, keys: readonly Pair[]): number {
  const down = keys.filter(({ column }) => column !== matrix?.top).map(({ column }) => column.labels);
  const current = down.map(() => "");
  const seen = new Set<string>();
  for (let row = 0; row < rows; row++) {
    down.forEach((labels, index) => (current[index] = labels[row] || current[index]));
    seen.add(current.join("\n"));
  }
  return 1 - seen.size / rows;
}

function labellings(
  table: Table,
  layout: Layout,
  columns: readonly Column[],
  { evidence, members }: Situation,
) {
  const fields = Object.values(table.fields);
  const labels = fields.filter((field): field is LabelField => field.type === "label");
  const top = layout.kind === "matrix" ? layout.matrix?.top : undefined;
  let ways: Pair[][] = [[]];
  for (const field of labels) {
    const choices = [...columns, ...(top && field.across ? [top] : [])]
      .map((column) => ({ column, field, score: evidence.label(layout, column, field, members) }))
      .filter(({ score }) => score > -Infinity)
      .sort((a, b) => b.score - a.score)
      .slice(0, LABEL_CHOICES);
    ways = ways.flatMap((way) => [
      way,
      ...choices
        .filter(({ column }) => way.every((pair) => pair.column !== column))
        .map((pair) => [...way, pair]),
    ]);
  }

  const mayRepeat =
    !fields.some(({ key }) => key) ||
    fields.some((field) => field.type === "number" && (field.adds ?? field.key));
  function scoreOf(way: readonly Pair[]): number {
    const keys = way.filter(({ field }) => field.key);
    // As in a tree, where Supplied by names another row's Site.
    const refers = ({ field, column }: Pair) =>
      !field.key &&
      keys.some(
        (key) =>
          domainsOf(key.field as LabelField)[0] === domainsOf(field as LabelField)[0] &&
          overlap(column.distinct, key.column.distinct) > LIKELY,
      );
    const tellsRowsApart = (pair: Pair) =>
      keys.includes(pair) &&
      evidence.isLinked(layout, pair.column) &&
      repeats(layout, keys) <
        repeats(
          layout,
          keys.filter((key) => key !== pair),
        );
    const places = way.map(({ column }) => columns.indexOf(column));
    return (
      total(way) +
      NAMES_OWN_ROWS * way.filter(refers).length +
      OPTIONAL_LABEL * way.filter((pair) => pair.field.optional && !tellsRowsApart(pair)).length +
      MISSING_LABEL *
        labels.filter((field) => !field.optional && !way.some((pair) => pair.field === field)).length +
      REPEATED_KEYS * repeats(layout, keys) * (mayRepeat ? 1 / 2 : 1) +
      IN_ORDER * places.filter((place, index) => index === 0 || place > places[index - 1]).length -
      (IN_ORDER * Math.max(0, ...places)) / (columns.length + 1)
    );
  }
  return ways
    .filter((way) => !top || way.some(({ column }) => column === top))
    .map((pairs) => ({ pairs, score: scoreOf(pairs) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, KEPT_LABELLINGS);
}

/** The best pair first, then the best of what is left. */
function greedily(candidates: readonly Pair[], bonus: (pair: Pair) => number): Pair[] {
  const pairs: Pair[] = [];
  for (const pair of [...candidates].sort((a, b) => b.score + bonus(b) - a.score - bonus(a))) {
    if (pairs.every(({ column, field }) => column !== pair.column && field !== pair.field)) pairs.push(pair);
  }
  return pairs;
}

const measures = (field: Field) => (field.type === "number" ? basesOf(field.dimension)[0] : field.type);

function valuePairs(table: Table, columns: readonly Column[], { evidence, given }: Situation): Pair[] {
  const fields = Object.values(table.fields).filter(({ type }) => type !== "label");
  const elsewhere = Object.values(evidence.tables)
    .flatMap((other) => Object.values(other.fields))
    .filter((other) => other.type === "number" && fields.every(({ name }) => name !== other.name));
  const all = columns.flatMap((column) => {
    const rival = Math.max(...elsewhere.map((field) => evidence.value(column, field)));
    return fields
      .map((field) => ({ column, field, score: evidence.value(column, field) }))
      .filter(
        ({ field, score }) => score > -Infinity && (!field.optional || score >= rival - BETTER_ELSEWHERE),
      );
  });
  // `Standing charge` is some cost, but that tells nothing where several are optional.
  const isToss = ({ column, field, score }: Pair) =>
    field.optional &&
    score < SYNONYM &&
    evidence.likeness.isVague(column.header, field) &&
    fields.filter((other) => measures(other) === measures(field)).length > 1;
  const isRepeat = ({ field, score }: Pair) => field.optional && score < NAME && given.has(field.about);
  const likely = all.filter((pair) => pair.score >= LIKELY && !isToss(pair) && !isRepeat(pair));
  const required = ({ field }: Pair) => (field.optional ? 0 : REQUIRED_FIRST);
  const first = greedily(likely, required);
  // Beside a truck's load, a delivery charge is the cost of a trip and not of an order.
  const completes = ({ field, column }: Pair) =>
    field.rule !== undefined &&
    first.some(
      (other) => other.field.rule === field.rule && other.field !== field && other.column !== column,
    ) &&
    !first.some((other) => other.field === field && other.column !== column);
  const pairs = greedily(
    likely,
    (pair) => required(pair) + (completes(pair) ? SAME_RULE : pair.field.rule ? RULE_ALONE : 0),
  );

  // A required field takes a column on little evidence, but only if no other column could be meant.
  const isFree = (pair: Pair) =>
    pairs.every(({ column, field }) => column !== pair.column && field !== pair.field);
  for (const field of table.layout === "records" ? fields.filter(({ optional }) => !optional) : []) {
    const [best, next] = all
      .filter((pair) => pair.field === field && pair.score >= 0 && isFree(pair))
      .sort((a, b) => b.score - a.score) as (Pair | undefined)[];
    if (!best || (next && best.score - next.score < IN_ORDER)) continue;
    const wanted = (other: Field) =>
      evidence.value(best.column, other) >= Math.max(LIKELY, best.score + BETTER_ELSEWHERE);
    if (best.score >= LIKELY / 2 || !elsewhere.some(wanted) || columns.length === 1) pairs.push(best);
  }
  return pairs;
}

/** The field that the numbers of a matrix give, if the table may be one. */
function bodyField({ fields, matrix }: Table): Field | undefined {
  const values = Object.values(fields).filter(({ key }) => !key);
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
  const captioned = Math.max(...block.captions.map((caption) => evidence.likeness.ofField(caption, field)));
  const score = evidence.value(matrix.body, field, HEADLESS) + captioned / 2;
  return score > 0 ? [{ column: matrix.body, field, score }] : [];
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
    const values = body ?? valuePairs(table, free, situation);
    const pairs = [...labels.pairs, ...values];
    const missing = Object.values(table.fields).filter(
      (field) => !field.optional && field.type !== "family" && pairs.every((pair) => pair.field !== field),
    );
    const lacking = missing.filter(({ type }) => type !== "label").length;
    return { table, layout, pairs, missing, score: labels.score + total(values) + MISSING_VALUE * lacking };
  });
}
