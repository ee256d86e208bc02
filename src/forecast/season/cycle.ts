import { isKnown, seriesOf, sum, type Series } from "../series";
import { firmProfile, loadingOn } from "./firm";
import type { Phases } from "./phases";
import { profileOf, seasonalShare } from "./profile";
import { ratiosToBaseline } from "./ratios";
import { repetitionOf, scalesOf, type Repetition } from "./scales";

/** Factors on an item's level, around 1. */
export interface CycleFactors {
  /** By phase. */
  readonly factors: Float64Array;
  /** By period of the history, found without that period's own sales, so that errors against it are real. */
  readonly heldOut: Series;
  /** The root mean square of the factors' distance from 1. */
  readonly strength: number;
}

/** An item that came this little later than a cycle ago counts as having seen all of it. */
const NEARLY = 0.95;
/** How far items differ in how their own seasons repeat. More finds one seasonal item among many, and false ones. */
const REPEATS_DEVIATION = 0.1;
/** Standard errors that are taken off the items' mean correlation. Fewer find seasons in a small firm's noise. */
const SCEPTICISM = 2;
/** A sale out of season is divided by its factor, so less lets one such sale throw the level. */
const LEAST_FACTOR = 0.01;

function meanCorrelation(all: readonly Repetition[]): number {
  const pairs = sum(all.map((each) => each.pairs));
  const mean = sum(all.map((each) => each.correlation * each.pairs)) / pairs;
  return Math.max(0, mean - SCEPTICISM / Math.sqrt(pairs)) || 0;
}

/**
 * factor = 1 + loading · the firm's season + the item's own. `exposures` are factors that are already known, as the
 * weekdays' are when the year's are sought.
 */
export function factorsOfCycle(
  sales: readonly Series[],
  exposures: readonly Series[],
  phases: Phases,
): CycleFactors[] {
  const periods = phases.past.length;
  const all = sales.map((series, item) => ratiosToBaseline(series, exposures[item], phases));
  // Over less than a cycle, the baseline takes up the season and the ratios hide it.
  const isComplete = sales.map((series) => {
    const first = series.findIndex(isKnown);
    return first >= 0 && periods - first >= NEARLY * Math.floor(phases.cycle);
  });
  const firm = firmProfile(
    all.filter((_, item) => isComplete[item]),
    phases,
  );
  const loadings = all.map((ratios, item) => (isComplete[item] ? loadingOn(firm.heldOut, ratios) : 1));
  const own = all.map(({ value, weight }, item) => ({
    value: seriesOf(periods, (period) => value[period] - loadings[item] * firm.index[phases.past[period]]),
    weight: isComplete[item] ? weight : weight.fill(0),
  }));
  const repetitions = own.map((ratios) =>
    scalesOf(ratios, phases).map((scale) => repetitionOf(scale, phases)),
  );
  const typical = repetitions[0].map((_, scale) =>
    meanCorrelation(repetitions.map((scales) => scales[scale])),
  );
  // Where no item's own season repeats, items do not differ in that either.
  const beliefAt = (scale: number) => ({
    mean: typical[scale],
    deviation: Math.min(REPEATS_DEVIATION, typical[scale]),
  });
  return own.map((ratios, item) => {
    const { index, heldOut } = profileOf(ratios, phases, (_, scale) =>
      seasonalShare(repetitions[item][scale], beliefAt(scale)),
    );
    const factor = (shared: number, special: number) =>
      Math.max(LEAST_FACTOR, 1 + loadings[item] * shared + special);
    const factors = seriesOf(phases.count, (phase) => factor(firm.index[phase], index[phase]));
    return {
      factors,
      heldOut: seriesOf(periods, (period) => factor(firm.heldOut[period], heldOut[period])),
      strength: Math.sqrt(sum(factors.map((each) => (each - 1) ** 2)) / phases.count),
    };
  });
}
