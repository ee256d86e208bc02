import { increases, sum, tidy } from "../shared/numbers";
import type { Problem } from "./problem";

/** One item's kanban loop at the depot or at one stage. The lists are by period, and count containers. */
export interface Loop {
  /** The orders that are open before the first period. */
  readonly kanbans: number;
  /** Shipped to the depot, or made at a stage. */
  readonly flow: readonly number[];
  readonly openOrders: readonly number[];
  readonly stock: readonly number[];
}

export interface Plan {
  /** By item, then by stage. */
  readonly loops: readonly (readonly Loop[])[];
  /** By period. */
  readonly trips: readonly boolean[];
}

/** Whole running totals X[n, t] by item, stage and period, from t = 0. They decide all the rest of a plan. */
export type Totals = readonly (readonly (readonly number[])[])[];

/** The plan that runs these flows with the fewest kanbans, or with those that are fixed. */
export function planFrom({ items, periods, leadTime }: Problem, totals: Totals): Plan {
  const flows = totals.map((own) => own.map(increases));
  const loops = items.map(({ demand, transit, points }, item) =>
    points.map(({ openingStock, fixed }, stage): Loop => {
      const flow = flows[item][stage];
      const pull = stage === 0 ? demand : flows[item][stage - 1];
      const received = (period: number) =>
        stage > 0 ? flow[period] : period < leadTime ? transit[period] : flow[period - leadTime];
      let [kanbans, ahead] = [fixed?.least ?? 0, 0];
      for (const [period, quantity] of flow.entries()) {
        kanbans = Math.max(kanbans, ahead + quantity);
        ahead += quantity - pull[period];
      }
      kanbans = Math.min(kanbans, fixed?.most ?? Infinity);
      let [orders, stock] = [kanbans, openingStock];
      return {
        kanbans,
        flow,
        openOrders: flow.map((quantity, period) => (orders += pull[period] - quantity)),
        stock: flow.map((_, period) => (stock += received(period) - pull[period])),
      };
    }),
  );
  return { loops, trips: periods.map((_, period) => flows.some(([shipped]) => shipped[period] > 0)) };
}

/** What a plan takes of all that the items share, by period. */
export interface Usage {
  readonly load: readonly number[];
  readonly space: readonly number[];
  /** By stage first. */
  readonly time: readonly (readonly number[])[];
}

export function usageOf({ items, stages, periods }: Problem, { loops }: Plan): Usage {
  const total = (amount: (item: number, period: number) => number) =>
    periods.map((_, period) => tidy(sum(items.map((_, item) => amount(item, period)))));
  return {
    load: total((item, period) => items[item].size * loops[item][0].flow[period]),
    space: total((item, period) => items[item].size * loops[item][0].stock[period]),
    time: stages.map((_, stage) =>
      total((item, period) => items[item].points[stage].unitTime * loops[item][stage].flow[period]),
    ),
  };
}
