import { duration, stepsWithin } from "../../shared/cycle/time";
import { EASING, type Rule } from "./rule";
import { stepsOf, topCycleOf } from "./steps";

/** T_top ≤ Maximum cycle */
export const maximumCycle: Rule = {
  name: "a Maximum cycle",
  isActive: (problem) => problem.maximumCycle < Infinity,

  limits(problem, { cycle }) {
    const { maximumCycle: most } = problem;
    if (topCycleOf(problem) !== undefined) return [];
    // Where the cycle moves in steps, the limit may bind from a distance, and must give way by a whole step.
    const step = stepsOf(problem).steps[problem.tree.downward[0]];
    const next = step === undefined ? 0 : step * (stepsWithin(most, step) + 1);
    if (step === undefined && cycle < most) return [];
    const longer = Math.max(EASING * most, next);
    return [
      {
        name: "Maximum cycle (years)",
        value: most,
        relaxation: `${longer === next ? "Longer" : "10% longer"}: ${duration(longer)}`,
        relaxed: () => ({ ...problem, maximumCycle: longer }),
        ...problem.at("maximumCycle"),
      },
    ];
  },
};
