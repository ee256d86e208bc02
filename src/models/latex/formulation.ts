import { Family } from "../../solver/family";
import { minus, Program, times, type Expression, type Variable } from "../../solver/program";
import type { Label } from "../../tables/declaration";
import { byPeriodAndAge } from "./plan";
import type { Problem } from "./problem";
import { usableAmounts } from "./usable";

type ByAgeAndPeriod = Family<[age: number, period: Label]>;

export interface Formulation {
  readonly problem: Problem;
  readonly program: Program;
  /** B, for each offer. */
  readonly buy: readonly Variable[];
  /** X, for each offer and each of its trucks. */
  readonly trips: readonly (readonly Variable[])[];
  /** U. */
  readonly use: ByAgeAndPeriod;
  readonly endStock: ByAgeAndPeriod;
  /** Y: whether a period uses this age or a younger one. */
  readonly reaches: ByAgeAndPeriod;
}

const agesOf = ({ lastAge }: Problem) => Array.from({ length: lastAge }, (_, index) => index + 1);

function subscripts({ offers, periods }: Problem, offer: number): Label[] {
  const { supplier, age, period } = offers[offer];
  return [supplier, age, periods[period].name];
}

/** 0 ≤ B ≤ capacity, X whole, and U and end stock not negative. */
function declare(problem: Problem): Formulation {
  const program = new Program("minimise");
  const buy = problem.offers.map(({ capacity }, offer) =>
    program.variable(["buy", ...subscripts(problem, offer)], { upper: capacity }),
  );
  const trips = problem.offers.map(({ trucks }, offer) =>
    trucks.map(({ name }) =>
      program.variable(["trips", ...subscripts(problem, offer), name], { integer: true }),
    ),
  );
  const [use, endStock, reaches] = ["use", "end_stock", "reaches"].map(
    (name): ByAgeAndPeriod => new Family(program, name),
  );
  for (const { name } of problem.periods) {
    for (const age of agesOf(problem)) {
      use.add([age, name]);
      endStock.add([age, name]);
    }
  }
  return { problem, program, buy, trips, use, endStock, reaches };
}

/** start[age, t] = opening stock[age, t] + end[age − 1, t − 1] */
function startStock(
  { problem: { periods }, endStock }: Formulation,
  age: number,
  period: number,
): Expression {
  return [
    periods[period].openingStock[age - 1],
    period > 0 ? endStock.at(age - 1, periods[period - 1].name) : 0,
  ];
}

/** Σ price · B + Σ trip cost · X + Σ holding cost · start + Σ expiry cost · end[last age] */
function minimiseCost(formulation: Formulation): void {
  const { problem, program, buy, trips, endStock } = formulation;
  problem.offers.forEach(({ price, trucks }, offer) => {
    program.addToObjective(times(price, buy[offer]));
    program.addToObjective(trucks.map(({ cost }, truck) => times(cost, trips[offer][truck])));
  });
  problem.periods.forEach(({ name, holdingCost, expiryCost }, period) => {
    program.addToObjective(
      holdingCost.map((cost, index) => times(cost, startStock(formulation, index + 1, period))),
    );
    program.addToObjective(times(expiryCost, endStock.at(problem.lastAge, name)));
  });
}

/** Σ_truck load · X ≥ B */
function carryPurchases({ problem, program, buy, trips }: Formulation): void {
  problem.offers.forEach(({ trucks }, offer) => {
    const room = trucks.map(({ load }, truck) => times(load, trips[offer][truck]));
    program.atLeast(["carry", ...subscripts(problem, offer)], room, buy[offer]);
  });
}

/** Σ_age U = demand */
function meetDemand({ problem, program, use }: Formulation): void {
  for (const { name, demand } of problem.periods) {
    const used = agesOf(problem).map((age) => use.at(age, name));
    program.equal(["demand", name], used, demand);
  }
}

/** end = start + Σ_supplier B − U */
function balanceStock(formulation: Formulation): void {
  const { problem, program, buy, use, endStock } = formulation;
  const bought = problem.periods.map(() => agesOf(problem).map((): Variable[] => []));
  problem.offers.forEach(({ period, age }, offer) => bought[period][age - 1].push(buy[offer]));
  problem.periods.forEach(({ name }, period) => {
    for (const age of agesOf(problem)) {
      const left = [startStock(formulation, age, period), bought[period][age - 1], minus(use.at(age, name))];
      program.equal(["stock", age, name], endStock.at(age, name), left);
    }
  });
}

/** By period and age: all the stock there would be if everything worth buying were bought and nothing used. */
function mostStock(problem: Problem): number[][] {
  const amounts = usableAmounts(problem).map((quantity, offer) => ({ offer, quantity }));
  const most = byPeriodAndAge(problem, amounts);
  problem.periods.forEach(({ openingStock }, period) => {
    openingStock.forEach(
      (stock, index) => (most[period][index] += stock + (most[period - 1]?.[index - 1] ?? 0)),
    );
  });
  return most;
}

/** U[age] ≤ demand · Y[age],  end[age + 1] ≤ most stock · (1 − Y[age]),  Y[age − 1] ≤ Y[age] */
export function useOldestFirstIn(periods: Iterable<number>, formulation: Formulation): void {
  const { problem, program, use, endStock, reaches } = formulation;
  const most = mostStock(problem);
  for (const period of periods) {
    const { name, demand } = problem.periods[period];
    for (let age = 1; age < problem.lastAge; age++) {
      const reached = reaches.add([age, name], { upper: 1, integer: true });
      program.atMost(["use_if_reached", age, name], use.at(age, name), times(demand, reached));
      const allowed = times(most[period][age], [1, minus(reached)]);
      program.atMost(["older_empty", age, name], endStock.at(age + 1, name), allowed);
      if (age > 1) program.atMost(["reach_in_order", age, name], reaches.at(age - 1, name), reached);
    }
  }
}

/** Everything but the oldest-first rule. */
export function formulate(problem: Problem): Formulation {
  const formulation = declare(problem);
  minimiseCost(formulation);
  carryPurchases(formulation);
  meetDemand(formulation);
  balanceStock(formulation);
  return formulation;
}

/** The whole model. */
export function plainProgram(problem: Problem): Program {
  const formulation = formulate(problem);
  if (problem.oldestFirst) useOldestFirstIn(problem.periods.keys(), formulation);
  return formulation.program;
}

/** What the benchmark gives other solvers: the model without the oldest-first rule, which is easier for them. */
export function baselineProgram(problem: Problem): Program {
  return formulate(problem).program;
}
