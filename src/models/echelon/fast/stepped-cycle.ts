import { costAt } from "../../shared/cycle/envelope";
import { cheapestCycle, NO_COSTS } from "../../shared/cycle/search";
import { stepsToReach, stepsWithin } from "../../shared/cycle/time";
import { sum } from "../../shared/numbers";
import { basePeriod } from "../rules/base-period";
import { fixedCycles } from "../rules/fixed-cycles";
import { fixedTopCycle } from "../rules/fixed-top-cycle";
import { maximumCycle } from "../rules/maximum-cycle";
import { productionRate } from "../rules/production-rate";
import { stepsOf, topCycleOf } from "../rules/steps";
import { textbookStock } from "../rules/textbook-stock";
import { DivisorCosts } from "./divisor-costs";
import { pacer, type ExactSearch, type Found } from "./search";
import { costApart, floorOf, weigh } from "./weights";

/** Keeps the memory of what has been priced within bounds, where a step is a tiny share of the top site's cycle. */
const MOST_TRIALS_TIMES_SITES = 2e7;
const MOST_TRIALS = 200_000;

/**
 * With a Base period or a fixed cycle, the top site's cycle is a whole count of one step. Its floor, with every other
 * site apart, is convex in the count, so counts are priced outward from the lowest floor until it meets the best cost.
 */
export const steppedCycle: ExactSearch = {
  name: "The search over whole steps",
  supports: [productionRate, textbookStock, maximumCycle, fixedTopCycle, basePeriod, fixedCycles],

  run(problem, progress) {
    const { sites, tree } = problem;
    const weights = weigh(problem);
    const top = tree.downward[0];
    const steps = stepsOf(problem).steps.map((step) => step ?? 0);
    const step = steps[top];
    const shortest = topCycleOf(problem) ?? step;
    const longest = topCycleOf(problem) ?? problem.maximumCycle;
    const [fewest, most] = [stepsToReach(shortest, step), stepsWithin(longest, step)];

    const apart = sum(sites, ({ fixed }, site) =>
      site === top
        ? 0
        : costApart(weights, site, { shortest: steps[site], longest: fixed?.cycle ?? longest }),
    );
    const topFloor = floorOf(weights, top);
    const floorAt = (count: number) =>
      count < fewest || count > most ? Infinity : apart + costAt(topFloor, count * step);
    const start = Math.round(cheapestCycle(topFloor, 1, NO_COSTS, { shortest, longest, step }).cycle / step);

    const costs = new DivisorCosts(problem, weights, steps);
    let best = { count: start, cost: Infinity };
    let [below, above] = [start - 1, start];
    const lowestFloor = () => Math.min(floorAt(below), floorAt(above));
    const found = (): Found => ({
      policy: costs.policyAt(best.count),
      bound: weights.transport + Math.min(best.cost, lowestFloor()),
    });
    const proceed = pacer(problem, progress, found);
    const trials = Math.min(MOST_TRIALS, MOST_TRIALS_TIMES_SITES / sites.length);
    while (lowestFloor() < best.cost && above - below <= trials) {
      const count = floorAt(below) < floorAt(above) ? below : above;
      const cost = costs.costAt(count, proceed);
      if (cost === undefined) break;
      if (cost < best.cost) best = { count, cost };
      if (count === below) below--;
      else above++;
    }
    return found();
  },
};
