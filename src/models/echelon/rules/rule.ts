import type { CycleRule } from "../../shared/cycle/rule";
import type { Plan, Problem } from "../problem";

export type Rule = CycleRule<Problem, Plan>;

/** A limit is eased by 10%. */
export const EASING = 1.1;
