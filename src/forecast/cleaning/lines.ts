import type { History, PeriodQuantity, SalesLine } from "../types";

/** A longer wait catches more late cancellations, and pairs more returns with a sale that is equal only by chance. */
const CANCELLED_WITHIN_DAYS = 31;
/** What is left of a sum of fractions that should come to 0, as a share of its terms. */
const ROUNDING = 1e-12;

/** A credit cancels the latest order of the same quantity. Returns the lines that stand, and the orders that do not. */
function withoutCancelled(lines: readonly SalesLine[]) {
  // Where only the day is known, a credit has the same time as its order and must come after it.
  const inOrder = [...lines].sort(
    (a, b) => a.time - b.time || a.period - b.period || b.quantity - a.quantity,
  );
  const open = new Map<number, SalesLine[]>();
  const returns: SalesLine[] = [];
  const cancelled: SalesLine[] = [];
  for (const line of inOrder) {
    const size = Math.abs(line.quantity);
    const orders = open.get(size) ?? [];
    open.set(size, orders);
    const latest = orders.at(-1);
    if (line.quantity >= 0) orders.push(line);
    else if (latest && line.time - latest.time <= CANCELLED_WITHIN_DAYS) cancelled.push(...orders.splice(-1));
    else returns.push(line);
  }
  const standing = [...open.values()].flat().sort((a, b) => a.quantity - b.quantity);
  return { standing, returns, cancelled };
}

function historyOf(lines: readonly SalesLine[], periods: number): History {
  const { standing, returns, cancelled } = withoutCancelled(lines);
  const within = ({ period }: PeriodQuantity) => period >= 0 && period < periods;
  const sales = new Array<number>(periods).fill(0);
  for (const { period, quantity } of standing.filter(within)) sales[period] += quantity;
  let returned = 0;
  for (const { period, quantity } of returns.filter(within)) {
    const left = sales[period] + quantity;
    sales[period] = left > -quantity * ROUNDING ? left : 0;
    returned -= quantity;
  }
  return {
    sales,
    returned,
    cancelled: cancelled.filter(within).map(({ period, quantity }) => ({ period, quantity })),
  };
}

/**
 * Adds sales lines up, by item and period. An order that was cancelled goes out with its cancellation, whatever their
 * periods. Other returns net off in their own period, which stops at 0.
 */
export function tally(lines: readonly SalesLine[], items: number, periods: number): History[] {
  const byItem = Array.from({ length: items }, (): SalesLine[] => []);
  for (const line of lines) byItem[line.item].push(line);
  return byItem.map((own) => historyOf(own, periods));
}
