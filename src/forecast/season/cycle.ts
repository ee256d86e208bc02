import { isKnown, seriesOf, sum, type Series } from "../series";
import { firmProfile, loadingOn } from "./firm";
import type { Phases } from "./phases";
import { profileOf, scalesOf, type Repetition } from "./profile";
import { ratiosToBaseline } from "./ratios";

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
const REPEATS_DEVIATION = 0.2;
/** Pairs of periods without a season, which a small firm's few pairs must outweigh. */
const SCEPTICAL_PAIRS = 20;
/** A sale out of season is divided by its factor, so less lets one such sale throw the level. */
const LEAST_FACTOR = 0.01;

const meanCorrelation = (all: readonly Repetition[]) =>
  sum(all.map(({ correlation, pairs }) => correlation * pairs)) /
  (sum(all.map(({ pairs }) => pairs)) + SCEPTICAL_PAIRS);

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
    scalesOf(ratios, phases).map(({ correlation, pairs }) => ({ correlation, pairs })),
  );
  const typical = repetitions[0].map((_, scale) =>
    meanCorrelation(repetitions.map((scales) => scales[scale])),
  );
  return own.map((ratios, item) => {
    const { index, heldOut } = profileOf(ratios, phases, {
      mean: (scale) => typical[scale],
      deviation: REPEATS_DEVIATION,
    });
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
