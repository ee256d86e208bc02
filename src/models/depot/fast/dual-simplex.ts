/** Σ coefficients[k] · x[first + k] must rise by `shortfall`. */
export interface Cut {
  readonly first: number;
  readonly coefficients: Float64Array;
  readonly shortfall: number;
  /** Its coefficients and its right-hand side are whole numbers. */
  readonly whole: boolean;
}

/** The way out of a vertex that loosens one of its tight cuts by 1, and keeps the others tight. Sparse. */
interface Edge {
  /** Ascending. */
  readonly variables: readonly number[];
  readonly steps: readonly number[];
  /** The cost of the step, which is the dual value of that cut. */
  readonly price: number;
}

const NO_EDGE: Edge = { variables: [], steps: [], price: 0 };

/** A sum that is this small beside its terms is 0. Being relative, it holds whatever the units. */
const CANCELLATION = 1e-10;
/** A rounding cut is only trusted well clear of the noise, and with small coefficients. */
const LEAST_FRACTION = 0.01;
const MOST_COEFFICIENT = 100;

function slopeAlong({ variables, steps }: Edge, { first, coefficients }: Cut): number {
  let slope = 0;
  let terms = 0;
  for (let entry = 0; entry < variables.length; entry++) {
    const at = variables[entry] - first;
    if (at < 0 || at >= coefficients.length) continue;
    const term = coefficients[at] * steps[entry];
    slope += term;
    terms += Math.abs(term);
  }
  return Math.abs(slope) > CANCELLATION * terms ? slope : 0;
}

/** edge − factor · other */
function subtract(edge: Edge, factor: number, other: Edge): Edge {
  const variables: number[] = [];
  const steps: number[] = [];
  for (let a = 0, b = 0; a < edge.variables.length || b < other.variables.length;) {
    const left = a < edge.variables.length ? edge.variables[a] : Infinity;
    const right = b < other.variables.length ? other.variables[b] : Infinity;
    const own = left <= right ? edge.steps[a++] : 0;
    const step = own - (right <= left ? factor * other.steps[b++] : 0);
    if (Math.abs(step) <= CANCELLATION * Math.abs(own)) continue;
    variables.push(Math.min(left, right));
    steps.push(step);
  }
  return { variables, steps, price: Math.max(0, edge.price - factor * other.price) };
}

/**
 * The dual simplex method for a program whose rows are found one at a time. It keeps only the tight ones, so a copy is
 * cheap, and its cost is a true lower bound after every step. An engine takes longer to start a solve than this takes
 * to finish one.
 */
export class DualSimplex {
  private constructor(
    readonly values: Float64Array,
    private readonly edges: Edge[],
    /** The tight cut of each edge. */
    private readonly cuts: Omit<Cut, "shortfall">[],
    /** Infinity once the cuts leave no solution. */
    public cost: number,
  ) {}

  /** Minimises costs · x over x ≥ 0. No cost may be negative. */
  static minimising(costs: readonly number[]): DualSimplex {
    const edges = costs.map((price, variable) => ({ variables: [variable], steps: [1], price }));
    const coefficients = Float64Array.of(1);
    const cuts = costs.map((_, first) => ({ first, coefficients, whole: true }));
    return new DualSimplex(new Float64Array(costs.length), edges, cuts, 0);
  }

  copy(): DualSimplex {
    return new DualSimplex(this.values.slice(), this.edges.slice(), this.cuts.slice(), this.cost);
  }

  /**
   * A Chvátal-Gomory cut that rounds up one of `count` variables from `first`, all of which must be whole in the end.
   * There is none for a variable that rests on a cut which is not whole, or reaches beyond them.
   */
  roundingCut(first: number, count: number): Cut | undefined {
    for (let variable = first; variable < first + count; variable++) {
      const shortfall = Math.ceil(this.values[variable]) - this.values[variable];
      if (shortfall < LEAST_FRACTION || shortfall > 1 - LEAST_FRACTION) continue;
      const coefficients = new Float64Array(count);
      coefficients[variable - first] = 1;
      const usable = this.edges.every(({ variables, steps }, index) => {
        const entry = variables.indexOf(variable);
        if (entry < 0) return true;
        const cut = this.cuts[index];
        if (!cut.whole || cut.first < first || cut.first + cut.coefficients.length > first + count)
          return false;
        const times = Math.floor(steps[entry] + CANCELLATION);
        cut.coefficients.forEach(
          (coefficient, at) => (coefficients[cut.first - first + at] -= times * coefficient),
        );
        return true;
      });
      if (usable && coefficients.every((coefficient) => Math.abs(coefficient) <= MOST_COEFFICIENT))
        return { first, coefficients, shortfall, whole: true };
    }
    return undefined;
  }

  /** Moves onto a broken cut by the cheapest edge, and returns the variables that changed. */
  add(cut: Cut): readonly number[] {
    const { edges, values } = this;
    const crossing: { index: number; slope: number }[] = [];
    let leaving: (typeof crossing)[number] | undefined;
    let price = Infinity;
    for (let index = 0; index < edges.length; index++) {
      const slope = slopeAlong(edges[index], cut);
      if (slope === 0) continue;
      crossing.push({ index, slope });
      if (slope < 0 || edges[index].price / slope >= price) continue;
      leaving = crossing[crossing.length - 1];
      price = edges[index].price / slope;
    }
    this.cost += price * cut.shortfall;
    if (!leaving) return [];

    this.cuts[leaving.index] = cut;
    const old = edges[leaving.index];
    const { variables, steps } = subtract(NO_EDGE, -1 / leaving.slope, old);
    const entering = { variables, steps, price };
    for (let entry = 0; entry < variables.length; entry++)
      values[variables[entry]] += cut.shortfall * steps[entry];
    for (const { index, slope } of crossing)
      edges[index] = index === leaving.index ? entering : subtract(edges[index], slope, entering);
    return variables;
  }
}
