import type { Context } from "../../model";
import { sum } from "../../shared/numbers";
import { Cumulative } from "./cumulative";
import type { Incumbent } from "../../shared/incumbent";
import {
  fewestKanbans,
  narrowed,
  splitByCount,
  splitByPeriod,
  wholeTree,
  type Branch,
  type Instance,
  type Pattern,
} from "./patterns";
import type { Plan } from "../plan";
import { Relaxation } from "./relaxation";
import { withSession } from "./session";
import { Effort, searchPattern } from "./pattern-search";

/** Counts of trips are searched together while their costs differ by less than this share of the bound. */
const COUNT_SHARE = 0.04;
/** Operating time enters the tree's program once it adds this share to a whole pattern's bound. */
const TIME_SHARE = 0.005;
/** With more kanban counts than this, a careful dive waits for its turn. Production makes each step far slower. */
const FEW_COUNTS = 400;
const FEW_TIMED_COUNTS = 60;

interface Node extends Branch {
  /** On the cost of every plan in the branch. */
  readonly bound: number;
  /** What to try next on a whole pattern. */
  readonly effort: number;
  readonly timeBinds: boolean;
}

/** Keeps the lowest bound last, and among equals the latest. */
function insert(nodes: Node[], node: Node): void {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle].bound >= node.bound) low = middle + 1;
    else high = middle;
  }
  nodes.splice(low, 0, node);
}

const lowest = (nodes: readonly Node[]) => nodes.at(-1)?.bound ?? Infinity;

/**
 * Branch and bound on the trips, in order of time. Kanbans must cover the worst stretch of the horizon, so a bad
 * beginning shows in the bound at once, whatever follows it.
 */
class Tree {
  private readonly open: Node[] = [];
  /** Whole patterns that only an integer search can settle. That is slow, so they wait for the best plan. */
  private readonly hard: Node[] = [];
  /** The lowest bound among nodes that were set aside. */
  private closed = Infinity;
  /** The pattern that the relaxation's rows stand for. */
  private applied: Pattern = [];
  private readonly instance: Instance;
  private readonly openingCost: number;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent<Plan>,
    private readonly context: Context,
  ) {
    this.instance = relaxation.model.instance;
    const points = this.instance.problem.items.flatMap((item) => item.points);
    this.openingCost = sum(points.map(({ unitCost, openingStock }) => unitCost * openingStock));
  }

  search(plunges: number): void {
    for (const root of narrowed(this.instance, wholeTree(this.instance))) this.keep(this.evaluate(root));
    for (; plunges > 0 && this.context.secondsLeft() > 0; plunges--) {
      this.incumbent.prove(this.bound());
      const { plan, cutoff } = this.incumbent;
      const node = (plan ? [this.open, this.hard] : [this.hard, this.open])
        .find((nodes) => lowest(nodes) < cutoff)
        ?.pop();
      if (!node) break;
      this.plunge(node);
    }
    this.incumbent.prove(this.bound());
  }

  private bound(): number {
    return Math.min(this.closed, lowest(this.open), lowest(this.hard));
  }

  private isWhole({ pattern }: Branch): boolean {
    return pattern.length === this.instance.problem.periods.length;
  }

  private fixedCost({ least }: Branch): number {
    return this.openingCost + this.instance.problem.tripCost * least;
  }

  private keep(node: Node): void {
    if (node.bound >= this.incumbent.cutoff) this.closed = Math.min(this.closed, node.bound);
    else insert(node.effort >= Effort.Exact ? this.hard : this.open, node);
  }

  /** Depth first, which keeps each program near the last, until a pattern is whole or the way grows long. */
  private plunge(start: Node): void {
    const path = [start];
    for (
      let steps = 2 * this.instance.problem.periods.length;
      steps > 0 && this.context.secondsLeft() > 0;
      steps--
    ) {
      const node = path.pop();
      if (!node) break;
      if (node.bound >= this.incumbent.cutoff) {
        this.keep(node);
      } else if (this.isWhole(node)) {
        this.settle(node);
        break;
      } else {
        const children = this.split(node).map((branch) => this.evaluate(branch, node.bound));
        path.push(...children.sort((a, b) => a.bound - b.bound || 0).reverse());
      }
    }
    for (const node of path) this.keep(node);
  }

  private split(node: Node): Branch[] {
    const width = Math.max(1, Math.floor((COUNT_SHARE * node.bound) / this.instance.problem.tripCost));
    return node.most - node.least >= width ? splitByCount(node, width) : splitByPeriod(this.instance, node);
  }

  /** One round of rows is enough on the way down, since each child adds more. */
  private evaluate(branch: Branch, inherited?: number): Node {
    const fewest = this.instance.needs.map((needs) => fewestKanbans(needs, branch));
    const unsolved = { ...branch, effort: Effort.Quick, timeBinds: false };
    const { kanbans } = this.relaxation.model;
    if (kanbans.some((own, item) => own.some(({ most }, stage) => fewest[item][stage] > most)))
      return { ...unsolved, bound: Infinity };
    this.apply(branch, fewest);
    const fixedCost = this.fixedCost(branch);
    const rounds = inherited === undefined || this.isWhole(branch) ? Infinity : 1;
    const { cost } = this.relaxation.solve({
      cutoff: this.incumbent.cutoff - fixedCost,
      rounds,
      decided: branch.pattern.length,
    });
    return { ...unsolved, bound: Math.max(inherited ?? 0, fixedCost + cost) };
  }

  private apply(branch: Branch, fewest: readonly number[][]): void {
    const { model, session } = this.relaxation;
    const { minimumLoad, maximumLoad } = this.instance.problem;
    for (const [period, { load, shipments }] of model.trucks.entries()) {
      const [ships, before] = [branch.pattern.at(period), this.applied.at(period)];
      if (ships === before) continue;
      session.setRowBounds(load.index, ships ? minimumLoad / load.scale : 0, maximumLoad / load.scale);
      if (ships !== false && before !== false) continue;
      for (const { index } of shipments) session.setRowBounds(index, 0, ships === false ? 0 : Infinity);
    }
    this.applied = branch.pattern;
    for (const [item, own] of fewest.entries()) {
      for (const [stage, least] of own.entries()) {
        const count = model.kanbans[item][stage];
        session.setBounds(count, Math.max(count.least, least) / count.unit, count.most / count.unit);
      }
    }
  }

  private settle(node: Node): void {
    const { model } = this.relaxation;
    const task = { ...node, fixedCost: this.fixedCost(node) };
    const { bound, timeBinds, finished } = searchPattern(this.instance, task, this.incumbent, this.context);
    const first = node.effort === Effort.Quick;
    if (first && timeBinds && bound > node.bound * (1 + TIME_SHARE) && !model.hasProduction)
      model.addProduction();

    const next = { ...node, bound: Math.max(node.bound, bound), effort: node.effort + 1, timeBinds };
    if (finished) this.closed = Math.min(this.closed, next.bound);
    else if (
      first &&
      model.kanbans.flat().length <= (timeBinds ? FEW_TIMED_COUNTS : FEW_COUNTS) &&
      this.context.secondsLeft() > 0
    )
      this.settle(next);
    else this.keep(next);
  }
}

export function searchTrips(
  instance: Instance,
  incumbent: Incumbent<Plan>,
  context: Context,
  plunges = Infinity,
): void {
  const model = new Cumulative(instance, []);
  withSession(context.engine, model.program, (session) =>
    new Tree(new Relaxation(model, session, context), incumbent, context).search(plunges),
  );
}
