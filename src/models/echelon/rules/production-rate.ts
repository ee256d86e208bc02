import { error, figure } from "../../../tables/message";
import { changeOf, roundUp } from "../../shared/cycle/words";
import { sum } from "../../shared/numbers";
import { quantity } from "../../shared/amounts";
import { tables } from "../input/tables";
import { shortfallOf } from "../seasons/curve";
import { curvesOf } from "../seasons/lots";
import { EASING, type Rule } from "./rule";

/** Coefficients with opposite signs leave this much rounding in a yearly total. */
const TOTAL_TOLERANCE = 1e-10;

/** The top site is a factory, and Z ≤ rate. */
export const productionRate: Rule = {
  name: "a Production rate",
  isActive: (problem) => problem.productionRate < Infinity,

  conflicts({ sites, tree, productionRate: rate, units, at }) {
    const yearly = sum(sites, (site) => site.demand?.yearly ?? 0);
    if (yearly <= rate * (1 + TOTAL_TOLERANCE)) return [];
    const enough = roundUp(yearly * (1 - TOTAL_TOLERANCE / 2), 2);
    const text =
      `Demand is ${quantity(yearly, units.quantity)} a year and ${sites[tree.downward[0]].name} can make ` +
      `${figure(rate)}: ${figure(yearly - rate)} short. Raise Production rate to ` +
      `${quantity(enough, units.quantity)} a year, or lower demand.`;
    const changes = [changeOf(tables.settings, tables.settings.fields.productionRate, "set", enough)];
    return [{ ...error(text, at("productionRate")), changes }];
  },

  limits(problem) {
    const { productionRate: rate, holding } = problem;
    const demand = curvesOf(problem)[problem.tree.downward[0]];
    const [before, after] = [rate, EASING * rate].map((each) => shortfallOf(demand, each)?.quantity ?? 0);
    // In the paper's formula a faster plant only builds its stock sooner.
    if (before === 0 && holding === "paper") return [];
    const spared =
      `, which cuts the stock to build beforehand from ${figure(before, 1)} to ${figure(after, 1)}. ` +
      "That stock is not costed, so its saving does not show";
    return [
      {
        name: "Production rate",
        value: rate,
        relaxation: `10% more (${figure(EASING * rate)})${before > 0 ? spared : ""}`,
        relaxed: () => ({ ...problem, productionRate: EASING * rate }),
        ...problem.at("productionRate"),
      },
    ];
  },
};
