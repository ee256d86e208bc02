import type { FastSearch } from "../../shared/general-solve";
import { groupByIndex, sum } from "../../shared/numbers";
import { replayStock, spendingOf, type Plan } from "../plan";
import type { Problem } from "../problem";
import { largestOrder, reserveOf } from "../terms";
import { GOODS_COME_BY_ORDERS } from "./supply";

/** A limit that is passed by less than this share is left to the searches. */
const MARGIN = 1e-7;

/** What every plan has of an item in a period, at the least. */
interface Need {
  readonly kept: number;
  /** Its new orders up to this period together. */
  readonly ordered: number;
}

/** By item and period. New orders never lower the stock, and serve or keep no more than they bring. */
export function needsOf(problem: Problem): Need[][] {
  const placed = groupByIndex(problem.placed, problem.items.length, ({ item }) => item);
  return problem.items.map((item, index) => {
    let unserved = 0;
    return replayStock(item, placed[index]).map(({ short, kept }, period) => {
      if (item.shortageCost + item.backorderCost === 0) unserved += short;
      const least = Math.max(kept, reserveOf(problem, item, period));
      return { kept: least, ordered: unserved + least - kept };
    });
  });
}

function overfillsStorage({ periods, items, storage }: Problem, needs: readonly Need[][]): boolean {
  return periods.some(
    (_, period) => sum(items, ({ size }, item) => size * needs[item][period].kept) > storage * (1 + MARGIN),
  );
}

/** Whether the needs up to some period, at the lowest prices so far, cost more than the budgets so far leave. */
function overspendsBudget(problem: Problem, needs: readonly Need[][]): boolean {
  const { periods, items, offers, budget } = problem;
  const open = groupByIndex(
    offers.filter((offer) => largestOrder(offer)),
    periods.length,
    ({ period }) => period,
  );
  const lowest = items.map(() => Infinity);
  let left = 0;
  return spendingOf(problem, []).some((committed, period) => {
    for (const { item, breaks } of open[period])
      lowest[item] = Math.min(lowest[item], breaks[breaks.length - 1].price);
    const room = budget * (1 + MARGIN) - committed;
    if (open[period].length > 0) left += room;
    return (
      room < 0 ||
      sum(lowest, (price, item) => (price < Infinity ? price * needs[item][period].ordered : 0)) > left
    );
  });
}

/** There is no plan if what every plan must keep or buy does not fit. On a large problem no search would prove it. */
export const needsCheck: FastSearch<Problem, Plan> = {
  name: "Enough storage and budget",
  supports: GOODS_COME_BY_ORDERS,
  run(problem, incumbent) {
    if (problem.storage === Infinity && problem.budget === Infinity) return;
    const needs = needsOf(problem);
    if (overfillsStorage(problem, needs) || overspendsBudget(problem, needs)) incumbent.prove(Infinity);
  },
};
