import { periodsIn } from "./calendar";
import type { CleanHistory } from "./cleaning";
import type { Errors, Track } from "./errors";
import type { Level } from "./methods";
import type { Season } from "./season";
import { count, isKnown } from "./series";
import type { Calendar, Concern } from "./types";

/* What a buyer is told about a forecast. Each threshold trades items that are named in vain against one that is missed. */

/** The stretch that the error figure covers, and that counts as lately. */
const RECENT = { days: 182, periods: 12 };
const SHORT = { days: 28, periods: 6 };
/** The last few periods, in which a surprise may be the start of something. */
const LAST = { days: 14, periods: 3 };
const FEWEST_ERRORS = 3;
/** A surprise is this many standard deviations, and this share of the forecast. */
const SURPRISE = { deviations: 3, share: 0.25 };
/** A trend is named if it moves the level by this share over a recent stretch. */
const NOTICEABLE_TREND = 0.03;
/** For an item that sells in most periods, errors of this share of its sales make it erratic. */
const ERRATIC = 1;

const lengthOf = ({ days, periods }: typeof RECENT, calendar: Calendar) =>
  Math.max(periods, Math.round(periodsIn(days, calendar)));

/** Over the last periods that have both sales and a forecast. */
function totals({ sales, levels, exposure }: Track, most: number) {
  let [periods, sold, forecast, missed] = [0, 0, 0, 0];
  for (let period = sales.length - 1; period >= 0 && periods < most; period--) {
    const expected = levels[period] * exposure[period];
    if (!isKnown(sales[period] - expected)) continue;
    periods++;
    sold += sales[period];
    forecast += expected;
    missed += Math.abs(sales[period] - expected);
  }
  return { periods, sold, forecast, missed };
}

export function errorFigure(track: Track, calendar: Calendar): number | undefined {
  const { periods, sold, missed } = totals(track, lengthOf(RECENT, calendar));
  return periods >= FEWEST_ERRORS && sold > 0 ? missed / sold : undefined;
}

export function methodName(
  history: CleanHistory,
  level: Level,
  { shows }: Season,
  calendar: Calendar,
): string {
  if (history.cleaning.firstSale === undefined || history.stopped) return "no demand";
  const change = Math.abs(level.at(lengthOf(RECENT, calendar)) - level.at(0));
  const base = level.steady ? "steady rate" : change > NOTICEABLE_TREND * level.at(0) ? "trend" : "level";
  const parts = [base, ...shows.map((cycle) => (cycle === "week" ? "weekdays" : "season"))];
  return parts.join(", ").replace(/, (\w+)$/, " and $1");
}

/** Sets the last periods against the level that was forecast before them, which has not yet followed. */
function surpriseOf({ sales, levels, exposure }: Track, errors: Errors, last: number): Concern | undefined {
  const from = sales.length - last;
  let [sold, expected, variance] = [0, 0, 0];
  for (let period = from; period < sales.length; period++) {
    if (!isKnown(sales[period])) continue;
    sold += sales[period];
    expected += levels[from] * exposure[period];
    variance += errors.variance(levels[from] * exposure[period]);
  }
  const bound = Math.max(SURPRISE.deviations * Math.sqrt(variance), SURPRISE.share * expected);
  // One sale of a slow item is no jump, however unlikely it was.
  if (sold - expected > bound && count(sales.subarray(from), (each) => each > 0) > 1) return "sales jumped";
  return expected - sold > bound ? "sales fell" : undefined;
}

/** The first reason that applies, from the gravest. */
export function concernOf(
  history: CleanHistory,
  level: Level,
  track: Track,
  errors: Errors,
  calendar: Calendar,
): Concern | undefined {
  const { sales, cleaning, stopped, unsellable } = history;
  const recent = lengthOf(RECENT, calendar);
  const last = lengthOf(LAST, calendar);
  if (cleaning.firstSale === undefined) return "no sales";
  if (stopped) return "stopped selling";
  const lately = Math.max(cleaning.firstSale, sales.length - recent);
  if (2 * unsellable.filter((period) => period >= lately).length >= sales.length - lately)
    return "often out of stock";
  if (count(sales) < lengthOf(SHORT, calendar)) return "short history";
  if (cleaning.spikes.some(({ period }) => period >= sales.length - last)) return "recent spike";
  const isErratic = !level.steady && (errorFigure(track, calendar) ?? 0) > ERRATIC;
  return surpriseOf(track, errors, last) ?? (isErratic ? "erratic" : undefined);
}
