import type { Context } from "../../model";
import type { Incumbent } from "../../shared/incumbent";
import { sum } from "../../shared/numbers";
import { planFrom, type Plan } from "../plan";
import type { DualSimplex } from "./dual-simplex";
import { repair } from "./repair";
import { KanbanBound } from "./kanban-bound";
import { Effort, searchPattern } from "./pattern-search";
import { narrowed, splitByCount, splitByPeriod, wholeTree, type Branch, type Instance } from "./patterns";

/** Counts of trips are searched together while their costs differ by less than this share of the bound. */
const COUNT_SHARE = 0.005;
/** The engine takes about as long over one whole pattern as this many nodes do. A first plan is wanted sooner. */
const NODES_PER_PATTERN = 1000;
const NODES_BEFORE_FIRST_PLAN = 250;

interface Node extends Branch {
  /** On the cost of every plan in the branch. */
  readonly bound: number;
  /** Where its children start from. Nodes that wait do without, to save memory. */
  readonly simplex?: DualSimplex;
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
  /** Whole patterns wait for the engine, which is far slower than a node, so that only the best of them needs it. */
  private readonly whole: Node[] = [];
  /** Whole patterns that only an integer search can settle. That is slow, so they wait for the best plan. */
  private readonly hard: Node[] = [];
  /** The lowest bound among nodes that were set aside. */
  private closed = Infinity;
  private nodes = 0;
  private nodesAtLastPattern = 0;
  private readonly kanbanBound: KanbanBound;
  private readonly openingCost: number;

  constructor(
    private readonly instance: Instance,
    private readonly incumbent: Incumbent<Plan>,
    private readonly context: Context,
  ) {
    this.kanbanBound = new KanbanBound(instance, context);
    const points = instance.problem.items.flatMap((item) => item.points);
    this.openingCost = sum(points, ({ unitCost, openingStock }) => unitCost * openingStock);
  }

  search(mostNodes: number): void {
    const { incumbent } = this;
    for (const root of narrowed(this.instance, wholeTree(this.instance))) this.keep(this.evaluate(root));
    for (;;) {
      incumbent.prove(Math.min(this.closed, ...[this.open, this.whole, this.hard].map(lowest)));
      const node = incumbent.finished || this.nodes >= mostNodes ? undefined : this.next();
      if (!node) return;
      if (this.isWhole(node)) this.settle(node);
      else this.plunge(node);
    }
  }

  /** What cannot beat the best whole pattern by the gap will most likely be pruned once that has its plan. */
  private get likelyCutoff(): number {
    const { incumbent } = this;
    const best = lowest(this.whole);
    return incumbent.prunes(best) ? incumbent.cutoff : incumbent.cutoffFor(best);
  }

  private next(): Node | undefined {
    const { open, whole, hard, incumbent } = this;
    const patternIsDue =
      this.nodes - this.nodesAtLastPattern >=
        (incumbent.plan ? NODES_PER_PATTERN : NODES_BEFORE_FIRST_PLAN) || lowest(open) >= this.likelyCutoff;
    const order = !patternIsDue
      ? [open, whole, hard]
      : incumbent.plan
        ? [whole, open, hard]
        : [whole, hard, open];
    return order.find((nodes) => !incumbent.prunes(lowest(nodes)))?.pop();
  }

  private isWhole({ pattern }: Branch): boolean {
    return pattern.length === this.instance.problem.periods.length;
  }

  private fixedCost({ least }: Branch): number {
    return this.openingCost + this.instance.problem.tripCost * least;
  }

  private keep(node: Node): void {
    const nodes = node.effort >= Effort.Exact ? this.hard : this.isWhole(node) ? this.whole : this.open;
    if (this.incumbent.prunes(node.bound)) this.closed = Math.min(this.closed, node.bound);
    else insert(nodes, { ...node, simplex: undefined });
  }

  /** Depth first, so that each node goes on from its parent, until a pattern is whole or the way grows long. */
  private plunge(start: Node): void {
    const path = [this.evaluate(start, start)];
    let steps = 2 * this.instance.problem.periods.length;
    while (steps-- > 0 && !this.incumbent.outOfTime) {
      const node = path.pop();
      if (!node) break;
      if (this.isWhole(node)) {
        this.construct(node);
        this.keep(node);
        break;
      } else if (node.bound >= this.likelyCutoff) {
        this.keep(node);
      } else {
        const children = this.split(node).map((branch) => this.evaluate(branch, node));
        path.push(...children.sort((a, b) => a.bound - b.bound || 0).reverse());
      }
    }
    for (const node of path) this.keep(node);
  }

  private split(node: Node): Branch[] {
    const width = Math.max(1, Math.floor((COUNT_SHARE * node.bound) / this.instance.problem.tripCost));
    return node.most - node.least >= width ? splitByCount(node, width) : splitByPeriod(this.instance, node);
  }

  private evaluate(branch: Branch, parent?: Node): Node {
    this.nodes++;
    const fixedCost = this.fixedCost(branch);
    // A whole pattern that is too near the best plan to need a proof may still beat it.
    const cutoff = this.isWhole(branch) ? this.incumbent.value : this.incumbent.cutoff;
    const simplex = this.kanbanBound.solve(branch, cutoff - fixedCost, parent?.simplex);
    const bound = Math.max(parent?.bound ?? 0, fixedCost + simplex.cost);
    return { ...branch, bound, simplex, effort: Effort.Probe, timeBinds: false };
  }

  /** A plan without the engine, from the kanbans of the bound and the least flows. */
  private construct({ pattern, simplex, bound }: Node): void {
    const { instance, incumbent } = this;
    if (!simplex || bound >= Math.min(incumbent.value, lowest(this.whole))) return;
    const totals = repair(instance, pattern, this.kanbanBound.kanbansOf(simplex));
    if (totals) incumbent.consider(planFrom(instance.problem, totals));
  }

  private settle(node: Node): void {
    const { instance, incumbent, context } = this;
    this.nodesAtLastPattern = this.nodes;
    const task = { ...node, fixedCost: this.fixedCost(node) };
    const { bound, timeBinds, effort, finished } = searchPattern(instance, task, incumbent, context);
    const next = { ...node, bound: Math.max(node.bound, bound), effort, timeBinds };
    if (finished) this.closed = Math.min(this.closed, next.bound);
    else this.keep(next);
  }
}

export function searchTrips(
  instance: Instance,
  incumbent: Incumbent<Plan>,
  context: Context,
  mostNodes = Infinity,
): void {
  new Tree(instance, incumbent, context).search(mostNodes);
}
