import type { Program } from "../../solver/program";
import { withFreeUse } from "../purchase/fast/lazy-use";
import type { Problem } from "../purchase/problem";

/** What the benchmark gives other solvers: the model without the oldest-first rule, which is easier for them. */
export const baselineProgram = (problem: Problem): Program => withFreeUse(problem).program;
