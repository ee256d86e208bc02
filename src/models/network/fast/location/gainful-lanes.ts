import { cumulate, groupByIndex } from "../../../shared/numbers";
import { CLOSED } from "./cover";

/** A lane to a retailer. `threshold` is the retailer's price above which it may gain anything. */
export interface Outlet {
  readonly plant: number;
  readonly retailer: number;
  readonly units: number;
  readonly cost: number;
  readonly threshold: number;
}

/**
 * Gives each plant its lanes in the order of their gain at the retailers' prices. Few lanes gain anything, and a plant
 * is full after the best of those, so each retailer's are scanned from the cheapest, into a heap for each plant.
 */
export class GainfulLanes {
  /** By lane. Each retailer's are together, from `first[retailer]` on. */
  readonly retailer: Int32Array;
  readonly units: Float64Array;
  /** Lanes looked at so far. */
  work = 0;

  private readonly plant: Int32Array;
  private readonly cost: Float64Array;
  private readonly threshold: Float64Array;
  private readonly first: Int32Array;
  /** Each plant's heap is the `size[plant]` entries from `start[plant]` on. */
  private readonly heapLane: Int32Array;
  private readonly heapGain: Float64Array;
  private readonly start: Int32Array;
  private readonly size: Int32Array;

  constructor(outlets: readonly Outlet[], plants: number, retailers: number) {
    const byRetailer = groupByIndex(outlets, retailers, ({ retailer }) => retailer);
    const sorted = byRetailer.flatMap((own) => own.sort((a, b) => a.threshold - b.threshold));
    const offsets = (groups: readonly Outlet[][]) =>
      new Int32Array(cumulate(groups.map(({ length }) => length)));
    this.retailer = new Int32Array(sorted.map(({ retailer }) => retailer));
    this.plant = new Int32Array(sorted.map(({ plant }) => plant));
    this.units = new Float64Array(sorted.map(({ units }) => units));
    this.cost = new Float64Array(sorted.map(({ cost }) => cost));
    this.threshold = new Float64Array(sorted.map(({ threshold }) => threshold));
    this.first = offsets(byRetailer);
    this.start = offsets(groupByIndex(outlets, plants, ({ plant }) => plant));
    this.size = new Int32Array(plants);
    this.heapLane = new Int32Array(sorted.length);
    this.heapGain = new Float64Array(sorted.length);
  }

  /** Starts afresh, for the plants that are not closed. `prices` begins with those of the retailers. */
  price(prices: Float64Array, choices: Uint8Array): void {
    const { first, threshold, plant, cost, start, size, heapLane, heapGain } = this;
    size.fill(0);
    for (let retailer = 0; retailer < first.length - 1; retailer++) {
      const price = prices[retailer];
      let lane = first[retailer];
      for (; lane < first[retailer + 1] && threshold[lane] < price; lane++) {
        if (choices[plant[lane]] === CLOSED) continue;
        const gain = price - cost[lane];
        const base = start[plant[lane]];
        let at = size[plant[lane]]++;
        for (
          let above = (at - 1) >> 1;
          at > 0 && heapGain[base + above] < gain;
          at = above, above = (at - 1) >> 1
        ) {
          heapGain[base + at] = heapGain[base + above];
          heapLane[base + at] = heapLane[base + above];
        }
        heapGain[base + at] = gain;
        heapLane[base + at] = lane;
      }
      this.work += 1 + lane - first[retailer];
    }
  }

  /** Of the plant's best lane that is left. −Infinity if there is none. */
  bestGain(plant: number): number {
    return this.size[plant] > 0 ? this.heapGain[this.start[plant]] : -Infinity;
  }

  /** Removes that lane, and returns it. */
  takeBest(plant: number): number {
    const { heapLane, heapGain } = this;
    const base = this.start[plant];
    const size = --this.size[plant];
    const best = heapLane[base];
    const gain = heapGain[base + size];
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      if (below + 1 < size && heapGain[base + below + 1] > heapGain[base + below]) below++;
      if (heapGain[base + below] <= gain) break;
      heapGain[base + at] = heapGain[base + below];
      heapLane[base + at] = heapLane[base + below];
    }
    heapGain[base + at] = gain;
    heapLane[base + at] = heapLane[base + size];
    return best;
  }
}
