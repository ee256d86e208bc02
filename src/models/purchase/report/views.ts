import type { Column, Format, Shown, View } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import { sizesOf, type Plan } from "../plan";
import type { Item, Problem } from "../problem";
import { askedOf, feeAt } from "../terms";
import { costOfTrips, roomOfTrips } from "../trips";
import { sizeUnit } from "../words";
import { commonUnit, packOf, type OrderLine } from "./lines";

export const VIEWS = [
  {
    name: "plan",
    about: "The new orders: when to send each, when it arrives, from whom, how much and at what price.",
  },
  {
    name: "deliveries",
    about: "Each delivery's value, fees and trucks, and how full they run. Placed orders count.",
  },
  { name: "stock", about: "Each item by period: what arrives, is used, falls short, expires and is kept." },
  {
    name: "shortages",
    about:
      "Each item whose demand is not met on time, whose stock falls below a reserve, or that has an overdue order.",
  },
];

export const column = (header: string, format: Format, weight?: Column["weight"]): Column =>
  weight ? { header, format, weight } : { header, format };

/** Headers carry the user's units. Where items are counted in different ones, a last column gives each row's. */
export function headersOf(problem: Problem) {
  const unit = commonUnit(problem);
  const mixed = unit === undefined && problem.items.some((item) => item.unit);
  return {
    quantity: (header: string, weight?: Column["weight"]) =>
      column(withUnit(header, unit), "quantity", weight),
    money: (header: string, weight?: Column["weight"], format: Format = "money") =>
      column(withUnit(header, problem.units.currency), format, weight),
    item: column("Item", "text", problem.items.length > 1 ? undefined : "detail"),
    unitColumn: mixed ? [column("Unit", "text")] : [],
    unitCell: (item: Item): Shown[] => (mixed ? [item.unit ?? ""] : []),
  };
}

export function planView(problem: Problem, lines: readonly OrderLine[]): View {
  const { periods, suppliers, items } = problem;
  const { quantity, money, item: itemColumn, unitColumn, unitCell } = headersOf(problem);
  const hasPacks = problem.offers.some(({ pack }) => pack);
  return {
    name: "plan",
    title: "What to order",
    columns: [
      column("Order in", "period", "detail"),
      column("Period", "period"),
      column("Supplier", "text"),
      itemColumn,
      quantity("Quantity", "decision"),
      money("Price", "detail", "precise"),
      money("Cost", "detail"),
      ...unitColumn,
      ...(hasPacks ? [column("Packs", "quantity"), column("Pack", "text", "detail")] : []),
    ],
    rows: lines.map(({ offer, orderIn, quantity: amount, price, value }) => {
      const item = items[offer.item];
      const line = [periods[offer.period], suppliers[offer.supplier], item.name ?? ""];
      const pack = packOf(problem, offer);
      const packs = pack ? [tidy(amount / pack.size), pack.name] : ["", ""];
      return [periods[orderIn], ...line, amount, price, value, ...unitCell(item), ...(hasPacks ? packs : [])];
    }),
  };
}

export function decisionTable(problem: Problem, lines: readonly OrderLine[]): View {
  const { periods, suppliers, items } = problem;
  const named = items[0].name !== undefined;
  return {
    name: "decisions",
    title: "New orders",
    columns: [
      column("Supplier", "text"),
      ...(named ? [column("Item", "text")] : []),
      column("Period", "period"),
      headersOf(problem).quantity("Quantity", "decision"),
    ],
    rows: lines.map(({ offer, quantity }) => [
      suppliers[offer.supplier],
      ...(named ? [items[offer.item].name ?? ""] : []),
      periods[offer.period],
      quantity,
    ]),
  };
}

export function deliveriesView(problem: Problem, plan: Plan, lines: readonly OrderLine[]): View {
  const { periods, suppliers, deliveries } = problem;
  const { money } = headersOf(problem);
  const sizes = sizesOf(problem, plan.orders);
  const ordered = groupByIndex(lines, deliveries.length, ({ offer }) => offer.delivery);
  const placed = groupByIndex(problem.placed, deliveries.length, ({ delivery }) => delivery);
  return {
    name: "deliveries",
    title: "Deliveries",
    columns: [
      column("Period", "period"),
      column("Supplier", "text"),
      column("Lines", "count"),
      money("Value", "decision"),
      money("Already placed", "detail"),
      money("Line cost", "detail"),
      money("Order cost", "detail"),
      column("Trucks", "text", "detail"),
      column("Trips", "count"),
      column(withUnit("Carried", sizeUnit(problem)), "quantity", "detail"),
      column("Filled", "percent"),
      money("Transport cost", "detail"),
      money("Total"),
    ],
    rows: deliveries.flatMap((delivery, index) => {
      const { period, supplier, trucks } = delivery;
      const count = ordered[index].length + placed[index].length;
      if (count === 0) return [];
      const trips = plan.trips[index];
      const committed = sum(placed[index], ({ price, quantity }) => price * quantity);
      const value = committed + sum(ordered[index], (line) => line.value);
      const orderCost = feeAt(delivery, value);
      const fees =
        sum(ordered[index], ({ offer }) => offer.lineCost) + sum(placed[index], ({ lineCost }) => lineCost);
      const [room, transport] = [roomOfTrips(trucks, trips), costOfTrips(trucks, trips)];
      const booked = trips.flatMap((times, truck) => (times > 0 ? `${times} × ${trucks[truck].name}` : []));
      return [
        [
          periods[period],
          suppliers[supplier],
          count,
          ...[value, committed, fees, orderCost].map(tidy),
          booked.join(", "),
          sum(trips),
          tidy(sizes[index]),
          room > 0 && room < Infinity ? tidy(Math.min(1, sizes[index] / room)) : "",
          ...[transport, value + fees + orderCost + transport].map(tidy),
        ],
      ];
    }),
  };
}

export function stockView(problem: Problem, plan: Plan): View {
  const { quantity, money, item: itemColumn, unitColumn, unitCell } = headersOf(problem);
  return {
    name: "stock",
    title: "Stock",
    columns: [
      itemColumn,
      column("Period", "period"),
      quantity("Start stock", "detail"),
      quantity("Arrives"),
      quantity("Demand"),
      quantity("Used", "detail"),
      quantity("Short"),
      quantity("Expired"),
      quantity("End stock", "decision"),
      quantity("Safety stock", "detail"),
      money("Holding cost", "detail"),
      money("Expiry cost", "detail"),
      money("Cost of being short", "detail"),
      ...unitColumn,
    ],
    rows: problem.items.flatMap((item, index) =>
      plan.stock[index].map(({ cohorts, short, expired, kept }, period) => {
        const total = (field: "start" | "arrived" | "used") => sum(cohorts, (cohort) => cohort[field]);
        const asked = askedOf(item);
        const amounts = [
          total("start"),
          total("arrived"),
          asked.demand[period],
          total("used"),
          short + (item.shortfall?.short[period] ?? 0),
          expired,
          kept,
        ];
        const safety = Math.max(
          asked.safetyStock[period],
          period === problem.periods.length - 1 ? asked.closingStock : 0,
        );
        const costs = [
          kept * item.holdingCost,
          expired * item.expiryCost,
          short * (item.shortageCost + item.backorderCost),
        ];
        return [
          item.name ?? "",
          problem.periods[period],
          ...[...amounts, safety, ...costs].map(tidy),
          ...unitCell(item),
        ];
      }),
    ),
  };
}
