import { cyclesOf } from "./calendar";
import { clean } from "./cleaning";
import { fitErrors } from "./errors";
import { fitLevels, waitsBeforeFirstSale } from "./methods";
import { momentumFactors } from "./momentum";
import { outlookOf } from "./outlook";
import { concernOf, errorFigure, methodName } from "./review";
import { findSeasons } from "./season";
import type { Calendar, Forecast, History } from "./types";

export { tally } from "./cleaning/lines";
export { demandDistribution } from "./distribution";
export type * from "./types";

/** Forecasts a firm's items together, since each borrows from the others what its own history is too short to show. */
export function forecastAll(histories: readonly History[], calendar: Calendar): Forecast[] {
  if (histories.length === 0) return [];
  const periods = histories[0].sales.length;
  const { items, isOpen } = clean(histories, calendar);
  const all = items.map(({ sales }) => sales);
  const seasons = findSeasons(all, cyclesOf(calendar));
  const waits = waitsBeforeFirstSale(all);
  const levels = fitLevels(
    items.map(({ sales, cleaning, waited }, item) => ({
      sales,
      exposure: seasons[item].past,
      first: cleaning.firstSale ?? periods,
      wait: Math.min(waited, waits[item]),
    })),
  );
  const tracksWith = (exposure: "past" | "heldOut") =>
    all.map((sales, item) => ({ sales, levels: levels[item].past, exposure: seasons[item][exposure] }));
  const momentum = momentumFactors(tracksWith("past"));
  const tracks = tracksWith("heldOut");
  const errors = fitErrors(tracks, calendar);

  return items.map((history, item) => {
    const [level, season] = [levels[item], seasons[item]];
    const expected = (step: number) =>
      history.stopped || !isOpen(periods + step)
        ? 0
        : momentum[item] * level.at(step) * season.at(periods + step);
    return {
      method: methodName(history, level, season, calendar),
      error: errorFigure(tracks[item], calendar),
      cleaning: history.cleaning,
      concern: concernOf(history, level, tracks[item], errors[item], calendar),
      whole: history.whole,
      ...outlookOf(expected, errors[item]),
    };
  });
}
