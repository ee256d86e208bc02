import { figure } from "../../../tables/message";
import { misspelt, nameKey } from "../../../tables/names";
import { groupBy, maxOf, sum } from "../../shared/numbers";
import { counted } from "../../shared/words";
import type { Offer, Problem } from "../problem";
import { largestOrder } from "../terms";
import { moneyText, ofItem, quantityText, sizeText, supplierText } from "../words";
import { periodsInYear, type Check, type Doubt, type Measured } from "./yardsticks";

/** An order of more trips than this is a load in the wrong unit. */
const MOST_TRIPS = 200;
/** A fee or a minimum stands out if it is this many times any other, and this share of all that its supplier could sell. */
const MOST_TIMES = 20;
const LEAST_SHARE = 0.2;

/** By supplier, its offers of each item. */
function linesOf(items: readonly Measured[]): Map<number, { measured: Measured; offers: Offer[] }[]> {
  const lines = items.flatMap((measured) =>
    [...groupBy(measured.offers, ({ supplier }) => supplier).values()].map((offers) => ({
      measured,
      offers,
    })),
  );
  return groupBy(lines, ({ offers }) => offers[0].supplier);
}

const lowestPrice = (offers: readonly Offer[]) =>
  -maxOf(offers.map(({ breaks }) => -breaks[breaks.length - 1].price));

export const neverDelivers: Check = {
  cure: "Check the figure and its unit, or plan further ahead.",
  doubts: (problem, items) =>
    [...linesOf(items)].flatMap(([supplier, lines]): Doubt | [] => {
      const isOpen = (offer: Offer) => largestOrder({ ...offer, placed: 0 }) > 0;
      const closed = lines.filter(({ offers }) => !offers.some(isOpen));
      if (closed.length === 0) return [];
      const [{ measured, offers }] = closed;
      const last = offers[offers.length - 1];
      const isLate = last.period < last.leadTime;
      const reason = isLate
        ? `its Lead time of ${counted(last.leadTime, "period")} outlasts ${last.period + 1 < problem.periods.length ? "its offer" : `the plan of ${problem.periods.length}`}`
        : `its Capacity of ${quantityText(measured.item, last.capacity)} is below its smallest order`;
      const what = closed.length === lines.length ? "No order" : `No order${ofItem(measured.item)}`;
      // An item with no other source is reported as short.
      const saving = ({ measured: { offers: all, demand }, offers: own }: (typeof lines)[number]) => {
        const open = all.filter(isOpen);
        return open.length > 0 ? demand * Math.max(0, lowestPrice(open) - lowestPrice(own)) : 0;
      };
      const subject = supplierText(problem, supplier);
      return {
        subject,
        text: `${what} from ${subject} can ever arrive: ${reason}.`,
        place: last.at(isLate ? "leadTime" : "capacity"),
        stake: sum(closed, saving),
      };
    }),
};

const FEES = { minimumValue: "Minimum value", orderCost: "Order cost" } as const;

export const termsOutOfScale: Check = {
  cure: "Check the figure and its unit.",
  doubts(problem, items) {
    const suppliers = [...linesOf(items)].map(([supplier, lines]) => ({
      subject: supplierText(problem, supplier),
      delivery: problem.deliveries[lines[0].offers[0].delivery],
      value: sum(lines, ({ measured }) => measured.value),
      size: sum(lines, ({ measured }) => measured.demand * measured.item.size),
    }));
    const years = problem.periods.length / periodsInYear(problem);
    const selling = suppliers.filter(({ value }) => value > 0);
    const fees = (["minimumValue", "orderCost"] as const).flatMap((field) => {
      const [, second = Infinity] = suppliers
        .map(({ delivery }) => delivery[field])
        .filter(Boolean)
        .sort((a, b) => b - a);
      return selling.flatMap(({ subject, delivery, value }): Doubt | [] => {
        const amount = delivery[field];
        const isOutlier = amount >= MOST_TIMES * second && amount > LEAST_SHARE * value;
        if (!isOutlier && amount <= value / years) return [];
        const how = isOutlier
          ? `${figure(amount / second, 0)} times that of any other supplier`
          : `more than a year's demand for all that it sells, ${moneyText(problem, value / years)}`;
        const text = `The ${FEES[field]} of ${subject} is ${moneyText(problem, amount)}, ${how}.`;
        return { subject, text, place: delivery.at(field), stake: amount };
      });
    });
    const loads = selling.flatMap(({ subject, delivery: { trucks }, value, size }): Doubt | [] => {
      const load = maxOf(trucks.map((truck) => truck.load));
      const trips = Math.ceil(size / problem.periods.length / load);
      if (trucks.length === 0 || trips <= MOST_TRIPS) return [];
      const text = `With a Load of ${sizeText(problem, load)}, a period's demand would take ${counted(trips, "trip")} from ${subject}.`;
      return { subject, text, place: trucks[0].loadCell, stake: value };
    });
    return [...fees, ...loads];
  },
};

const LEGAL_FORM =
  /[\s,.]+(?:ltd|limited|plc|inc|llc|co|corp|gmbh|ag|kg|sa|sarl|sas|bv|nv|srl|spa|ab|as|oy|pty)\.?$/i;

const plain = (name: string) =>
  nameKey(
    name
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .replace(LEGAL_FORM, ""),
  );
/** Numbers and single letters tell suppliers apart on purpose, as in `Farm 1` and `Depot B`. */
const marks = (name: string) =>
  [...(name.match(/\d+/g) ?? []), ...name.split(" ").filter(({ length }) => length === 1)]
    .join()
    .toLowerCase();

/** `listed` suppliers have a row of their own, and so are meant. */
export const nearNames = (listed: ReadonlySet<Problem["suppliers"][number]>): Check => ({
  cure: "If they are one supplier, spell them alike. If not, give each a row in Purchase_Suppliers.",
  doubts(problem, items) {
    // Of two near names, the one with more items is meant, or else the first.
    const suppliers = [...linesOf(items)].map(([supplier, lines]) => {
      const label = problem.suppliers[supplier];
      return {
        name: String(label),
        key: plain(String(label)),
        lines,
        rank: listed.has(label) ? Infinity : lines.length - supplier / problem.suppliers.length,
      };
    });
    const others = [...listed].map((label) => ({
      name: String(label),
      key: plain(String(label)),
      rank: Infinity,
    }));
    const alike = groupBy([...others, ...suppliers], ({ name }) => marks(name));
    return suppliers.flatMap((own): Doubt | [] => {
      if (own.rank === Infinity) return [];
      const known = (alike.get(marks(own.name)) ?? []).filter(({ rank }) => rank > own.rank);
      const keys = known.map(({ key }) => key);
      const key = keys.includes(own.key) ? own.key : misspelt(own.key, keys);
      const meant = known.find((other) => other.key === key);
      if (!meant) return [];
      return {
        subject: own.name,
        text: `"${own.name}" is nearly "${meant.name}", but is planned as another supplier, without its fees, lead time or minimums.`,
        place: own.lines[0].offers[0].at("supplier"),
        stake: sum(own.lines, ({ measured }) => measured.value),
      };
    });
  },
});
