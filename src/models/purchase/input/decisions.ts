import type { Label } from "../../../tables/declaration";
import { error, type Message, type Place } from "../../../tables/message";
import { named } from "../../shared/words";
import type { Completion } from "../../model";
import { planFrom, type Plan } from "../plan";
import type { Offer, Problem } from "../problem";
import { ofItem } from "../words";
import { Horizon } from "./horizon";
import { itemIndexer, unnamedItem } from "./names";
import type { Data } from "./tables";

/** A row of Fixed or Proposal, with the offer that it is about. */
export interface Decided {
  readonly offer: Offer;
  readonly quantity: number;
  readonly place: Place;
}

/** A row that orders nothing needs no offer. */
export interface Decisions {
  readonly decided: readonly Decided[];
  readonly messages: readonly Message[];
}

export function readDecisions(problem: Problem, rows: Data["fixed"]): Decisions {
  if (rows.length === 0) return { decided: [], messages: [] };
  const { suppliers, periods, items, offers, units } = problem;
  const horizon = new Horizon(periods, units.calendar);
  const names = items.map(({ name }) => name);
  const itemOf = itemIndexer(names);
  const keyOf = (supplier: Label, item: number, period: number) => JSON.stringify([supplier, item, period]);
  const lines = new Map(
    offers.map((offer) => [keyOf(suppliers[offer.supplier], offer.item, offer.period), offer]),
  );
  const decided = new Map<Offer, Decided>();
  const messages: Message[] = [];
  for (const row of rows.filter(({ period }) => !horizon.isPast(period))) {
    const [item, period] = [itemOf(row), horizon.indexOf(row.period)];
    const offer =
      item === undefined || period === undefined ? undefined : lines.get(keyOf(row.supplier, item, period));
    const when = named("period", row.period);
    if (item === undefined) messages.push(unnamedItem(row, names));
    else if (offer && decided.has(offer))
      messages.push(
        error(`This order is also at ${decided.get(offer)?.place.cell}. Remove one.`, row.at("quantity")),
      );
    else if (offer) decided.set(offer, { offer, quantity: row.quantity, place: row.at("quantity") });
    else if (row.quantity === 0) continue;
    else if (period === undefined)
      messages.push(
        error(
          `The demand has no row for ${when}. Correct the period, or remove the order.`,
          row.at("period"),
        ),
      );
    else {
      const text = `${named("Supplier", row.supplier)} has no offer${ofItem(items[item])} in ${when}.`;
      messages.push(error(`${text} Add the offer, or remove the order.`, row.at("supplier")));
    }
  }
  return { decided: [...decided.values()], messages };
}

export function withFixed(problem: Problem, decided: readonly Decided[]): Problem {
  if (decided.length === 0) return problem;
  const offers = [...problem.offers];
  for (const { offer, quantity, place } of decided)
    offers[offer.index] = { ...offer, fixed: { quantity, place } };
  return { ...problem, offers };
}

/** The orders alone determine a plan. */
export function completed(problem: Problem, { decided, messages }: Decisions): Completion<Plan> {
  const orders = decided.map(({ offer, quantity }) => ({ offer: offer.index, quantity }));
  return {
    plan: planFrom(problem, orders),
    faults: messages.map(({ text, table, cell }) => ({ text, place: { table, cell } })),
  };
}
