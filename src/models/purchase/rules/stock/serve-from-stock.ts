import { minus, times } from "../../../../solver/program";
import { sum } from "../../../shared/numbers";
import type { UseRule } from "../rule";

/**
 * Demand is served whenever there is stock, even where holding it back would keep a reserve:
 * short ≤ most · sold out, and Σ end ≤ most · (1 − sold out).
 */
export const serveFromStock: UseRule = {
  name: "Serve from stock",
  isActive: ({ items }) => items.some(({ shortageCost, backorderCost }) => shortageCost + backorderCost > 0),
  formulate(formulation) {
    for (const stock of formulation.stock.flat()) serveFromStock.formulateAt(formulation, stock);
  },
  formulateAt(formulation, { index, period, name, cohorts, short }) {
    const { program } = formulation;
    if (!short || program.upper[short.index] === 0) return;
    const soldOut = formulation.wholeNumber(
      ["sold_out", ...name],
      1,
      ({ stock }) => stock[index][period].short > 0,
    );
    program.atMost(["short_if_sold_out", ...name], short, times(program.upper[short.index], soldOut));
    const most = sum(cohorts, (cohort) => formulation.mostLeft(cohort));
    const left = cohorts.map(({ end }) => end);
    program.atMost(["empty_if_sold_out", ...name], left, times(most, [1, minus(soldOut)]));
  },
  isBroken: ({ short, cohorts }, isSome) =>
    !!short && isSome(short) && cohorts.some(({ end }) => isSome(end)),
};
