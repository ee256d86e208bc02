import { maxOrZero, sum } from "../../../shared/numbers";
import { Circulation } from "../circulation";
import { idleProfit, marginOf } from "../../output";
import type { Delivery } from "../../plan";
import { leastDeliveries, type Problem } from "../../problem";

/** A plant can ship this many more units, at this cost each. */
export interface Step {
  readonly units: number;
  readonly cost: number;
}

/** Plants are the nodes from 1, and retailers follow. Goods leave this node and sales return to it. */
const HUB = 0;

/** The best deliveries, for given costs of each plant's output. */
export class Market {
  private readonly network: Circulation;
  /** The reward for a unit that must flow: more than any path costs. */
  private readonly duty: number;
  private readonly firstRouteArc: number;
  private readonly fillArcs: number[] = [];
  private readonly plantArcs: number[][];
  private readonly committed: (number | undefined)[];

  constructor(
    private readonly problem: Problem,
    steps: readonly (readonly Step[])[],
  ) {
    const { plants, retailers, routes } = problem;
    const margins = routes.map((_, route) => marginOf(problem, route));
    const dearest = maxOrZero(steps.flat(), (step) => step.cost);
    this.duty = (2 * plants.length + 2) * maxOrZero(margins, Math.abs) + 3 * dearest || 1;
    const network = new Circulation(1 + plants.length + retailers.length, 1e-12 * this.duty);
    const retailerNode = (retailer: number) => 1 + plants.length + retailer;

    this.network = network;
    this.committed = plants.map(() => undefined);
    this.plantArcs = steps.map((own, plant) =>
      own
        .filter(({ units }) => units > 0)
        .map(({ units, cost }) => network.addArc(HUB, 1 + plant, units, cost)),
    );
    leastDeliveries(problem).forEach((least, retailer) => {
      const rest = retailers[retailer].demand - least;
      if (least > 0) this.fillArcs.push(network.addArc(retailerNode(retailer), HUB, least, -this.duty));
      if (rest > 0) network.addArc(retailerNode(retailer), HUB, rest, 0);
    });
    this.firstRouteArc = network.flow.length;
    routes.forEach(({ plant, retailer }, route) =>
      network.addArc(1 + plant, retailerNode(retailer), Infinity, -margins[route]),
    );
    network.solve();
  }

  /** Whether every fill rate is met, and every commitment shipped. */
  get feasible(): boolean {
    const isFull = (arc: number | undefined) => arc === undefined || this.network.isFull(arc);
    return this.fillArcs.every(isFull) && this.committed.every(isFull);
  }

  shipped(plant: number): number {
    return sum(this.plantArcs[plant], (arc) => this.network.flow[arc]);
  }

  /** Whether the plant is part of the way along a step, so that it can make a little more or less at one cost. */
  isFlexible(plant: number): boolean {
    return this.plantArcs[plant].some((arc) => this.network.flow[arc] > 0 && !this.network.isFull(arc));
  }

  /** What one more good unit at the plant is worth. */
  worth(plant: number): number {
    return this.network.potential[1 + plant] - this.network.potential[HUB];
  }

  /**
   * Replaces the plant's steps by exactly `units`, and solves again. The score is the margin less the other
   * plants' steps, up to a constant, and far lower when a rule is broken.
   */
  commit(plant: number, units: number): number {
    const { network, duty } = this;
    const retired = this.plantArcs[plant];
    for (const arc of retired) network.setCost(arc, 2 * duty);
    const arc = units > 0 ? network.addArc(HUB, 1 + plant, units, -duty) : undefined;
    this.plantArcs[plant] = arc === undefined ? [] : [arc];
    this.committed[plant] = arc;
    network.solve([...this.plantArcs[plant], ...retired]);
    return -network.totalCost - duty * units;
  }

  deliveries(): Delivery[] {
    const deliveries: Delivery[] = [];
    for (let route = 0; route < this.problem.routes.length; route++) {
      const units = this.network.flow[this.firstRouteArc + route];
      if (units > 0) deliveries.push({ route, units });
    }
    return deliveries;
  }
}

/**
 * The most that deliveries could earn if each plant sold any quantity at `worths`. Add what each plant could earn
 * at that price, and the sum bounds the profit, whatever the prices are.
 */
export function marketBound(problem: Problem, worths: readonly number[]): number {
  const best = problem.retailers.map(() => -Infinity);
  problem.routes.forEach(({ plant, retailer }, route) => {
    best[retailer] = Math.max(best[retailer], marginOf(problem, route) - worths[plant]);
  });
  const earned = sum(leastDeliveries(problem), (least, retailer) => {
    const units = best[retailer] > 0 ? problem.retailers[retailer].demand : least;
    return units === 0 ? 0 : units * best[retailer];
  });
  return idleProfit(problem) + earned;
}
