import type { Outcome, SearchContext } from "../model";
import { plainProgram } from "./formulation";
import { planFrom, type Plan } from "./plan";
import type { Problem } from "./problem";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const program = plainProgram(problem);
  const read = (values: Float64Array) => {
    const moved = values.filter((_, index) => program.variableNames[index][0] === "flow");
    let next = 0;
    const flows = problem.items.map(({ points }) =>
      points.map(() => problem.periods.map(() => Math.round(moved[next++]) + 0)),
    );
    return planFrom(problem, flows);
  };
  const { status, values, bound } = context.engine.solve(program, {
    gap: context.gap,
    seconds: context.secondsLeft(),
    onSolution: (found) => context.offer(read(found)),
  });
  if (values) return { kind: "plan", plan: read(values), bound };
  return { kind: status === "infeasible" ? "infeasible" : "out of time" };
}
