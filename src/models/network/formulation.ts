import { minus, Program, times, type Expression, type Variable } from "../../solver/program";
import { groupByIndex, maxOrZero } from "../shared/numbers";
import { fixedRise, idleProfit, lossOf, marginOf } from "./output";
import { leastDeliveries, type Problem } from "./problem";

export interface Formulation {
  readonly program: Program;
  /** By plant, process and source. */
  readonly buy: readonly (readonly (readonly Variable[])[])[];
  /** By plant and process. */
  readonly make: readonly (readonly Variable[])[];
  /** By route. */
  readonly deliver: readonly Variable[];
}

/** profit = Σ margin · deliver − Σ (price + lane) · buy − Σ hour cost · time · make − shortage cost · Σ demand */
function decisions(problem: Problem, wholeFlows: boolean): Formulation {
  const { offers, plants, retailers, routes } = problem;
  const program = new Program("maximise");
  program.addToObjective(idleProfit(problem));
  const buy = plants.map(({ name, processes }) =>
    processes.map(({ material, sources }) =>
      sources.map(({ offer, laneCost }) =>
        program.variable(["buy", material, offers[offer].supplier, name], {
          integer: wholeFlows,
          cost: -(offers[offer].price + laneCost),
        }),
      ),
    ),
  );
  const make = plants.map(({ name, processes, hourCost }) =>
    processes.map(({ material, unitTime }) =>
      program.variable(["make", material, name], { integer: true, cost: -hourCost * unitTime }),
    ),
  );
  const deliver = routes.map(({ plant, retailer }, route) =>
    program.variable(["deliver", plants[plant].name, retailers[retailer].name], {
      integer: wholeFlows,
      cost: marginOf(problem, route),
    }),
  );
  return { program, buy, make, deliver };
}

/** Equation 3: Σ_material time · make ≤ hours. With `scaled`, time is counted in the slowest material's. */
function limitHours({ plants }: Problem, { program, make }: Formulation, scaled: boolean): void {
  plants.forEach(({ name, hours, processes }, plant) => {
    const unit = (scaled && maxOrZero(processes, (process) => process.unitTime)) || 1;
    const used = processes.map(({ unitTime }, process) => times(unitTime / unit, make[plant][process]));
    program.atMost(["hours", name], used, hours / unit);
  });
}

/** Equation 4: make = Σ_supplier buy */
function supplyProduction({ plants }: Problem, { program, buy, make }: Formulation): void {
  plants.forEach(({ name, processes }, plant) =>
    processes.forEach(({ material }, process) =>
      program.equal(["supplied", material, name], make[plant][process], buy[plant][process]),
    ),
  );
}

/** Σ_plant buy ≤ capacity. Returns the row of each offer that has one. */
function limitOffers({ offers, plants }: Problem, { program, buy }: Formulation): (number | undefined)[] {
  const bought = offers.map((): Variable[] => []);
  plants.forEach(({ processes }, plant) =>
    processes.forEach(({ sources }, process) =>
      sources.forEach(({ offer }, source) => bought[offer].push(buy[plant][process][source])),
    ),
  );
  return offers.map(({ supplier, material, capacity }, offer) =>
    capacity < Infinity && bought[offer].length > 0
      ? program.atMost(["capacity", material, supplier], bought[offer], capacity)
      : undefined,
  );
}

/**
 * lost = Σ defect rate · make + the worst rise. By duality (Bertsimas and Sim), that rise is the least
 * budget · threshold + Σ excess with threshold + excess ≥ deviation · make for each material.
 */
function lostUnits({ plants, budget }: Problem, { program, make }: Formulation, plant: number): Expression {
  const { name, processes } = plants[plant];
  const rise = fixedRise(plants[plant], budget);
  const lost = processes.map((process, index) =>
    times(lossOf(process, rise ?? 0).toNumber(), make[plant][index]),
  );
  if (rise !== undefined) return lost;

  const threshold = program.variable(["threshold", name]);
  const excesses = processes.map(({ material, deviation }, process) => {
    if (deviation === 0) return undefined;
    const excess = program.variable(["excess", material, name]);
    program.atLeast(["loss", material, name], [threshold, excess], times(deviation, make[plant][process]));
    return excess;
  });
  return [lost, times(budget, threshold), excesses];
}

/** Equation 5: lost ≤ unshipped = Σ make − Σ deliver, with equality under exact balance. */
function balanceOutput(problem: Problem, formulation: Formulation, unshipped: readonly Expression[]): void {
  const relation = problem.exactBalance ? "equal" : "atMost";
  problem.plants.forEach(({ name }, plant) =>
    formulation.program[relation](
      ["balance", name],
      lostUnits(problem, formulation, plant),
      unshipped[plant],
    ),
  );
}

function deliveriesBy(owner: "plant" | "retailer", problem: Problem, { deliver }: Formulation): Variable[][] {
  const count = (owner === "plant" ? problem.plants : problem.retailers).length;
  const groups = groupByIndex([...deliver.keys()], count, (route) => problem.routes[route][owner]);
  return groups.map((routes) => routes.map((route) => deliver[route]));
}

/** Equations 6 and 7: ⌈fill rate · demand⌉ ≤ Σ_plant deliver ≤ demand */
function serveRetailers(problem: Problem, formulation: Formulation): void {
  const least = leastDeliveries(problem);
  deliveriesBy("retailer", problem, formulation).forEach((delivered, retailer) => {
    const { name, demand } = problem.retailers[retailer];
    formulation.program.between(["demand", name], least[retailer], delivered, demand);
  });
}

/** The model as the paper writes it, with every quantity whole. */
export function plainProgram(problem: Problem): Program {
  const formulation = decisions(problem, true);
  limitHours(problem, formulation, false);
  supplyProduction(problem, formulation);
  limitOffers(problem, formulation);
  const unshipped = deliveriesBy("plant", problem, formulation).map((delivered, plant) => [
    formulation.make[plant],
    minus(delivered),
  ]);
  balanceOutput(problem, formulation, unshipped);
  serveRetailers(problem, formulation);
  return formulation.program;
}

export interface Tuned extends Formulation {
  /** By plant, the units that are made and not shipped. */
  readonly unshipped: readonly Variable[];
  /** By plant, Σ deliver + unshipped = Σ make. */
  readonly shipRows: readonly number[];
  readonly offerRows: readonly (number | undefined)[];
  /** The money that one unit of the objective stands for. */
  readonly money: number;
}

/**
 * Once production and each plant's unshipped units are whole, orders and deliveries are transport problems, which
 * have whole best solutions and so may be continuous. Branching on the unshipped units moves the bound at once,
 * where a branch on shipments is undone by making one unit more.
 */
export function tunedFormulation(problem: Problem): Tuned {
  const formulation = decisions(problem, false);
  const { program } = formulation;
  const unshipped = problem.plants.map(({ name }) =>
    program.variable(["unshipped", name], { integer: true }),
  );
  const shipRows = deliveriesBy("plant", problem, formulation).map((delivered, plant) =>
    program.equal(
      ["shipped", problem.plants[plant].name],
      [delivered, unshipped[plant]],
      formulation.make[plant],
    ),
  );
  limitHours(problem, formulation, true);
  supplyProduction(problem, formulation);
  const offerRows = limitOffers(problem, formulation);
  balanceOutput(problem, formulation, unshipped);
  serveRetailers(problem, formulation);

  // The solver's tolerances are absolute, so margins are brought near 100. A power of 2 loses no digits.
  const margin = maxOrZero(formulation.deliver, ({ index }) => program.cost[index]);
  const money = 2 ** Math.round(Math.log2((margin || maxOrZero(program.cost, Math.abs) || 1) / 100));
  program.cost.forEach((cost, index) => (program.cost[index] = cost / money));
  program.offset /= money;
  return { ...formulation, unshipped, shipRows, offerRows, money };
}
