import type { Incumbent } from "../../../shared/incumbent";
import { maxBy, sum } from "../../../shared/numbers";
import type { Finding, Flows } from "../../plan";
import type { Problem } from "../../problem";
import { CLOSED, OPEN, UNDECIDED } from "./cover";
import { LocationRelaxation, type Choices, type CostCurve } from "./lagrangian";
import { ascend, type Ascent } from "./volume";

/** Steps of the multipliers: at a node, and to see whether a set of plants is worth its flow problem. */
const STEPS = { node: 30, set: 15 };
/** The root is bounded this many times before it is split. */
const ROOT_ROUNDS = 5;
/** Under Most plants, a plant that the relaxation opens less often than this is not suggested. */
const SELDOM = 0.2;

/** What the search needs to know of plain goods, or of materials. */
export interface Operations {
  /** By plant. */
  readonly curves: readonly CostCurve[];
  /** A plan that uses only the open plants, and a bound on the profit of any such plan before fixed costs. */
  planWith(isOpen: (plant: number) => boolean): Finding;
  /** In lanes looked at. The search ends after this. */
  readonly mostWork: number;
}

/** A plan for one set of plants counts as looking at each lane this often. */
const PLAN_WORK = 10;

interface Node {
  readonly choices: Choices;
  readonly multipliers: Float64Array;
  readonly bound: number;
  /** How many more times it is bounded before it is split. */
  readonly rounds: number;
}

/** Branch and bound on which plants open, lowest bound first. It counts in costs, and the incumbent in profits. */
export class LocationSearch {
  private readonly relaxation: LocationRelaxation;
  /** The lowest bound is last. */
  private readonly pending: Node[] = [];
  /** The bound of each set of open plants that was tried. */
  private readonly tried = new Map<string, number>();
  /** The lowest bound of the parts that are done with. */
  private done = Infinity;

  constructor(
    private readonly problem: Problem,
    private readonly operations: Operations,
    private readonly incumbent: Incumbent<Flows>,
  ) {
    this.relaxation = new LocationRelaxation(problem, operations.curves);
  }

  run(): void {
    const { relaxation, incumbent, pending } = this;
    const { forced: choices, firstMultipliers: multipliers } = relaxation;
    pending.push({ choices, multipliers, bound: -incumbent.bound, rounds: ROOT_ROUNDS });
    for (let node = pending.pop(), count = 1; node; node = pending.pop(), count++) {
      if (!this.prunes(node.bound)) pending.push(...this.expand(node));
      pending.sort((a, b) => b.bound - a.bound);
      incumbent.prove(-Math.min(this.done, pending.at(-1)?.bound ?? Infinity));
      // If the root gives no plan there may be none, which the engine proves sooner.
      if (incumbent.finished || (!incumbent.plan && count >= ROOT_ROUNDS)) return;
      if (relaxation.lanes.work > this.operations.mostWork) return;
    }
  }

  private prunes(bound: number): boolean {
    if (!this.incumbent.prunes(-bound)) return false;
    this.done = Math.min(this.done, bound);
    return true;
  }

  private ascend(choices: Choices, multipliers: Float64Array, steps: number): Ascent {
    const { value, cutoff } = this.incumbent;
    return ascend(this.relaxation, choices, multipliers, { steps, best: -value, cutoff: -cutoff });
  }

  /** The nodes that take its place. */
  private expand(node: Node): Node[] {
    const { relaxation, problem } = this;
    const { choices } = node;
    const opened = sum(relaxation.sites, ({ counts }, plant) => Number(counts && choices[plant] === OPEN));
    if (opened > problem.mostPlants) return [];
    const largest = this.largest(choices, problem.mostPlants - opened);
    const output = sum([...largest], (choice, plant) =>
      choice === OPEN ? relaxation.cover.weight[plant] : 0,
    );
    if (output < relaxation.leastOutput) return [];
    if (!this.incumbent.plan) this.tryPlants(largest, node.multipliers);
    if (opened === problem.mostPlants)
      choices.forEach((choice, plant) => choice === UNDECIDED && (choices[plant] = CLOSED));
    if (!choices.includes(UNDECIDED)) {
      this.done = Math.min(this.done, this.tryPlants(choices, node.multipliers));
      return [];
    }

    const { multipliers, frequency, ...found } = this.ascend(choices, node.multipliers, STEPS.node);
    const bound = Math.max(node.bound, found.bound);
    if (this.prunes(bound)) return [];
    relaxation.evaluate(multipliers, choices);
    const suggested = this.suggestion(choices, frequency);
    this.probe(choices);
    this.tryPlants(suggested, multipliers);

    const undecided = [...choices.keys()].filter((plant) => choices[plant] === UNDECIDED);
    if (node.rounds > 1 || undecided.length === 0)
      return [{ choices, multipliers, bound, rounds: node.rounds - 1 }];
    const plant = maxBy(
      undecided,
      (each) => frequency[each] * (1 - frequency[each]) * relaxation.cover.weight[each] ** 2,
    );
    return [CLOSED, OPEN].map((choice) => ({
      choices: choices.map((old, each) => (each === plant ? choice : old)),
      multipliers,
      bound,
      rounds: 1,
    }));
  }

  /** Opens this many more plants, those that can ship most. */
  private largest(choices: Choices, count: number): Choices {
    const { weight } = this.relaxation.cover;
    const undecided = [...choices.keys()].filter((plant) => choices[plant] === UNDECIDED);
    const more = new Set(undecided.sort((a, b) => weight[b] - weight[a]).slice(0, count));
    return choices.map((choice, plant) => (choice === OPEN || more.has(plant) ? OPEN : CLOSED));
  }

  /** The plants that the relaxation has just opened. Under Most plants, those that it opens most often. */
  private suggestion(choices: Choices, frequency: Float64Array): Choices {
    const { sites, cover } = this.relaxation;
    const merit = (plant: number) => cover.share[plant] + frequency[plant] + Number(choices[plant] === OPEN);
    const wanted = [...sites.keys()].filter((plant) => sites[plant].counts && merit(plant) > SELDOM);
    const kept = new Set(wanted.sort((a, b) => merit(b) - merit(a)).slice(0, this.problem.mostPlants));
    return choices.map((_, plant) =>
      (sites[plant].counts ? kept.has(plant) : cover.share[plant] > 0) ? OPEN : CLOSED,
    );
  }

  /** Decides each plant as the relaxation has just done, where the other choice cannot beat the incumbent. */
  private probe(choices: Choices): void {
    this.relaxation.cover.share.slice(0, choices.length).forEach((share, plant) => {
      if (choices[plant] !== UNDECIDED) return;
      const [taken, other] = share > 0 ? [OPEN, CLOSED] : [CLOSED, OPEN];
      choices[plant] = other;
      choices[plant] = this.prunes(this.relaxation.boundFor(choices)) ? taken : UNDECIDED;
    });
  }

  /** Offers the best flows through the open plants, unless they are seen to be too dear. Returns a bound on their cost. */
  private tryPlants(choices: Choices, multipliers: Float64Array): number {
    const { problem, incumbent } = this;
    const key = choices.join("");
    const known = this.tried.get(key);
    if (known !== undefined) return known;

    let { bound } = this.ascend(choices, multipliers, STEPS.set);
    if (!incumbent.prunes(-bound)) {
      const { flows, bound: profit } = this.operations.planWith((plant) => choices[plant] === OPEN);
      this.relaxation.lanes.work += PLAN_WORK * problem.routes.length;
      if (flows) incumbent.consider(flows);
      const fixedCosts = sum(problem.plants, ({ fixedCost }, plant) =>
        choices[plant] === OPEN ? fixedCost : 0,
      );
      bound = Math.max(bound, fixedCosts - profit);
    }
    this.tried.set(key, bound);
    return bound;
  }
}
