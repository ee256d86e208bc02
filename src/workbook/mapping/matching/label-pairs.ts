import type { LabelField, Table } from "../../../tables/declaration";
import { domainsOf } from "../../../tables/labels/labels";
import { overlap, type Column } from "../blocks/columns";
import { LIKELY, NAME, totalOf, type Pair, type Situation } from "./evidence";
import type { Layout } from "../blocks/layouts";

const MISSING_LABEL = -1;
/** An optional label needs a reason: its header, its labels, or rows that would repeat without it. */
const OPTIONAL_LABEL = -0.45;
const REPEATED_KEYS = -1.2;
const NAMES_OWN_ROWS = 0.7;
/** Between equals, fields take columns in the order in which they are declared, and from the left. */
const IN_ORDER = 0.01;

/** Each field tries so many columns, and so many ways to label the rows are carried from one field to the next. */
const CHOICES = 4;
const WAYS = 24;
/** The next best way is kept too, since another table may tell a supplier from an item. */
const KEPT = 2;

type LabelPair = Pair & { readonly field: LabelField };

const knownRepeats = new WeakMap<Layout, Map<string, number>>();

/** The share of rows whose keys repeat another row's. A blank continues the label before it. */
export function repeats(layout: Layout, keys: readonly Pick<Pair, "column">[]): number {
  const down = layout.columns.flatMap((column, index) =>
    keys.some((key) => key.column === column) ? [index] : [],
  );
  const known = knownRepeats.get(layout) ?? new Map<string, number>();
  knownRepeats.set(layout, known);
  const share = known.get(down.join());
  if (share !== undefined) return share;

  const current = down.map(() => "");
  const seen = new Set<string>();
  for (let row = 0; row < layout.rows; row++) {
    down.forEach((column, index) => (current[index] = layout.columns[column].labels[row] || current[index]));
    seen.add(current.join("\n"));
  }
  known.set(down.join(), 1 - seen.size / layout.rows);
  return 1 - seen.size / layout.rows;
}

function scoreOf(way: readonly LabelPair[], table: Table, layout: Layout, { evidence }: Situation): number {
  const fields = Object.values(table.fields);
  const keys = way.filter(({ field }) => field.key);
  const missing = fields.filter(
    (field) => field.type === "label" && !field.optional && way.every((pair) => pair.field !== field),
  );
  // Order lines and sales lines are added up, and price breaks differ in a number.
  const mayRepeat =
    table.forecasts !== undefined ||
    !fields.some(({ key }) => key) ||
    fields.some((field) => field.type === "number" && (field.adds ?? field.key));
  // As in a tree, where Supplied by names another row's Site.
  const namesOwnRows = ({ field, column }: LabelPair) =>
    !field.key &&
    keys.some(
      (key) =>
        domainsOf(key.field)[0] === domainsOf(field)[0] &&
        overlap(column.distinct, key.column.distinct) > LIKELY,
    );
  const tellsRowsApart = (pair: LabelPair) => {
    const others = keys.filter((key) => key !== pair);
    return evidence.isLinked(layout, pair.column) && repeats(layout, keys) < repeats(layout, others);
  };
  const places = way.map(({ column }) => layout.columns.indexOf(column));
  const ordered = places.filter((place, index) => index === 0 || place > places[index - 1]);
  return (
    totalOf(way) +
    NAMES_OWN_ROWS * way.filter(namesOwnRows).length +
    OPTIONAL_LABEL * way.filter((pair) => pair.field.optional && !tellsRowsApart(pair)).length +
    MISSING_LABEL * missing.length +
    REPEATED_KEYS * repeats(layout, keys) * (mayRepeat ? 1 / 2 : 1) +
    IN_ORDER * (ordered.length - Math.max(0, ...places) / (layout.columns.length + 1))
  );
}

/** The likeliest ways to give columns to a table's labels, the best first. A matrix's top must be one of them. */
export function labellings(table: Table, layout: Layout, columns: readonly Column[], situation: Situation) {
  const top = layout.kind === "matrix" ? layout.matrix?.top : undefined;
  const best = <Way extends { score: number }>(ways: Way[], count: number) =>
    ways.sort((a, b) => b.score - a.score).slice(0, count);
  let ways = [{ pairs: [] as LabelPair[], score: scoreOf([], table, layout, situation) }];
  for (const field of Object.values(table.fields)) {
    if (field.type !== "label") continue;
    // A price list may have no supplier, so its Item column is never one.
    const isAnothers = ({ header }: Column) =>
      Object.values(table.fields).some(
        (other) => other !== field && situation.evidence.words(header, other) === NAME,
      );
    const candidates = [
      ...columns.filter((column) => !field.dispensable || !isAnothers(column)),
      ...(top && field.across ? [top] : []),
    ]
      .map((column) => ({
        column,
        field,
        score: situation.evidence.label(layout, column, field, situation.members),
      }))
      .filter(({ score }) => score > -Infinity);
    const longer = best(candidates, CHOICES).flatMap((pair) =>
      ways
        .filter(({ pairs }) => pairs.every(({ column }) => column !== pair.column))
        .map(({ pairs }) => [...pairs, pair]),
    );
    ways = best(
      [...ways, ...longer.map((pairs) => ({ pairs, score: scoreOf(pairs, table, layout, situation) }))],
      WAYS,
    );
  }
  return ways.filter(({ pairs }) => !top || pairs.some(({ column }) => column === top)).slice(0, KEPT);
}
