import { minus, Program, times, type Expression, type Variable } from "../../../solver/program";
import type { Context } from "../../model";
import { cumulate, maxOf, powerOfTwoNear, range, sum } from "../../shared/numbers";
import { unitsOf, valueOf, type Line } from "../fast/cumulative";
import { mergeItems } from "./merge";
import { leastAbove } from "../fast/needs";
import { lastArriving, stockWithoutShipping } from "../stock";
import { instanceOf, type Instance } from "../fast/patterns";
import type { Totals } from "../plan";
import type { Problem } from "../problem";

/** What overstepping a limit by all of its size costs. A limit that must be raised anyway goes first. */
const weightOf = (unavoidable: boolean) => (unavoidable ? 1e4 : 1e6);
const SEARCH = { gap: 1e-4, tuning: { mip_max_nodes: 500 } };
/** With more flows than this, they are rounded up and not searched for. */
const MOST_WHOLE_FLOWS = 150;

/** The model without kanbans, which never stand in the way of a plan, and with limits that give at a price. */
interface Elastic extends Instance {
  readonly program: Program;
  /** From 1. */
  readonly periods: readonly number[];
  /** By item and stage. */
  readonly lines: readonly (readonly Line[])[];
  readonly trips: readonly Variable[];
  /** The flows will be rounded up. */
  readonly rounds: boolean;
}

const flow = (line: Line, period: number): Expression => [
  unitsOf(line[period]),
  minus(unitsOf(line[period - 1])),
];

/** Rows that add up items, and the amounts by which they give, are in a measure that suits the solver. */
function sharedRows({ program, needs, rounds }: Elastic, weights: readonly number[]) {
  const scale = powerOfTwoNear(maxOf(weights.map((weight, item) => weight * needs[item].unit)));
  const amount = (cost: number, least: number, most: number) =>
    times(scale, program.variable([], { cost: cost * scale, lower: least / scale, upper: most / scale }));
  const reach = sum(weights);
  return {
    total: (termOf: (item: number) => Expression) =>
      weights.map((weight, item) => times(weight, termOf(item))),
    give: (cost: number, size: number, least = 0) => amount(cost / (size || scale), least, Infinity),
    /** Rounding moves each flow by less than 1. Where it is free, that much is left clear of a limit. */
    cushion: (): Expression => (rounds && reach > 0 ? [reach, minus(amount(1 / reach, 0, reach))] : 0),
    atMost: (left: Expression, right: Expression) =>
      program.atMost([], times(1 / scale, left), times(1 / scale, right)),
  };
}

/** X[n, t] ≥ X[n, t−1], X[n, t] ≥ X[n−1, t] + margin, the refill, and nothing is shipped without a trip. */
function addItemRules({ problem, program, periods, needs, lines, trips }: Elastic): void {
  for (const [item, { margin, refill, least, size, unit }] of needs.entries()) {
    const atLeast = (left: Expression, right: Expression) =>
      program.atLeast([], times(1 / unit, left), times(1 / unit, right));
    const [shipped] = lines[item];
    const most = least[0][periods.length] + (size > 0 ? Math.ceil(problem.minimumLoad / size) : 0);
    for (const period of periods) {
      atLeast(times(most, trips[period - 1]), flow(shipped, period));
      for (const [stage, line] of lines[item].entries()) {
        atLeast(flow(line, period), 0);
        if (stage > 0)
          atLeast(unitsOf(line[period]), [unitsOf(lines[item][stage - 1][period]), margin[stage][period]]);
      }
    }
    atLeast(unitsOf(shipped.at(-1)), [unitsOf(shipped[lastArriving(problem)]), refill]);
  }
}

/** Σ unit time · F[n, t] ≤ operating time + extra[n, t]. Later time is a little cheaper, so it is asked for when needed. */
function stretchTime(elastic: Elastic, stage: number): void {
  const { problem, periods, needs, lines } = elastic;
  const { operatingTime } = problem.stages[stage];
  const unitTimes = problem.items.map(({ points }) => points[stage].unitTime);
  const { total, give, cushion, atMost } = sharedRows(elastic, unitTimes);
  const needed = periods.map((period) =>
    sum(needs.map(({ least }, item) => unitTimes[item] * least[stage][period])),
  );
  const available = cumulate(operatingTime);
  const weight = weightOf(periods.some((period) => needed[period - 1] > available[period]));
  const usual = Math.max(maxOf(operatingTime.filter(Number.isFinite)), maxOf(needed) / periods.length);
  // A long plan is cured by the same extra time in a run of periods, so its peak is what counts.
  const peak = give(elastic.rounds ? weight * periods.length : 0, usual);
  for (const period of periods.filter((period) => operatingTime[period - 1] < Infinity)) {
    const extra = give(weight * (1 - (0.05 * period) / periods.length), usual);
    atMost(
      [total((item) => flow(lines[item][stage], period)), cushion()],
      [operatingTime[period - 1], extra],
    );
    atMost(extra, peak);
  }
}

/** Minimum load · Y[t] − less ≤ load ≤ maximum load + more, and Σ size · X[0, t] ≤ room[t] + more space. */
function stretchVolumes(elastic: Elastic): void {
  const { problem, periods, needs, lines, trips, leastVolume, room } = elastic;
  const { minimumLoad, maximumLoad, depotSpace, items, leadTime } = problem;
  const { total, give, cushion, atMost } = sharedRows(
    elastic,
    needs.map(({ size }) => size),
  );
  const stocks = items.map(stockWithoutShipping);
  const early = periods
    .slice(0, leadTime)
    .map((period) => sum(items.map(({ size }, item) => size * stocks[item][period - 1])));
  const overflow = Math.max(
    0,
    maxOf(early) - depotSpace,
    maxOf(periods.map((period) => leastVolume[period] - room[period])),
  );

  const lessLoad = give(weightOf(false), minimumLoad);
  const moreLoad = give(
    weightOf(periods.some((period) => leastVolume[period] > period * maximumLoad)),
    maximumLoad,
  );
  const moreSpace = give(weightOf(overflow > 0), depotSpace + overflow, overflow);
  const reach = elastic.rounds ? sum(needs.map(({ size }) => size)) : 0;
  for (const period of periods) {
    const load = total((item) => flow(lines[item][0], period));
    const trip = trips[period - 1];
    atMost([times(minimumLoad, trip), cushion()], [load, lessLoad, times(reach, [1, minus(trip)])]);
    if (maximumLoad < Infinity) atMost([load, cushion()], [maximumLoad, moreLoad]);
    if (room[period] === Infinity) continue;
    atMost([total((item) => unitsOf(lines[item][0][period])), cushion()], [room[period], moreSpace]);
  }
}

function build(instance: Instance, rounds: boolean): Elastic {
  const { problem } = instance;
  const program = new Program();
  const periods = range(1, problem.periods.length);
  const lines = instance.needs.map(({ least, unit }) =>
    least.map((totals) => [
      undefined,
      ...periods.map((period) => ({
        ...program.variable([], { lower: totals[period] / unit }),
        unit,
        least: totals[period],
        most: Infinity,
      })),
    ]),
  );
  const trips = periods.map(() => program.variable([], { integer: true, upper: 1 }));
  const elastic = { ...instance, program, periods, lines, trips, rounds };
  addItemRules(elastic);
  for (const stage of range(1, problem.stages.length - 1)) stretchTime(elastic, stage);
  stretchVolumes(elastic);
  return elastic;
}

function chooseTrips(instance: Instance, rounds: boolean, context: Context): number[] | undefined {
  const merges = rounds && instance.needs.every(({ size }) => size > 0);
  const { program, trips } = build(merges ? mergeItems(instance) : instance, rounds);
  const { values } = context.engine.solve(program, { ...SEARCH, seconds: context.secondsLeft() / 2 });
  return values && trips.map(({ index }) => Math.round(values[index]));
}

/**
 * Flows that meet every item's own rules, and overstep the shared limits as little as could be found. The trips are
 * chosen first, and then the flows for them. Without time for either, everything is made just when it is needed.
 */
export function elasticTotals(problem: Problem, context: Context): Totals {
  const instance = instanceOf(problem);
  const rounds = problem.items.length * problem.stages.length * problem.periods.length > MOST_WHOLE_FLOWS;
  const chosen = chooseTrips(instance, rounds, context);
  const { program, lines, trips, needs } = build(instance, rounds);
  for (const [period, { index }] of trips.entries())
    program.lower[index] = program.upper[index] = chosen?.[period] ?? 1;
  for (const total of lines.flat(2)) if (total?.unit === 1) program.integer[total.index] = true;
  const { values } = context.engine.solve(program, {
    ...SEARCH,
    relax: rounds,
    seconds: context.secondsLeft(),
  });
  return needs.map((own, item) =>
    leastAbove(problem, own, (stage, period) => {
      const found = values ? Math.ceil(valueOf(lines[item][stage][period], values) - 1e-4) : 0;
      return Math.max(found, own.least[stage][period]);
    }),
  );
}
