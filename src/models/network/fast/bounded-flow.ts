import { Circulation } from "./circulation";
import type { Range } from "./flow-ranges";

/** Goods leave this node, and return to it once they are used. */
export const HUB = 0;

/** Stands for an arc whose flow cannot vary. */
const RIGID = -1;

/**
 * The cheapest circulation whose arcs have lower bounds too. Each lower bound is taken as sent. That leaves some nodes
 * with too much and some with too little, which rewarded arcs from and to the hub make good if anything can.
 */
export class BoundedFlow {
  readonly circulation: Circulation;
  private readonly arcs: number[] = [];
  private readonly least: number[] = [];
  private readonly costs: number[] = [];
  private readonly excess: Float64Array;
  private readonly rewarded: number[] = [];
  private contradictory = false;

  /** `reward` is more than any path costs. */
  constructor(
    nodes: number,
    private readonly reward: number,
  ) {
    this.circulation = new Circulation(nodes, 1e-12 * reward);
    this.excess = new Float64Array(nodes);
  }

  /** Arcs are numbered from 0, in the order in which they are added. */
  add(tail: number, head: number, { least, most }: Range, cost: number): number {
    this.contradictory ||= least > most;
    this.excess[tail] -= least;
    this.excess[head] += least;
    this.least.push(least);
    this.costs.push(cost);
    return this.arcs.push(most > least ? this.circulation.addArc(tail, head, most - least, cost) : RIGID) - 1;
  }

  /** Once, after the last arc is added. */
  solve(): void {
    const { circulation, reward } = this;
    this.excess.forEach((excess, node) => {
      if (node === HUB || excess === 0) return;
      const [tail, head] = excess > 0 ? [HUB, node] : [node, HUB];
      this.rewarded.push(circulation.addArc(tail, head, Math.abs(excess), -reward));
    });
    circulation.solve();
  }

  get feasible(): boolean {
    return !this.contradictory && this.rewarded.every((arc) => this.circulation.isFull(arc));
  }

  flowOn(arc: number): number {
    return this.least[arc] + (this.arcs[arc] === RIGID ? 0 : this.circulation.flow[this.arcs[arc]]);
  }

  /** No feasible flow costs less, whatever the tolerance has let pass. Every arc needs a finite capacity. */
  get bound(): number {
    const cost = this.costs.reduce((total, each, arc) => total + each * this.flowOn(arc), 0);
    return cost - this.circulation.overlookedGain;
  }
}
