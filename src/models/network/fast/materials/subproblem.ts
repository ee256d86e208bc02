import { batchesOf } from "./batches";
import type { Step } from "./market";
import { fixedRise, landedCost, outputOf, yieldOf, type Output } from "../../output";
import type { Problem } from "../../problem";

/** A process fed from its cheapest source. All figures are for one batch. */
export interface Option {
  readonly process: number;
  /** In units. */
  readonly batch: number;
  readonly time: number;
  readonly good: number;
  readonly cost: number;
}

/** A plant on its own, with no limit on what it can buy. */
export interface Workshop extends Output {
  readonly hours: number;
  readonly exactBalance: boolean;
  /** One for each process, in order. */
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

/**
 * `premiums` are added to the offers' prices. There is no workshop where output is not proportional to the units
 * made, or where hours do not limit it.
 */
export function workshopOf(
  problem: Problem,
  index: number,
  premiums: readonly number[] = [],
): Workshop | undefined {
  const plant = problem.plants[index];
  const { hours, hourCost, processes } = plant;
  const rise = fixedRise(plant, problem.budget);
  if (rise === undefined || processes.length > MOST_OPTIONS) return undefined;

  const batches = batchesOf(plant, problem.exactBalance);
  const options = processes.map((process, position): Option => {
    const cost = process.sources.reduce(
      (least, source) => Math.min(least, landedCost(problem, source) + (premiums[source.offer] ?? 0)),
      Infinity,
    );
    const batch = batches[position];
    const time = batch * process.unitTime;
    return {
      process: position,
      batch,
      time,
      good: batch * yieldOf(process, rise),
      cost: batch * cost + hourCost * time,
    };
  });
  if (options.some(({ time, good }) => time === 0 || good === 0)) return undefined;
  return { ...outputOf(plant, problem.budget), hours, options, exactBalance: problem.exactBalance };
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

/** Lets floating point err on the generous side. Exact arithmetic has the last word. */
export const generous = (value: number): number => value * (1 + 1e-13);

/** The cost of output if fractions of a unit could be made, in whole steps up to `reach`. */
export function stepsOf({ options, hours }: Workshop, reach: number): Step[] {
  let before = 0;
  return frontierOf(options).flatMap(({ rate, slope }) => {
    const units = Math.min(Math.floor(generous(rate * hours)), reach) - before;
    before += units;
    return units > 0 ? { units, cost: slope } : [];
  });
}
