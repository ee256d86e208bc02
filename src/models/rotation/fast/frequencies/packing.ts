import { CYCLE_TOLERANCE } from "../../../shared/cycle/time";
import type { Product } from "../../problem";
import { loadOf, shortestSpan } from "../../rules/machine-time";

/** A product's turn on the machine, which comes round every `spacing` base periods. */
export interface Turn {
  readonly product: number;
  readonly spacing: number;
  /** In years. */
  readonly setupTime: number;
  /** D/P · spacing: the share of a base period that its run takes, however long that is. */
  readonly load: number;
}

export interface Packing {
  /** By product, the base period of its first run. */
  readonly firsts: number[];
  /** The share of its time that the fullest base period needs. */
  readonly fullest: number;
  /** The shortest base period at which this packing fits. */
  readonly shortest: number;
}

/** Counts down as a search goes on. */
export interface Work {
  left: number;
}

/**
 * The base periods that are equal modulo some spacing. It is a turn added to the bin `first`, or without a turn the
 * union of two bins of twice the spacing. `full` is that of its fullest base period.
 */
interface Bin {
  readonly full: number;
  readonly turn?: Turn;
  readonly first?: Bin;
  readonly second?: Bin;
}

/** The share of a base period that may be taken. */
export const FULL = 1 + CYCLE_TOLERANCE;

export const turnOf = (product: Product, index: number, spacing: number): Turn => ({
  product: index,
  spacing,
  setupTime: product.setupTime,
  load: loadOf(product) * spacing,
});

export const shareOf = ({ setupTime, load }: Turn, period: number) => setupTime / period + load;

/** Bins of half the spacing. Joining neighbours in order of fullness leaves each no fuller than any other way does. */
function joined(bins: readonly Bin[]): Bin[] {
  const pairs = [];
  for (let index = 0; index < bins.length; index += 2)
    pairs.push({ full: bins[index].full, first: bins[index], second: bins[index + 1] });
  return pairs;
}

function packingOf(whole: Bin | undefined): Packing {
  const firsts: number[] = [];
  let shortest = 0;
  function visit(
    bin: Bin | undefined,
    first: number,
    spacing: number,
    setupTime: number,
    load: number,
  ): void {
    for (; bin?.turn; bin = bin.first) {
      firsts[bin.turn.product] = first;
      setupTime += bin.turn.setupTime;
      load += bin.turn.load;
    }
    if (!bin) {
      shortest = Math.max(shortest, shortestSpan(setupTime, load));
      return;
    }
    visit(bin.first, first, 2 * spacing, setupTime, load);
    visit(bin.second, first + spacing, 2 * spacing, setupTime, load);
  }
  visit(whole, 0, 1, 0, 0);
  return { firsts, fullest: whole?.full ?? 0, shortest };
}

/**
 * Gives each turn its base periods so that none is fuller than `most`. The rarest and longest turns go first, each into
 * the emptiest bin, and on failure into each other bin. Bins of equal fullness are alike to all the turns that follow.
 * With `most` Infinity that first attempt stands. `undecided` means that the work ran out.
 */
export function pack(
  unsorted: readonly Turn[],
  period: number,
  work: Work,
  most = FULL,
): Packing | "impossible" | "undecided" {
  const turns = [...unsorted].sort(
    (a, b) => b.spacing - a.spacing || shareOf(b, period) - shareOf(a, period),
  );
  work.left -= turns.length * Math.log2(turns.length);
  // From each turn on: what the turns add to the average base period, and what they add to every one.
  const [onAverage, onEvery] = [new Float64Array(turns.length + 1), new Float64Array(turns.length + 1)];
  for (let index = turns.length - 1; index >= 0; index--) {
    const [share, { spacing }] = [shareOf(turns[index], period), turns[index]];
    onAverage[index] = onAverage[index + 1] + share / spacing;
    onEvery[index] = onEvery[index + 1] + (spacing === 1 ? share : 0);
  }

  /** `bins` are those of the `count` that are not empty, the fullest first. */
  function place(index: number, bins: readonly Bin[], count: number): readonly Bin[] | undefined {
    const turn: Turn | undefined = turns[index];
    for (; count > (turn?.spacing ?? 1); count /= 2) bins = joined(bins);
    if (!turn) return bins;
    work.left -= 4 + bins.length;
    let total = 0;
    for (const { full } of bins) total += full;
    if (total / count + onAverage[index] > most) return undefined;

    const share = shareOf(turn, period);
    let tried = -1;
    for (
      let at = Math.min(bins.length, count - 1);
      at >= 0 && (tried < 0 || (work.left > 0 && share > 0));
      at--
    ) {
      const before = bins[at]?.full ?? 0;
      if (before + share + onEvery[index + 1] > most) break;
      if (before === tried) continue;
      tried = before;
      const next = [...bins];
      let to = at;
      for (; to > 0 && next[to - 1].full < before + share; to--) next[to] = next[to - 1];
      next[to] = { full: before + share, turn, first: bins[at] };
      const packed = place(index + 1, next, count);
      if (packed) return packed;
    }
    return undefined;
  }
  const packed = place(0, [], turns[0].spacing);
  return packed ? packingOf(packed[0]) : work.left > 0 ? "impossible" : "undecided";
}

/** The first attempt of `pack`, whether it fits or not. */
export function quickPacking(turns: readonly Turn[], period: number, work: Work): Packing {
  return pack(turns, period, work, Infinity) as Packing;
}
