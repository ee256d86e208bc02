import { Family } from "../../solver/family";
import { evaluate, Program } from "../../solver/program";
import type { IntegerModel } from "../shared/general-solve";
import { cumulate, range, sum } from "../shared/numbers";
import { activeRules } from "../shared/rule";
import { forEachFlow, type Variables } from "./formulation";
import { planFrom, type Plan } from "./plan";
import type { Problem } from "./problem";
import { RULES } from "./rules";

function declare(problem: Problem): Variables {
  const program = new Program();
  const active = activeRules(RULES, problem);
  const variables: Variables = {
    problem,
    program,
    periods: range(1, problem.periods.length),
    flow: new Family(program, "flow"),
    orders: new Family(program, "open_orders"),
    stock: new Family(program, "stock"),
    trip: new Family(program, "trip"),
    mostShipped: (item) => sum(active, (rule) => rule.callsFor(item, problem)),
  };
  const { flow, orders, stock, trip, periods } = variables;
  for (const { name, points } of problem.items)
    for (const stage of points.keys()) orders.add([name, stage, 0], { integer: true });
  forEachFlow(variables, (at) => {
    for (const family of [flow, orders, stock]) family.add(at, { integer: true });
  });
  for (const period of periods) trip.add([period], { integer: true, upper: 1 });
  return variables;
}

function planOf({ problem, periods, flow }: Variables, values: Float64Array): Plan {
  const totals = problem.items.map(({ name, points }) =>
    points.map((_, stage) =>
      cumulate(periods.map((period) => Math.round(evaluate(flow.at(name, stage, period), values)))),
    ),
  );
  return planFrom(problem, totals);
}

/** The model as the paper prints it, with no reduction. */
export const general: IntegerModel<Problem, Variables, Plan> = { rules: RULES, declare, planOf };
