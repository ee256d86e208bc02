import type { Row } from "../../tables/declaration";
import { error, Refusal } from "../../tables/message";
import type { Completion, Context } from "../model";
import { solveByRules } from "../shared/general-solve";
import { cumulate, sum } from "../shared/numbers";
import { withPoints } from "./containers";
import { SEARCHES } from "./fast";
import { general } from "./general";
import { incumbentFor } from "./incumbent";
import { readKanbans } from "./input/kanbans";
import type { tables } from "./input/tables";
import { planFrom, type Plan, type Totals } from "./plan";
import type { Problem } from "./problem";
import { elasticTotals } from "./report/elastic";
import { solve } from "./solve";

/** The share of the kanbans that a planner is told to add which a longer search might spare. */
const SPARE_SHARE = 0.25;
const UNDER_ONE_CARD = 0.99;

type Counts = (item: number, stage: number) => number;

const withKanbans = (problem: Problem, least: Counts, most: Counts = least) =>
  withPoints(problem, (_, item, stage) => ({
    fixed: { least: least(item, stage), most: most(item, stage), place: {} },
  }));

/** Flows that need few kanbans beyond the proposed ones, so that the audit can say which to raise, and how far. */
function nearestTotals(problem: Problem, proposed: Counts, context: Context): Totals {
  const raised = withKanbans(problem, proposed, () => Infinity);
  const perCard = withPoints(raised, (_, item) => ({ unitCost: 1 / problem.items[item].container }));
  const byCards = { ...perCard, tripCost: 0 };
  const incumbent = incumbentFor(byCards, {
    ...context,
    // The gap is on the cards that are added. On all the cards, it would blame loops that have enough.
    offer({ loops }) {
      const added = sum(loops, (own, item) =>
        sum(own, ({ kanbans }, stage) => kanbans - proposed(item, stage)),
      );
      incumbent.gap = (SPARE_SHARE * added + UNDER_ONE_CARD) / incumbent.value;
    },
  });
  solveByRules(general, SEARCHES, byCards, incumbent, context);
  return (
    incumbent.plan?.loops.map((own) => own.map(({ flow }) => cumulate(flow))) ??
    elasticTotals(problem, context)
  );
}

/** The fewest trips, and the flows, that keep the rules with the proposed kanbans. */
export function complete(
  problem: Problem,
  rows: readonly Row<typeof tables.proposal>[],
  context: Context,
): Completion<Plan> {
  const { ranges, errors } = readKanbans(problem, rows);
  if (errors.length > 0) throw new Refusal(errors);
  const proposed: Counts = (item, stage) => ranges[item][stage]?.least ?? 0;
  const kept = withKanbans(problem, proposed);
  // Only the trips are left to choose, and one too many would be a wrong price.
  const outcome = solve(kept, { ...context, gap: 0 });
  if (outcome.kind === "plan") return { plan: outcome.plan };
  if (outcome.kind === "infeasible")
    return { plan: planFrom(kept, nearestTotals(problem, proposed, context)) };
  const text = "No way to run on these kanbans was found in time, nor ruled out. Raise Time limit.";
  throw new Refusal([error(text, problem.settings.at("timeLimit"))]);
}
