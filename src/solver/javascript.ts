import type { Engine, Solution, SolveOptions } from "./engine";
import type { Program } from "./program";
import { simplexFor, type Cut } from "./simplex";
import { noSolution } from "./solution";

const WHOLE_TOLERANCE = 1e-7;

interface Node {
  /** Of the parent's relaxation, as a cost. */
  readonly bound: number;
  /** The latest is last. */
  readonly cuts: readonly Cut[];
  /** How far the latest cut moves its variable. */
  readonly distance: number;
}

/** What moving each variable down or up has cost so far, for choosing where to branch. */
class PseudoCosts {
  private readonly seen = new Map<number, { total: number; count: number }>();

  record({ variable, type }: Cut, costPerUnit: number): void {
    const key = 2 * variable + Number(type === "min");
    const { total, count } = this.seen.get(key) ?? { total: 0, count: 0 };
    this.seen.set(key, { total: total + costPerUnit, count: count + 1 });
  }

  /** An untried variable scores high, so that each gets measured. */
  score(variable: number, fraction: number): number {
    const [down, up] = [0, 1].map((side) => {
      const known = this.seen.get(2 * variable + side);
      return known ? Math.max(known.total / known.count, 1e-9) : 1e12;
    });
    return down * fraction * up * (1 - fraction);
  }
}

function branchingVariable(program: Program, values: Float64Array, costs: PseudoCosts): number | undefined {
  let best: { index: number; score: number } | undefined;
  for (const [index, value] of values.entries()) {
    if (!program.integer[index] || Math.abs(value - Math.round(value)) <= WHOLE_TOLERANCE) continue;
    const score = costs.score(index, value - Math.floor(value));
    if (!best || score > best.score) best = { index, score };
  }
  return best?.index;
}

/** The nearer child comes first. */
function children(parent: Node, bound: number, variable: number, value: number): Node[] {
  const cuts: Cut[] = [
    { variable, type: "min", value: Math.ceil(value) },
    { variable, type: "max", value: Math.floor(value) },
  ];
  return cuts
    .map((cut) => ({
      bound,
      cuts: [...parent.cuts.filter((old) => old.variable !== variable || old.type !== cut.type), cut],
      distance: Math.abs(cut.value - value),
    }))
    .sort((a, b) => a.distance - b.distance);
}

/** Keeps the lowest bound last. */
function insert(open: Node[], node: Node): void {
  let [low, high] = [0, open.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (open[middle].bound >= node.bound) low = middle + 1;
    else high = middle;
  }
  open.splice(low, 0, node);
}

/**
 * Branch and bound over the library's simplex. The library's own search reports neither a bound nor its plans as
 * it finds them, and its time-out looks like an answer.
 */
function solve(program: Program, options: SolveOptions = {}): Solution {
  const { seconds = Infinity, gap = 0, relax, start, onSolution, onBound } = options;
  const deadline = performance.now() + seconds * 1000;
  const sign = program.sense === "minimise" ? 1 : -1;
  const costOf = (values: Float64Array) =>
    sign * values.reduce((total, value, index) => total + value * program.cost[index], program.offset);
  const relaxation = simplexFor(program);
  const pseudoCosts = new PseudoCosts();

  let best: Float64Array | undefined = start && !relax ? Float64Array.from(start) : undefined;
  let bestCost = best ? costOf(best) : Infinity;
  const cutoff = () => (best ? bestCost - Math.max(gap, 1e-10) * Math.abs(bestCost) : Infinity);
  /** The lowest bound among nodes that were set aside unsolved. */
  let skipped = Infinity;
  const open: Node[] = [];
  let node: Node | undefined = { bound: -Infinity, cuts: [], distance: 1 };
  const lowest = () => Math.min(bestCost, skipped, node?.bound ?? Infinity, open.at(-1)?.bound ?? Infinity);

  while (node && performance.now() < deadline && !onBound?.(sign * lowest())) {
    const values = node.bound < cutoff() ? relaxation(node.cuts) : "failed";
    let next: Node | undefined;
    if (values === "unbounded") return noSolution(program, "unbounded");
    if (values === "failed") {
      skipped = Math.min(skipped, node.bound);
    } else if (values !== "infeasible") {
      const cost = costOf(values);
      const cut = node.cuts.at(-1);
      if (cut) pseudoCosts.record(cut, (cost - node.bound) / node.distance);
      const variable = relax ? undefined : branchingVariable(program, values, pseudoCosts);
      if (variable !== undefined) {
        const [near, far]: Node[] = children(node, cost, variable, values[variable]);
        insert(open, far);
        next = near;
      } else if (cost < bestCost) {
        [best, bestCost] = [values, cost];
        if (!relax) onSolution?.(values, sign * cost);
      }
    }
    node = next ?? open.pop();
  }

  const proven = lowest() >= cutoff();
  if (!best && proven) return noSolution(program, "infeasible");
  const objective = best ? sign * bestCost : NaN;
  return { status: proven ? "solved" : "stopped", values: best, objective, bound: sign * lowest() };
}

export const javascriptEngine: Engine = { name: "javascript", solve };
