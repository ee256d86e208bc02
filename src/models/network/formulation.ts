import { minus, Program, times, type Expression, type Variable } from "../../solver/program";
import { groupByIndex, tidy } from "../shared/numbers";
import type { Formulation } from "../shared/rule";
import { plantOf } from "./lanes";
import { landedCost, makingCost } from "./money";
import type { Flows } from "./plan";
import { noiseOf } from "./precision";
import type { Lane, LaneLimit, Problem } from "./problem";
import { isOptional } from "./quantities";

export interface Variables extends Formulation<Problem> {
  /** By plant and offer. */
  readonly buy: readonly ReadonlyMap<number, Variable>[];
  /** By plant and process. */
  readonly make: readonly (readonly Variable[])[];
  /** By route. */
  readonly deliver: readonly Variable[];
  /** By plant, 1 if it works. A plant that may work at no cost has none. */
  readonly open: readonly (Variable | undefined)[];
  /** By plant, Σ make − Σ deliver. */
  readonly unshipped: readonly Expression[];
  /** By plant, the units that cannot be shipped. Rules add to it, and the balance holds it. */
  readonly lost: readonly Expression[][];
  /** The rows that rules have written for each retailer's demand and each offer's capacity. */
  readonly demandRows: number[];
  readonly offerRows: Map<number, number>;
  /** Rows are in the solver's units, and not the user's. */
  readonly scaled: boolean;
  /** Adds a cost to the objective. */
  charge(cost: Expression): void;
}

export function deliveriesBy(
  owner: "plant" | "retailer",
  { problem, deliver }: Pick<Variables, "problem" | "deliver">,
): Variable[][] {
  const count = (owner === "plant" ? problem.plants : problem.retailers).length;
  const groups = groupByIndex([...deliver.keys()], count, (route) => problem.routes[route][owner]);
  return groups.map((routes) => routes.map((route) => deliver[route]));
}

/**
 * profit = Σ (selling price − lane) · deliver − Σ (price + lane) · buy − Σ making cost · make, in whole units, with
 * equation 4, make = Σ_supplier buy. A `program` that minimises gets the negative.
 *
 * deliver ≤ demand · open holds under any rules, since nobody gets more than their demand. Production has no such cap,
 * so a rule that forces it says so through `requireFlow`. Leaving that out only weakens a bound.
 */
export function declare(problem: Problem, program = new Program("maximise")): Variables {
  const { offers, plants, retailers, routes } = problem;
  const sign = program.sense === "minimise" ? 1 : -1;
  const whole = (name: (string | number)[], cost: number) =>
    program.variable(name, { integer: true, cost: sign * cost + 0 });

  const buy = plants.map(({ name, processes }) => {
    const ofSources = processes.flatMap(({ material, sources }) =>
      sources.map((source) => {
        const variable = whole(
          ["buy", material, offers[source.offer].supplier, name],
          landedCost(problem, source),
        );
        return [source.offer, variable] as const;
      }),
    );
    return new Map(ofSources);
  });
  const make = plants.map((plant, index) =>
    plant.processes.map((process) => {
      const made = whole(["make", process.material, plant.name], makingCost(plant, process));
      const bought = process.sources.map(({ offer }) => buy[index].get(offer));
      program.equal(["supplied", process.material, plant.name], made, bought);
      return made;
    }),
  );
  const open = plants.map((plant) =>
    isOptional(problem, plant)
      ? program.variable(["open", plant.name], { integer: true, upper: 1 })
      : undefined,
  );
  const deliver = routes.map(({ plant, retailer, cost }) => {
    const [{ name: from, sellingPrice }, { name: to, demand }] = [plants[plant], retailers[retailer]];
    const delivered = whole(["deliver", from, to], cost - sellingPrice);
    if (open[plant]) program.atMost(["opened", from, to], delivered, times(demand, open[plant]));
    return delivered;
  });
  return {
    problem,
    program,
    buy,
    make,
    deliver,
    open,
    unshipped: deliveriesBy("plant", { problem, deliver }).map((sent, plant) => [make[plant], minus(sent)]),
    lost: plants.map(() => []),
    demandRows: [],
    offerRows: new Map(),
    scaled: false,
    charge: (cost) => program.addToObjective(times(sign, cost)),
  };
}

/** Only the choice of plants stays whole. */
export function withContinuousFlows({ program, open }: Variables): Program {
  program.integer.fill(false);
  for (const variable of open) if (variable) program.integer[variable.index] = true;
  return program;
}

export function flowOn({ buy, deliver }: Variables, { route, orders }: Lane): Expression {
  return route === undefined ? orders.map(({ plant, offer }) => buy[plant].get(offer)) : deliver[route];
}

export const rowName = (kind: string, { from, to, material }: Lane) =>
  material === undefined ? [kind, from, to] : [kind, material, from, to];

/** units ≤ flow ≤ most. A flow above 0 opens its plant. */
export function requireFlow(variables: Variables, kind: string, lane: LaneLimit, most: number): void {
  const { problem, program, open } = variables;
  program.between(rowName(kind, lane), lane.units, flowOn(variables, lane), most);
  const works = open[plantOf(problem, lane) ?? -1];
  if (works && lane.units > 0) program.atLeast(rowName(`${kind}_opens`, lane), works, 1);
}

/** A closed plant may hold orders that cost nothing, or pass on what the engine's tolerance allows. Both are dropped. */
export function flowsOf({ problem, buy, deliver, open }: Variables, values: Float64Array): Flows {
  const [amountOf, noise] = [problem.divisible ? tidy : Math.round, noiseOf(problem)];
  const closed = open.map((variable) => variable && values[variable.index] < 0.5);
  const unitsAt = (plant: number, { index }: Variable) => (closed[plant] ? 0 : amountOf(values[index]));
  const orders = buy.flatMap((own, plant) =>
    [...own].map(([offer, variable]) => ({ offer, plant, units: unitsAt(plant, variable) })),
  );
  const deliveries = problem.routes.map(({ plant }, route) => ({
    route,
    units: unitsAt(plant, deliver[route]),
  }));
  const isUsed = ({ units }: { readonly units: number }) => units > noise;
  return { orders: orders.filter(isUsed), deliveries: deliveries.filter(isUsed) };
}
