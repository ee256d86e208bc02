import { figure } from "../../../tables/message";
import type { Decision, Presentation, View } from "../../presentation";
import type { Plan } from "../../purchase/plan";
import type { Problem } from "../../purchase/problem";
import { expiryNotes } from "../../purchase/report/present";
import { column } from "../../purchase/report/views";
import { ageOf } from "../../purchase/terms";
import { periodText, quantityText, supplierText } from "../../purchase/words";
import { withUnit } from "../../shared/amounts";
import { groupBy, maxBy, sum, tidy } from "../../shared/numbers";
import { counted, named } from "../../shared/words";
import { charts } from "./charts";
import { quantityOf, shipmentsOf, tripsOf, type Shipment } from "./shipments";

export const VIEWS = [
  { name: "plan", about: "What to buy, from whom, at what age, and on how many of which truck." },
  { name: "stock", about: "Stock by period and age, with what is bought, used, kept and left to expire." },
  { name: "trips", about: "The trucks to book for each period and supplier, and how full they run." },
];

const inUnit = ({ items: [{ unit }] }: Problem, header: string) => withUnit(header, unit);
const amountColumns = (problem: Problem, ...headers: string[]) =>
  headers.map((header) => column(inUnit(problem, header), "quantity"));

function planView(problem: Problem, shipments: readonly Shipment[]): View {
  return {
    name: "plan",
    title: "What to buy",
    columns: [
      column("Period", "period"),
      column("Supplier", "text"),
      column("Age", "count"),
      column(inUnit(problem, "Quantity"), "quantity", "decision"),
      column("Truck", "text"),
      column("Trips", "count"),
      column("Price", "precise", "detail"),
      column("Purchase cost", "money", "detail"),
      column("Transport cost", "money", "detail"),
    ],
    rows: shipments.map(({ offer: { period, supplier, breaks }, age, truck, trips, quantity }) => [
      problem.periods[period],
      problem.suppliers[supplier],
      age,
      quantity,
      truck.name,
      trips,
      tidy(breaks[0].price),
      tidy(breaks[0].price * quantity),
      tidy(truck.cost * trips),
    ]),
  };
}

function decisionTable(problem: Problem, { orders }: Plan): View {
  const { suppliers, periods, offers, items } = problem;
  return {
    name: "decisions",
    title: "Purchases",
    columns: [
      column("Supplier", "text"),
      column("Period", "period"),
      column("Age", "count"),
      column(inUnit(problem, "Quantity"), "quantity", "decision"),
    ],
    rows: orders.map(({ offer, quantity }) => {
      const { supplier, period, expires } = offers[offer];
      return [suppliers[supplier], periods[period], ageOf(items[0], period, expires), quantity];
    }),
  };
}

function stockView(problem: Problem, { stock: [stocks] }: Plan): View {
  const [item] = problem.items;
  const { holding = [], expiry = [] } = item.ageCosts ?? {};
  return {
    name: "stock",
    title: "Stock by age",
    columns: [
      column("Period", "period"),
      column("Age", "count"),
      ...amountColumns(problem, "Start stock", "Bought", "Used", "Expired", "End stock"),
      column("Holding cost", "money", "detail"),
      column("Expiry cost", "money", "detail"),
    ],
    rows: stocks.flatMap(({ cohorts }, period) =>
      [...cohorts].reverse().map(({ expires, start, arrived, used, end }) => {
        const age = ageOf(item, period, expires);
        const [expired, kept] = expires === period ? [end, 0] : [0, end];
        const costs = [start * holding[period][age - 1], expired * expiry[period]].map(tidy);
        return [problem.periods[period], age, start, arrived, used, expired, kept, ...costs];
      }),
    ),
  };
}

function tripsView(problem: Problem, shipments: readonly Shipment[]): View {
  const bookings = [...groupBy(shipments, ({ offer }) => offer.period).values()].flatMap((inPeriod) => [
    ...groupBy(inPeriod, ({ truck }) => truck).values(),
  ]);
  return {
    name: "trips",
    title: "Trucks to book",
    columns: [
      column("Period", "period"),
      column("Supplier", "text"),
      column("Truck", "text"),
      column("Trips", "count", "decision"),
      ...amountColumns(problem, "Carried", "Room"),
      column("Filled", "percent"),
      column("Transport cost", "money", "detail"),
    ],
    rows: bookings.map((booking) => {
      const [{ offer, truck }] = booking;
      const [trips, carried] = [tripsOf(booking), quantityOf(booking)];
      const room = trips * truck.load;
      const amounts = [carried, room, Math.min(1, carried / room), trips * truck.cost].map(tidy);
      return [
        problem.periods[offer.period],
        problem.suppliers[offer.supplier],
        truck.name,
        trips,
        ...amounts,
      ];
    }),
  };
}

function headline(problem: Problem, shipments: readonly Shipment[]): string {
  if (shipments.length === 0) return "Buy nothing: there is no demand that the stock does not meet.";
  const shown = (quantity: number) => quantityText(problem.items[0], quantity);
  const bySupplier = [...groupBy(shipments, ({ offer }) => offer.supplier)];
  const total = quantityOf(shipments);
  const [supplier, own] = maxBy(bySupplier, ([, each]) => quantityOf(each));
  const main = supplierText(problem, supplier);
  const source =
    bySupplier.length === 1
      ? `all from ${main}`
      : `from ${bySupplier.length} suppliers, led by ${main} with ${figure((100 * quantityOf(own)) / total, 0)}%`;
  const { period } = shipments[0].offer;
  const first = quantityOf(shipments.filter(({ offer }) => offer.period === period));
  const start = first < total ? `Start with ${shown(first)}` : "Buy it all";
  return `Buy ${shown(total)} in ${counted(tripsOf(shipments), "trip")}, ${source}. ${start} in ${periodText(problem, period)}.`;
}

function decisions(problem: Problem, shipments: readonly Shipment[]): Decision[] {
  return [...groupBy(shipments, ({ offer }) => offer)].flatMap(([{ supplier, period }, parts]) => {
    const source = `${supplierText(problem, supplier)}, age ${parts[0].age}, ${periodText(problem, period)}`;
    return [
      { name: inUnit(problem, `Buy from ${source}`), value: tidy(quantityOf(parts)) },
      ...parts.map(({ truck, trips }) => ({
        name: `Trips by ${named("truck", truck.name)} from ${source}`,
        value: trips,
      })),
    ];
  });
}

export function present(problem: Problem, plan: Plan): Presentation {
  const shipments = shipmentsOf(problem, plan);
  const [stocks] = plan.stock;
  const expired = tidy(sum(stocks, (stock) => stock.expired));
  return {
    headline: headline(problem, shipments),
    facts: [
      { label: inUnit(problem, "Bought"), value: tidy(quantityOf(shipments)), format: "quantity" },
      { label: "Trips", value: tripsOf(shipments), format: "count", tracked: true },
      { label: inUnit(problem, "Expired"), value: expired, format: "quantity", tracked: true },
      {
        label: inUnit(problem, "Left at the end"),
        value: stocks[stocks.length - 1].kept,
        format: "quantity",
      },
    ],
    views: [planView(problem, shipments), stockView(problem, plan), tripsView(problem, shipments)],
    charts: charts(problem, plan),
    decisions: decisions(problem, shipments),
    decisionTable: decisionTable(problem, plan),
    messages: expiryNotes(problem, plan),
  };
}
