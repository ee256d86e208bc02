import type { Label } from "../../../tables/declaration";
import { error, warning, type Message } from "../../../tables/message";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import type { Data } from "../input/tables";
import type { Item, Offer, Problem } from "../problem";
import { requirements, type BuyingFacts, type Goal } from "../service-level";
import { largestOrder, smallestOrder } from "../terms";
import { firstOf, ofItem } from "../words";
import type { Expected } from "./expected";
import { DEFAULT_SERVICE_LEVEL } from "./fields";

export function checkServiceLevels({ items, settings, history }: Data): Message[] {
  const rows = [...items, settings].filter(({ serviceLevel }) => serviceLevel);
  if (!history) {
    const text =
      "Service level is not used, since there is no Purchase_History to tell how far demand strays from the plan. Add one, or give a Safety stock.";
    return rows.slice(0, 1).map((row) => warning(text, row.at("serviceLevel")));
  }
  const text = "No stock is enough for a Service level of 100%. Enter less, such as 99%.";
  return firstOf(
    rows.filter(({ serviceLevel }) => serviceLevel === 1).map((row) => error(text, row.at("serviceLevel"))),
    "row",
  );
}

export const lowestPrice = (offers: readonly Offer[]): number =>
  offers.reduce((least, { breaks }) => Math.min(least, breaks[0].price), offers[0]?.breaks[0].price ?? 0);

function goalOf(item: Item, level: number | undefined, offers: readonly Offer[]): Goal | undefined {
  const { shortageCost, holdingCost, safetyStock, byCover } = item;
  if (level) return { fillRate: level };
  if (byCover || safetyStock.some(Boolean)) return undefined;
  return shortageCost > 0
    ? { shortageCost, price: lowestPrice(offers), holdingCost }
    : { fillRate: DEFAULT_SERVICE_LEVEL };
}

/** `offers` are those on which a new order can arrive, and `lines` counts them for each delivery. */
function lotOf({ deliveries }: Problem, item: Item, offers: readonly Offer[], lines: readonly number[]) {
  const price = lowestPrice(offers);
  const offer = offers.find(({ breaks }) => breaks[0].price === price);
  if (!offer) return undefined;
  return {
    least: smallestOrder(offer),
    multiple: offer.multiple,
    orderCost: offer.lineCost + deliveries[offer.delivery].orderCost / lines[offer.delivery],
    holdingCost: item.holdingCost,
  } satisfies BuyingFacts["lot"];
}

/** Gives each item the demand to plan for, and the safety stock that its service level takes. */
export function withService(problem: Problem, { items: rows, settings }: Data, expected: Expected) {
  const { periods, deliveries } = problem;
  const open = problem.offers.filter((offer) => largestOrder(offer) > 0);
  const offersOf = groupByIndex(open, problem.items.length, ({ item }) => item);
  const placedOf = groupByIndex(problem.placed, problem.items.length, ({ item }) => item);
  const lines = groupByIndex(open, deliveries.length, ({ delivery }) => delivery).map(({ length }) => length);
  const levels = new Map<Label | undefined, number | undefined>(
    rows.map((row) => [row.item, row.serviceLevel]),
  );

  const missed: Message[] = [];
  const items = problem.items.map((item, index): Item => {
    const behind = expected.behind(item.name);
    if (!behind) return item;
    const listed = periods.map((_, period) => expected.overrideOf(item.name, period)?.demand);
    const isComponent = expected.components.has(item.name);
    // Negative stock is in the first period's demand as it was read.
    const owed = Math.max(0, Number((item.demand[0] - expected.demandOf(item.name, 0)).toFixed(6)));
    const offers = offersOf[index];
    const chances = new Set(offers.map(({ period }) => period)).size;
    const placed = periods.map(() => 0);
    for (const { period, quantity } of placedOf[index]) placed[period] += quantity;
    const { demand, safetyStock, limitedByShelfLife } = requirements(behind.forecast, {
      periods: periods.length,
      firstStep: expected.stepOf(0),
      leadTime: item.safetyFrom,
      reviewPeriod: Math.max(1, Math.round((periods.length - item.safetyFrom) / Math.max(1, chances))),
      onHand: sum(item.batches, ({ quantity }) => quantity) - owed,
      placed,
      whole: behind.whole,
      overrides: isComponent
        ? periods.map((_, period) => tidy(expected.demandOf(item.name, period)))
        : listed,
      shelfLife: item.shelfLife < Infinity ? item.shelfLife : undefined,
      lot: lotOf(problem, item, offers, lines),
      goal: chances > 0 ? goalOf(item, levels.get(item.name) || settings.serviceLevel, offers) : undefined,
    });
    const most = (period: number) => item.maximumStock?.[period] ?? Infinity;
    const isCapped = safetyStock.some((level, period) => level > most(period));
    if (isCapped || limitedByShelfLife) {
      const text = `The ${isCapped ? "Maximum stock" : "Shelf life"}${ofItem(item)} allows less safety stock than its service level takes, so expect it to run short more often.`;
      missed.push(warning(text, item.at(isCapped ? "maximumStock" : "shelfLife")));
    }
    return {
      ...item,
      demand: [tidy(demand[0] + owed), ...demand.slice(1)],
      listed,
      safetyStock: safetyStock.map((level, period) =>
        Math.max(item.safetyStock[period], Math.min(level, most(period))),
      ),
    };
  });
  return { problem: { ...problem, items }, messages: firstOf(missed, "item") };
}
