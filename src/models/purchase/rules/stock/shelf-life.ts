import { times } from "../../../../solver/program";
import { sum } from "../../../shared/numbers";
import type { Stock } from "../../plan";
import type { Problem } from "../../problem";
import { ofItem } from "../../words";
import { MOST_LIMITS, withItem } from "../easing";
import type { PurchaseRule } from "../rule";

/** A batch with a use-by date keeps it. */
function withLongerLife(problem: Problem, index: number): Problem {
  const { shelfLife: life, batches, ageCosts } = problem.items[index];
  const later = <Goods extends { expires: number }>(goods: Goods) => ({
    ...goods,
    expires: goods.expires + 1,
  });
  return {
    ...withItem(problem, index, {
      shelfLife: life + 1,
      batches: batches.map((batch) => (batch.useBy ? batch : later(batch))),
      ageCosts: ageCosts && {
        ...ageCosts,
        holding: ageCosts.holding.map((ages) => [...ages, ages[life - 1]]),
      },
    }),
    offers: problem.offers.map((offer) => (offer.item === index ? later(offer) : offer)),
    placed: problem.placed.map((order) => (order.item === index ? later(order) : order)),
  };
}

/** What is on hand in its last period, but for what the horizon's last period uses. */
const atLifesEnd = (stocks: readonly Stock[]) =>
  sum(stocks, ({ cohorts: [first] }, period) => {
    if (first?.expires !== period) return 0;
    return first.end + (period < stocks.length - 1 ? first.used : 0);
  });

/** A cohort has no variables after its last period, and what is left of it then pays the expiry cost. */
export const shelfLife: PurchaseRule = {
  name: "Shelf life",
  isActive({ periods, items, offers, placed }) {
    const expiring = ({ expires }: { expires: number }) => expires < periods.length;
    return (
      offers.some(expiring) || placed.some(expiring) || items.some(({ batches }) => batches.some(expiring))
    );
  },
  formulate({ program, stock }) {
    for (const { item, period, cohorts } of stock.flat()) {
      if (cohorts[0]?.expires === period) program.addToObjective(times(item.expiryCost, cohorts[0].end));
    }
  },
  limits: (problem, { stock }) =>
    problem.items
      .map((item, index) => ({
        item,
        index,
        weight: item.shelfLife < Infinity ? atLifesEnd(stock[index]) : 0,
      }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, MOST_LIMITS)
      .map(({ item, index }) => ({
        ...item.at("shelfLife"),
        name: `Shelf life${ofItem(item)}`,
        value: item.shelfLife,
        relaxation: `Keep stock one period longer (${item.shelfLife + 1})`,
        relaxed: () => withLongerLife(problem, index),
      })),
};
