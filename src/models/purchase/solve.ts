import type { Context, Outcome, SearchContext } from "../model";
import { generalSolve, runSearches, type FastSearch } from "../shared/general-solve";
import { auditedValue, Incumbent } from "../shared/incumbent";
import { holds } from "../shared/rule";
import { audit } from "./audit";
import { affordable, worthBuying } from "./caps";
import { SEARCHES } from "./fast";
import { generalWith, orderCaps } from "./general";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { RULES } from "./rules";
import { withScaling } from "./scaling";

/** With no plan within the usual caps, orders up to this many times as large are tried. Far more would leak through a big M. */
const WIDER = 100;

/** Under a rule that the usual caps do not list, they only serve to find a plan. Its cost then gives caps that hold. */
function solveWithoutCaps(problem: Problem, incumbent: Incumbent<Plan>, context: Context): void {
  const usual = worthBuying(problem);
  for (const times of [1, WIDER]) {
    if (incumbent.plan || incumbent.finished) break;
    const model = generalWith((offer, priceBreak) => times * usual(offer, priceBreak));
    generalSolve(model, problem, incumbent.forPlansOnly(), context);
  }
  const caps = affordable(incumbent.value);
  const areFinite = problem.offers.every((offer) =>
    offer.breaks.every((each) => caps(offer, each) < Infinity),
  );
  if (areFinite && !incumbent.finished) generalSolve(generalWith(caps), problem, incumbent, context);
}

/** With no `searches`, this is the general solve alone. */
export function solve(
  problem: Problem,
  given: Context & Partial<SearchContext<Plan>>,
  searches: readonly FastSearch<Problem, Plan>[] = SEARCHES,
): Outcome<Plan> {
  const incumbent = new Incumbent<Plan>("cost", (plan) => auditedValue(audit(problem, plan)), given);
  // No cost is negative.
  incumbent.prove(0);
  const context = { engine: withScaling(given.engine), gap: given.gap, secondsLeft: given.secondsLeft };
  runSearches(RULES, searches, problem, incumbent, context);
  if (incumbent.finished) return incumbent.outcome;
  if (holds(orderCaps, RULES, problem))
    generalSolve(generalWith(worthBuying(problem)), problem, incumbent, context);
  else solveWithoutCaps(problem, incumbent, context);
  return incumbent.outcome;
}
