import type { Amendment } from "../../../tables/amendment";
import { isoDate } from "../../../tables/cells/dates";
import type { Label } from "../../../tables/declaration";
import type { Column, Shown, View } from "../../presentation";
import type { NextPeriod, OrderLine, Routine } from "../../routine";
import { withUnit } from "../../shared/amounts";
import { groupBy, sum, tidy } from "../../shared/numbers";
import { tables } from "../input/tables";
import type { Plan } from "../plan";
import type { Item, Problem } from "../problem";
import { askedOf, rounderFor } from "../terms";
import { goodsText } from "../words";
import { arrivalsOf, commonUnit, orderLines, packOf } from "./lines";

/** Goods that can be counted apart. */
interface Lot {
  readonly name: Shown;
  readonly useBy: Shown;
  readonly expires: number;
  readonly quantity: number;
}

const DAYS_PER_MONTH = 365 / 12;
const DAY_MILLISECONDS = 86_400_000;

/** A view whose Item column is left out where the tables have none. */
function viewOf(
  { items }: Problem,
  title: string,
  columns: readonly Column[],
  rows: readonly Shown[][],
): View {
  const isShown = (_: unknown, column: number) =>
    columns[column].header !== "Item" || items[0].name !== undefined;
  return {
    name: title.toLowerCase(),
    title,
    columns: columns.filter(isShown),
    rows: rows.map((row) => row.filter(isShown)),
  };
}

const SUPPLIER: Column = { header: "Supplier", format: "text" };
const ITEM: Column = { header: "Item", format: "text" };
const PERIOD: Column = { header: "Period", format: "period" };

const quantityColumn = (problem: Problem, header = "Quantity"): Column => ({
  header: withUnit(header, commonUnit(problem)),
  format: "quantity",
  weight: "decision",
});

/** The last day of the period that comes `count` after one that ends on `last`. Months keep to the calendar. */
function lastDayAfter(last: number, count: number, periodDays: number): number {
  const next = new Date(isoDate(last + 1) ?? "");
  const months = Math.round(periodDays / DAYS_PER_MONTH);
  if (periodDays < DAYS_PER_MONTH - 1 || next.getUTCDate() !== 1)
    return last + Math.floor(count * periodDays);
  const end = Date.UTC(next.getUTCFullYear(), next.getUTCMonth() + count * months, 1);
  return last + (end - next.getTime()) / DAY_MILLISECONDS;
}

/** A Use by that reads back as this period, which may lie beyond the plan. It is blank if there is no way to say so. */
function useByOf({ periods, units: { calendar } }: Problem, expires: number): Shown {
  if (expires === Infinity) return "";
  const known = Math.min(expires, periods.length - 1);
  const [label, beyond] = [periods[known], expires - known];
  const days = calendar.daysOf(label);
  if (days && (beyond === 0 || calendar.periodDays)) {
    return (
      isoDate(beyond === 0 ? days.last : lastDayAfter(days.last, beyond, calendar.periodDays ?? 0)) ?? ""
    );
  }
  if (beyond === 0) return label;
  if (typeof label === "number") return label + beyond;
  const [, noun, number] = /^(\D+)(\d+)$/.exec(label) ?? [];
  return noun ? noun + String(Number(number) + beyond) : "";
}

/** What is on hand in the first period, if only the orders that are placed arrive. The first to expire is first. */
function lotsOf(problem: Problem, index: number): Lot[] {
  const { items, placed, suppliers, periods } = problem;
  const batches = items[index].batches.map(({ name = "", useBy, expires, quantity }) => ({
    name,
    useBy: useBy?.label ?? useByOf(problem, expires),
    expires,
    quantity,
  }));
  const arrived = placed
    .filter(({ item, period }) => item === index && period === 0)
    .map(({ supplier, expires, quantity }) => {
      // Goods that keep need not be told apart, or the list would grow by a row for every delivery.
      const name = expires === Infinity ? "" : `${suppliers[supplier]} ${periods[0]}`;
      return { name, useBy: useByOf(problem, expires), expires, quantity };
    });
  const alike = groupBy([...batches, ...arrived], ({ name, useBy, expires }) =>
    JSON.stringify([name, useBy, expires]),
  );
  return [...alike.values()]
    .map((lots) => ({ ...lots[0], quantity: sum(lots, ({ quantity }) => quantity) }))
    .sort((a, b) => Number(a.expires > b.expires) - Number(a.expires < b.expires));
}

/** Serves the first period's demand. A lot that is used up stays in the list, since a count may still find some of it. */
function afterFirstPeriod(item: Item, lots: readonly Lot[]) {
  const round = rounderFor(item);
  let unserved = askedOf(item).demand[0];
  const left = lots.map((lot) => {
    const used = Math.min(lot.quantity, unserved);
    unserved = round(unserved - used);
    return { ...lot, quantity: round(lot.quantity - used) };
  });
  const kept = left.filter(({ expires }) => expires > 0);
  return {
    kept: kept.length > 0 ? kept : [{ name: "", useBy: "", expires: Infinity, quantity: 0 }],
    expired: round(sum(left, ({ expires, quantity }) => (expires > 0 ? 0 : quantity))),
    owed: item.backorderCost > 0 || item.shortfall?.waits ? unserved : 0,
  };
}

function nextPeriodOf(problem: Problem): NextPeriod | undefined {
  const period = problem.periods.at(1);
  if (period === undefined) return undefined;
  const ends = problem.items.map((item, index) => ({
    item,
    ...afterFirstPeriod(item, lotsOf(problem, index)),
  }));
  const stock = viewOf(
    problem,
    "Stock",
    [
      ITEM,
      { header: "Batch", format: "text", weight: "detail" },
      quantityColumn(problem),
      { header: "Use by", format: "period" },
    ],
    ends.flatMap(({ item, kept }) =>
      kept.map(({ name, quantity, useBy }) => [item.name ?? "", name, quantity, useBy]),
    ),
  );
  const owing = ends.filter(({ owed }) => owed > 0);
  // A demand that has no row of its own cannot be raised, and one that sets a safety stock must not be.
  const listedOf = ({ item }: (typeof ends)[number]) => (item.byCover ? undefined : item.listed?.[1]);
  const debts = viewOf(
    problem,
    "Stock",
    [ITEM, quantityColumn(problem)],
    owing.flatMap((end) => (listedOf(end) === undefined ? [[end.item.name ?? "", -end.owed]] : [])),
  );
  const demand = viewOf(
    problem,
    "Demand",
    [ITEM, PERIOD, quantityColumn(problem, "Demand")],
    owing.flatMap((end) => {
      const listed = listedOf(end);
      return listed === undefined ? [] : [[end.item.name ?? "", period, tidy(listed + end.owed)]];
    }),
  );
  const arrived = problem.placed.flatMap(({ period: due, place }) => (due === 0 ? (place.cell ?? []) : []));
  const amendments: Amendment[] = [
    { kind: "zero", field: tables.items.fields.openingStock.name },
    { kind: "put", table: tables.demand.name, rows: demand },
    { kind: "append", table: tables.stock.name, rows: debts },
    // They are in the stock now, and would otherwise be overdue as well.
    { kind: "receive", table: tables.orders.name, cells: arrived },
    {
      kind: "set",
      table: tables.settings.name,
      setting: tables.settings.fields.planFrom.name,
      value: period,
    },
  ];

  const list = (amountOf: (end: (typeof ends)[number]) => number) =>
    ends.flatMap((end) => (amountOf(end) > 0 ? goodsText(end.item, amountOf(end)) : [])).join("; ");
  const expired = list((end) => end.expired);
  const [owed, negative] = [false, true].map((unlisted) =>
    list((end) => ((listedOf(end) === undefined) === unlisted ? end.owed : 0)),
  );
  const undated = list(({ kept }) =>
    sum(kept, (lot) => (lot.useBy === "" && lot.expires < Infinity ? lot.quantity : 0)),
  );
  const effects = [
    expired && `Expired, and left out: ${expired}.`,
    owed && `Still owed, and added to the next period's demand: ${owed}.`,
    negative && `Still owed, and entered as negative stock: ${negative}.`,
    undated && `Outlasts the plan, and counts as fresh until you give it a Use by: ${undated}.`,
  ];
  return {
    period,
    stock: {
      table: tables.stock.name,
      view: stock,
      units: ends.flatMap(({ item, kept }) => kept.map(() => item.unit)),
    },
    amendments,
    effects: effects.filter(Boolean),
  };
}

/** A placed order is in its supplier's currency, and says that it counts single units where packs could be meant. */
function placingView(problem: Problem, orders: readonly OrderLine[]): View {
  const { offers, units } = problem;
  const inUnits = offers.some(({ pack }) => pack);
  const currency = offers.some(({ foreign }) => foreign) ? undefined : units.currency;
  const priced = [currency, inUnits && "per unit"].filter(Boolean).join(" ");
  const counted = inUnits && commonUnit(problem) === undefined ? { header: "Quantity (units)" } : {};
  // Otherwise it follows its supplier's rate, as the money that is still owed does.
  const needsRate = [...groupBy(offers, ({ supplier }) => supplier).values()].some((own) =>
    own.some(({ foreign }) => foreign?.rate !== own[0].foreign?.rate),
  );
  const detail = (header: string): Column => ({ header, format: "precise", weight: "detail" });
  const columns = [
    SUPPLIER,
    ITEM,
    PERIOD,
    { ...quantityColumn(problem), ...counted },
    detail(withUnit("Price", priced)),
  ];
  return viewOf(
    problem,
    "Orders",
    needsRate ? [...columns, detail(tables.orders.fields.exchangeRate.name)] : columns,
    orders.map(({ supplier, item = "", arrives, quantity, price, foreign: { rate = 1 } = {} }) => [
      ...[supplier, item, arrives, quantity, tidy(price / rate)],
      ...(needsRate ? [rate] : []),
    ]),
  );
}

/** The plan's orders to send and to place, and the way to the next period. */
export function routineOf(problem: Problem, plan: Plan): Routine {
  const { periods, suppliers, items } = problem;
  const orders = orderLines(problem, plan).map(({ offer, quantity, price, orderIn }): OrderLine => ({
    supplier: suppliers[offer.supplier],
    item: items[offer.item].name,
    due: orderIn === 0,
    orderIn: periods[orderIn],
    arrives: periods[offer.period],
    quantity,
    unit: items[offer.item].unit,
    price,
    ...(offer.pack && { pack: packOf(problem, offer) }),
    ...(offer.foreign && { foreign: offer.foreign }),
  }));
  const arrivals = viewOf(
    problem,
    "Arrivals",
    [PERIOD, SUPPLIER, ITEM, quantityColumn(problem)],
    arrivalsOf(problem, plan).map((line): Label[] => [
      periods[line.period],
      suppliers[line.supplier],
      items[line.item].name ?? "",
      line.quantity,
    ]),
  );
  return {
    periods,
    orders,
    placing: { table: tables.orders.name, view: placingView(problem, orders) },
    arrivals,
    next: nextPeriodOf(problem),
  };
}
