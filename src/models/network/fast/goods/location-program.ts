import type { Program } from "../../../../solver/program";
import { formulate, searchProgram, type FastSearch } from "../../../shared/general-solve";
import type { Variables } from "../../formulation";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { integerModel } from "../../rules";
import { FLOW_RULES, LOCATION_RULES } from "../supported";
import { cheapestFlows } from "./transport";

/** Once the plants are chosen, plain goods are a flow problem, whose best solution is whole. */
export function withContinuousFlows({ program, open }: Variables): Program {
  program.integer.fill(false);
  for (const variable of open) if (variable) program.integer[variable.index] = true;
  return program;
}

/** The engine chooses the plants. */
export const locationProgram: FastSearch<Problem, Flows> = {
  name: "Location program",
  supports: [...FLOW_RULES, ...LOCATION_RULES],
  run(problem, incumbent, context) {
    const variables = formulate(integerModel, problem);
    const planOf = (values: Float64Array) => {
      const closed = variables.open.map((variable) => variable && values[variable.index] < 0.5);
      return cheapestFlows(problem, (plant) => !closed[plant]).flows ?? { orders: [], deliveries: [] };
    };
    searchProgram(withContinuousFlows(variables), planOf, incumbent, context);
  },
};
