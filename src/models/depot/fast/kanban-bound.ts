import type { Context } from "../../model";
import { range, sum } from "../../shared/numbers";
import { lastArriving } from "../stock";
import { Differences, type KanbanCut, type SharedLimits } from "./differences";
import { DualSimplex, type Cut } from "./dual-simplex";
import { fewestKanbans, type Branch, type Instance } from "./patterns";

/** Degenerate steps may go round in a circle. Stopping only weakens the bound. */
const MOST_CUTS_PER_COUNT = 40;
/** Rounding is worth its cuts only for an item with so few kanbans in each loop that a fraction of one matters. */
const FEW_KANBANS = 20;
const ROUNDING_CUTS_PER_ITEM = 3;
const CUTS_PER_LOOK_AT_CLOCK = 1024;

/** The items added up with these weights, which is a surrogate relaxation of the limits that they share. */
function surrogateOf({ problem, needs }: Instance, weights: readonly number[], limits: SharedLimits) {
  const total = (amountOf: (own: Instance["needs"][number]) => number) =>
    sum(needs, (own, item) => weights[item] * amountOf(own));
  const byStage = (key: "least" | "margin") =>
    needs[0][key].map((list, stage) => list.map((_, period) => total((own) => own[key][stage][period])));
  const added = {
    demand: needs[0].demand.map((_, period) => total(({ demand }) => demand[period])),
    least: byStage("least"),
    margin: byStage("margin"),
    refill: total(({ refill }) => refill),
    peak: total(({ peak }) => peak),
  };
  return { weights, differences: new Differences(added, lastArriving(problem), limits) };
}

/** By volume for the truck and the depot, and by time for each stage that has a limit. */
function surrogatesOf(instance: Instance) {
  const { items, stages, minimumLoad, maximumLoad, depotSpace } = instance.problem;
  // A depot that is exactly full must not seem to overflow.
  const room = instance.room.map((left) => left + 1e-9 * depotSpace);
  const sizes = items.map(({ size }) => size);
  const capacity = maximumLoad < Infinity ? [room.map(() => maximumLoad)] : [];
  return [
    surrogateOf(instance, sizes, { minimumLoad, capacity, room }),
    ...stages.flatMap(({ operatingTime }, stage) => {
      if (!operatingTime.some(Number.isFinite)) return [];
      const times = items.map(({ points }) => points[stage].unitTime);
      const capacity = stages.map((_, at) => (at === stage ? [0, ...operatingTime] : undefined));
      return surrogateOf(instance, times, { capacity });
    }),
  ];
}

/**
 * A lower bound on the cost of the kanbans in a branch, from a linear program in the kanbans alone. The flows are
 * projected out: each item's rules, and those of the surrogates, give cuts as they turn out to be broken.
 */
export class KanbanBound {
  private readonly stages: number;
  /** Those of the item or the surrogate that is being checked. */
  private readonly kanbans: Float64Array;
  private readonly items: readonly Differences[];
  private readonly surrogates: ReturnType<typeof surrogatesOf>;

  constructor(
    private readonly instance: Instance,
    private readonly context: Pick<Context, "secondsLeft">,
  ) {
    const { problem, needs } = instance;
    this.stages = problem.stages.length;
    this.kanbans = new Float64Array(this.stages);
    this.items = needs.map((own) => new Differences(own, lastArriving(problem)));
    this.surrogates = surrogatesOf(instance);
  }

  /** The cuts of a branch hold in all its parts, so `parent` is where to go on from. It stops early at `cutoff`. */
  solve(branch: Branch, cutoff: number, parent?: DualSimplex): DualSimplex {
    const { stages } = this;
    const { items } = this.instance.problem;
    const simplex =
      parent?.copy() ??
      DualSimplex.minimising(items.flatMap(({ points }) => points.map(({ unitCost }) => unitCost)));
    const unchecked = range(0, items.length - 1);
    const roundings = items.map(() => ROUNDING_CUTS_PER_ITEM);
    const waits = items.map(() => true);
    for (let cuts = MOST_CUTS_PER_COUNT * simplex.values.length; cuts > 0 && simplex.cost < cutoff;) {
      const item = unchecked.at(-1);
      const cut =
        item === undefined
          ? this.sharedCut(simplex, branch)
          : (this.itemCut(item, simplex, branch) ??
            (roundings[item]-- > 0 ? this.roundingCut(item, simplex) : undefined));
      if (!cut) {
        if (item === undefined) break;
        waits[item] = false;
        unchecked.pop();
        continue;
      }
      if (--cuts % CUTS_PER_LOOK_AT_CLOCK === 0 && this.context.secondsLeft() <= 0) break;
      for (const variable of simplex.add(cut)) {
        const moved = Math.floor(variable / stages);
        if (!waits[moved]) unchecked.push(moved);
        waits[moved] = true;
      }
    }
    return simplex;
  }

  /** By item and stage. */
  kanbansOf({ values }: DualSimplex): number[][] {
    return this.items.map((_, item) => [...values.subarray(item * this.stages, (item + 1) * this.stages)]);
  }

  private itemCut(item: number, { values }: DualSimplex, branch: Branch): Cut | undefined {
    const first = item * this.stages;
    const { kanbans } = this;
    for (let stage = 0; stage < kanbans.length; stage++) kanbans[stage] = values[first + stage];
    const cut = this.rangeCut(item) ?? this.items[item].cutOff(kanbans, branch) ?? this.tripCut(item, branch);
    return cut && { first, coefficients: cut.counts, shortfall: cut.shortfall, whole: true };
  }

  private roundingCut(item: number, simplex: DualSimplex): Cut | undefined {
    const { stages } = this;
    const own = simplex.values.subarray(item * stages, (item + 1) * stages);
    return own.every((count) => count <= FEW_KANBANS)
      ? simplex.roundingCut(item * stages, stages)
      : undefined;
  }

  /** sign · K[stage] must rise by `shortfall`, if that is more than noise. */
  private singleCut(item: number, stage: number, sign: number, shortfall: number): KanbanCut | undefined {
    if (shortfall <= 1e-9 * Math.max(1, this.instance.needs[item].peak)) return undefined;
    const counts = new Float64Array(this.stages);
    counts[stage] = sign;
    return { counts, shortfall };
  }

  private rangeCut(item: number): KanbanCut | undefined {
    const { kanbans } = this;
    for (let stage = 0; stage < kanbans.length; stage++) {
      const { least, most } = this.instance.needs[item].kanbans[stage];
      const cut =
        this.singleCut(item, stage, 1, least - kanbans[stage]) ??
        this.singleCut(item, stage, -1, kanbans[stage] - most);
      if (cut) return cut;
    }
    return undefined;
  }

  private tripCut(item: number, branch: Branch): KanbanCut | undefined {
    const count = this.kanbans[0];
    return this.singleCut(
      item,
      0,
      1,
      fewestKanbans(this.instance.needs[item], branch, Math.floor(count + 1e-6)) - count,
    );
  }

  private sharedCut({ values }: DualSimplex, branch: Branch): Cut | undefined {
    const { stages, kanbans } = this;
    for (const { weights, differences } of this.surrogates) {
      kanbans.fill(0);
      for (let variable = 0; variable < values.length; variable++)
        kanbans[variable % stages] += weights[Math.floor(variable / stages)] * values[variable];
      const cut = differences.cutOff(kanbans, branch);
      if (!cut) continue;
      const coefficients = values.map(
        (_, variable) => weights[Math.floor(variable / stages)] * cut.counts[variable % stages],
      );
      return { first: 0, coefficients, shortfall: cut.shortfall, whole: false };
    }
    return undefined;
  }
}
