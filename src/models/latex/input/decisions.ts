import type { Label } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import type { Decided, Decisions } from "../../purchase/input/decisions";
import type { Offer, Problem } from "../../purchase/problem";
import { ageOf } from "../../purchase/terms";
import { named } from "../../shared/words";
import { ageIn, type Data } from "./tables";

/** The rows of Fixed or Proposal. Those that spell one offer's age in different ways add up. */
export function readPurchases(
  { suppliers, periods, items: [item], offers }: Problem,
  rows: Data["fixed"],
): Decisions {
  if (rows.length === 0) return { decided: [], messages: [] };
  const keyOf = (supplier: Label, period: Label, age: number | undefined) =>
    JSON.stringify([supplier, period, age]);
  const known = new Map(
    offers.map((offer) => [
      keyOf(suppliers[offer.supplier], periods[offer.period], ageOf(item, offer.period, offer.expires)),
      offer,
    ]),
  );
  const decided = new Map<Offer, Decided>();
  const messages: Message[] = [];
  for (const row of rows) {
    const offer = known.get(keyOf(row.supplier, row.period, ageIn(row.age)));
    if (offer) {
      const quantity = row.quantity + (decided.get(offer)?.quantity ?? 0);
      decided.set(offer, { offer, quantity, place: row.at("quantity") });
    } else if (row.quantity > 0) {
      const text =
        `${named("Supplier", row.supplier)} has no offer at age ${ageIn(row.age) ?? row.age} in ${named("period", row.period)} ` +
        "that has a capacity and a truck and is within the shelf life. Add the offer, or remove the row.";
      messages.push(error(text, row.at("quantity")));
    }
  }
  return { decided: [...decided.values()], messages };
}
