import type { Solution } from "../../../../solver/engine";
import type { Variable } from "../../../../solver/program";
import type { Context } from "../../../model";
import type { FastSearch } from "../../../shared/general-solve";
import type { Incumbent } from "../../../shared/incumbent";
import { sum } from "../../../shared/numbers";
import { outputOf } from "../../output";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "../supported";
import { flowsFrom } from "./rounding";
import { tunedFormulation, type Tuned } from "./tuned";

/** A small model is proven though no Gap asks for it, but not at the price of the whole time limit. */
const UNASKED_PROOF_NODES = 5000;

/** In the program's units, in which a margin is near 100: what tolerances on a hundred whole numbers can add. */
const isNoise = (difference: number, objective: number) => difference <= 0.01 + 1e-9 * Math.abs(objective);

/** A variable is at least `value` when `sense` is 1, and at most when it is −1. */
interface Restriction {
  readonly variable: Variable;
  readonly sense: 1 | -1;
  readonly value: number;
}

/** A part of the search. */
interface Node {
  readonly restrictions: readonly Restriction[];
  readonly bound: number;
}

/** If the values break a plant's rule by less than the solver can see: the moves of which a true plan makes one. */
function branchesFrom({ problem, make, unshipped }: Tuned, values: Float64Array): Restriction[] {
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

/** Each node takes one branch and none of those before it. */
function split({ restrictions }: Node, branches: readonly Restriction[], bound: number): Node[] {
  const denied = branches.map(({ variable, sense, value }): Restriction => ({
    variable,
    sense: sense > 0 ? -1 : 1,
    value: value - sense,
  }));
  return branches.map((branch, index) => ({
    restrictions: [...restrictions, ...denied.slice(0, index), branch],
    bound,
  }));
}

/** Returns whether the node holds any point. */
function confine({ program }: Tuned, upper: readonly number[], { restrictions }: Node): boolean {
  program.lower.fill(0);
  upper.forEach((bound, index) => (program.upper[index] = bound));
  for (const { variable, sense, value } of restrictions) {
    const { index } = variable;
    if (sense > 0) program.lower[index] = Math.max(program.lower[index], value);
    else program.upper[index] = Math.min(program.upper[index], value);
  }
  return restrictions.every(({ variable: { index } }) => program.lower[index] <= program.upper[index]);
}

function startFrom(
  { problem, program, buy, make, open, unshipped, deliver }: Tuned,
  flows: Flows,
): Float64Array {
  const values = new Float64Array(program.variableCount);
  const add = (variable: Variable | undefined, units: number) =>
    variable && (values[variable.index] += units);
  for (const { plant, offer, units } of flows.orders) {
    const { material } = problem.offers[offer];
    add(buy[plant].get(offer), units);
    add(
      make[plant][problem.plants[plant].processes.findIndex((process) => process.material === material)],
      units,
    );
    add(unshipped[plant], units);
  }
  for (const plant of new Set(flows.orders.map((order) => order.plant))) add(open[plant], 1);
  for (const { route, units } of flows.deliveries) {
    add(deliver[route], units);
    add(unshipped[problem.routes[route].plant], -units);
  }
  return values;
}

/**
 * The whole integer program. The solver's tolerance can let it ship a unit that is a millionth short. Such an
 * answer is cut away by branching and the search goes on, so plans are exact and bounds stay true.
 */
function closeGap(problem: Problem, incumbent: Incumbent<Flows>, context: Context, mostNodes?: number): void {
  const tuned = tunedFormulation(problem);
  const { program, money } = tuned;
  const upper = [...program.upper];
  const open: Node[] = [{ restrictions: [], bound: incumbent.bound }];
  /** The highest bound of the nodes that are done with. */
  let closed = -Infinity;
  const prove = (current: number) =>
    incumbent.prove(open.reduce((most, node) => Math.max(most, node.bound), Math.max(closed, current)));

  function take(values: Float64Array): number {
    const flows = flowsFrom(tuned, values);
    return (flows && incumbent.consider(flows)) ?? -Infinity;
  }

  function search(node: Node): Solution {
    const best = incumbent.plan;
    return context.engine.solve(program, {
      seconds: context.secondsLeft(),
      gap: Math.min(incumbent.gap, 1),
      start: best && node.restrictions.length === 0 ? startFrom(tuned, best) : undefined,
      tuning: mostNodes ? { mip_max_nodes: mostNodes } : {},
      onSolution: take,
      onBound(bound) {
        prove(money * bound);
        return incumbent.settled;
      },
    });
  }

  while (!incumbent.finished) {
    const node = open.pop();
    if (!node) return;
    if (incumbent.prunes(node.bound)) {
      closed = Math.max(closed, node.bound);
    } else if (confine(tuned, upper, node)) {
      const { status, values, objective, bound: scaled } = search(node);
      const contradicted = status === "infeasible" && node.restrictions.length === 0 && incumbent.plan;
      const bound = contradicted ? node.bound : Math.min(node.bound, money * scaled);
      const profit = values ? take(values) : -Infinity;
      const branches = values && status === "solved" ? branchesFrom(tuned, values) : [];
      if (branches.length > 0) {
        for (const part of split(node, branches, bound)) open.unshift(part);
      } else {
        // The solver's own value of a plan carries its noise, so only its distance to the bound is used.
        const exact = status === "solved" && isNoise(objective - profit / money, objective);
        closed = Math.max(closed, exact ? Math.min(bound, profit + money * (scaled - objective)) : bound);
      }
    }
    prove(-Infinity);
  }
}

export const finalMip: FastSearch<Problem, Flows> = {
  name: "Final MIP",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES],
  run(problem, incumbent, context) {
    const { aim, accepted } = problem.search;
    if (aim < accepted && incumbent.gap < accepted) {
      closeGap(problem, incumbent, context, UNASKED_PROOF_NODES);
      incumbent.gap = accepted;
    }
    if (!incumbent.finished) closeGap(problem, incumbent, context);
  },
};
