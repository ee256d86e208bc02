import { Program } from "../../solver/program";
import type { Context, Outcome, SearchContext } from "../model";
import { formulate, generalSolve, type FastSearch } from "../shared/general-solve";
import { Incumbent } from "../shared/incumbent";
import { sum } from "../shared/numbers";
import { holds } from "../shared/rule";
import { auditedProfit } from "./audit";
import { goodsLocation } from "./fast/goods/location";
import { locationProgram } from "./fast/goods/location-program";
import { transport } from "./fast/goods/transport";
import { deepDive, quickDive } from "./fast/materials/dive";
import { finalMip } from "./fast/materials/final-mip";
import { materialsLocation } from "./fast/materials/location";
import { relaxation } from "./fast/materials/relaxation";
import { singlePlant } from "./fast/materials/single-plant";
import { moderateShortageCost, reduce } from "./fast/reductions";
import { declare, withContinuousFlows } from "./formulation";
import { idleProfit } from "./money";
import type { Bounded, Flows, Plan } from "./plan";
import { comparerOf } from "./precision";
import type { Problem } from "./problem";
import { isRobust, totalDemand } from "./quantities";
import { integerModel, RULES } from "./rules";

/** Of the time that is left, what the proof of the nominal plan may take from that of the robust one. */
const NOMINAL_SHARE = 0.25;

/** Each in turn, if it holds and the gap is still open. With materials, each has a fixed budget of work. */
const FIRST_SEARCHES = [
  transport,
  goodsLocation,
  locationProgram,
  singlePlant,
  quickDive,
  materialsLocation,
  deepDive,
  relaxation,
];

/** A search for the most profit in two parts, so that a robust plan's nominal one can be found between them. */
function searchOf(problem: Problem, context: Context & Partial<SearchContext<Flows>>) {
  const reduced = reduce(problem);
  const noise = 1e-13 * Math.abs(idleProfit(problem));
  const incumbent = new Incumbent("profit", (flows: Flows) => auditedProfit(problem, flows), context, noise);
  function run(search: FastSearch<Problem, Flows>): void {
    if (!incumbent.finished && holds(search, RULES, problem)) search.run(reduced, incumbent, context);
  }
  return {
    incumbent,
    best: (): Bounded | undefined => incumbent.plan && { ...incumbent.plan, bound: incumbent.bound },
    begin: () => FIRST_SEARCHES.forEach(run),
    finish(): void {
      run(finalMip);
      if (!incumbent.finished) generalSolve(integerModel, problem, incumbent, context);
    },
  };
}

function searched(problem: Problem, { engine, gap, secondsLeft }: Context) {
  const search = searchOf(problem, { engine, gap, secondsLeft });
  search.begin();
  search.finish();
  return search;
}

export function withShareOfTime(context: Context, share: number): Context {
  const reserved = (1 - share) * context.secondsLeft();
  const secondsLeft = () => Math.max(0, context.secondsLeft() - reserved);
  return { engine: context.engine, gap: context.gap, secondsLeft };
}

export const bestFlows = (problem: Problem, context: Context): Flows | undefined =>
  searched(problem, context).incumbent.plan;

/** Whether any plan exists, or `undefined` if time ran out first. */
export function hasPlan(problem: Problem, { engine, secondsLeft }: Context): boolean | undefined {
  const { settled, plan } = searched(problem, { engine, gap: Infinity, secondsLeft }).incumbent;
  return settled ? plan !== undefined : undefined;
}

function solveAsGiven(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const asGoal = (profit: number) => (problem.goal === "cost" ? 0 - profit : profit);
  let nominal: ReturnType<typeof searchOf> | undefined;

  function planSoFar(): Plan | undefined {
    const best = main.best();
    if (!best || !nominal) return best;
    // A robust plan is a nominal one too, so robustness never shows a negative price.
    nominal.incumbent.consider(best);
    return { ...best, nominal: nominal.best() };
  }
  const main = searchOf(problem, {
    ...context,
    offer: (flows) => context.offer(planSoFar() ?? { ...flows, bound: Infinity }),
    prove: (bound) => context.prove(asGoal(bound)),
  });

  main.begin();
  if (isRobust(problem) && !problem.objectiveOnly && main.incumbent.bound > -Infinity) {
    const share = withShareOfTime(context, main.incumbent.settled ? 1 : NOMINAL_SHARE);
    nominal = searched({ ...problem, budget: 0 }, share);
  }
  main.finish();

  const plan = planSoFar();
  if (plan) return { kind: "plan", plan, bound: asGoal(plan.bound) };
  return { kind: main.incumbent.settled ? "infeasible" : "out of time" };
}

/** A huge shortage cost is first lowered. A best plan that then meets all demand is the best at any higher cost too. */
export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const shortageCost = moderateShortageCost(problem);
  if (shortageCost === problem.shortageCost) return solveAsGiven(problem, context);
  const meetsDemand = ({ deliveries }: Flows) =>
    comparerOf(problem)(
      sum(deliveries, ({ units }) => units),
      totalDemand(problem),
    ) === 0;

  const first = solveAsGiven({ ...problem, shortageCost }, context);
  if (first.kind !== "plan") return first;
  const { nominal } = first.plan;
  if (nominal && !meetsDemand(nominal)) return solveAsGiven(problem, context);
  if (meetsDemand(first.plan)) return first;
  const second = solveAsGiven({ ...problem, objectiveOnly: true }, context);
  return second.kind === "plan" ? { ...second, plan: { ...second.plan, nominal } } : second;
}

/** The rules as written, towards the user's own goal. Plain goods come out whole without being told to. */
export function plainProgram(problem: Problem): Program {
  const program = new Program(problem.goal === "cost" ? "minimise" : "maximise");
  const variables = formulate({ ...integerModel, declare: () => declare(problem, program) }, problem);
  return holds(locationProgram, RULES, problem) ? withContinuousFlows(variables) : program;
}
