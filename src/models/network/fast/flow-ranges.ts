import type { LaneLimit, Problem } from "../problem";

export interface Range {
  readonly least: number;
  /** May be Infinity. */
  readonly most: number;
}

export const FREE: Range = { least: 0, most: Infinity };

export interface FlowRanges {
  ofRoute(route: number): Range;
  ofOrder(plant: number, offer: number): Range;
}

/**
 * What lane limits and fixed rows allow each single flow. A lane that several materials share gives each its
 * capacity and no minimum, so these ranges may allow more than the rules do.
 */
export function flowRanges({ plants, laneMinimums, laneCapacities, fixed }: Problem): FlowRanges {
  const routes = new Map<number, Range>();
  const orders = plants.map(() => new Map<number, Range>());
  function narrow(ranges: Map<number, Range>, key: number, least: number, most: number): void {
    const old = ranges.get(key) ?? FREE;
    ranges.set(key, { least: Math.max(old.least, least), most: Math.min(old.most, most) });
  }
  function limit(lane: LaneLimit, least: number, most: number): void {
    if (lane.route !== undefined) narrow(routes, lane.route, least, most);
    for (const { plant, offer } of lane.orders)
      narrow(orders[plant], offer, lane.orders.length > 1 ? 0 : least, most);
  }
  for (const lane of laneMinimums) limit(lane, lane.units, Infinity);
  for (const lane of laneCapacities) limit(lane, 0, lane.units);
  for (const lane of fixed) limit(lane, lane.units, lane.units);
  return {
    ofRoute: (route) => routes.get(route) ?? FREE,
    ofOrder: (plant, offer) => orders[plant].get(offer) ?? FREE,
  };
}

/** The lanes that must carry something. */
export const forcedLanes = ({ laneMinimums, fixed }: Problem): LaneLimit[] =>
  [...laneMinimums, ...fixed].filter(({ units }) => units > 0);
