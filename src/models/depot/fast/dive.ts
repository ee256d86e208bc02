import { valueOf, type Quantity } from "./cumulative";
import type { Relaxation, Relaxed } from "./relaxation";

type Bounds = readonly [least: number, most: number];
type Solved = Required<Relaxed>;

/** Makes a relaxation's solution whole, by tightening one bound after another and never going back. */
export class Dive {
  private readonly bounds = new Map<Quantity, Bounds>();

  constructor(
    private readonly relaxation: Relaxation,
    /** The dive gives up when the kanbans cost this much. */
    private readonly cutoff: number,
  ) {}

  /**
   * Kanbans come first: once they are whole, only the few rows that items share can keep a flow fractional.
   * A quick dive rounds up one count of every item at a time. A careful one tries each count both ways.
   * `finish` may end the dive by rounding the flows in a cheaper way: at once, or in a careful dive when only
   * production is left.
   */
  run(careful: boolean, finish: (values: Float64Array) => boolean): Float64Array | undefined {
    const { model } = this.relaxation;
    const kanbans = model.kanbans.flat();
    const flows = [...new Set(model.lines.flat(2))]
      .filter((quantity) => quantity !== undefined)
      .sort((a, b) => a.index - b.index);
    const shipments = new Set(model.lines.flatMap(([shipped]) => shipped));
    let current = this.solve();
    // Bounds only tighten, but wide ranges could take very many steps to close.
    for (let steps = 4 * (kanbans.length + flows.length) + 20; current && steps > 0; steps--) {
      const { values } = current;
      const counts = model.kanbans.flatMap((own) => this.nearestToCeiling(own, values) ?? []);
      if (counts.length > 0 && !careful) {
        for (const count of counts) this.set(count, this.sides(count, values)[1]);
        current = this.solve();
        continue;
      }
      const next = this.nearestToCeiling(counts, values) ?? flows.find((flow) => isFractional(flow, values));
      if (!next) return values;
      if (counts.length === 0 && !(careful && shipments.has(next)) && finish(values)) return undefined;
      current = this.branch(next, current);
    }
    return undefined;
  }

  raise(quantity: Quantity, least: number): void {
    this.set(quantity, [least, quantity.most]);
  }

  restore(): void {
    for (const quantity of this.bounds.keys()) this.set(quantity, [quantity.least, quantity.most]);
  }

  private nearestToCeiling(quantities: readonly Quantity[], values: Float64Array): Quantity | undefined {
    let best: { quantity: Quantity; fraction: number } | undefined;
    for (const quantity of quantities) {
      const fraction = valueOf(quantity, values) % 1;
      if (isFractional(quantity, values) && (!best || fraction > best.fraction))
        best = { quantity, fraction };
    }
    return best?.quantity;
  }

  /** Takes the cheaper side. The nearer is tried first, and kept at once if it costs nothing. */
  private branch(quantity: Quantity, { cost, values }: Solved): Solved | undefined {
    const [down, up] = this.sides(quantity, values);
    const [near, far] = valueOf(quantity, values) % 1 < 0.5 ? [down, up] : [up, down];
    this.set(quantity, near);
    const first = this.solve();
    if (first && first.cost <= cost * (1 + 1e-10)) return first;
    this.set(quantity, far);
    const second = this.solve(first?.cost);
    if (second || !first) return second;
    this.set(quantity, near);
    return first;
  }

  private sides(quantity: Quantity, values: Float64Array): [down: Bounds, up: Bounds] {
    const [least, most] = this.bounds.get(quantity) ?? [quantity.least, quantity.most];
    const below = Math.floor(valueOf(quantity, values));
    return [
      [least, below],
      [below + 1, most],
    ];
  }

  private set(quantity: Quantity, bounds: Bounds): void {
    this.bounds.set(quantity, bounds);
    this.relaxation.session.setBounds(quantity, bounds[0] / quantity.unit, bounds[1] / quantity.unit);
  }

  private solve(cutoff = this.cutoff): Solved | undefined {
    const { cost, values } = this.relaxation.solve(cutoff);
    return values && { cost, values };
  }
}

function isFractional(quantity: Quantity, values: Float64Array): boolean {
  const value = valueOf(quantity, values);
  return Math.abs(value - Math.round(value)) > Math.max(1e-5, 2e-7 * quantity.unit);
}
