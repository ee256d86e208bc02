import { sum } from "../../../shared/numbers";
import { plantOf } from "../../lanes";
import { idleProfit, marginOf } from "../../money";
import { noiseOf } from "../../precision";
import type { Problem } from "../../problem";
import { isOptional, leastDeliveries, totalDemand } from "../../quantities";
import { flowRanges, forcedLanes } from "../flow-ranges";
import { CLOSED, Cover, OPEN, UNDECIDED } from "./cover";
import { GainfulLanes, type Outlet } from "./gainful-lanes";

/** Of the demand for divisible goods. Less than this is not divided by, to size a multiplier or its step. */
const SMALLEST_SHARE = 1e-6;

/** For each plant, whether it is undecided, open or closed. */
export type Choices = Uint8Array;

/** No more than what a plant's output costs, and no less than it can ship. */
export interface CostCurve {
  readonly capacity: number;
  /** For what lane minimums and fixed rows make it buy. */
  readonly sunkCost: number;
  /** Output at one cost each, which may draw on an offer. What is `sunk` has been drawn and paid for. */
  readonly steps: readonly {
    readonly units: number;
    readonly cost: number;
    readonly offer?: number;
    readonly sunk?: boolean;
  }[];
}

/** A step of a cost curve. */
interface Supply {
  /** The relaxed row of the offer's capacity, or −1. */
  readonly row: number;
  readonly units: number;
  readonly cost: number;
}

const costAt = ({ row, cost }: Supply, multipliers: Float64Array) =>
  row < 0 ? cost : cost - multipliers[row];

interface Site {
  readonly fixedCost: number;
  /** Whether it counts towards Most plants. */
  readonly counts: boolean;
  readonly supplies: Supply[];
  /** The units of its lanes' minimums, which it ships first. */
  owed: number;
}

/**
 * The Lagrangian relaxation of plant location, as a cost. Each retailer's demand, each offer's capacity and Most plants
 * are priced by multipliers. Each plant then fills its best lanes from its cheapest supplies, and a knapsack opens
 * enough of them to cover the demand in total.
 */
export class LocationRelaxation {
  readonly sites: readonly Site[];
  /** Its items are the plants, and then each retailer's demand that may go unmet. */
  readonly cover: Cover;
  readonly lanes: GainfulLanes;
  /** What the open plants' weights must reach. */
  readonly leastOutput: number;
  /** What holds whatever the search chooses. */
  readonly forced: Choices;
  /** Each retailer pays for its cheapest lane, and a share of that plant's fixed cost. */
  readonly firstMultipliers: Float64Array;
  /** How far each relaxed row moves for each unit of its multiplier. Retailers come first, and Most plants last. */
  readonly scales: Float64Array;
  /** Of the last evaluation. */
  readonly subgradient: Float64Array;

  /** Each relaxed row's sides, less what lane minimums take. */
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly retailers: number;
  /** By this much a cover may fall short, so that rounding in its sums rules out no plan. */
  private readonly noise: number;
  /** What each plant would put into which relaxed rows if it opened. A plant's entries end at `ends[plant]`. */
  private readonly uses: {
    readonly rows: Int32Array;
    readonly amounts: Float64Array;
    readonly ends: Int32Array;
  };
  private useCount = 0;
  /** The cost of what is forced, and of all shortage. */
  private readonly constant: number;
  /** At the last multipliers: the bound without the cover, and the units to be covered. */
  private priced = NaN;
  private need = NaN;

  constructor(problem: Problem, curves: readonly CostCurve[]) {
    const { offers, plants, retailers, routes, mostPlants } = problem;
    const ranges = flowRanges(problem);
    const [least, most] = [leastDeliveries(problem), retailers.map(({ demand }) => demand)];
    const addRow = (limit: number) => (least.push(-Infinity), most.push(limit) - 1);
    const offerRows = offers.map(({ capacity }) => (capacity < Infinity ? addRow(capacity) : -1));
    let constant = sum(curves, ({ sunkCost }) => sunkCost) - idleProfit(problem);

    const sites = plants.map(({ fixedCost, direct }, plant): Site => {
      const supplies = curves[plant].steps.flatMap(({ units, cost, offer, sunk }) => {
        const row = offer === undefined ? -1 : offerRows[offer];
        if (sunk && row >= 0) most[row] -= units;
        return units > 0 ? { row: sunk ? -1 : row, units, cost } : [];
      });
      return { fixedCost, counts: mostPlants < Infinity && !direct, supplies, owed: 0 };
    });
    const cheapest = sites.map(({ supplies }) =>
      supplies.reduce((low, { cost }) => Math.min(low, cost), Infinity),
    );
    const reach = plants.map(() => 0);
    const outlets: Outlet[] = [];
    routes.forEach(({ plant, retailer }, route) => {
      const [range, cost] = [ranges.ofRoute(route), -marginOf(problem, route)];
      const units = Math.min(range.most, retailers[retailer].demand) - range.least;
      constant += range.least * cost;
      sites[plant].owed += range.least;
      least[retailer] = Math.max(0, least[retailer] - range.least);
      most[retailer] -= range.least;
      reach[plant] += units;
      if (units > 0) outlets.push({ plant, retailer, units, cost, threshold: cost + cheapest[plant] });
    });

    this.cover = new Cover(plants.length, retailers.length);
    sites.forEach(
      ({ owed }, plant) => (this.cover.weight[plant] = Math.min(curves[plant].capacity - owed, reach[plant])),
    );
    this.noise = noiseOf(problem);
    this.leastOutput = sum(least.slice(0, retailers.length)) - this.noise;
    const smallest = (problem.divisible && SMALLEST_SHARE * totalDemand(problem)) || 1;
    const scales = [
      ...most.map((units) => Math.max(smallest, units)),
      mostPlants ** 2 / (sum(most.slice(0, retailers.length)) || 1),
    ];
    addRow(mostPlants);
    const prices = most.map((_, row) => (least[row] > 0 ? Infinity : 0));
    for (const { plant, retailer, threshold } of outlets) {
      prices[retailer] = Math.min(
        prices[retailer],
        threshold + sites[plant].fixedCost / Math.max(smallest, this.cover.weight[plant]),
      );
    }

    this.sites = sites;
    this.lanes = new GainfulLanes(outlets, plants.length, retailers.length);
    this.forced = Uint8Array.from(plants, (plant) => (isOptional(problem, plant) ? UNDECIDED : OPEN));
    for (const lane of forcedLanes(problem)) this.forced[plantOf(problem, lane) ?? -1] = OPEN;
    this.firstMultipliers = Float64Array.from(prices, (price) => (price < Infinity ? price : 0));
    [this.scales, this.least, this.most] = [scales, least, most].map((values) => new Float64Array(values));
    this.subgradient = new Float64Array(most.length);
    this.retailers = retailers.length;
    const entries = outlets.length + sum(sites, ({ supplies }) => 2 * supplies.length + 1);
    this.uses = {
      rows: new Int32Array(entries),
      amounts: new Float64Array(entries),
      ends: new Int32Array(sites.length),
    };
    this.constant = constant;
  }

  /** A multiplier stops at 0 where its row changes sides, or has only one. */
  project(row: number, from: number, to: number): number {
    if (this.least[row] === -Infinity) return Math.min(0, to);
    return this.least[row] < this.most[row] && from * to < 0 ? 0 : to;
  }

  /** A bound on the cost of the plans that make these choices. The cover's shares then tell which plants it opens. */
  evaluate(multipliers: Float64Array, choices: Choices): number {
    this.priceRows(multipliers);
    this.lanes.price(multipliers, choices);
    this.useCount = 0;
    for (let plant = 0; plant < this.sites.length; plant++) {
      if (choices[plant] !== CLOSED) this.cover.cost[plant] = this.fill(plant, multipliers);
      this.uses.ends[plant] = this.useCount;
    }
    this.cover.rank();
    const bound = this.boundFor(choices);
    this.subtractUses(multipliers);
    return bound;
  }

  /** The bound for other choices, which open no plant that was closed, at the multipliers last evaluated. */
  boundFor(choices: Choices): number {
    return this.priced + this.cover.solve(this.need, choices);
  }

  /** Each row counts at the side that its multiplier's sign chooses. */
  private priceRows(multipliers: Float64Array): void {
    const { sites, least, most, subgradient, cover, retailers } = this;
    let priced = this.constant;
    let need = 0;
    for (let row = 0; row < most.length; row++) {
      const price = multipliers[row];
      const side = price > 0 ? least[row] : most[row];
      subgradient[row] = side < Infinity ? side : 0;
      priced += price * subgradient[row];
      if (row >= retailers) continue;
      need += side;
      cover.weight[sites.length + row] = side - least[row];
      cover.cost[sites.length + row] = -price * (side - least[row]);
    }
    this.priced = priced;
    this.need = need - this.noise;
  }

  private use(row: number, amount: number): void {
    this.uses.rows[this.useCount] = row;
    this.uses.amounts[this.useCount++] = amount;
  }

  /** The cost of opening the plant. Its cheapest supplies go to what it owes, then down its best lanes while that gains. */
  private fill(plant: number, multipliers: Float64Array): number {
    const { lanes } = this;
    const { fixedCost, counts, supplies, owed } = this.sites[plant];
    if (supplies.length > 1) supplies.sort((a, b) => costAt(a, multipliers) - costAt(b, multipliers));
    if (counts) this.use(multipliers.length - 1, 1);
    let total = counts ? fixedCost - multipliers[multipliers.length - 1] : fixedCost;
    let room = this.cover.weight[plant] + owed;
    // What is being filled: first what is owed, and then a lane.
    let retailer = -1;
    let wanted = owed;
    let gain = 0;

    for (const supply of supplies) {
      const cost = costAt(supply, multipliers);
      const available = Math.min(room, supply.units);
      let left = available;
      while (left > 0) {
        if (wanted === 0) {
          gain = lanes.bestGain(plant);
          if (gain <= cost) break;
          const lane = lanes.takeBest(plant);
          retailer = lanes.retailer[lane];
          wanted = lanes.units[lane];
        } else if (retailer >= 0 && gain <= cost) break;
        const units = Math.min(left, wanted);
        total += units * (cost - gain);
        if (retailer >= 0) this.use(retailer, units);
        left -= units;
        wanted -= units;
      }
      room -= available - left;
      if (supply.row >= 0) this.use(supply.row, available - left);
      if (left > 0) break;
    }
    return total;
  }

  private subtractUses(multipliers: Float64Array): void {
    const { least, most, subgradient, retailers } = this;
    const { share, weight } = this.cover;
    const { rows, amounts, ends } = this.uses;
    for (let plant = 0, entry = 0; plant < ends.length; entry = ends[plant++]) {
      if (share[plant] > 0) for (; entry < ends[plant]; entry++) subgradient[rows[entry]] -= amounts[entry];
    }
    for (let row = 0; row < most.length; row++) {
      if (row < retailers) subgradient[row] -= share[ends.length + row] * weight[ends.length + row];
      // At a multiplier of 0, a row between its sides asks for no move.
      if (multipliers[row] !== 0 || subgradient[row] <= 0) continue;
      subgradient[row] = Math.max(0, subgradient[row] - (most[row] - least[row]));
    }
  }
}
