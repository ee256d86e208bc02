import { figure, type Place } from "../../../tables/message";
import { groupBy, groupByIndex, maxBy, maxOf, sum } from "../../shared/numbers";
import { noiseOf, smallestOrder } from "../terms";
import { deliveryText, goodsText, ofItem, periodText, quantityText, supplierText } from "../words";
import { subjectOf, type Check, type Doubt } from "./yardsticks";

/** An order or a reserve for this long is rare even among slow items. Dead stock is common, so stock is allowed longer. */
const MOST_YEARS = 2;
const MOST_YEARS_IN_STOCK = 5;
/** A promotion may be several times a usual period, and a slip of the decimal point is more. */
const MOST_TIMES = 8;
/** With fewer periods of demand, a spike or a sum is chance. */
const FEW_PERIODS = 4;

export const yearsOfDemand: Check = {
  cure: "Check that it is in the same unit as the demand.",
  doubts(problem, items) {
    const placed = groupByIndex(problem.placed, items.length, ({ item }) => item);
    return items.flatMap(({ item, offers, demand, yearly, price, value }, index) => {
      const doubt = (
        what: string,
        quantity: number,
        place: () => Place,
        stake: number,
        most = MOST_YEARS,
      ): Doubt[] => {
        if (yearly === 0 || quantity < most * yearly) return [];
        const text = `${what} is ${goodsText(item, quantity)}, which is ${figure(quantity / yearly, 0)} years of its demand.`;
        return [{ subject: subjectOf(item), text, place: place(), stake }];
      };
      const stock = sum(item.batches, ({ quantity }) => quantity);
      const safety = maxOf(item.safetyStock);
      const found = [
        ...doubt(
          "The stock",
          stock,
          () => maxBy(item.batches, ({ quantity }) => quantity).place,
          value,
          MOST_YEARS_IN_STOCK,
        ),
        ...doubt("The safety stock", safety, () => item.at("safetyStock"), safety * price),
        ...doubt(
          "The closing stock",
          item.closingStock,
          () => item.at("closingStock"),
          item.closingStock * price,
        ),
        ...placed[index].flatMap((order) =>
          doubt(
            `The order ${deliveryText(problem, order)}`,
            order.quantity,
            () => order.place,
            order.quantity * order.price,
          ),
        ),
      ];
      if (offers.length > 0) {
        const offer = maxBy(offers, smallestOrder);
        const least = smallestOrder(offer);
        const field = offer.breaks[0].from > offer.multiple ? "minimumOrder" : "orderMultiple";
        // Where another offer will do, the plan only loses the choice of this one.
        const isForced = offers.every((each) => smallestOrder(each) >= MOST_YEARS * yearly);
        const stake = stock >= demand + safety ? 0 : isForced ? least * price : value;
        found.push(
          ...doubt(
            `The smallest order from ${supplierText(problem, offer.supplier)}`,
            least,
            () => offer.at(field),
            stake,
          ),
        );
      }
      return found.length > 0 ? maxBy(found, ({ stake }) => stake) : [];
    });
  },
};

export const demandSpike: Check = {
  cure: "Check that it is no total, and is in the same unit.",
  doubts: (problem, items) =>
    items.flatMap(({ item, demand, price }): Doubt | [] => {
      const peak = maxOf(item.demand);
      const period = item.demand.indexOf(peak);
      const others = item.demand.filter((amount, at) => amount > 0 && at !== period);
      if (others.length < FEW_PERIODS) return [];
      const times = peak / maxOf(others);
      // A total stands in a period of its own, or is added to the last.
      const isLast = period === item.demand.length - 1;
      const isSum =
        Math.abs(2 * peak - demand) <= noiseOf(item) ||
        (isLast && 2 * peak > demand && times > MOST_TIMES / 2);
      if (!isSum && times < MOST_TIMES) return [];
      const how =
        times < MOST_TIMES
          ? "as much as all its other periods together"
          : `${figure(times, 0)} times that of any other period`;
      return {
        subject: subjectOf(item),
        text: `The demand in ${periodText(problem, period)} is ${goodsText(item, peak)}, ${how}.`,
        place: item.demandAt(period),
        stake: peak * price,
      };
    }),
};

export const countedTwice: Check = {
  cure: "If they are the same goods, remove one.",
  doubts(problem, items) {
    const placed = groupByIndex(problem.placed, items.length, ({ item }) => item);
    return items.flatMap(({ item, price }, index): Doubt[] => {
      const doubt = (text: string, { quantity, place }: { quantity: number; place: Place }) => [
        { subject: subjectOf(item), text, place, stake: quantity * price },
      ];
      const opening = item.batches.find((batch) => batch.opening);
      const batches = item.batches.filter((batch) => !batch.opening);
      if (opening && Math.abs(sum(batches, ({ quantity }) => quantity) - opening.quantity) <= noiseOf(item)) {
        const text = `The Opening stock${ofItem(item)} equals its rows in Purchase_Stock, and is added to them: ${quantityText(item, 2 * opening.quantity)} in all.`;
        return doubt(text, opening);
      }
      const twice = <Row>(rows: readonly Row[], keyOf: (row: Row) => unknown[]) =>
        [...groupBy(rows, (row) => keyOf(row).join()).values()].find(({ length }) => length > 1);
      const named = batches.filter(({ name }) => name !== undefined);
      const same =
        twice(named, ({ name, quantity, expires }) => [name, quantity, expires]) ??
        twice(placed[index], ({ delivery, quantity, overdueSince }) => [delivery, quantity, overdueSince]);
      if (!same) return [];
      return doubt(
        `The same ${goodsText(item, same[0].quantity)} stands here and at ${same[0].place.cell}, and both count.`,
        same[1],
      );
    });
  },
};
