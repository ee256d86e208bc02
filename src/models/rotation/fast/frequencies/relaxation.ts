import { bestMultiple } from "../../../shared/cycle/envelope";
import type { Range } from "../../../shared/cycle/search";
import { maxBy, sum } from "../../../shared/numbers";
import type { Terms } from "../costs";
import { FULL, type Turn } from "./packing";
import type { Timetables } from "./timetables";

/** In the units of `Work`, for each product. */
const WORK_OF_RELAXING = 60;

/** A value at the shortest and at the longest base period of a range. */
export type Ends = readonly [number, number];
const ENDS = [0, 1] as const;

interface Choice {
  readonly turn: Turn;
  readonly cost: Ends;
  /** The share of the machine's time that its setups take. */
  readonly setups: Ends;
}

/** A product's cost with 1/T replaced by `inverse`, a line under it. A negative a/T is concave as it stands. */
function costBelow({ raw: [raw], finished, constant }: Terms, cycle: number, inverse: number): number {
  const orders = bestMultiple(raw.ordering * inverse, raw.holding * cycle);
  const setups = finished.ordering * (finished.ordering < 0 ? 1 / cycle : inverse);
  return (
    setups +
    finished.holding * cycle +
    raw.ordering * inverse * orders +
    (raw.holding * cycle) / orders +
    constant
  );
}

/**
 * The Lagrangian bound over a range of base periods, with a price on the machine's time in place of the packing.
 *
 * With 1/T replaced by its tangent at the middle of the range, every cost is concave in the base period. So is any sum
 * of them, and the least of such sums, whose lowest value is therefore at one of the two ends.
 */
export class Relaxation {
  /** By product. */
  readonly choices: readonly (readonly Choice[])[];
  /** The share of the machine's time that is left for setups. */
  readonly spare: number;
  /** What all of the machine's time is worth in a year. */
  readonly price: number;
  readonly bound: number;

  /** The range spans an octave at most. */
  constructor(
    timetables: Timetables,
    readonly range: Range,
  ) {
    timetables.work.left -= WORK_OF_RELAXING * timetables.terms.length;
    const { shortest, longest } = range;
    const middle = (shortest + longest) / 2;
    const [low, high] = [longest, shortest].map((opposite) => opposite / (middle * middle));
    this.choices = timetables.terms.map((terms, product) =>
      timetables.choices(product, longest).map((turn): Choice => {
        const { spacing, setupTime } = turn;
        return {
          turn,
          cost: [
            costBelow(terms, spacing * shortest, low / spacing),
            costBelow(terms, spacing * longest, high / spacing),
          ],
          setups: [(setupTime * low) / spacing, (setupTime * high) / spacing],
        };
      }),
    );
    this.spare = FULL - timetables.load;
    const possible = sum(this.choices, (all) => all.at(-1)?.setups[1] ?? Infinity) <= this.spare;
    this.price = possible ? this.bestPrice() : 0;
    this.bound = possible
      ? Math.min(...ENDS.map((end) => this.boundAt(end, timetables.needsEveryPeriod)))
      : Infinity;
  }

  valueOf({ cost, setups }: Choice, end: 0 | 1): number {
    return cost[end] + this.price * setups[end];
  }

  /** The least value among a product's choices, and how much more it is to run in every base period. */
  leastOf(product: number, end: 0 | 1): { least: number; toRunAlways: number } {
    const all = this.choices[product];
    const least = Math.min(...all.map((choice) => this.valueOf(choice, end)));
    return { least, toRunAlways: all[0].turn.spacing === 1 ? this.valueOf(all[0], end) - least : Infinity };
  }

  /** Each product's best turn in the middle of the range, which is where a local search starts. */
  get turns(): Turn[] {
    return this.choices.map(
      (all) => maxBy(all, (choice) => -this.valueOf(choice, 0) - this.valueOf(choice, 1)).turn,
    );
  }

  private boundAt(end: 0 | 1, needsEveryPeriod: boolean): number {
    const each = this.choices.map((_, product) => this.leastOf(product, end));
    const extra = needsEveryPeriod ? Math.min(...each.map(({ toRunAlways }) => toRunAlways)) : 0;
    return sum(each, ({ least }) => least) + extra - this.price * this.spare;
  }

  /**
   * Any price gives a true bound. The best is that at which the setups just fit, when each product starts from its
   * cheapest spacing and doubles it as soon as the time that this frees is worth the cost.
   */
  private bestPrice(): number {
    const middle = ([low, high]: Ends) => (low + high) / 2;
    const doublings: { price: number; frees: number }[] = [];
    let taken = 0;
    for (const all of this.choices) {
      const cheapest = all.indexOf(maxBy(all, ({ cost }) => -middle(cost)));
      taken += middle(all[cheapest].setups);
      for (let at = cheapest + 1; at < all.length; at++) {
        const frees = middle(all[at - 1].setups) - middle(all[at].setups);
        if (frees > 0)
          doublings.push({ price: (middle(all[at].cost) - middle(all[at - 1].cost)) / frees, frees });
      }
    }
    let price = 0;
    for (const doubling of taken > this.spare ? doublings.sort((a, b) => a.price - b.price) : []) {
      price = Math.max(price, doubling.price);
      if ((taken -= doubling.frees) <= this.spare) break;
    }
    return price;
  }
}
