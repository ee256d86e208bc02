import { minus } from "../../../../solver/program";
import type { Item } from "../../problem";
import type { PurchaseRule } from "../rule";

/** The demand of the periods from one to another, both included. */
export function demandIn({ demand }: Item, from: number, to: number): number {
  let total = 0;
  for (let period = from; period <= to && period < demand.length; period++) total += demand[period];
  return total;
}

/** Σ use + short = demand + owed, and for each cohort: end = end before + arrivals − use */
export const demand: PurchaseRule = {
  name: "Demand",
  isActive: () => true,
  worthBuying: ({ items }, { item, period, expires }) => ({ uses: demandIn(items[item], period, expires) }),
  formulate({ program, stock }) {
    for (const { item, period, name, cohorts, short, owed } of stock.flat()) {
      program.equal(["demand", ...name], [cohorts.map(({ use }) => use), short], [item.demand[period], owed]);
      for (const cohort of cohorts) {
        const { before, received, lines, use, end } = cohort;
        const left = [before?.end, received, lines.map(({ quantity }) => quantity), minus(use)];
        program.equal(["stock", ...cohort.name], end, left);
      }
    }
  },
};
