import { Envelope } from "../../shared/cycle/envelope";
import { CycleSearch, NO_COSTS } from "../../shared/cycle/search";
import { sum } from "../../shared/numbers";
import { fixedTopCycle } from "../rules/fixed-top-cycle";
import { maximumCycle } from "../rules/maximum-cycle";
import { productionRate } from "../rules/production-rate";
import { textbookStock } from "../rules/textbook-stock";
import { Multiples } from "./multiples";
import { pacer, type ExactSearch, type Found } from "./search";
import { costApart, cycleRange, floorOf, weigh } from "./weights";

/** Branch and bound on the top site's cycle, where every other site may take any multiple. */
export const freeCycle: ExactSearch = {
  name: "The search over all cycles",
  supports: [productionRate, textbookStock, maximumCycle, fixedTopCycle],

  run(problem, progress) {
    const { sites, tree } = problem;
    const weights = weigh(problem);
    const top = tree.downward[0];
    const range = cycleRange(problem, weights);
    const multiples = new Multiples(tree, weights);
    const envelope = new Envelope(weights.together[top], floorOf(weights, top).holding);
    const search = new CycleSearch(envelope, NO_COSTS, range);

    const anyShorter = { shortest: 0, longest: range.longest };
    const apart = sum(sites, (_, site) => costApart(weights, site, anyShorter));
    const found = (): Found => {
      const { cycle } = search.best;
      return {
        policy: { cycle, multiples: multiples.bestKnownAt(sites.map(() => cycle)) },
        bound: weights.transport + Math.max(apart, search.bound),
      };
    };
    const proceed = pacer(problem, progress, found);
    for (let cycle = search.next; cycle !== undefined; cycle = search.next) {
      const costs = multiples.bestAt(top, cycle, proceed);
      if (!costs) break;
      search.record(cycle, costs);
    }
    return found();
  },
};
