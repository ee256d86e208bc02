import { nameKey } from "../../tables/names";
import { overlap } from "./blocks/columns";
import type { FoundBlock } from "./blocks/cut";
import type { Layout } from "./blocks/layouts";
import { usesOf, type Mapping } from "./mapping";
import type { Likeness } from "./matching/likeness";

const MOST = 0.6;

const headersOf = ({ columns }: Layout) =>
  new Set(columns.map(({ header }) => nameKey(header)).filter(Boolean));

/**
 * The blocks of figures that no table reads, though they have the headers of one that is read, as a second supplier's
 * price list does, or name the same items, suppliers or sites. A block whose caption says that it is past is not one.
 */
export function overlooked(mapping: Mapping, layouts: readonly Layout[], likeness: Likeness): FoundBlock[] {
  const headers = mapping
    .flatMap(({ match }) => (match ? headersOf(match.layout) : []))
    .filter(({ size }) => size > 1);
  const labels = mapping
    .flatMap(usesOf)
    .flatMap(({ column, field }) => (field?.type === "label" && !column.periods ? column.distinct : []));
  const isRelated = (layout: Layout) =>
    headers.some((read) => overlap(read, headersOf(layout)) >= MOST) ||
    layout.columns.some(
      ({ kind, distinct }) => kind === "text" && labels.some((read) => overlap(read, distinct) >= MOST),
    );
  const found = layouts
    .filter(
      ({ block }) => mapping.every((entry) => entry.block !== block) && !likeness.isOutOfDate(block.captions),
    )
    .filter(({ matrix, columns }) => matrix !== undefined || columns.some(({ kind }) => kind === "number"))
    .filter(isRelated);
  return [...new Set(found.map(({ block }) => block))];
}
