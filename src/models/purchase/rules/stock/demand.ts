import { minus } from "../../../../solver/program";
import type { PurchaseRule } from "../rule";

/** Σ use + short = demand + owed, and for each cohort: end = end before + arrivals − use */
export const demand: PurchaseRule = {
  name: "Demand",
  isActive: () => true,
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
