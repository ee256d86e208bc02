import { leftoverCost, openingHolding } from "../../terms";
import { cheapestTrips, costOfTrips } from "../../trips";
import type { Lot } from "./lots";
import { cohortIndex, type SingleItem } from "./single-item";

/** A cohort in one period, a period's demand, or the world outside. */
export class Node {
  readonly arcs: Arc[] = [];
  readonly lots: Lot[] = [];
  /** What one more unit is worth here. Outside it is 0. */
  value = 0;
  /** What has yet to flow in. A surplus is negative. */
  need = 0;
  /** The lots that are the cheapest to buy more of, and the dearest to go on buying. */
  cheapest: Lot | undefined = undefined;
  dearest: Lot | undefined = undefined;

  /** The rest belongs to the path search with the number `search`. */
  search = 0;
  distance = 0;
  settled = false;
  parent: Node = this;
  /** From the parent. Without one, the path goes by one of the parent's lots. */
  arc: Arc | undefined = undefined;

  rankLots(): void {
    let cheapest = this.lots[0];
    let dearest = cheapest;
    for (const lot of this.lots) {
      if (lot.rise < cheapest.rise) cheapest = lot;
      if (lot.fall > dearest.fall) dearest = lot;
    }
    this.cheapest = cheapest;
    this.dearest = dearest;
  }
}

/** It takes any flow from 0 up. */
export interface Arc {
  readonly from: Node;
  readonly to: Node;
  readonly cost: number;
  flow: number;
}

export interface Network {
  readonly outside: Node;
  /** These two are by period and cohort. */
  readonly stock: readonly (readonly Node[])[];
  readonly endStock: readonly (readonly Arc[])[];
  readonly demand: readonly Node[];
  /** Of opening stock and fixed orders, which no decision changes. */
  readonly fixedCost: number;
}

function connect(from: Node, to: Node, cost: number): Arc {
  const arc = { from, to, cost, flow: 0 };
  from.arcs.push(arc);
  to.arcs.push(arc);
  return arc;
}

/** Reroutes an empty arc through the outside, at a price halfway between those at which its two ends would trade. */
export function sever(arc: Arc, outside: Node): { sale: Arc; purchase: Arc } {
  const { from, to, cost } = arc;
  const price = (from.value + to.value - cost) / 2;
  for (const { arcs } of [from, to]) arcs.splice(arcs.indexOf(arc), 1);
  return { sale: connect(from, outside, -price), purchase: connect(outside, to, price + cost) };
}

/** Without trucks and the oldest-first rule, the model is a flow: each unit is used, kept, or leaves unused. */
export function networkOf(single: SingleItem, lots: readonly Lot[]): Network {
  const { problem, item, cohorts } = single;
  const outside = new Node();
  const demand = cohorts.map(() => new Node());
  const stock = cohorts.map((expiries) => expiries.map(() => new Node()));
  const endStock = cohorts.map((expiries, period) => {
    demand[period].need = item.demand[period];
    return expiries.map((expires, index) => {
      const node = stock[period][index];
      connect(node, demand[period], 0);
      const lasts = expires > period && period + 1 < cohorts.length;
      const next = lasts ? stock[period + 1][cohortIndex(single, period + 1, expires)] : outside;
      return connect(node, next, leftoverCost(item, period, expires));
    });
  });
  for (const { period, expires, quantity } of item.batches)
    stock[period][cohortIndex(single, period, expires)].need -= quantity;
  let fixedCost = openingHolding(item);
  for (const lot of lots) {
    const { period, delivery, fixed } = lot.offer;
    const node = stock[period][lot.cohort];
    node.lots.push(lot);
    if (!fixed) continue;
    const { trucks } = problem.deliveries[delivery];
    node.need -= fixed.quantity;
    fixedCost +=
      lot.price * fixed.quantity + costOfTrips(trucks, cheapestTrips(trucks, fixed.quantity * item.size));
  }
  for (const node of stock.flat()) node.rankLots();
  return { outside, stock, endStock, demand, fixedCost };
}
