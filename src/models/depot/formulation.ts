import { Family } from "../../solver/family";
import { minus, Program, times, type Expression } from "../../solver/program";
import { range, sum } from "../shared/numbers";
import { lastArriving, leastStock, needsOf } from "./fast/needs";
import type { Item, Problem } from "./problem";

type Subscripts = [item: string | number, stage: number, period: number];

/** The paper's model as it is printed. Periods count from 1, and stage 0 is the depot. */
interface Plain {
  readonly problem: Problem;
  readonly program: Program;
  readonly periods: readonly number[];
  readonly flow: Family<Subscripts>;
  readonly orders: Family<Subscripts>;
  readonly stock: Family<Subscripts>;
  readonly trip: Family<[period: number]>;
}

function forEachTrack(
  { problem, periods }: Plain,
  visit: (item: Item, stage: number, period: number) => void,
): void {
  for (const item of problem.items) {
    for (const stage of item.points.keys()) for (const period of periods) visit(item, stage, period);
  }
}

/** Minimise Σ unit cost · (opening stock + O[n, 0]) + trip cost · Σ Y[t], with I[n, t] ≥ safety stock. */
function addVariables(plain: Plain): void {
  const { problem, program, flow, orders, stock, trip } = plain;
  for (const { name, points } of problem.items) {
    for (const [stage, { unitCost, openingStock }] of points.entries()) {
      program.addToObjective(
        times(unitCost, [openingStock, orders.add([name, stage, 0], { integer: true })]),
      );
    }
  }
  forEachTrack(plain, ({ name, points }, stage, period) => {
    flow.add([name, stage, period], { integer: true });
    orders.add([name, stage, period], { integer: true });
    stock.add([name, stage, period], { integer: true, lower: leastStock(points[stage], period - 1) });
  });
  for (const period of plain.periods) trip.add([period], { integer: true, upper: 1, cost: problem.tripCost });
}

/** pull[0, t] = demand[t], and pull[n, t] = F[n−1, t]. */
function pull({ flow }: Plain, item: Item, stage: number, period: number): Expression {
  return stage === 0 ? item.demand[period - 1] : flow.at(item.name, stage - 1, period);
}

/** O[n, t] = O[n, t−1] − F[n, t] + pull[n, t], and F[n, t] ≤ O[n, t−1]. */
function followOrders(plain: Plain): void {
  const { program, flow, orders } = plain;
  forEachTrack(plain, (item, stage, period) => {
    const at: Subscripts = [item.name, stage, period];
    const before = orders.at(item.name, stage, period - 1);
    program.equal(["order_balance", ...at], orders.at(...at), [
      before,
      minus(flow.at(...at)),
      pull(plain, item, stage, period),
    ]);
    program.atMost(["ordered", ...at], flow.at(...at), before);
  });
}

/** I[n, t] = I[n, t−1] + F[n, t] − pull[n, t]. The depot receives F[0, t−L], or at first the stock in transit. */
function balanceStock(plain: Plain): void {
  const { problem, program, flow, stock } = plain;
  forEachTrack(plain, (item, stage, period) => {
    const at: Subscripts = [item.name, stage, period];
    const before = stock.at(item.name, stage, period - 1) ?? item.points[stage].openingStock;
    const sent = stage === 0 ? period - problem.leadTime : period;
    const received = flow.at(item.name, stage, sent) ?? item.transit[period - 1];
    program.equal(["stock_balance", ...at], stock.at(...at), [
      before,
      received,
      minus(pull(plain, item, stage, period)),
    ]);
  });
}

/** Σ unit time · F[n, t] ≤ operating time. */
function limitTime({ problem, program, periods, flow }: Plain): void {
  for (const [stage, { operatingTime }] of problem.stages.entries()) {
    for (const period of periods.filter((period) => operatingTime[period - 1] < Infinity)) {
      const time = problem.items.map(({ name, points }) =>
        times(points[stage].unitTime, flow.at(name, stage, period)),
      );
      program.atMost(["operating_time", stage, period], time, operatingTime[period - 1]);
    }
  }
}

/** Σ size · I[0, t] ≤ depot space. */
function limitSpace({ problem, program, periods, stock }: Plain): void {
  if (problem.depotSpace === Infinity) return;
  for (const period of periods) {
    const space = problem.items.map(({ name, size }) => times(size, stock.at(name, 0, period)));
    program.atMost(["depot_space", period], space, problem.depotSpace);
  }
}

/** Minimum load · Y[t] ≤ Σ size · F[0, t] ≤ maximum load · Y[t]. An item without size needs a trip too. */
function limitLoads({ problem, program, periods, flow, trip }: Plain): void {
  for (const period of periods) {
    const load = problem.items.map(({ name, size }) => times(size, flow.at(name, 0, period)));
    program.atLeast(["minimum_load", period], load, times(problem.minimumLoad, trip.at(period)));
    program.atMost(["maximum_load", period], load, times(problem.maximumLoad, trip.at(period)));
  }
  for (const item of problem.items.filter(({ size }) => size === 0)) {
    // It fills no truck, so shipping more of it than is needed never helps.
    const mostShipped = needsOf(problem, item).least[0][periods.length];
    for (const period of periods) {
      program.atMost(
        ["needs_trip", item.name, period],
        flow.at(item.name, 0, period),
        times(mostShipped, trip.at(period)),
      );
    }
  }
}

/** Σ F[0, t] over the last L periods ≥ the stock that began in transit. */
function refillPipeline({ problem, program, periods, flow }: Plain): void {
  for (const { name, transit } of problem.items.filter((item) => sum(item.transit) > 0)) {
    const shipped = periods.slice(lastArriving(problem)).map((period) => flow.at(name, 0, period));
    program.atLeast(["refill", name], shipped, sum(transit));
  }
}

export function plainProgram(problem: Problem): Program {
  const program = new Program();
  const plain: Plain = {
    problem,
    program,
    periods: range(1, problem.periods.length),
    flow: new Family(program, "flow"),
    orders: new Family(program, "open_orders"),
    stock: new Family(program, "stock"),
    trip: new Family(program, "trip"),
  };
  addVariables(plain);
  followOrders(plain);
  balanceStock(plain);
  limitTime(plain);
  limitSpace(plain);
  limitLoads(plain);
  if (problem.refillPipeline) refillPipeline(plain);
  return program;
}
