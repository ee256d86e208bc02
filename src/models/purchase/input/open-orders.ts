import type { Label } from "../../../tables/declaration";
import { error, figure, warning, type Message, type Place } from "../../../tables/message";
import { tidy } from "../../shared/numbers";
import { listed, named } from "../../shared/words";
import { andMore, ofItem } from "../words";
import type { Horizon } from "./horizon";
import type { Data } from "./tables";

type OrderRow = Data["orders"][number];

/** A placed order that is yet to come. */
export interface OpenOrder {
  readonly row: OrderRow;
  readonly period: number;
  /** What is still to come, which is above 0. */
  readonly quantity: number;
  /** The whole order, which sets its price break. */
  readonly ordered: number;
  readonly overdueSince?: Label;
  readonly place: Place;
}

/** A longer list would not be read, and the shortages view has them all. */
const MOST_NAMED = 5;

/** Quantity is absent where Outstanding stands for it. */
const orderedOn = (row: OrderRow) => (row.quantity as number | undefined) ?? 0;

const toCome = (row: OrderRow) => row.outstanding ?? Math.max(0, tidy(orderedOn(row) - (row.received ?? 0)));

export const tellsReceipts = (orders: readonly OrderRow[]): boolean =>
  orders.some((row) => (row.received ?? row.outstanding) !== undefined);

const IS_NET = /outstanding|\bopen\b|remain|balance|to come|offen/i;

/** "Use my data" can give any column to Quantity. */
function checkNetQuantity(rows: readonly OrderRow[]): Message[] {
  const row = rows.find(({ received, outstanding }) => received && outstanding === undefined);
  const header = row?.header("quantity") ?? "";
  if (!row || !IS_NET.test(header)) return [];
  const text = `Received would be taken off "${header}", which seems to be what is still to come. Assign that column to Outstanding with "Use my data".`;
  return [error(text, row.at("received"))];
}

function doubt(
  rows: readonly OrderRow[],
  field: "received" | "outstanding" | "period",
  text: (row: OrderRow) => string,
) {
  return rows.slice(0, 1).map((row) => warning(text(row) + andMore(rows.length - 1, "order"), row.at(field)));
}

function checkReceipts(rows: readonly OrderRow[]): Message[] {
  const over = rows.filter((row) => row.outstanding === undefined && (row.received ?? 0) > orderedOn(row));
  const unlike = rows.filter((row) => {
    const { outstanding, received } = row;
    if (outstanding === undefined || orderedOn(row) === 0) return false;
    const rest = Math.max(0, tidy(orderedOn(row) - (received ?? 0)));
    return received === undefined ? outstanding > rest : outstanding !== rest;
  });
  return [
    ...doubt(
      over,
      "received",
      (row) =>
        `Received is ${figure(row.received ?? 0)}, which is more than the Quantity of ${figure(row.quantity)}, so nothing more is expected. ` +
        "If the Quantity is what is still to come, head this column Notes.",
    ),
    ...doubt(
      unlike,
      "outstanding",
      (row) =>
        `${figure(toCome(row))} is outstanding and is planned with, although ${figure(row.quantity)} was ordered` +
        `${row.received === undefined ? "" : ` and ${figure(row.received)} received`}. Check these figures.`,
    ),
  ];
}

function warnOfOverdue(orders: readonly OrderRow[], first: Label): Message[] {
  if (orders.length === 0) return [];
  const names = orders.map(
    (row) =>
      `${figure(toCome(row))}${ofItem({ name: row.item })} from ${named("supplier", row.supplier)} (due ${named("period", row.period)})`,
  );
  const [subject, its] =
    orders.length > 1
      ? [`${figure(orders.length)} orders are overdue, and are`, "one"]
      : ["An order is overdue, and is", "it"];
  const text =
    `${subject} taken to arrive in ${named("period", first)}: ${listed(names, MOST_NAMED)}. ` +
    (names.length > MOST_NAMED + 1 ? "The shortages view lists them all. " : "") +
    `If ${its} has come, enter it as Received or remove it. If it comes later, change its date.`;
  return [warning(text, orders[0].at("period"))];
}

/**
 * An order for a period before the plan is overdue. Only after Plan from, in a table that does not tell what has
 * come, is it taken as received.
 */
export function readOpenOrders({ orders, settings }: Data, horizon: Horizon) {
  const pending = orders.filter((row) => toCome(row) > 0);
  const past = pending.filter(({ period }) => horizon.isPast(period));
  const overdue = new Set(settings.planFrom && !tellsReceipts(orders) ? [] : past);
  const open = pending.flatMap((row): OpenOrder | [] => {
    const period = overdue.has(row) ? 0 : horizon.indexOf(row.period);
    const [quantity, place] = [
      toCome(row),
      row.at(row.outstanding === undefined ? "quantity" : "outstanding"),
    ];
    const ordered = Math.max(orderedOn(row), quantity + (row.received ?? 0));
    return period === undefined
      ? []
      : { row, period, quantity, ordered, place, ...(overdue.has(row) && { overdueSince: row.period }) };
  });
  const unplanned = doubt(
    horizon.beyond(pending),
    "period",
    (row) =>
      `The demand has no row for ${named("period", row.period)}, so this order is passed over. ` +
      "Correct its period, or add that period to the demand.",
  );
  return {
    open,
    notOverdue: orders.filter((row) => !overdue.has(row)),
    messages: [
      ...checkNetQuantity(orders),
      ...checkReceipts(orders),
      ...warnOfOverdue([...overdue], horizon.periods[0]),
      ...unplanned,
    ],
  };
}
