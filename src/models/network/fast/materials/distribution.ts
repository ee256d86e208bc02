import { maxOrZero, sum } from "../../../shared/numbers";
import { idleProfit, marginOf } from "../../money";
import type { Delivery } from "../../plan";
import type { Problem } from "../../problem";
import { leastDeliveries } from "../../quantities";
import { BoundedFlow, HUB } from "../bounded-flow";
import { flowRanges, FREE } from "../flow-ranges";

/** A plant can ship this many more units, at this cost each. */
export interface Step {
  readonly units: number;
  readonly cost: number;
}

/** The best deliveries, for given costs of each plant's output. Plants are the nodes from 1, and retailers follow. */
export class Distribution {
  private readonly network: BoundedFlow;
  /** For a unit that must flow: more than any path costs. */
  private readonly reward: number;
  private readonly plantArcs: number[][];
  private readonly committed: (number | undefined)[];

  constructor(
    private readonly problem: Problem,
    steps: readonly (readonly Step[])[],
  ) {
    const { plants, retailers, routes } = problem;
    const margins = routes.map((_, route) => marginOf(problem, route));
    const dearest = maxOrZero(steps.flat(), (step) => step.cost);
    this.reward = (2 * plants.length + 2) * maxOrZero(margins, Math.abs) + 3 * dearest || 1;
    const network = new BoundedFlow(1 + plants.length + retailers.length, this.reward);
    const retailerNode = (retailer: number) => 1 + plants.length + retailer;
    const ranges = flowRanges(problem);

    this.network = network;
    this.committed = plants.map(() => undefined);
    this.plantArcs = steps.map((own, plant) =>
      own
        .filter(({ units }) => units > 0)
        .map(({ units, cost }) => network.circulation.addArc(HUB, 1 + plant, units, cost)),
    );
    routes.forEach(({ plant, retailer }, route) =>
      network.add(1 + plant, retailerNode(retailer), ranges.ofRoute(route), -margins[route]),
    );
    leastDeliveries(problem).forEach((least, retailer) =>
      network.add(retailerNode(retailer), HUB, { least, most: retailers[retailer].demand }, 0),
    );
    network.solve();
  }

  /** Whether every lower bound is met, and every commitment shipped. */
  get feasible(): boolean {
    const { network, committed } = this;
    return network.feasible && committed.every((arc) => arc === undefined || network.circulation.isFull(arc));
  }

  shipped(plant: number): number {
    return sum(this.plantArcs[plant], (arc) => this.network.circulation.flow[arc]);
  }

  /** Whether the plant is part of the way along a step, so that it can make a little more or less at one cost. */
  isFlexible(plant: number): boolean {
    const { circulation } = this.network;
    return this.plantArcs[plant].some((arc) => circulation.flow[arc] > 0 && !circulation.isFull(arc));
  }

  /** The shadow price of a good unit at the plant. */
  price(plant: number): number {
    const { potential } = this.network.circulation;
    return potential[1 + plant] - potential[HUB];
  }

  /**
   * Replaces the plant's steps by exactly `units`, and solves again. The score is the margin less the other
   * plants' steps, up to a constant, and far lower when a rule is broken.
   */
  commit(plant: number, units: number): number {
    const {
      network: { circulation },
      reward,
    } = this;
    const retired = this.plantArcs[plant];
    for (const arc of retired) circulation.setCost(arc, 2 * reward);
    const arc = units > 0 ? circulation.addArc(HUB, 1 + plant, units, -reward) : undefined;
    this.plantArcs[plant] = arc === undefined ? [] : [arc];
    this.committed[plant] = arc;
    circulation.solve([...this.plantArcs[plant], ...retired]);
    return -circulation.totalCost - reward * units;
  }

  deliveries(): Delivery[] {
    const deliveries: Delivery[] = [];
    for (let route = 0; route < this.problem.routes.length; route++) {
      const units = this.network.flowOn(route);
      if (units > 0) deliveries.push({ route, units });
    }
    return deliveries;
  }
}

/**
 * The most that deliveries could earn if each plant sold any quantity at `prices`. Add what each plant could earn
 * at its price, and the sum bounds the profit, whatever the prices are.
 */
export function distributionBound(problem: Problem, prices: readonly number[]): number {
  const ranges = flowRanges(problem);
  /** By retailer: its best route without limits, then those with limits. */
  const choices = problem.retailers.map(() => [{ gain: -Infinity, range: FREE }]);
  problem.routes.forEach(({ plant, retailer }, route) => {
    const gain = marginOf(problem, route) - prices[plant];
    const [range, own] = [ranges.ofRoute(route), choices[retailer]];
    if (range === FREE) own[0].gain = Math.max(own[0].gain, gain);
    else own.push({ gain, range });
  });
  const earned = sum(leastDeliveries(problem), (least, retailer) => {
    const best = choices[retailer].sort((a, b) => b.gain - a.gain);
    let delivered = sum(best, ({ range }) => range.least);
    return sum(best, ({ gain, range }) => {
      const wanted = (gain > 0 ? problem.retailers[retailer].demand : least) - delivered;
      const more = Math.max(0, Math.min(wanted, range.most - range.least));
      delivered += more;
      return range.least + more && (range.least + more) * gain;
    });
  });
  return idleProfit(problem) + earned;
}
