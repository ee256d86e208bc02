import type { Variable } from "../../../../solver/program";
import { formulate } from "../../../shared/general-solve";
import { declare, type Variables } from "../../formulation";
import type { Flows } from "../../plan";
import type { Lane, Problem } from "../../problem";
import { integerModel } from "../../rules";
import { scaleMoney } from "../scale";

export interface Tuned extends Variables {
  readonly unshipped: readonly Variable[];
  /** By plant, Σ deliver + unshipped = Σ make. */
  readonly shipRows: readonly number[];
  /** The orders on a limited lane that several materials share. They are no transport problem, and so stay whole. */
  readonly sharing: Lane["orders"];
  /** The money that one unit of the objective stands for. */
  readonly money: number;
}

function declareTuned(problem: Problem): Omit<Tuned, "money"> {
  const variables = declare(problem);
  const { program, buy, deliver } = variables;
  const sharing = [...problem.laneMinimums, ...problem.laneCapacities, ...problem.fixed].flatMap(
    ({ orders }) => (orders.length > 1 ? orders : []),
  );
  const whole = new Set(sharing.map(({ plant, offer }) => buy[plant].get(offer)));
  for (const flow of [...buy.flatMap((own) => [...own.values()]), ...deliver]) {
    program.integer[flow.index] = whole.has(flow);
  }
  const unshipped = problem.plants.map(({ name }) =>
    program.variable(["unshipped", name], { integer: true }),
  );
  const shipRows = problem.plants.map(({ name }, plant) =>
    program.equal(["shipped", name], unshipped[plant], variables.unshipped[plant]),
  );
  return { ...variables, unshipped, shipRows, sharing, scaled: true };
}

/**
 * Once production and each plant's unshipped units are whole, orders and deliveries are transport problems, which
 * have whole best solutions and so may be continuous. Branching on the unshipped units moves the bound at once,
 * where a branch on shipments is undone by making one unit more.
 */
export function tunedFormulation(problem: Problem): Tuned {
  const variables = formulate<Problem, Omit<Tuned, "money">, Flows>(
    { ...integerModel, declare: declareTuned },
    problem,
  );
  return { ...variables, money: scaleMoney(variables) };
}
