import { periodsIn } from "./calendar";
import { clamp, count, isKnown, sum, type Series } from "./series";
import type { Calendar } from "./types";

/** An item's sales beside what was forecast for them one period before: level · exposure. */
export interface Track {
  readonly sales: Series;
  readonly levels: Series;
  readonly exposure: Series;
}

/** What the errors of an item's forecast will be, as its past errors show. */
export interface Errors {
  /** Of the error one period ahead, in a period with this mean. */
  variance(mean: number): number;
  /** Between the errors of one forecast in different periods: a level that is wrong stays wrong. */
  readonly correlation: number;
}

/** How long an error is remembered. Longer is steadier, and slower to see that an item has become erratic. */
const MEMORY = { days: 182, periods: 12 };
/** The correlation is measured over about a lead time and a wait. A longer span leaves too few spans to measure. */
const SPAN = { days: 28, periods: 3, mostPeriods: 14 };
/** Until sales show more: errors of half a sale's size, a variance that grows as size^1.7, and a little correlation. */
const AT_FIRST = { dispersion: 0.25, power: 0.7, correlation: 0.1, logVariance: 0.3 };
/** How many errors, items or spans each of those is worth. More steadies a small firm, and hides what is its own. */
const DOUBT = 4;
/** Dispersion also changes with time, so its estimate is this much noisier. More treats calm and wild items alike. */
const UNREST = 3;
/** An item with more errors than this counts no more in the firm's law, so that young items have a say. */
const FULL_SAY = 10;

/**
 * variance = dispersion · shape. Up to the size of a usual sale, more demand is more sales, so the variance grows as the
 * mean. Beyond it the sales grow too, and it grows faster.
 */
const shapeOf = (mean: number, size: number) => mean * Math.sqrt(Math.max(1, mean / size));

function dispersionOf({ sales, levels, exposure }: Track, kept: number) {
  const size = sum(sales) / count(sales, (sold) => sold > 0);
  let errors = 0;
  let squares = 0;
  let fourths = 0;
  let shapes = 0;
  let weights = 0;
  let squaredWeights = 0;
  for (let period = 0; period < sales.length; period++) {
    const forecast = levels[period] * exposure[period];
    const square = (sales[period] - forecast) ** 2;
    if (!isKnown(square)) continue;
    errors++;
    squares = kept * squares + square;
    fourths = kept ** 2 * fourths + square ** 2;
    // Against the forecast alone, one sale after a long lull would count without bound.
    shapes = kept * shapes + shapeOf((forecast + sales[period]) / 2, size);
    weights = kept * weights + 1;
    squaredWeights = kept ** 2 * squaredWeights + 1;
  }
  // The variance of the estimate's logarithm. It is 3 / n for normal errors, and near 1 where one error is most of all.
  const noise = Math.max((3 * squaredWeights) / weights ** 2, fourths / squares ** 2 || 0);
  return { size, errors, noise, dispersion: squares / shapes || 0 };
}

type Measured = ReturnType<typeof dispersionOf>;

/** Taylor's law over the firm's items: dispersion = factor · size^power. `spread` is their variance about it, in logs. */
function firmLaw(all: readonly Measured[]) {
  const items = all.filter(({ dispersion, size }) => dispersion > size * 1e-9);
  const says = items.map(({ errors }) => Math.min(1, errors / FULL_SAY));
  const total = (of: (item: Measured) => number) => sum(items.map((item, index) => says[index] * of(item)));
  const centred = (of: (item: Measured) => number) => {
    const mean = total(of) / sum(says);
    return (item: Measured) => of(item) - mean;
  };
  const x = centred(({ size }) => Math.log(size));
  const y = centred(({ dispersion }) => Math.log(dispersion));
  const slope =
    (total((item) => x(item) * y(item)) + DOUBT * AT_FIRST.power) / (total((item) => x(item) ** 2) + DOUBT);
  const power = clamp(slope, 0, 1);
  const errors = FULL_SAY * sum(says);
  const factor = total(({ dispersion, size }) => dispersion / size ** power) / sum(says) || 0;
  const unexplained = Math.max(
    0,
    total((item) => (y(item) - power * x(item)) ** 2 - item.noise),
  );
  const trust = errors / (errors + DOUBT);
  return {
    at: (size: number) => trust * factor * size ** power + (1 - trust) * AT_FIRST.dispersion * size,
    spread: (unexplained + DOUBT * AT_FIRST.logVariance) / (sum(says) + DOUBT),
  };
}

/** Between the item's own dispersion and the firm's, by which is surer. One that is far out, for long, keeps its own. */
function believedDispersion(
  { dispersion, errors, noise }: Measured,
  typical: number,
  spread: number,
): number {
  if (errors === 0) return typical;
  const distance = Math.min(errors, Math.abs(Math.log(dispersion / typical)));
  const variance = (DOUBT * spread + distance ** 2) / (DOUBT + 1);
  const trust = variance / (variance + UNREST * noise);
  // An estimate that rests on a few lumps is more often too low than too high: E exp(x) ≈ 1 + Var(x) / 2.
  return (trust * dispersion + (1 - trust) * typical) * (1 + Math.min(1, noise) / 2);
}

/** (error of a span's total)² = Σ error² · (1 + (periods − 1) · correlation), solved over all spans of the past. */
function correlationOf({ sales, levels, exposure }: Track, span: number, kept: number) {
  let excess = 0;
  let possible = 0;
  let spans = 0;
  for (let from = 0; from + span <= sales.length; from++) {
    let known = 0;
    let error = 0;
    let squares = 0;
    for (let period = from; period < from + span; period++) {
      if (!isKnown(sales[period])) continue;
      known++;
      error += sales[period] - levels[from] * exposure[period];
      squares += (sales[period] - levels[period] * exposure[period]) ** 2;
    }
    if (known < 2 || !isKnown(error)) continue;
    excess = kept * excess + error * error - squares;
    possible = kept * possible + squares * (known - 1);
    spans = kept * spans + 1 / span;
  }
  return possible > 0
    ? { spans, correlation: clamp(excess / possible, -1, 2) }
    : { spans: 0, correlation: 0 };
}

/** Measures each item's errors, and fills in from the firm's other items where its own are few. */
export function fitErrors(tracks: readonly Track[], calendar: Calendar): Errors[] {
  const kept = 1 - 1 / Math.max(MEMORY.periods, periodsIn(MEMORY.days, calendar));
  const span = clamp(Math.round(periodsIn(SPAN.days, calendar)), SPAN.periods, SPAN.mostPeriods);
  const measured = tracks.map((track) => dispersionOf(track, kept));
  const law = firmLaw(measured);
  const correlations = tracks.map((track) => correlationOf(track, span, kept));
  const shrunk = (items: typeof correlations, prior: number) =>
    (sum(items.map(({ spans, correlation }) => spans * correlation)) + DOUBT * prior) /
    (sum(items.map(({ spans }) => spans)) + DOUBT);
  const typical = shrunk(correlations, AT_FIRST.correlation);
  return measured.map((own, item) => {
    const dispersion = believedDispersion(own, law.at(own.size), law.spread);
    return {
      // An item that never sold has no size, but the buyer may still give it a demand.
      variance: (mean) => (own.size > 0 ? dispersion * shapeOf(mean, own.size) : law.at(mean) * mean),
      correlation: clamp(shrunk([correlations[item]], typical), 0, 1),
    };
  });
}
