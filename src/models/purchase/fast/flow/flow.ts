import { planFrom, type Plan } from "../../plan";
import { lotsOf, type Lot } from "./lots";
import { networkOf, type Network, type Node } from "./network";
import { cohortIndex, type SingleItem } from "./single-item";
import type { Hull } from "./staircase";

/**
 * The relaxation, as a least-cost flow that is kept optimal by successive shortest paths. Narrowing one lot's
 * hull upsets one node, so the next optimum is only a few short paths away.
 */
export class Flow {
  /** Once balanced, no plan whose trips lie within the lots' hulls costs less. */
  cost: number;
  /** The lots that are not on whole trucks. */
  readonly loose = new Set<Lot>();
  /** Counts the steps taken, so that a search can be given a budget that does not depend on the clock. */
  work = 0;

  /** By offer. */
  readonly lots: readonly Lot[];
  readonly network: Network;
  readonly noise: number;
  private readonly unbalanced: Node[];
  private searches = 0;

  constructor(private readonly single: SingleItem) {
    this.lots = lotsOf(single);
    this.network = networkOf(single, this.lots);
    this.noise = single.noise;
    this.cost = this.network.fixedCost;
    this.unbalanced = [...this.network.stock.flat(), ...this.network.demand].reverse();
  }

  /** The lots of the periods from one index up to another. */
  lotsIn(from: number, to: number): Lot[] {
    return this.network.stock.slice(from, to).flatMap((nodes) => nodes.flatMap(({ lots }) => lots));
  }

  /** What one more unit would be worth, by period and cohort. */
  values(): number[][] {
    return this.network.stock.map((nodes) => nodes.map(({ value }) => value));
  }

  /** Its orders on whole trucks, with the stock used as the rules ask. */
  plan(): Plan {
    const { single, lots, network } = this;
    const orders = lots
      .map(({ offer, quantity }) => ({ offer: offer.index, quantity: offer.fixed?.quantity ?? quantity }))
      .filter(({ quantity }) => quantity > 0);
    // With one item and no placed orders, each delivery is one offer's.
    return planFrom(single.problem, orders, {
      trips: (delivery) => lots[delivery].trips(),
      spared: (_, period, expires) => network.endStock[period][cohortIndex(single, period, expires)].flow,
    });
  }

  /** To be followed by `balance`. */
  restrict(lot: Lot, hull: Hull): void {
    if (lot.hull === hull) return;
    const node = this.nodeOf(lot);
    lot.hull = hull;
    this.move(lot, lot.bestAt(node.value));
    this.unbalanced.push(node);
    this.work += 1 + hull.last - hull.first;
  }

  /** Holds each lot at one step. To be followed by `balance`. */
  hold(lots: readonly Lot[], steps: readonly number[]): void {
    lots.forEach((lot, index) => this.restrict(lot, lot.between(steps[index], steps[index])));
  }

  /** Holds the lots of a balanced flow at these steps if that costs no more, and else at their present ones. */
  holdIfCheaper(lots: readonly Lot[], steps: readonly number[]): boolean {
    const [cost, present] = [this.cost, lots.map(({ step }) => step)];
    this.hold(lots, steps);
    if (this.balance() && this.cost <= cost) return true;
    this.hold(lots, present);
    this.balance();
    return false;
  }

  /** False if no flow fits the hulls, or if `interrupted` says so first. */
  balance(interrupted?: () => boolean): boolean {
    const { unbalanced } = this;
    while (unbalanced.length > 0) {
      const node = unbalanced[unbalanced.length - 1];
      if (Math.abs(node.need) <= this.noise) {
        unbalanced.pop();
        continue;
      }
      const direction = node.need > 0 ? 1 : -1;
      const end = this.findPath(node, direction);
      if (!end || interrupted?.()) return false;
      this.send(node, end, direction);
    }
    return true;
  }

  private nodeOf({ offer, cohort }: Lot): Node {
    return this.network.stock[offer.period][cohort];
  }

  private move(lot: Lot, quantity: number): void {
    const node = this.nodeOf(lot);
    const before = lot.cost;
    node.need -= quantity - lot.quantity;
    lot.moveTo(quantity);
    this.cost += lot.cost - before;
    node.rankLots();
    if (lot.surcharge > 0) this.loose.add(lot);
    else this.loose.delete(lot);
  }

  /**
   * Dijkstra's search by reduced cost, for the nearest node that can supply `start` (direction 1) or take its
   * surplus (direction −1). The values then move so that the path to it costs nothing.
   */
  private findPath(start: Node, direction: number): Node | undefined {
    const { outside } = this.network;
    const search = ++this.searches;
    const open: Node[] = [];
    const settled: Node[] = [];
    const reach = (node: Node, parent: Node, arc: Node["arc"], distance: number) => {
      if (node.search === search && (node.settled || node.distance <= distance)) return;
      // The nearest is kept last.
      let place = node.search === search ? open.lastIndexOf(node) : open.push(node) - 1;
      for (; place > 0 && open[place - 1].distance < distance; place--) open[place] = open[place - 1];
      for (; place + 1 < open.length && open[place + 1].distance > distance; place++)
        open[place] = open[place + 1];
      open[place] = node;
      node.search = search;
      node.settled = false;
      node.distance = distance;
      node.parent = parent;
      node.arc = arc;
    };

    reach(start, start, undefined, 0);
    for (let node = open.pop(); node; node = open.pop()) {
      if (outside.search === search && outside.distance <= node.distance) node = outside;
      if (node === outside || direction * node.need < -this.noise) {
        for (const passed of settled) passed.value += direction * (node.distance - passed.distance);
        this.work += settled.length;
        return node;
      }
      node.settled = true;
      settled.push(node);
      for (const arc of node.arcs) {
        const forward = (arc.to === node) === direction > 0;
        if (!forward && arc.flow <= this.noise) continue;
        const reduced = forward ? Math.max(0, arc.cost + arc.from.value - arc.to.value) : 0;
        reach(arc.to === node ? arc.from : arc.to, node, arc, node.distance + reduced);
      }
      if (!node.cheapest || !node.dearest) continue;
      const reduced = direction > 0 ? node.cheapest.rise - node.value : node.value - node.dearest.fall;
      if (reduced < Infinity) reach(outside, node, undefined, node.distance + Math.max(0, reduced));
    }
    return undefined;
  }

  /** Sends as much as fits along the path that was just found. */
  private send(start: Node, end: Node, direction: number): void {
    const lot = end.arc ? undefined : direction > 0 ? end.parent.cheapest : end.parent.dearest;
    const signOf = (node: Node) => (node.arc?.from === node ? direction : -direction);
    let amount = Math.abs(start.need);
    if (lot) amount = Math.min(amount, direction > 0 ? lot.riseRoom : lot.fallRoom);
    else if (end !== this.network.outside) amount = Math.min(amount, Math.abs(end.need));
    for (let node = end; node !== start; node = node.parent) {
      if (node.arc && signOf(node) < 0) amount = Math.min(amount, node.arc.flow);
    }

    for (let node = end; node !== start; node = node.parent) {
      if (!node.arc) continue;
      node.arc.flow += signOf(node) * amount;
      this.cost += signOf(node) * amount * node.arc.cost;
    }
    start.need -= direction * amount;
    (lot ? end.parent : end).need += direction * amount;
    if (lot) this.move(lot, lot.quantity + direction * amount);
  }
}

/** The solved relaxation. There is none if `interrupted` ends it. */
export function relax(single: SingleItem, interrupted: () => boolean): Flow | undefined {
  const flow = new Flow(single);
  return flow.balance(interrupted) ? flow : undefined;
}
