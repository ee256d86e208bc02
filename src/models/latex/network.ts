import type { Lot } from "./lots";
import type { Problem } from "./problem";

/** Stock of one age in one period, a period's demand, or the world outside. */
export class Node {
  readonly arcs: Arc[] = [];
  readonly lots: Lot[] = [];
  /** What one more kg is worth here. Outside it is 0. */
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
  /** These two are by period and age. */
  readonly stock: readonly (readonly Node[])[];
  readonly endStock: readonly (readonly Arc[])[];
  readonly demand: readonly Node[];
  /** The holding cost of opening stock, which no decision changes. */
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

/** Without trucks and the oldest-first rule, the model is a flow: each kg is used, kept, or leaves unused. */
export function networkOf({ periods, lastAge }: Problem, lots: readonly Lot[]): Network {
  const outside = new Node();
  const demand = periods.map(() => new Node());
  const stock = periods.map(({ openingStock }) => openingStock.map(() => new Node()));
  let fixedCost = 0;
  const endStock = periods.map((present, period) => {
    demand[period].need = present.demand;
    return stock[period].map((node, index) => {
      node.need = -present.openingStock[index];
      fixedCost += present.openingStock[index] * present.holdingCost[index];
      connect(node, demand[period], 0);
      if (index + 1 === lastAge) return connect(node, outside, present.expiryCost);
      if (period + 1 === periods.length) return connect(node, outside, 0);
      return connect(node, stock[period + 1][index + 1], periods[period + 1].holdingCost[index + 1]);
    });
  });
  for (const lot of lots) stock[lot.offer.period][lot.offer.age - 1].lots.push(lot);
  for (const node of stock.flat()) node.rankLots();
  return { outside, stock, endStock, demand, fixedCost };
}
