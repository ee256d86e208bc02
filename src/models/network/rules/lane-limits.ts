import { ledgerOf } from "../audit/ledger";
import { flowOn, requireFlow, rowName } from "../formulation";
import { setLane } from "../input/changes";
import { goods, laneWords, quantityFigure } from "../words";
import { asTyped, easeEach, replaced, stepped, stepWords, type NetworkRule } from "./rule";

const SIDES = {
  minimum: { key: "laneMinimums", field: "Minimum", verb: "lower", step: "less", direction: -1 },
  capacity: { key: "laneCapacities", field: "Capacity", verb: "raise", step: "more", direction: 1 },
} as const;

/** A minimum and a capacity are eased alike, in opposite directions. */
function laneRule(side: keyof typeof SIDES, formulate: NetworkRule["formulate"]): NetworkRule {
  const { key, field, verb, step, direction } = SIDES[side];
  return {
    name: `Lane ${side}`,
    isActive: (problem) => problem[key].length > 0,
    formulate,

    limits(problem, plan) {
      const { carriedOn, compare } = ledgerOf(problem, plan);
      const binding = problem[key].filter(
        (lane) => lane.units > 0 && compare(carriedOn(lane), lane.units) === 0,
      );
      return binding
        .sort((a, b) => b.units - a.units)
        .map((lane) => {
          const units = stepped(problem, lane.units, direction);
          return {
            name: `${field} of the ${laneWords(lane)}`,
            value: lane.units,
            relaxation: `${stepWords(problem, lane.units)} ${step} (${goods(problem, units)})`,
            relaxed: () => ({ ...problem, [key]: replaced(problem[key], lane, { units }) }),
            ...lane.place,
          };
        });
    },

    easeFor(problem, { carriedOn, compare }) {
      const { items, cures } = easeEach(problem[key], (lane) => {
        if (direction * compare(carriedOn(lane), lane.units) <= 0) return undefined;
        const units = asTyped(carriedOn(lane), direction);
        const text = `${verb} the ${field} of the ${laneWords(lane)} from ${quantityFigure(lane.units)} to ${goods(problem, units)}`;
        return {
          item: { ...lane, units },
          cure: { text, change: setLane(lane, side, units), place: lane.place },
        };
      });
      return { cures, eased: { ...problem, [key]: items } };
    },
  };
}

/** flow ≥ minimum */
export const laneMinimum = laneRule("minimum", (variables) => {
  for (const lane of variables.problem.laneMinimums) requireFlow(variables, "lane_minimum", lane, Infinity);
});

/** flow ≤ capacity */
export const laneCapacity = laneRule("capacity", (variables) => {
  for (const lane of variables.problem.laneCapacities)
    variables.program.atMost(rowName("lane_capacity", lane), flowOn(variables, lane), lane.units);
});
