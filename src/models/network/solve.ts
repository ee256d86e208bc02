import type { Context, Outcome, SearchContext } from "../model";
import { sum } from "../shared/numbers";
import { solveAlone } from "./fast/materials/single-plant";
import { withoutOversizedBatches } from "./fast/materials/batches";
import { closeGap } from "./fast/materials/final-mip";
import { dive } from "./fast/materials/dive";
import { tunedFormulation, type Tuned } from "./formulation";
import { Incumbent } from "./incumbent";
import { usualAmount } from "./money";
import { withoutDominated } from "./output";
import type { Flows, Plan } from "./plan";
import { isRobust, type Problem } from "./problem";
import { refineRelaxation } from "./fast/materials/relaxation";

/** Of the time that is left, what the proof of the nominal plan may take from that of the robust one. */
const NOMINAL_SHARE = 0.25;
/** A small model is proven though no Gap asks for it, but not at the price of the whole time limit. */
const UNASKED_PROOF_NODES = 5000;

/** For each of a plant's searches. Most networks need only the first dive. */
const DIVE_NODES = [500, 20_000];

/** Times the usual amount. Far above it, the solver's tolerance on one unit outweighs real differences in cost. */
const MODERATE_SHORTAGE_COST = 1000;

/** A search in two parts: `begin` has a fixed budget of work, and `finish` runs until it is done. */
function searchOf(whole: Problem, gap: number, onChange?: (what: "plan" | "bound") => void) {
  const problem = withoutOversizedBatches(withoutDominated(whole));
  const incumbent = new Incumbent(whole, gap, onChange);
  let tuned: Tuned | undefined;
  const isOpen = (context: Context) => !incumbent.settled && context.secondsLeft() > 0;
  return {
    incumbent,
    begin(context: Context): void {
      solveAlone(problem, incumbent);
      for (const nodes of DIVE_NODES) if (isOpen(context)) dive(problem, incumbent, context, nodes);
      if (isOpen(context)) refineRelaxation(problem, (tuned = tunedFormulation(problem)), incumbent, context);
    },
    finish(context: Context): void {
      const { aim, accepted } = problem.search;
      if (tuned && isOpen(context) && aim < accepted && gap < accepted) {
        closeGap(problem, tuned, incumbent, context, UNASKED_PROOF_NODES);
        incumbent.gap = accepted;
      }
      if (tuned && isOpen(context)) closeGap(problem, tuned, incumbent, context);
    },
  };
}

function withShareOfTime(context: Context, share: number): Context {
  const reserved = (1 - share) * context.secondsLeft();
  const secondsLeft = () => Math.max(0, context.secondsLeft() - reserved);
  return { engine: context.engine, gap: context.gap, secondsLeft };
}

/** Whether any plan exists, or `undefined` if time ran out first. */
export function hasPlan(problem: Problem, context: Context): boolean | undefined {
  const { incumbent, begin, finish } = searchOf(problem, Infinity);
  begin(context);
  finish(context);
  return incumbent.settled ? incumbent.best !== undefined : undefined;
}

function solveAsGiven(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const nominal =
    isRobust(problem) && !problem.profitOnly ? searchOf({ ...problem, budget: 0 }, context.gap) : undefined;
  let nominalBegun = false;

  function planSoFar(): Plan | undefined {
    const { best } = main.incumbent;
    if (!best || !nominal || !nominalBegun) return best;
    // A robust plan is a nominal one too, so robustness never shows a negative price.
    nominal.incumbent.offer(best);
    return { ...best, nominal: nominal.incumbent.best };
  }
  const main = searchOf(problem, context.gap, (what) => {
    const plan = what === "plan" ? planSoFar() : undefined;
    if (plan) context.offer(plan);
    else context.prove(main.incumbent.bound);
  });

  main.begin(context);
  if (nominal && main.incumbent.bound > -Infinity) {
    const share = main.incumbent.settled ? context : withShareOfTime(context, NOMINAL_SHARE);
    nominal.begin(share);
    nominal.finish(share);
    nominalBegun = true;
  }
  main.finish(context);

  const plan = planSoFar();
  if (plan) return { kind: "plan", plan, bound: plan.bound };
  return { kind: main.incumbent.settled ? "infeasible" : "out of time" };
}

/**
 * A huge shortage cost is first lowered. No plan earns less for that, so the bound holds, and a best plan that
 * meets all demand is the best at any higher cost too.
 */
export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const shortageCost = MODERATE_SHORTAGE_COST * usualAmount(problem);
  if (shortageCost === 0 || problem.shortageCost <= shortageCost) return solveAsGiven(problem, context);
  const demand = sum(problem.retailers, (retailer) => retailer.demand);
  const meetsDemand = ({ deliveries }: Flows) => sum(deliveries, ({ units }) => units) === demand;

  const first = solveAsGiven({ ...problem, shortageCost }, context);
  if (first.kind !== "plan") return first;
  const { nominal } = first.plan;
  if (nominal && !meetsDemand(nominal)) return solveAsGiven(problem, context);
  if (meetsDemand(first.plan)) return first;
  const second = solveAsGiven({ ...problem, profitOnly: true }, context);
  return second.kind === "plan" ? { ...second, plan: { ...second.plan, nominal } } : second;
}
