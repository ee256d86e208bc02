import type { Solution } from "../../../../solver/engine";
import type { Variable } from "../../../../solver/program";
import type { Context } from "../../../model";
import { sum } from "../../../shared/numbers";
import type { Tuned } from "../../formulation";
import type { Incumbent } from "../../incumbent";
import { outputOf } from "../../output";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { flowsFrom } from "./rounding";

/** In the program's units, in which a margin is near 100: what tolerances on a hundred whole numbers can add. */
const isNoise = (difference: number, objective: number) => difference <= 0.01 + 1e-9 * Math.abs(objective);

/** A variable is at least `value` when `sense` is 1, and at most when it is −1. */
interface Restriction {
  readonly variable: Variable;
  readonly sense: 1 | -1;
  readonly value: number;
}

/** A part of the search. */
interface Box {
  readonly restrictions: readonly Restriction[];
  readonly bound: number;
}

/** If the values break a plant's rule by less than the solver can see: the moves of which a true plan makes one. */
function escapesFrom(problem: Problem, { make, unshipped }: Tuned, values: Float64Array): Restriction[] {
  const whole = ({ index }: Variable) => Math.round(values[index]);
  const move = (sense: 1 | -1) => (variable: Variable) => ({
    variable,
    sense,
    value: whole(variable) + sense,
  });
  for (const [index, plant] of problem.plants.entries()) {
    const output = outputOf(plant, problem.budget);
    const made = make[index].map(whole);
    if (!output.fits(made)) return make[index].map(move(-1));
    const surplus = output.good(made).compare(sum(made, (units) => units) - whole(unshipped[index]));
    if (surplus < 0) return [move(1)(unshipped[index]), ...make[index].map(move(-1))];
    if (surplus > 0 && problem.exactBalance) return [move(-1)(unshipped[index]), ...make[index].map(move(1))];
  }
  return [];
}

/** Each box makes one escape and none of those before it. */
function split({ restrictions }: Box, escapes: readonly Restriction[], bound: number): Box[] {
  const denied = escapes.map(({ variable, sense, value }): Restriction => ({
    variable,
    sense: sense > 0 ? -1 : 1,
    value: value - sense,
  }));
  return escapes.map((escape, index) => ({
    restrictions: [...restrictions, ...denied.slice(0, index), escape],
    bound,
  }));
}

/** Returns whether the box holds any point. */
function confine({ program }: Tuned, { restrictions }: Box): boolean {
  program.lower.fill(0);
  program.upper.fill(Infinity);
  for (const { variable, sense, value } of restrictions) {
    const { index } = variable;
    if (sense > 0) program.lower[index] = Math.max(program.lower[index], value);
    else program.upper[index] = Math.min(program.upper[index], value);
  }
  return restrictions.every(({ variable: { index } }) => program.lower[index] <= program.upper[index]);
}

function startFrom(
  problem: Problem,
  { program, buy, make, unshipped, deliver }: Tuned,
  flows: Flows,
): Float64Array {
  const values = new Float64Array(program.variableCount);
  const bought = problem.plants.map(() => new Map<number, number>());
  for (const { plant, offer, units } of flows.orders) bought[plant].set(offer, units);
  problem.plants.forEach(({ processes }, plant) =>
    processes.forEach(({ sources }, process) =>
      sources.forEach(({ offer }, source) => {
        const units = bought[plant].get(offer) ?? 0;
        values[buy[plant][process][source].index] = units;
        values[make[plant][process].index] += units;
        values[unshipped[plant].index] += units;
      }),
    ),
  );
  for (const { route, units } of flows.deliveries) {
    values[deliver[route].index] = units;
    values[unshipped[problem.routes[route].plant].index] -= units;
  }
  return values;
}

/**
 * The whole integer program. The solver's tolerance can let it ship a unit that is a millionth short. Such an
 * answer is cut away by branching and the search goes on, so plans are exact and bounds stay true.
 */
export function closeGap(
  problem: Problem,
  tuned: Tuned,
  incumbent: Incumbent,
  context: Context,
  nodes?: number,
): void {
  const { program, money } = tuned;
  const open: Box[] = [{ restrictions: [], bound: incumbent.bound }];
  /** The highest bound of the boxes that are done with. */
  let closed = -Infinity;
  const prove = (current: number) =>
    incumbent.prove(
      open.reduce((most, box) => Math.max(most, box.bound), Math.max(closed, current, incumbent.profit)),
    );

  function take(values: Float64Array): number {
    const flows = flowsFrom(problem, tuned, values);
    return flows ? incumbent.offer(flows) : -Infinity;
  }

  function search(box: Box): Solution {
    const { best } = incumbent;
    return context.engine.solve(program, {
      seconds: context.secondsLeft(),
      gap: Math.min(incumbent.gap, 1),
      start: best && box.restrictions.length === 0 ? startFrom(problem, tuned, best) : undefined,
      tuning: nodes ? { mip_max_nodes: nodes } : {},
      onSolution: take,
      onBound(bound) {
        prove(money * bound);
        return incumbent.settled;
      },
    });
  }

  while (!incumbent.settled && context.secondsLeft() > 0) {
    const box = open.pop();
    if (!box) return;
    if (incumbent.satisfies(box.bound)) {
      closed = Math.max(closed, box.bound);
    } else if (confine(tuned, box)) {
      const { status, values, objective, bound: scaled } = search(box);
      const contradicted = status === "infeasible" && box.restrictions.length === 0 && incumbent.best;
      const bound = contradicted ? box.bound : Math.min(box.bound, money * scaled);
      const profit = values ? take(values) : -Infinity;
      const escapes = values && status === "solved" ? escapesFrom(problem, tuned, values) : [];
      if (escapes.length > 0) {
        for (const part of split(box, escapes, bound)) open.unshift(part);
      } else {
        // The solver's own value of a plan carries its noise, so only its distance to the bound is used.
        const exact = status === "solved" && isNoise(objective - profit / money, objective);
        closed = Math.max(closed, exact ? Math.min(bound, profit + money * (scaled - objective)) : bound);
      }
    }
    prove(-Infinity);
  }
}
