/* Periods are those of the plan, by index from 0. Money is for one unit, and holding for one period. */

export type Goal =
  /** The share of demand to serve from stock, above 0 and below 1. */
  | { readonly fillRate: number }
  /** As in the plan, a lost sale costs `shortageCost` and saves the price. */
  | { readonly shortageCost: number; readonly price: number; readonly holdingCost: number };

/** What makes an item's orders rarer than the chances to order. */
export interface Lot {
  /** The least that can be ordered: the minimum order, or one pack. */
  readonly least?: number;
  /** The pack that orders are a whole number of. */
  readonly multiple?: number;
  /** What each order costs whatever its size: the line cost, and the item's share of the order cost. */
  readonly orderCost?: number;
  readonly holdingCost?: number;
}

export interface BuyingFacts {
  /** How many to plan. */
  readonly periods: number;
  /** The forecast's step for the plan's first period. It is 0 unless the plan starts later than the history ends. */
  readonly firstStep?: number;
  /** The first period in which a new order can arrive. */
  readonly leadTime: number;
  /** Periods from one chance to order to the next. By default 1. */
  readonly reviewPeriod?: number;
  /** At the start of the first period. Below 0, it is owed. */
  readonly onHand: number;
  /** What placed orders bring, by period. */
  readonly placed?: readonly number[];
  /** It is ordered in whole units. */
  readonly whole: boolean;
  /** The buyer's own figures for demand, by period. Each replaces the forecast, and is not rounded. */
  readonly overrides?: readonly (number | undefined)[];
  /** The periods in which a unit can be used, that of its arrival included. By default it keeps. */
  readonly shelfLife?: number;
  readonly lot?: Lot;
  /** Without one there is no safety stock. */
  readonly goal?: Goal;
}

/** What the plan must provide, by period. */
export interface Requirements {
  /**
   * The forecast, in whole units if the item is. Where a fill rate needs no safety stock, the first period that an order can
   * reach may get a little less, for the stock that may be left over from the lead time.
   */
  readonly demand: readonly number[];
  /** To keep at the end of the period. It is 0 until a new order can arrive. */
  readonly safetyStock: readonly number[];
  /** The goal needs more stock than would sell within its shelf life. It is not kept, so the goal will be missed. */
  readonly limitedByShelfLife: boolean;
}
