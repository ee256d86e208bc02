import { minus, Program, times, type Expression, type Variable } from "../../solver/program";
import type { Context } from "../model";
import { unitsOf, valueOf, type Line } from "./cumulative";
import { lastArriving, leastAbove, stockWithoutShipping } from "./needs";
import { cumulate, greatest, powerOfTwoNear, range, sum } from "./numbers";
import { networkOf, type Network } from "./patterns";
import type { Totals } from "./plan";
import type { Problem } from "./problem";
import { withSession } from "./session";

/** What overstepping a limit by all of its size costs. A limit that must be raised anyway goes first. */
const weightOf = (unavoidable: boolean) => (unavoidable ? 1e4 : 1e6);
const SEARCH = { gap: 1e-4, tuning: { mip_max_nodes: 200 } };

/** The model without kanbans, which never stand in the way of a plan, and with limits that give at a price. */
interface Elastic extends Network {
  readonly program: Program;
  /** From 1. */
  readonly periods: readonly number[];
  /** By item and stage. */
  readonly lines: readonly (readonly Line[])[];
  readonly trips: readonly Variable[];
}

const flow = (line: Line, period: number): Expression => [
  unitsOf(line[period]),
  minus(unitsOf(line[period - 1])),
];

/** Rows that add up items, and the amounts by which they give, are in a measure that suits the solver. */
function sharedRows({ program, needs }: Elastic, weights: readonly number[]) {
  const scale = powerOfTwoNear(greatest(weights.map((weight, item) => weight * needs[item].unit)));
  return {
    total: (termOf: (item: number) => Expression) =>
      weights.map((weight, item) => times(weight, termOf(item))),
    give: (cost: number, size: number, least = 0) =>
      times(scale, program.variable([], { cost: (cost * scale) / (size || scale), lower: least / scale })),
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
  const { total, give, atMost } = sharedRows(elastic, unitTimes);
  const needed = periods.map((period) =>
    sum(needs.map(({ least }, item) => unitTimes[item] * least[stage][period])),
  );
  const available = cumulate(operatingTime);
  const weight = weightOf(periods.some((period) => needed[period - 1] > available[period]));
  const usual = Math.max(greatest(operatingTime.filter(Number.isFinite)), greatest(needed) / periods.length);
  for (const period of periods.filter((period) => operatingTime[period - 1] < Infinity)) {
    const extra = give(weight * (1 - (0.05 * period) / periods.length), usual);
    atMost(
      total((item) => flow(lines[item][stage], period)),
      [operatingTime[period - 1], extra],
    );
  }
}

/** Minimum load · Y[t] − less ≤ load ≤ maximum load + more, and Σ size · X[0, t] ≤ room[t] + more space. */
function stretchVolumes(elastic: Elastic): void {
  const { problem, periods, needs, lines, trips, leastVolume, room } = elastic;
  const { minimumLoad, maximumLoad, depotSpace, items, leadTime } = problem;
  const { total, give, atMost } = sharedRows(
    elastic,
    needs.map(({ size }) => size),
  );
  const stocks = items.map(stockWithoutShipping);
  const early = periods
    .slice(0, leadTime)
    .map((period) => sum(items.map(({ size }, item) => size * stocks[item][period - 1])));
  const overflow = Math.max(
    0,
    greatest(early) - depotSpace,
    greatest(periods.map((period) => leastVolume[period] - room[period])),
  );

  const lessLoad = give(weightOf(false), minimumLoad);
  const moreLoad = give(
    weightOf(periods.some((period) => leastVolume[period] > period * maximumLoad)),
    maximumLoad,
  );
  const moreSpace = give(weightOf(overflow > 0), depotSpace + overflow, overflow);
  for (const period of periods) {
    const load = total((item) => flow(lines[item][0], period));
    atMost(times(minimumLoad, trips[period - 1]), [load, lessLoad]);
    atMost(load, [maximumLoad, moreLoad]);
    if (room[period] < Infinity)
      atMost(
        total((item) => unitsOf(lines[item][0][period])),
        [room[period], moreSpace],
      );
  }
}

function build(problem: Problem): Elastic {
  const network = networkOf(problem);
  const program = new Program();
  const periods = range(1, problem.periods.length);
  const lines = network.needs.map(({ least, unit }) =>
    least.map((totals) => [
      undefined,
      ...periods.map((period) => ({
        ...program.variable([], { lower: totals[period] / unit }),
        unit,
        least: totals[period],
      })),
    ]),
  );
  const trips = periods.map(() => program.variable([], { integer: true, upper: 1 }));
  const elastic = { ...network, program, periods, lines, trips };
  addItemRules(elastic);
  for (const stage of range(1, problem.stages.length - 1)) stretchTime(elastic, stage);
  stretchVolumes(elastic);
  return elastic;
}

/**
 * Flows that meet every item's own rules, and overstep the shared limits as little as could be found. The trips are
 * chosen first, and then whole flows for them. Without time for either, everything is made just when it is needed.
 */
export function elasticTotals(problem: Problem, context: Context): Totals {
  const { program, lines, trips, needs } = build(problem);
  const values = withSession(context.engine, program, (session) => {
    const rough = session.solve({ ...SEARCH, seconds: context.secondsLeft() / 2 }).values;
    if (!rough) return undefined;
    for (const trip of trips)
      session.setBounds(trip, Math.round(rough[trip.index]), Math.round(rough[trip.index]));
    for (const total of lines.flat(2)) if (total?.unit === 1) session.setInteger(total, true);
    return session.solve({ ...SEARCH, seconds: context.secondsLeft() }).values ?? rough;
  });
  return needs.map((own, item) =>
    leastAbove(problem, own, (stage, period) => {
      const found = values ? Math.ceil(valueOf(lines[item][stage][period], values) - 1e-4) : 0;
      return Math.max(found, own.least[stage][period]);
    }),
  );
}
