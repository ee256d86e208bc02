import type { Row } from "../../tables/declaration";
import type { Completion, Context } from "../model";
import { cumulate } from "../shared/numbers";
import { withPoints } from "./containers";
import { readKanbans } from "./input/kanbans";
import type { tables } from "./input/tables";
import { planFrom, type Plan, type Totals } from "./plan";
import type { Problem } from "./problem";
import { elasticTotals } from "./report/elastic";
import { solve } from "./solve";

type Counts = (item: number, stage: number) => number;

const withKanbans = (problem: Problem, least: Counts, most: Counts = least) =>
  withPoints(problem, (_, item, stage) => ({
    fixed: { least: least(item, stage), most: most(item, stage), place: {} },
  }));

/** With the kanbans given, only the trips have a cost, so nothing short of their least count will do. */
const runOn = (problem: Problem, counts: Counts, context: Context) =>
  solve(withKanbans(problem, counts), { ...context, gap: 0 });

/** Flows that need few kanbans beyond the proposed ones, so that the audit can say which to raise, and how far. */
function nearestTotals(problem: Problem, proposed: Counts, context: Context): Totals {
  const raised = withKanbans(problem, proposed, () => Infinity);
  const byCard = withPoints(raised, (_, item) => ({ unitCost: 1 / problem.items[item].container }));
  const nearest = solve({ ...byCard, tripCost: 0 }, context);
  if (nearest.kind !== "plan") return elasticTotals(problem, context);
  const cheapest = runOn(problem, (item, stage) => nearest.plan.loops[item][stage].kanbans, context);
  const { loops } = cheapest.kind === "plan" ? cheapest.plan : nearest.plan;
  return loops.map((own) => own.map(({ flow }) => cumulate(flow)));
}

/** The fewest trips, and the flows, that keep the rules with the proposed kanbans. */
export function complete(
  problem: Problem,
  rows: readonly Row<typeof tables.proposal>[],
  context: Context,
): Completion<Plan> {
  const { ranges, faults } = readKanbans(problem, rows);
  if (faults.length > 0) return { faults };
  const proposed: Counts = (item, stage) => ranges[item][stage]?.least ?? 0;
  const outcome = runOn(problem, proposed, context);
  if (outcome.kind === "plan") return { plan: outcome.plan };
  if (outcome.kind === "infeasible")
    return { plan: planFrom(withKanbans(problem, proposed), nearestTotals(problem, proposed, context)) };
  const text = "No way to run on these kanbans was found in time, nor ruled out. Raise Time limit.";
  return { faults: [{ text, place: problem.settings.at("timeLimit") }] };
}
