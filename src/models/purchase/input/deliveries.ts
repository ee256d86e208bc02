import type { Label } from "../../../tables/declaration";
import { error, figure, warning, type Message } from "../../../tables/message";
import { groupBy, sum, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Delivery, Item, Offer, PlacedOrder } from "../problem";
import { priceAt } from "../terms";
import { andMore, ofItem } from "../words";
import type { Quotes } from "./offers/quotes";
import type { OpenOrder } from "./open-orders";
import type { SupplierTerms } from "./suppliers";
import type { Data } from "./tables";

type OrderRow = Data["orders"][number];

interface Parts {
  readonly periods: readonly Label[];
  readonly suppliers: readonly Label[];
  readonly items: readonly Pick<Item, "name" | "shelfLife">[];
  readonly quotes: Quotes;
  readonly terms: SupplierTerms;
  itemOf(row: OrderRow): number;
}

/** Lays the price list and the placed orders out over the periods. */
export function readDeliveries(
  open: readonly OpenOrder[],
  { periods, suppliers, items, quotes, terms, itemOf }: Parts,
) {
  const deliveries: Delivery[] = [];
  const offers: Offer[] = [];
  const placed: PlacedOrder[] = [];
  const messages: Message[] = [];
  const overfull: OpenOrder[] = [];
  const offered = new Set<number>();
  const ordersIn = groupBy(open, ({ period }) => period);

  periods.forEach((periodName, period) => {
    const ordersFrom = groupBy(ordersIn.get(period) ?? [], ({ row }) => row.supplier);
    suppliers.forEach((name, supplier) => {
      const [quoted, orders] = [quotes.of(name, period), ordersFrom.get(name) ?? []];
      if (quoted.some((quote) => quote.terms.capacity > 0)) offered.add(period);
      const delivered = quoted.filter((quote) => quotes.delivers(quote, period));
      if (delivered.length + orders.length === 0) return;
      const delivery = deliveries.length;
      const rows = quoted.flatMap((quote) => quote.rows);
      deliveries.push({ supplier, period, ...terms.delivery(name, rows) });
      const lineOf = (item: number) => ({
        supplier,
        item,
        period,
        delivery,
        expires: period + items[item].shelfLife - 1,
      });

      const ordersOf = groupBy(orders, ({ row }) => itemOf(row));
      for (const { item, terms: line, leadTimes } of delivered) {
        const own = ordersOf.get(item) ?? [];
        const taken = tidy(sum(own, ({ quantity }) => quantity));
        if (taken > line.capacity) overfull.push(own[0]);
        offers.push({
          index: offers.length,
          ...lineOf(item),
          ...line,
          leadTime: leadTimes[period],
          placed: taken,
        });
      }
      for (const { row, quantity, ordered, place, overdueSince } of orders) {
        const line = quoted.find(({ item }) => item === itemOf(row))?.terms;
        const price = row.price || (line ? priceAt(line, ordered) : 0);
        if (price === 0 && !line?.capacity) {
          const text =
            `${named("Supplier", name)} has no offer${ofItem(items[itemOf(row)])} in ${named("period", periodName)}, so this ` +
            `order of ${figure(quantity)} has no price. Correct the names, or give it a Price.`;
          messages.push(error(text, row.at(row.price === undefined ? "supplier" : "price")));
        }
        placed.push({
          ...lineOf(itemOf(row)),
          quantity,
          price,
          lineCost: line?.lineCost ?? 0,
          ...(overdueSince !== undefined && { overdueSince }),
          place,
        });
      }
    });
  });

  if (overfull.length > 0) {
    const text =
      "More is placed on this line than the offer's Capacity. It is taken to arrive in full: check the quantity.";
    messages.push(warning(text + andMore(overfull.length - 1, "line"), overfull[0].place));
  }
  return { deliveries, offers, placed, offered, messages };
}
