import { maxOrZero, sum } from "../../../shared/numbers";
import { landedCost, makingCost } from "../../money";
import { fixedRise, outputOf, yieldOf, type Output } from "../../output";
import type { Problem, Source } from "../../problem";
import { reachOf } from "../../quantities";
import { flowRanges } from "../flow-ranges";
import { batchesOf } from "./batches";
import type { Step } from "./distribution";

/** A process fed from its cheapest source. All figures are for one batch. */
export interface Option {
  readonly process: number;
  /** In units. */
  readonly batch: number;
  readonly time: number;
  readonly good: number;
  readonly cost: number;
}

/** Whole units of each process, and what is shipped from them. */
export interface Production {
  readonly made: readonly number[];
  readonly shipped: number;
  readonly cost: number;
}

/** A plant on its own, with no limit on what it can buy. */
export interface Subproblem extends Output {
  /** What lane minimums and fixed rows make it produce. The options add to this. */
  readonly forced: Pick<Production, "made" | "cost"> & { readonly good: number };
  /** Those left for the options, on the generous side. */
  readonly hours: number;
  /** The most that it could sell. */
  readonly reach: number;
  readonly exactBalance: boolean;
  readonly options: readonly Option[];
}

/** An hour spent on one option. */
export interface Corner {
  readonly option: Option;
  /** Good units per hour. */
  readonly rate: number;
  /** The cost of each good unit that is gained by moving hours here from the corner before. */
  readonly slope: number;
}

/** The search goes one level deeper for each material. */
const MOST_OPTIONS = 100;

/** Lets floating point err on the generous side. Exact arithmetic has the last word. */
export const generous = (value: number): number => value * (1 + 1e-13);

/**
 * One for each plant. There is none where output is not proportional to
 * the units made, where a unit takes no time, or where forced units would break up a batch.
 */
export function subproblemsOf(problem: Problem): (Subproblem | undefined)[] {
  const { plants, budget, exactBalance } = problem;
  const ranges = flowRanges(problem);
  const costOf = (source: Source) => landedCost(problem, source);

  return reachOf(problem).map((reach, index) => {
    const plant = plants[index];
    const { capacity, processes } = plant;
    const rise = fixedRise(plant, budget);
    if (rise === undefined || processes.length > MOST_OPTIONS) return undefined;

    const rangeOf = ({ offer }: Source) => ranges.ofOrder(index, offer);
    const batches = batchesOf(plant, exactBalance);
    const options = processes.flatMap((process, position): Option[] => {
      const free = process.sources.filter((source) => rangeOf(source).most > rangeOf(source).least);
      if (free.length === 0) return [];
      const cost =
        free.reduce((least, source) => Math.min(least, costOf(source)), Infinity) +
        makingCost(plant, process);
      const batch = batches[position];
      const [time, good] = [batch * process.unitTime, batch * yieldOf(process, rise)];
      return [{ process: position, batch, time, good, cost: batch * cost }];
    });
    const made = processes.map(({ sources }) => sum(sources, (source) => rangeOf(source).least));
    if (options.some(({ time, good }) => time === 0 || good === 0)) return undefined;
    if (made.some((units, process) => units % batches[process] !== 0)) return undefined;

    const forced = {
      made,
      good: sum(processes, (process, at) => made[at] && made[at] * yieldOf(process, rise)),
      cost: sum(processes, (process) =>
        sum(
          process.sources,
          (source) => rangeOf(source).least * (costOf(source) + makingCost(plant, process)),
        ),
      ),
    };
    // No best plan makes a whole batch more than it could sell, so these hours are as good as unlimited ones.
    const ample =
      maxOrZero(options, ({ time, good }) => time / good) * (reach + 1) +
      maxOrZero(options, ({ time }) => time);
    const left = generous(capacity) - sum(processes, ({ unitTime }, at) => made[at] * unitTime);
    const hours = capacity < Infinity ? Math.max(0, left) : ample;
    return { ...outputOf(plant, budget), forced, hours, reach, options, exactBalance };
  });
}

/** The lower convex hull of cost per hour against good units per hour, from the idle hour upward. */
export function frontierOf(options: readonly Option[]): Corner[] {
  const hourly = (option: Option | undefined) => (option ? option.cost / option.time : 0);
  const sorted = options
    .map((option) => ({ option, rate: option.good / option.time }))
    .sort((a, b) => a.rate - b.rate || hourly(a.option) - hourly(b.option));
  const corners: Corner[] = [];
  for (const { option, rate } of sorted) {
    const slopeFrom = (last?: Corner) => (hourly(option) - hourly(last?.option)) / (rate - (last?.rate ?? 0));
    if (rate === corners.at(-1)?.rate) continue;
    while (slopeFrom(corners.at(-1)) <= (corners.at(-1)?.slope ?? -Infinity)) corners.pop();
    corners.push({ option, rate, slope: slopeFrom(corners.at(-1)) });
  }
  return corners;
}

/** The cost of output if fractions of a unit could be made, in steps that end where `round` says. What is forced is free. */
export function stepsOf(
  { options, hours, forced, reach }: Subproblem,
  round: (units: number) => number,
): Step[] {
  let before = 0;
  return [{ rate: 0, slope: 0 }, ...frontierOf(options)].flatMap(({ rate, slope }) => {
    const units = Math.min(round(generous(forced.good + rate * hours)), reach) - before;
    before += units;
    return units > 0 ? { units, cost: slope } : [];
  });
}
