import { maxOrZero, powerOfTwoNear } from "../../shared/numbers";
import type { Variables } from "../formulation";
import { usualAmount } from "../money";

/**
 * The solver's tolerances are absolute, so the money of one unit is brought near 100. Returns the money that one unit
 * of the objective then stands for.
 */
export function scaleMoney({ problem, program, deliver }: Variables): number {
  const margin = maxOrZero(deliver, ({ index }) => program.cost[index]);
  const money = powerOfTwoNear((margin || usualAmount(problem) || maxOrZero(program.cost, Math.abs)) / 100);
  program.cost.forEach((cost, index) => (program.cost[index] = cost / money));
  program.offset /= money;
  return money;
}
