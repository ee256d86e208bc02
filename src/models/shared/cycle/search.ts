import { costAt, type Costs, type Envelope } from "./envelope";
import { stepsToReach, stepsWithin } from "./time";

/** A bound this close to a plan's cost differs from it by rounding alone. */
const COST_TOLERANCE = 1e-12;

export interface Range {
  readonly shortest: number;
  readonly longest: number;
  /** Only its whole multiples are allowed. */
  readonly step?: number;
}

export interface CycleCost {
  readonly cycle: number;
  readonly cost: number;
}

export const NO_COSTS: Costs = { ordering: 0, holding: 0 };

/** The root of 2·square·T³ + linear·T² = ordering. Newton's steps fall towards it from above. */
function balancedCycle(ordering: number, linear: number, square: number): number {
  let cycle = Math.min(Math.sqrt(ordering / linear), Math.cbrt(ordering / (2 * square)));
  for (;;) {
    const excess = (2 * square * cycle + linear) * cycle * cycle - ordering;
    const next = cycle - excess / (2 * cycle * (3 * square * cycle + linear));
    if (!(next < cycle)) return cycle;
    cycle = next;
  }
}

/**
 * The one minimum of a choice's costs plus the `common` ones, whose ordering may be negative. It costs Infinity if no
 * step lies in the range.
 */
export function cheapestCycle(choice: Costs, power: number, common: Costs, range: Range): CycleCost {
  const ordering = choice.ordering + common.ordering;
  let free = 0;
  if (ordering > 0) {
    free =
      power === 1
        ? Math.sqrt(ordering / (choice.holding + common.holding))
        : balancedCycle(ordering, common.holding, choice.holding);
  }
  const priced = (cycle: number) => ({ cycle, cost: costAt(choice, cycle, power) + costAt(common, cycle) });
  const { shortest, longest, step } = range;
  if (step === undefined) return priced(Math.min(longest, Math.max(shortest, free)));

  const [fewest, most] = [stepsToReach(shortest, step), stepsWithin(longest, step)];
  if (fewest > most) return { cycle: shortest, cost: Infinity };
  const [below, above] = [Math.floor(free / step), Math.ceil(free / step)].map((steps) =>
    priced(step * Math.min(most, Math.max(fewest, steps))),
  );
  return above.cost < below.cost ? above : below;
}

/**
 * Branch and bound on the cycle. The caller finds the best choice at `next`, hands it to `record`, and repeats until
 * there is no `next`. It may stop sooner: `best` and `bound` hold throughout.
 */
export class CycleSearch {
  best: CycleCost;
  /** The lowest point of each span's floor. */
  private readonly floors: CycleCost[];
  private lowest: CycleCost;

  /** The envelope is new, and grows only through `record`. */
  constructor(
    private readonly envelope: Envelope,
    private readonly common: Costs,
    private readonly range: Range,
  ) {
    this.best = cheapestCycle(envelope.choices[0], envelope.power, common, range);
    this.lowest = this.floorOf(0);
    this.floors = [this.lowest];
  }

  get bound(): number {
    return Math.min(this.lowest.cost, this.best.cost);
  }

  get next(): number | undefined {
    const { cycle, cost } = this.lowest;
    const gross = Math.abs(this.best.cost) + Math.abs(this.common.ordering) / this.best.cycle;
    return this.envelope.hasTried(cycle) || cost >= this.best.cost - COST_TOLERANCE * gross
      ? undefined
      : cycle;
  }

  record(cycle: number, choice: Costs): void {
    const found = cheapestCycle(choice, this.envelope.power, this.common, this.range);
    if (found.cost < this.best.cost) this.best = found;
    const span = this.envelope.add(cycle, choice);
    this.floors.splice(span - 1, 1, this.floorOf(span - 1), this.floorOf(span));
    this.lowest = this.floors.reduce((lowest, floor) => (floor.cost < lowest.cost ? floor : lowest));
  }

  private floorOf(span: number): CycleCost {
    const { envelope, range } = this;
    return cheapestCycle(envelope.floor(span), envelope.power, this.common, {
      shortest: Math.max(range.shortest, envelope.cycles[span]),
      longest: Math.min(range.longest, envelope.endOf(span)),
      step: range.step,
    });
  }
}
