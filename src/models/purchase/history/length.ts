import type { Change } from "../../../tables/change";
import type { Calendar } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import { sameName } from "../../../tables/names";
import { groupBy, maxOrZero, sum } from "../../shared/numbers";
import { counted } from "../../shared/words";
import { tables, type Data } from "../input/tables";
import type { Offer, Problem } from "../problem";

/** Four weeks of days, a quarter of weeks, or a year of months. */
export function usualLength({ periodDays = 30 }: Calendar): number {
  return periodDays < 4 ? 28 : periodDays < 20 ? 13 : Math.max(4, Math.round(365 / periodDays));
}

export function checkLength({ settings }: Data, most: number): Message[] {
  if ((settings.horizon ?? 0) <= most) return [];
  const text = `Horizon is ${counted(settings.horizon ?? 0, "period")}, and this history can be forecast for at most ${most}. Lower it.`;
  return [error(text, settings.at("horizon"))];
}

/** An order is little bent by the end once so many more follow it. */
const ORDERS = 3;
/** A longer plan bends slow items' orders less, and is slower to solve and less sure of its demand. */
const MOST_USUAL_LENGTHS = 2;

/** The periods from one of a supplier's deliveries to the next, by the economic order interval √(2 K / Σ h d). */
function cycleOf({ items, deliveries }: Problem, offers: readonly Offer[]): number {
  const rateOf = ({ item }: Offer) => sum(items[item].demand) / items[item].demand.length;
  const lines = offers.filter(
    (offer) => offer.period === offers[offers.length - 1].period && rateOf(offer) > 0,
  );
  if (lines.length === 0) return 0;
  const { orderCost, minimumValue, freeFrom, trucks } = deliveries[lines[0].delivery];
  const fees = orderCost + maxOrZero(trucks, ({ cost }) => cost) + sum(lines, ({ lineCost }) => lineCost);
  const holding = sum(lines, (offer) => items[offer.item].holdingCost * rateOf(offer));
  const spend = sum(lines, (offer) => offer.breaks[0].price * rateOf(offer));
  const least = Math.max(minimumValue, freeFrom < Infinity ? freeFrom : 0);
  return Math.max(
    fees > 0 ? Math.sqrt((2 * fees) / holding) : 0,
    spend > 0 ? least / spend : 0,
    maxOrZero(lines, (offer) =>
      offer.breaks.length > 1 ? (offer.breaks.at(-1)?.from ?? 0) / rateOf(offer) : 0,
    ),
  );
}

/** Enough periods that the end does not bend the orders due now: the longest lead time, and then a few deliveries. */
export function lengthFor(problem: Problem): number {
  const usual = usualLength(problem.units.calendar);
  const bySupplier = [...groupBy(problem.offers, ({ supplier }) => supplier).values()];
  const needed = maxOrZero(bySupplier, (offers) => {
    const cover = Math.min(
      Math.max(ORDERS * cycleOf(problem, offers), usual / 2),
      MOST_USUAL_LENGTHS * usual,
    );
    return maxOrZero(offers, ({ leadTime }) => leadTime) + Math.ceil(cover);
  });
  return Math.max(usual, needed);
}

/** The default length follows the terms, so a dearer delivery would otherwise seem to cost a whole further period. */
export function holdLength({ periods }: Problem, changes: readonly Change[]): readonly Change[] {
  const { name: table, fields } = tables.settings;
  const timing = [fields.horizon, fields.periodLength].flatMap(({ name, synonyms }) => [name, ...synonyms]);
  if (changes.some(({ field }) => timing.some((name) => sameName(name, field)))) return changes;
  return [
    { table, field: fields.horizon.name, where: [], operation: "set", value: periods.length },
    ...changes,
  ];
}
