import { bestMultiple } from "../../shared/cycle/envelope";
import { sum } from "../../shared/numbers";
import type { FastPath } from "../../shared/rule";
import type { Policy, Problem } from "../problem";
import { fixedTopCycle } from "../rules/fixed-top-cycle";
import { maximumCycle } from "../rules/maximum-cycle";
import { productionRate } from "../rules/production-rate";
import { weigh } from "./weights";

export const published: FastPath<Problem> = {
  name: "The paper's procedure",
  supports: [productionRate, maximumCycle, fixedTopCycle],
};

/** Why the paper's steps do not suit these sites, as the end of a sentence. */
export function whyNotPublished(problem: Problem): string | undefined {
  const { customers, downward } = problem.tree;
  const centers = customers[downward[0]];
  const distributors = centers.flatMap((center) => customers[center]);
  const retailers = distributors.flatMap((distributor) => customers[distributor]);
  if (
    centers.length !== 1 ||
    distributors.length === 0 ||
    distributors.some((distributor) => customers[distributor].length === 0) ||
    retailers.some((retailer) => customers[retailer].length > 0)
  ) {
    return "needs four levels: a manufacturer, one distribution center, its distributors and their retailers";
  }
  const { own } = weigh(problem);
  if (own[downward[0]].holding === 0) return "divides by the manufacturer's Holding cost, which is 0";
  const free = [...distributors, ...retailers].find((site) => own[site].ordering === 0);
  return free === undefined
    ? undefined
    : `divides by the Order cost of ${problem.sites[free].name}, which is 0`;
}

/** Steps 1 to 6 as printed. `a` is a site's A, and `h` its H·W: Hr·Zr, 2·Hd·Zd, 3·Hg·Zg or Ho·Zo·(4 − Zo/ψ). */
export function publishedPolicy(problem: Problem): Policy {
  const { customers, downward } = problem.tree;
  const { own } = weigh(problem);
  const a = (site: number) => own[site].ordering;
  const h = (site: number) => 2 * own[site].holding;
  const [plant, center] = downward;
  const distributors = customers[center];
  const upstream = a(center) + a(plant);
  const multiples = problem.sites.map(() => 1);

  // Equation 13.
  const ng = bestMultiple(2 * sum(distributors, a) * h(plant), upstream * (sum(distributors, h) + h(center)));
  multiples[center] = ng;
  let [ordering, holding] = [0, 0];
  for (const distributor of distributors) {
    // Equation 14.
    const nd = bestMultiple(
      a(distributor) * ng * (h(center) + ng * h(plant)),
      (upstream * h(distributor)) / 2,
    );
    multiples[distributor] = nd;
    const above = h(distributor) + nd * h(center) + ng * nd * h(plant);
    for (const retailer of customers[distributor]) {
      // Equation 15.
      const nr = bestMultiple(a(retailer) * above, (a(distributor) + upstream) * h(retailer));
      multiples[retailer] = nr;
      // Equation 16, in which both sums run over the retailers.
      const orders = ng * nd * nr;
      ordering += 2 * orders * (a(retailer) * orders + a(distributor) * ng * nd + a(center) * ng + a(plant));
      holding += h(retailer) + nr * above;
    }
  }
  return { cycle: problem.cycle ?? Math.min(problem.maximumCycle, Math.sqrt(ordering / holding)), multiples };
}
