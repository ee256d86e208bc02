import type { Label } from "../tables/declaration";

/** One item's sales, forecast and planned stock. */
export interface ItemOutlook {
  /** Absent where the tables have one item and no Item column. */
  readonly name?: Label;
  readonly unit?: string;
  /** For each past period. It is `null` where nothing is known: out of stock, or not yet on sale. */
  readonly sales: readonly (number | null)[];
  /** These are for each period of the plan. Demand lies between `low` and `high` four times in five. */
  readonly forecast: readonly number[];
  readonly low: readonly number[];
  readonly high: readonly number[];
  /** The user's own figure, which replaces the forecast. */
  readonly own: readonly ({ readonly demand: number; readonly cell?: string } | null)[];
  /** At each period's end. Absent for a product, whose items are stocked in its place. */
  readonly stock?: readonly number[];
  /** It goes into products, so its demand follows theirs. */
  readonly isComponent: boolean;
  /** How it was forecast and what was cleaned, in a sentence or two. */
  readonly about: string;
  /** Why the forecast deserves a look. */
  readonly concern?: string;
}

/** What a plan from a history expects, item by item. Plain data. */
export interface Outlook {
  readonly past: readonly Label[];
  readonly periods: readonly Label[];
  /** Those that matter most come first. */
  readonly items: readonly ItemOutlook[];
  /** The plan starts where the history ends, and so moves on when sales are added. */
  readonly followsHistory: boolean;
  /** The quantities of the placed orders that were due before it, and are taken to be still on the way. */
  readonly overdue?: { readonly table: string; readonly cells: readonly string[] };
}
