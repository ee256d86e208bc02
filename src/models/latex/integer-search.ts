import type { Solution, SolveOptions } from "../../solver/engine";
import { evaluate, type Variable } from "../../solver/program";
import type { Context } from "../model";
import { formulate, useOldestFirstIn, type Formulation } from "./formulation";
import { ROUNDING, type Incumbent } from "./incumbent";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { keepToHull, promisingSteps, type Root } from "./tighten";
import { rescaled, unitsFor, type Units } from "./units";

/** In the program's unit of mass. */
const NEGLIGIBLE = 1e-7;

/** At the default, a millionth of a truck would ride free. */
const TUNING = { mip_feasibility_tolerance: 1e-8 };

/** The periods without the oldest-first rule in which a solution uses an age while an older one remains. */
function outOfOrder({ problem, use, endStock, reaches }: Formulation, values: Float64Array): number[] {
  if (!problem.oldestFirst) return [];
  return problem.periods.flatMap(({ name }, period) => {
    if (reaches.at(1, name)) return [];
    let youngerUsed = false;
    for (let age = 1; age <= problem.lastAge; age++) {
      if (youngerUsed && evaluate(endStock.at(age, name), values) > NEGLIGIBLE) return [period];
      youngerUsed ||= evaluate(use.at(age, name), values) > NEGLIGIBLE;
    }
    return [];
  });
}

function valuesOf(plan: Plan, formulation: Formulation, { mass }: Units): Float64Array {
  const { problem, program, buy, trips, use, endStock, reaches } = formulation;
  const values = new Float64Array(program.variableCount);
  const add = (variable: Variable | undefined, value: number) => {
    if (variable) values[variable.index] += value;
  };
  for (const shipment of plan.shipments) {
    add(buy[shipment.offer], shipment.quantity / mass);
    add(trips[shipment.offer][shipment.truck], shipment.trips);
  }
  problem.periods.forEach(({ name }, period) => {
    let reached = false;
    plan.stock[period].forEach(({ used, end }, index) => {
      reached ||= used > 0;
      add(use.at(index + 1, name), used / mass);
      add(endStock.at(index + 1, name), end / mass);
      add(reaches.at(index + 1, name), Number(reached));
    });
  });
  return values;
}

/** The formulation in the engine's units, and the way between it and the incumbent. */
class IntegerSearch {
  private readonly units: Units;
  private readonly formulation: Formulation;

  constructor(
    private readonly problem: Problem,
    private readonly incumbent: Incumbent,
    private readonly context: Context,
    root: Root | undefined,
  ) {
    this.units = unitsFor(problem);
    this.formulation = formulate(rescaled(problem, this.units));
    if (!root) return;
    const room = Math.max(0, incumbent.cost * (1 + 10 * ROUNDING) - root.cost);
    for (const lot of root.lots) {
      keepToHull(this.formulation, lot, promisingSteps(lot, root.values[lot.index], room), this.units);
    }
  }

  /** Each of these two returns whether it added the oldest-first rule to more periods, and so should run again. */
  relax(): boolean {
    const { values } = this.solve({ relax: true });
    return values !== undefined && this.addOrder(values);
  }

  search(): boolean {
    const { incumbent, formulation, units } = this;
    let misleading: Float64Array | undefined;
    const { values, objective, bound } = this.solve({
      gap: this.context.gap,
      start: incumbent.plan && valuesOf(incumbent.plan, formulation, units),
      onSolution: (found, cost) => {
        if (!this.consider(found, cost) && outOfOrder(formulation, found).length > 0)
          misleading ??= found.slice();
      },
      onBound: (proven) => {
        incumbent.prove(proven * units.money);
        return misleading !== undefined || incumbent.finished;
      },
    });
    if (!values) return false;
    if (!this.consider(values, objective)) this.polish(values);
    incumbent.prove(bound * units.money);
    return this.addOrder(misleading ?? values);
  }

  private solve(options: SolveOptions): Solution {
    const { engine, secondsLeft } = this.context;
    return engine.solve(this.formulation.program, { seconds: secondsLeft(), tuning: TUNING, ...options });
  }

  private addOrder(values: Float64Array): boolean {
    const periods = outOfOrder(this.formulation, values);
    useOldestFirstIn(periods, this.formulation);
    return periods.length > 0;
  }

  /** Whether the solution gives a plan at the cost that the engine put on it. */
  private consider(values: Float64Array, objective: number): boolean {
    const { buy, trips, endStock } = this.formulation;
    const { offers, periods } = this.problem;
    const { mass, money } = this.units;
    const purchases = buy.map(({ index }, offer) => ({
      offer,
      quantity: Math.min(values[index] * mass, offers[offer].capacity),
      trips: trips[offer].map((variable) => Math.round(values[variable.index])),
    }));
    const left = periods.map(({ name, holdingCost }) =>
      holdingCost.map((_, index) => evaluate(endStock.at(index + 1, name), values) * mass),
    );
    return this.incumbent.consider(purchases, left) <= objective * money * (1 + 10 * ROUNDING);
  }

  /** With the integers fixed at whole values, the quantities come out free of the search's tolerances. */
  private polish(values: Float64Array): void {
    const { lower, upper, integer } = this.formulation.program;
    const saved = integer.flatMap((whole, index) => (whole ? [[index, lower[index], upper[index]]] : []));
    for (const [index] of saved) lower[index] = upper[index] = Math.round(values[index]);
    const polished = this.solve({ relax: true });
    for (const [index, from, to] of saved) [lower[index], upper[index]] = [from, to];
    if (polished.values) this.consider(polished.values, polished.objective);
  }
}

/** Closes the gap with the engine. The oldest-first rule is added only to the periods that are seen to break it. */
export function searchWithEngine(
  problem: Problem,
  incumbent: Incumbent,
  context: Context,
  root?: Root,
): void {
  const search = new IntegerSearch(problem, incumbent, context, root);
  let again = true;
  while (again && !incumbent.finished) again = search.relax() || search.search();
}
