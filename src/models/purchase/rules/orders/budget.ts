import { groupByIndex } from "../../../shared/numbers";
import { spendingOf } from "../../plan";
import { moneyText } from "../../words";
import { MORE } from "../easing";
import type { PurchaseRule } from "../rule";

/** In each period, Σ value of new and placed orders ≤ budget */
export const budget: PurchaseRule = {
  name: "Budget",
  isActive: (problem) => problem.budget < Infinity,
  formulate({ problem, program, lines }) {
    const committed = spendingOf(problem, []);
    groupByIndex(lines, problem.periods.length, ({ offer }) => offer.period).forEach((own, period) => {
      const spent = [committed[period], own.map(({ value }) => value)];
      program.atMost(["budget", problem.periods[period]], spent, problem.budget);
    });
  },
  /** It can bind without being reached, by ruling out a break or a pack. */
  limits: (problem) => [
    {
      ...problem.at("budget"),
      name: "Budget",
      value: problem.budget,
      relaxation: `10% more (${moneyText(problem, problem.budget * MORE)})`,
      relaxed: () => ({ ...problem, budget: problem.budget * MORE }),
    },
  ],
};
