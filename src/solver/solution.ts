import type { Solution } from "./engine";
import type { Program } from "./program";

/** The bound that holds when nothing is proven. */
export function unproven({ sense }: Pick<Program, "sense">): number {
  return sense === "minimise" ? -Infinity : Infinity;
}

export function noSolution(program: Program, status: Exclude<Solution["status"], "solved">): Solution {
  return { status, objective: NaN, bound: status === "infeasible" ? -unproven(program) : unproven(program) };
}
