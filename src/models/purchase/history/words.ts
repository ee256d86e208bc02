import type { Concern } from "../../../forecast";
import type { Label } from "../../../tables/declaration";
import { note, type Message } from "../../../tables/message";
import { quantity } from "../../shared/amounts";
import { maxBy, sum } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import { ofItem } from "../words";
import type { Forecasted } from "./forecasts";
import { history } from "./table";

const CONCERNS: Readonly<Record<Concern, string>> = {
  "no sales": "it has no sales",
  "stopped selling": "it has stopped selling",
  "short history": "its history is short",
  "often out of stock": "it was often out of stock",
  "recent spike": "it had a recent spike",
  "sales jumped": "its sales have jumped",
  "sales fell": "its sales have fallen",
  erratic: "its sales are erratic",
};

export const concernOf = ({ forecast: { concern } }: Forecasted): string | undefined =>
  concern && CONCERNS[concern];

/** What was done to one item's sales before they were forecast. */
export function cleanedOf({ forecast: { cleaning }, unit }: Forecasted, past: readonly Label[]): string {
  const { cancelled, returned, spikes, firstSale, outOfStock, closed } = cleaning;
  const parts = [
    firstSale ? `on sale since ${named("period", past[firstSale])}` : "",
    cancelled.length > 0 &&
      `${counted(cancelled.length, "cancelled order")} left out (${quantity(
        sum(cancelled, (order) => order.quantity),
        unit,
      )} in all)`,
    returned > 0 && `returns of ${quantity(returned, unit)} netted off`,
    spikes.length > 0 &&
      `${spikes.length > 1 ? "spikes" : "a spike"} in ${listed(spikes.map(({ period }) => named("period", past[period])))} cut down`,
    outOfStock > 0 && `${counted(outOfStock, "period")} out of stock passed over`,
    closed > 0 && `${counted(closed, "closed period")} passed over`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** One note for all the cleaning. */
export function noteCleaning(items: readonly Forecasted[]): Message[] {
  const all = items.map(({ forecast }) => forecast.cleaning);
  const cancelled = items.flatMap((item) =>
    item.forecast.cleaning.cancelled.map((order) => ({ item, ...order })),
  );
  const largest = cancelled.length > 0 ? maxBy(cancelled, (order) => order.quantity) : undefined;
  const returning = all.filter(({ returned }) => returned > 0).length;
  const spikes = sum(all, (each) => each.spikes.length);
  const out = sum(all, ({ outOfStock }) => outOfStock);
  const closed = all.reduce((most, each) => Math.max(most, each.closed), 0);
  const parts = [
    largest &&
      `leaves out ${counted(cancelled.length, "cancelled order")} (${cancelled.length > 1 ? "the largest is " : ""}${quantity(largest.quantity, largest.item.unit)}${ofItem(largest.item)})`,
    returning > 0 && `nets off the returns${items.length > 1 ? ` of ${counted(returning, "item")}` : ""}`,
    spikes > 0 && `cuts down ${counted(spikes, "one-off spike")}`,
    out > 0 && `passes over ${counted(out, "period")} in which an item was out of stock`,
    closed > 0 && `passes over ${counted(closed, "period")} in which nothing at all was sold`,
  ].filter((part) => typeof part === "string");
  if (parts.length === 0) return [];
  const text = `The forecast ${listed(parts, parts.length)}. The accuracy view tells this item by item.`;
  return [note(text, { table: history.name })];
}

const MOST_NAMED = 5;

/** The items come in the order in which they matter. */
export function noteConcerns(items: readonly Forecasted[]): Message[] {
  const doubtful = items.filter(concernOf);
  if (doubtful.length === 0) return [];
  const names = doubtful.map((item) => `${named("item", item.name ?? "the item")} (${concernOf(item)})`);
  const more = doubtful.length > MOST_NAMED + 1 ? " The accuracy view lists them all." : "";
  return [note(`Look at the forecast of ${listed(names, MOST_NAMED)}.${more}`, doubtful[0].place)];
}
