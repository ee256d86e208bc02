import { freeCycleLimit } from "../../shared/cycle/limits";
import type { Rule } from "./rule";

/** T_top = Cycle */
export const fixedTopCycle: Rule = {
  name: "a fixed Cycle",
  isActive: ({ cycle }) => cycle !== undefined,
  limits: (problem) => [freeCycleLimit(problem)],
};
