import { formulate, searchProgram, type FastSearch } from "../../../shared/general-solve";
import { withContinuousFlows } from "../../formulation";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { integerModel } from "../../rules";
import { divisibleGoods } from "../../rules/divisible-goods";
import { FLOW_RULES, LOCATION_RULES } from "../supported";
import { cheapestFlows } from "./transport";

/** The engine chooses the plants. Plain goods are then a flow problem, whose best solution is whole if its limits are. */
export const locationProgram: FastSearch<Problem, Flows> = {
  name: "Location program",
  supports: [...FLOW_RULES, ...LOCATION_RULES, divisibleGoods],
  run(problem, incumbent, context) {
    const variables = formulate(integerModel, problem);
    const planOf = (values: Float64Array) => {
      const closed = variables.open.map((variable) => variable && values[variable.index] < 0.5);
      return cheapestFlows(problem, (plant) => !closed[plant]).flows ?? { orders: [], deliveries: [] };
    };
    searchProgram(withContinuousFlows(variables), planOf, incumbent, context);
  },
};
