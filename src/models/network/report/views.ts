import type { Column, Format, Shown, View } from "../../presentation";
import { groupByIndex, tidy } from "../../shared/numbers";
import { listed } from "../../shared/words";
import type { Ledger } from "../audit/ledger";
import { Fraction } from "../fraction";
import { orderName, routeName } from "../lanes";
import type { Flows, Order } from "../plan";
import type { LaneName, Problem } from "../problem";
import { inUnits, unitsFormat } from "./totals";

const column = (header: string, format: Format, weight?: Column["weight"]): Column =>
  weight ? { header, format, weight } : { header, format };
const text = (header: string, weight?: Column["weight"]) => column(header, "text", weight);
const units = (problem: Problem, header: string, weight?: Column["weight"]) =>
  column(inUnits(problem, header), unitsFormat(problem), weight);

/** A capacity, and the share of it that is used. */
const usage = (used: number, capacity: number): Shown[] =>
  capacity < Infinity ? [capacity, capacity && tidy(used / capacity)] : ["unlimited", ""];

type Line = readonly [action: string, lane: LaneName, units: number, laneCost: number];

/** Plain goods that a plant makes, or a supplier sends straight on, follow from the deliveries. */
export const isDecided = ({ plainGoods, hasSuppliers, plants }: Problem, { plant }: Order): boolean =>
  !plainGoods || (hasSuppliers && !plants[plant].direct);

function linesOf(problem: Problem, { orders, deliveries }: Flows, { laneCosts }: Ledger): Line[] {
  const { plainGoods, hasSuppliers, plants, routes } = problem;
  const buy = !hasSuppliers ? "Make" : plainGoods ? "Buy" : "Buy and make";
  const lines = [
    ...orders
      .filter((order) => isDecided(problem, order))
      .map((order): Line => [buy, orderName(problem, order), order.units, laneCosts.get(order) ?? 0]),
    ...deliveries.map(({ route, units }): Line => {
      const action = plants[routes[route].plant].direct ? "Buy and deliver" : "Deliver";
      return [action, routeName(problem, route), units, routes[route].cost];
    }),
  ];
  // A plan of nothing names a lane too, so that it reads back as a proposal.
  const any =
    routes.length > 0 ? routeName(problem, 0) : { from: plants[0].name, to: problem.retailers[0].name };
  return lines.length > 0 ? lines : [[plainGoods ? "Ship nothing" : "Make nothing", any, 0, 0]];
}

export function planView(problem: Problem, flows: Flows, ledger: Ledger): View {
  const { plainGoods } = problem;
  return {
    name: "plan",
    title: plainGoods ? "What to ship where" : "What to buy, make and deliver",
    columns: [
      text("Action", "detail"),
      text("Material", plainGoods ? "detail" : undefined),
      text("From"),
      text("To"),
      units(problem, "Units", "decision"),
      ...(plainGoods ? [column("Transport cost", "money", "detail")] : []),
    ],
    rows: linesOf(problem, flows, ledger).map(([action, { material = "", from, to }, units, cost]) =>
      plainGoods
        ? [action, material, from, to, units, tidy(units * cost)]
        : [action, material, from, to, units],
    ),
  };
}

export function decisionTable(problem: Problem, flows: Flows, ledger: Ledger): View {
  const first = problem.plainGoods ? 1 : 0;
  return {
    name: "decisions",
    title: "Decisions",
    columns: [text("Material"), text("From"), text("To"), units(problem, "Units", "decision")].slice(first),
    rows: linesOf(problem, flows, ledger).map(([, { material = "", from, to }, units]) =>
      [material, from, to, units].slice(first),
    ),
  };
}

export function ordersView(problem: Problem, { orders }: Flows, { laneCosts }: Ledger): View {
  const { offers, plants, plainGoods } = problem;
  return {
    name: "orders",
    title: "Orders by supplier",
    columns: [
      text("Supplier"),
      text("Material", plainGoods ? "detail" : undefined),
      text("Plant"),
      units(problem, "Units", "decision"),
      column("Price", "precise"),
      column("Material cost", "money", "detail"),
      column("Transport cost", "money", "detail"),
    ],
    rows: orders.map((order) => {
      const { supplier, material, price } = offers[order.offer];
      const { name, direct } = plants[order.plant];
      const { units } = order;
      const transport = direct ? "" : tidy(units * (laneCosts.get(order) ?? 0));
      return [
        supplier,
        material,
        direct ? "Straight to retailers" : name,
        units,
        price,
        tidy(units * price),
        transport,
      ];
    }),
  };
}

export function productionView(problem: Problem, { plants }: Ledger): View {
  return {
    name: "production",
    title: "Production and scrap",
    columns: [
      text("Plant"),
      text("Material"),
      units(problem, "Made", "decision"),
      column(inUnits(problem, "Good"), "quantity"),
      column(inUnits(problem, "Scrap"), "quantity"),
      column("Hours", "quantity"),
    ],
    rows: plants.flatMap(({ plant, made }) =>
      made.map(({ process: { material, defectRate, unitTime }, units }) => {
        const scrap = Fraction.of(defectRate).times(units);
        const good = Fraction.of(units).minus(scrap);
        return [plant.name, material, units, good.toNumber(), scrap.toNumber(), tidy(units * unitTime)];
      }),
    ),
  };
}

export function deliveriesView(problem: Problem, { deliveries }: Flows, { delivered }: Ledger): View {
  const { plants, retailers, routes } = problem;
  const received = groupByIndex(deliveries, retailers.length, ({ route }) => routes[route].retailer);
  return {
    name: "deliveries",
    title: "Deliveries and fill rate",
    columns: [
      text("Retailer"),
      units(problem, "Demand"),
      units(problem, "Delivered", "decision"),
      units(problem, "Short"),
      column("Fill rate", "percent"),
      text("From", "detail"),
    ],
    rows: retailers.map(({ name, demand }, retailer) => {
      const units = delivered[retailer];
      const from = listed(received[retailer].map(({ route }) => plants[routes[route].plant].name));
      return [
        name,
        demand,
        units,
        Fraction.of(demand).minus(Fraction.of(units)).toNumber(),
        demand === 0 ? 1 : units / demand,
        from,
      ];
    }),
  };
}

export function hoursView(problem: Problem, { plants }: Ledger): View {
  return {
    name: "hours",
    title: "Hours used",
    columns: [
      text("Plant"),
      column("Hours used", "quantity", "decision"),
      column("Capacity", "quantity"),
      column("Share used", "percent"),
      column(inUnits(problem, "Good units"), "quantity", "detail"),
      units(problem, "Shipped", "detail"),
    ],
    rows: plants.map(({ plant, hours, good, shipped }) => {
      const used = hours.toNumber();
      return [plant.name, used, ...usage(used, plant.capacity), good.toNumber(), shipped];
    }),
  };
}

export function plantsView(problem: Problem, { deliveries }: Flows, ledger: Ledger): View {
  const { plants, routes, plainGoods } = problem;
  const sent = groupByIndex(deliveries, plants.length, ({ route }) => routes[route].plant);
  return {
    name: "plants",
    title: "Which plants work",
    columns: [
      text("Plant"),
      text("Works", "decision"),
      units(problem, "Shipped"),
      plainGoods ? units(problem, "Capacity") : column("Capacity (hours)", "quantity"),
      column("Share used", "percent"),
      column("Retailers served", "count", "detail"),
      column("Fixed cost paid", "money", "detail"),
    ],
    rows: ledger.plants.flatMap(({ plant, works, shipped, hours }, index) => {
      const use = usage(hours.toNumber(), plant.capacity);
      const row = [
        plant.name,
        works ? "yes" : "no",
        shipped,
        ...use,
        sent[index].length,
        works ? plant.fixedCost : 0,
      ];
      return plant.direct ? [] : [row];
    }),
  };
}
