import { minus, times } from "../../../solver/program";
import { sum, tidy } from "../../shared/numbers";
import { ledgerOf } from "../audit/ledger";
import { deliveriesBy } from "../formulation";
import { totalDemand } from "../quantities";
import { goods } from "../words";
import { stepped, type NetworkRule } from "./rule";

/** Equation 6: Σ_plant deliver ≤ demand. Each unit short pays the shortage cost. */
export const demand: NetworkRule = {
  name: "Demand",
  isActive: () => true,

  formulate(variables) {
    const { problem, program, deliver, demandRows, charge } = variables;
    deliveriesBy("retailer", variables).forEach((delivered, index) => {
      const retailer = problem.retailers[index];
      demandRows.push(program.between(["demand", retailer.name], 0, delivered, retailer.demand));
    });
    charge(times(problem.shortageCost, [totalDemand(problem), minus(deliver)]));
  },

  /** Where nothing is sold, more demand is no easing. */
  limits(problem, plan) {
    const { delivered } = ledgerOf(problem, plan);
    const met = new Set(
      problem.retailers.filter((each, index) => each.demand > 0 && delivered[index] === each.demand),
    );
    const [first] = met;
    if (!first || problem.goal === "cost") return [];
    const retailers = problem.retailers.map((each) =>
      met.has(each) ? { ...each, demand: stepped(problem, each.demand) } : each,
    );
    const value = tidy(sum([...met], (each) => each.demand));
    const more = totalDemand({ retailers }) - totalDemand(problem);
    return [
      {
        name: problem.form === "mix" ? "Demand" : "Demand of the retailers that get all they ask for",
        value,
        relaxation: `10% more (${goods(problem, value + more)})`,
        relaxed: () => ({ ...problem, retailers }),
        ...first.place,
      },
    ];
  },
};
