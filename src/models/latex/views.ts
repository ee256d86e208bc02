import { figure, note } from "../../tables/message";
import { groupBy, sum, tidy } from "../shared/numbers";
import type { Column, Decision, Format, Presentation, View } from "../presentation";
import { counted, named } from "../shared/words";
import { charts } from "./charts";
import { massRounder, type Plan } from "./plan";
import type { Problem } from "./problem";
import { bySupplier, deliveriesOf, massOf, tripsOf, type Delivery } from "./totals";
import { kg } from "./words";

export const VIEWS = [
  { name: "plan", about: "What to buy, from whom, at what age, and on how many of which truck." },
  { name: "stock", about: "Stock by period and age, with what is bought, used, kept and left to expire." },
  { name: "trips", about: "The trucks to book for each period and supplier, and how full they run." },
];

const columns = (formats: Record<string, Format>): Column[] =>
  Object.entries(formats).map(([header, format]) => ({ header, format }));

function planView({ periods }: Problem, deliveries: readonly Delivery[]): View {
  return {
    name: "plan",
    title: "What to buy",
    columns: columns({
      Period: "text",
      Supplier: "text",
      Age: "count",
      "Quantity (kg)": "quantity",
      Truck: "text",
      Trips: "count",
      Price: "precise",
      "Purchase cost": "money",
      "Transport cost": "money",
    }),
    rows: deliveries.map(({ offer, truck, trips, quantity }) => [
      periods[offer.period].name,
      offer.supplier,
      offer.age,
      quantity,
      truck.name,
      trips,
      tidy(offer.price),
      tidy(offer.price * quantity),
      tidy(truck.cost * trips),
    ]),
  };
}

function stockView({ periods, lastAge }: Problem, plan: Plan): View {
  return {
    name: "stock",
    title: "Stock by age",
    columns: columns({
      Period: "text",
      Age: "count",
      "Start stock (kg)": "quantity",
      "Bought (kg)": "quantity",
      "Used (kg)": "quantity",
      "Expired (kg)": "quantity",
      "End stock (kg)": "quantity",
      "Holding cost": "money",
      "Expiry cost": "money",
    }),
    rows: periods.flatMap(({ name, holdingCost, expiryCost }, period) =>
      plan.stock[period].flatMap(({ start, bought, used, end }, index) => {
        if (start + bought === 0) return [];
        const [expired, kept] = index + 1 === lastAge ? [end, 0] : [0, end];
        const costs = [start * holdingCost[index], expired * expiryCost].map(tidy);
        return [[name, index + 1, start, bought, used, expired, kept, ...costs]];
      }),
    ),
  };
}

function tripsView({ periods }: Problem, deliveries: readonly Delivery[]): View {
  const bookings = [...groupBy(deliveries, ({ offer }) => offer.period).values()].flatMap((inPeriod) => [
    ...groupBy(inPeriod, ({ truck }) => truck).values(),
  ]);
  return {
    name: "trips",
    title: "Trucks to book",
    columns: columns({
      Period: "text",
      Supplier: "text",
      Truck: "text",
      Trips: "count",
      "Carried (kg)": "quantity",
      "Room (kg)": "quantity",
      Filled: "percent",
      "Transport cost": "money",
    }),
    rows: bookings.map((booking) => {
      const [{ offer, truck }] = booking;
      const [trips, carried] = [tripsOf(booking), massOf(booking)];
      const room = trips * truck.load;
      const amounts = [carried, room, Math.min(1, carried / room), trips * truck.cost].map(tidy);
      return [periods[offer.period].name, offer.supplier, truck.name, trips, ...amounts];
    }),
  };
}

function headline({ periods }: Problem, deliveries: readonly Delivery[]): string {
  if (deliveries.length === 0) return "Buy nothing: there is no demand that the stock does not meet.";
  const suppliers = bySupplier(deliveries);
  const total = massOf(deliveries);
  const [main] = suppliers;
  const source =
    suppliers.length === 1
      ? `all from ${named("supplier", main.supplier)}`
      : `from ${suppliers.length} suppliers, led by ${named("supplier", main.supplier)} with ${figure((100 * main.mass) / total, 0)}%`;
  const { period } = deliveries[0].offer;
  const first = massOf(deliveries.filter(({ offer }) => offer.period === period));
  const start = first < total ? `Start with ${kg(first)}` : "Buy it all";
  return `Buy ${kg(total)} in ${counted(tripsOf(deliveries), "trip")}, ${source}. ${start} in ${named("period", periods[period].name)}.`;
}

function decisions({ periods }: Problem, deliveries: readonly Delivery[]): Decision[] {
  return [...groupBy(deliveries, ({ offer }) => offer)].flatMap(([{ supplier, age, period }, parts]) => {
    const source = `${named("supplier", supplier)}, age ${age}, ${named("period", periods[period].name)}`;
    return [
      { name: `Buy from ${source} (kg)`, value: tidy(massOf(parts)) },
      ...parts.map(({ truck, trips }) => ({
        name: `Trips by ${named("truck", truck.name)} from ${source}`,
        value: trips,
      })),
    ];
  });
}

export function present(problem: Problem, plan: Plan): Presentation {
  const round = massRounder(problem);
  const deliveries = deliveriesOf(problem, plan);
  const expired = round(sum(plan.stock.map((ages) => ages[problem.lastAge - 1].end)));
  const left = round(sum(plan.stock[plan.stock.length - 1].slice(0, -1).map(({ end }) => end)));
  return {
    headline: headline(problem, deliveries),
    facts: [
      { label: "Bought (kg)", value: tidy(massOf(deliveries)), format: "quantity" },
      { label: "Trips", value: tripsOf(deliveries), format: "count", tracked: true },
      { label: "Expired (kg)", value: expired, format: "quantity", tracked: true },
      { label: "Left at the end (kg)", value: left, format: "quantity" },
    ],
    views: [planView(problem, deliveries), stockView(problem, plan), tripsView(problem, deliveries)],
    charts: charts(problem, plan, deliveries),
    decisions: decisions(problem, deliveries),
    messages: expired > 0 ? [note(`${kg(expired)} expires unused. The stock view shows when.`)] : [],
  };
}
