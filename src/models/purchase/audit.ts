import { figure } from "../../tables/message";
import type { Audit, Fault } from "../model";
import { tidy } from "../shared/numbers";
import { counted } from "../shared/words";
import type { Plan, Stock } from "./plan";
import type { Item, Offer, PlacedOrder, Problem } from "./problem";
import { ageOf, noiseOf, priceAt } from "./terms";
import {
  deliveryText,
  goodsText,
  moneyText,
  ofItem,
  orderText,
  periodText,
  quantityText,
  sizeText,
} from "./words";

/** Of a quantity, or of a limit: a gram in ten thousand tonnes. */
const TOLERANCE = 1e-10;

const isAmount = (value: number) => Number.isFinite(value) && value >= 0;
const slackOf = (item: Item, quantity: number) => Math.max(10 * noiseOf(item), TOLERANCE * quantity);
const exceeds = (value: number, limit: number) => value > limit * (1 + 10 * TOLERANCE);

/** What the audit adds up as it goes. */
class Ledger {
  readonly faults: Fault[] = [];
  readonly costs = {
    purchases: 0,
    lines: 0,
    orders: 0,
    transport: 0,
    holding: 0,
    expiry: 0,
    shortage: 0,
    backorders: 0,
  };
  /** By delivery. */
  readonly deliveries: ({ value: number; size: number; newLine?: Offer } | undefined)[];
  /** By item and period, the quantity that arrives with each expiry. */
  readonly arrivals: Map<number, number>[][];
  /** By period. */
  readonly spent: number[];
  readonly stored: number[];

  constructor(readonly problem: Problem) {
    this.deliveries = problem.deliveries.map(() => undefined);
    this.arrivals = problem.items.map(() => []);
    this.spent = problem.periods.map(() => 0);
    this.stored = problem.periods.map(() => 0);
  }

  receive(line: Offer | PlacedOrder, quantity: number, price: number) {
    const delivery = (this.deliveries[line.delivery] ??= { value: 0, size: 0 });
    delivery.value += quantity * price;
    delivery.size += quantity * this.problem.items[line.item].size;
    const arrivals = (this.arrivals[line.item][line.period] ??= new Map());
    arrivals.set(line.expires, (arrivals.get(line.expires) ?? 0) + quantity);
    this.spent[line.period] += quantity * price;
    this.costs.purchases += quantity * price;
    this.costs.lines += line.lineCost;
    return delivery;
  }
}

function decisionOf({ suppliers, items, periods }: Problem, offer: Offer): Fault["decision"] {
  const item = items[offer.item];
  const which = item.ageCosts ? { age: ageOf(item, offer.period, offer.expires) } : { item: item.name };
  return { supplier: suppliers[offer.supplier], period: periods[offer.period], ...which };
}

function auditOrder({ problem, faults }: Ledger, offer: Offer, quantity: number): void {
  const item = problem.items[offer.item];
  const slack = slackOf(item, quantity);
  const shown = (value: number) => quantityText(item, value);
  const fault = (text: string, place: Fault["place"]) =>
    faults.push({
      text: `The ${orderText(problem, offer)} is ${shown(quantity)}, ${text}`,
      decision: decisionOf(problem, offer),
      place,
    });
  const { breaks, capacity, placed, multiple, leadTime, fixed } = offer;
  if (fixed && Math.abs(quantity - fixed.quantity) > slack)
    fault(`but it is fixed at ${shown(fixed.quantity)}. Order that, or release it.`, fixed.place);
  if (quantity === 0) return;
  if (offer.period < leadTime) {
    const wait = counted(leadTime, "period");
    fault(`but the lead time is ${wait}. Have it arrive later, or list it as placed.`, offer.at("leadTime"));
  }
  if (quantity + placed > capacity + slack) {
    const taken = placed > 0 ? `, of which placed orders take ${shown(placed)}` : "";
    fault(`but the capacity is ${shown(capacity)}${taken}. Order less.`, offer.at("capacity"));
  }
  if (quantity < breaks[0].from - slack)
    fault(
      `but the minimum order is ${shown(breaks[0].from)}. Order that, or none.`,
      offer.at("minimumOrder"),
    );
  if (multiple > 0 && Math.abs(quantity - multiple * Math.round(quantity / multiple)) > slack) {
    const next = shown(multiple * Math.ceil(quantity / multiple));
    fault(`which is not a multiple of ${shown(multiple)}. The next is ${next}.`, offer.at("orderMultiple"));
  }
}

function auditOrders(ledger: Ledger, { orders }: Plan): void {
  const { offers, placed } = ledger.problem;
  for (const order of placed) ledger.receive(order, order.quantity, order.price);
  const ordered = new Uint8Array(offers.length);
  for (const { offer: index, quantity } of orders) {
    const offer = offers[index];
    if (!offer || ordered[index] || !isAmount(quantity) || quantity === 0) {
      ledger.faults.push({ text: "An order is repeated, has no offer, or is not for an amount." });
      continue;
    }
    ordered[index] = 1;
    auditOrder(ledger, offer, quantity);
    ledger.receive(offer, quantity, priceAt(offer, quantity)).newLine ??= offer;
  }
  for (const offer of offers) if (offer.fixed && !ordered[offer.index]) auditOrder(ledger, offer, 0);
}

function auditDeliveries({ problem, deliveries, costs, faults }: Ledger, plan: Plan): void {
  problem.deliveries.forEach((delivery, index) => {
    const [brought, trips] = [deliveries[index], plan.trips[index]];
    if (!brought && trips.length === 0) return;
    const { value = 0, size = 0, newLine } = brought ?? {};
    const { trucks, freeFrom, minimumValue, supplierCapacity } = delivery;
    const fault = (text: string, place?: Fault["place"]) =>
      faults.push({
        text: `The delivery ${deliveryText(problem, delivery)} ${text}`,
        decision: newLine && decisionOf(problem, newLine),
        place,
      });
    if (brought && exceeds(freeFrom, value)) costs.orders += delivery.orderCost;
    if (newLine && exceeds(minimumValue, value)) {
      const [worth, least] = [value, minimumValue].map((money) => moneyText(problem, money));
      const text = `is worth ${worth}, but the minimum value is ${least}. Add to it, or drop it.`;
      fault(text, delivery.at("minimumValue"));
    }
    if (newLine && exceeds(size, supplierCapacity)) {
      const [brings, most] = [size, supplierCapacity].map((amount) => sizeText(problem, amount));
      const text = `brings ${brings}, but the supplier's capacity is ${most}. Move some of it to another period.`;
      fault(text, delivery.at("supplierCapacity"));
    }
    let room = 0;
    trips.forEach((count, truck) => {
      if (!trucks[truck] || !Number.isInteger(count) || count < 0) fault("has trips that cannot be made.");
      else if (count > 0) {
        room += count * trucks[truck].load;
        costs.transport += count * trucks[truck].cost;
      }
    });
    if (trucks.length > 0 && exceeds(size, room)) fault("overloads its trucks.", trucks[0].loadCell);
  });
}

/** Checks that each cohort follows from the period before and the arrivals, and is used in its turn. */
function auditCohorts(ledger: Ledger, index: number, stocks: readonly Stock[], period: number): void {
  const { problem, costs, faults } = ledger;
  const item = problem.items[index];
  const { cohorts, kept, expired, short } = stocks[period];
  const arrivals = ledger.arrivals[index][period];
  const before = stocks[period - 1];
  const joining = item.batches.filter((batch) => batch.period === period);
  let due = before?.kept ?? 0;
  for (const { quantity } of joining) due += quantity;
  for (const quantity of arrivals?.values() ?? []) due += quantity;
  const slack = slackOf(item, due);
  const differ = (a: number, b: number) => !(Math.abs(a - b) <= slack);
  const fault = (text: string) =>
    faults.push({ text: `The stock${ofItem(item)} in ${periodText(problem, period)} ${text}.` });

  let [onHand, served, left, lost, lastExpiry] = [0, 0, 0, 0, period - 1];
  for (const { expires, start, arrived, used, end } of cohorts) {
    let carried = before?.cohorts.find((cohort) => cohort.expires === expires)?.end ?? 0;
    for (const batch of joining) if (batch.expires === expires) carried += batch.quantity;
    if (!(isAmount(start) && isAmount(arrived) && isAmount(used) && isAmount(end))) fault("is not an amount");
    if (!(expires > lastExpiry)) fault("is expired or out of order");
    if (differ(start, carried)) fault("does not start with what was left");
    if (differ(arrived, arrivals?.get(expires) ?? 0)) fault("does not match the deliveries");
    if (differ(end, start + arrived - used)) fault("does not balance");
    if (problem.oldestFirst && left > slack && used > slack) fault("is used while older stock remains");
    onHand += start + arrived;
    served += used;
    left += end;
    lastExpiry = expires;
    if (expires === period) lost += end;
    if (item.ageCosts)
      costs.holding += start * item.ageCosts.holding[period][ageOf(item, period, expires) - 1];
  }
  const wanted = item.demand[period] + (item.backorderCost > 0 ? (before?.short ?? 0) : 0);
  if (differ(onHand, due) || differ(expired, lost) || differ(kept, left - lost)) fault("does not add up");
  if (!isAmount(short) || differ(served + short, wanted)) fault("is not used as the demand asks");
  if (short > slack && left > slack) fault("is held back while demand is short");
}

function auditItem(ledger: Ledger, item: Item, index: number, stocks: readonly Stock[]): void {
  const { problem, costs, faults } = ledger;
  const slack = slackOf(item, 0);
  stocks.forEach(({ kept, expired, short }, period) => {
    auditCohorts(ledger, index, stocks, period);
    const fault = (text: string, place: Fault["place"], cure = "more") =>
      faults.push({
        text: `In ${periodText(problem, period)}, ${text} Order that much ${cure} by then.`,
        decision: { period: problem.periods[period], ...(item.name !== undefined && { item: item.name }) },
        place,
      });
    const keep = (least: number, name: string, field: "safetyStock" | "closingStock") => {
      if (kept >= least - slack) return;
      const [lack, wanted] = [least - kept, least].map((quantity) => quantityText(item, quantity));
      fault(`the stock${ofItem(item)} ends ${lack} below the ${name} of ${wanted}.`, item.at(field));
    };
    const last = period === stocks.length - 1;
    const mayBeShort = item.shortageCost > 0 || (item.backorderCost > 0 && !last);
    if (short > slack && !mayBeShort)
      fault(`the plan is ${goodsText(item, short)} short of the demand.`, item.demandAt(period));
    if (period >= item.safetyFrom) keep(item.safetyStock[period], "safety stock", "safetyStock");
    if (last) keep(item.closingStock, "closing stock", "closingStock");
    const most = item.maximumStock?.[period] ?? Infinity;
    if (kept > most + slackOf(item, most)) {
      const [excess, allowed] = [kept - most, most].map((quantity) => quantityText(item, quantity));
      const text = `the stock${ofItem(item)} ends ${excess} above the maximum stock of ${allowed}.`;
      fault(text, item.at("maximumStock"), "less");
    }
    if (!item.ageCosts) costs.holding += kept * item.holdingCost;
    costs.expiry += expired * (item.ageCosts?.expiry[period] ?? item.expiryCost);
    costs.shortage += short * item.shortageCost;
    costs.backorders += short * item.backorderCost;
    ledger.stored[period] += kept * item.size;
  });
}

function auditPeriods({ problem, spent, stored, faults }: Ledger): void {
  const { periods, storage, budget } = problem;
  periods.forEach((name, period) => {
    const fault = (text: string, field: "storage" | "budget") =>
      faults.push({
        text: `In ${periodText(problem, period)}, ${text}`,
        decision: { period: name },
        place: problem.at(field),
      });
    if (exceeds(stored[period], storage)) {
      const text = `the stock takes ${figure(stored[period])} of storage, and there is ${figure(storage)}.`;
      fault(`${text} Order less, or later.`, "storage");
    }
    if (exceeds(spent[period], budget)) {
      const [value, most] = [spent[period], budget].map((money) => moneyText(problem, money));
      fault(`goods worth ${value} arrive, and the budget is ${most}. Spread the orders.`, "budget");
    }
  });
}

/** A cost that the tables do not have is left out. */
function partsOf({ problem: { items, offers, deliveries }, costs }: Ledger): Audit["parts"] {
  const byAge = items.some(({ ageCosts }) => ageCosts);
  const parts: [label: string, value: number, applies: boolean][] = [
    ["Purchase cost", costs.purchases, true],
    ["Line cost", costs.lines, offers.some(({ lineCost }) => lineCost > 0)],
    ["Order cost", costs.orders, deliveries.some(({ orderCost }) => orderCost > 0)],
    ["Transport cost", costs.transport, byAge || deliveries.some(({ trucks }) => trucks.length > 0)],
    ["Holding cost", costs.holding, byAge || items.some(({ holdingCost }) => holdingCost > 0)],
    ["Expiry cost", costs.expiry, byAge || items.some(({ expiryCost }) => expiryCost > 0)],
    ["Shortage cost", costs.shortage, items.some(({ shortageCost }) => shortageCost > 0)],
    ["Backorder cost", costs.backorders, items.some(({ backorderCost }) => backorderCost > 0)],
  ];
  return parts
    .filter(([, value, applies]) => applies || value !== 0)
    .map(([label, value]) => ({ label, value: tidy(value) }));
}

export function audit(problem: Problem, plan: Plan): Audit {
  const { items, periods, deliveries } = problem;
  const whole =
    plan.trips.length === deliveries.length &&
    plan.stock.length === items.length &&
    plan.stock.every((stocks) => stocks.length === periods.length);
  if (!whole)
    return { faults: [{ text: "The plan does not cover every delivery, item and period." }], parts: [] };
  const ledger = new Ledger(problem);
  auditOrders(ledger, plan);
  auditDeliveries(ledger, plan);
  items.forEach((item, index) => auditItem(ledger, item, index, plan.stock[index]));
  auditPeriods(ledger);
  return { faults: ledger.faults, parts: partsOf(ledger) };
}
