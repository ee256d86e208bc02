/** What one choice of whole numbers costs in a year at the cycle T: ordering / T + holding · T^power. */
export interface Costs {
  readonly ordering: number;
  readonly holding: number;
}

export function costAt({ ordering, holding }: Costs, cycle: number, power = 1): number {
  return ordering / cycle + holding * (power === 1 ? cycle : cycle ** power);
}

/** The least whole n ≥ 1 with n·(n + 1) ≥ holding / ordering, which minimises ordering · n + holding / n. */
export function bestMultiple(ordering: number, holding: number): number {
  if (holding <= 2 * ordering) return 1;
  return Math.ceil(Math.sqrt(0.25 + holding / ordering) - 0.5);
}

/**
 * What is known of the least cost over all choices, as a function of the cycle T.
 *
 * T · cost is the least of the lines ordering + holding · x in x = T^(power + 1), so it is concave in x. Between two
 * cycles whose best choices are known it lies under both their lines and over their chord. Where the two bounds
 * meet, it is known without a search.
 */
export class Envelope {
  /** Ascending. Span i runs from `cycles[i]` to the next. */
  readonly cycles = [0];
  readonly choices: Costs[];

  /** `first` is best for the shortest cycles, and no choice holds for less than `leastHolding`. */
  constructor(
    first: Costs,
    private readonly leastHolding: number,
    readonly power = 1,
  ) {
    this.choices = [first];
  }

  spanOf(cycle: number): number {
    let [low, high] = [0, this.cycles.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.cycles[middle] <= cycle) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  endOf(span: number): number {
    return span + 1 < this.cycles.length ? this.cycles[span + 1] : Infinity;
  }

  hasTried(cycle: number): boolean {
    return this.cycles[this.spanOf(cycle)] === cycle;
  }

  /** Records the best choice at a cycle, and returns the span that now starts there. */
  add(cycle: number, choice: Costs): number {
    const span = this.spanOf(cycle) + 1;
    this.cycles.splice(span, 0, cycle);
    this.choices.splice(span, 0, choice);
    return span;
  }

  /** No choice costs less than this anywhere in the span. */
  floor(span: number): Costs {
    const left = this.choices[span];
    const start = this.abscissa(span);
    let slope = this.leastHolding;
    if (span + 1 < this.cycles.length) {
      const right = this.choices[span + 1];
      // Measured at the start, where no term outweighs the cost, so that large multiples lose no digits.
      const lead = right.ordering - left.ordering - (left.holding - right.holding) * start;
      const rise = lead > 0 ? lead / (this.abscissa(span + 1) - start) : 0;
      slope = Math.min(left.holding, right.holding + rise);
    }
    return { ordering: left.ordering + (left.holding - slope) * start, holding: slope };
  }

  /** The best choice at this cycle among those recorded. */
  bestKnown(cycle: number): Costs {
    const span = this.spanOf(cycle);
    const left = this.choices[span];
    const right = this.choices[Math.min(span + 1, this.choices.length - 1)];
    return costAt(right, cycle, this.power) < costAt(left, cycle, this.power) ? right : left;
  }

  private abscissa(index: number): number {
    const cycle = this.cycles[index];
    return this.power === 1 ? cycle * cycle : cycle ** (this.power + 1);
  }
}
