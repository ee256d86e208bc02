import { error, type Message } from "../../../tables/message";
import type { Problem } from "../problem";
import { cycleRange, weigh } from "../fast/weights";

/** Beyond this, neighbouring whole numbers cost the same to the last digit. */
const MOST_ORDERS_PER_CYCLE = 1e14;

/** The zeros, and the sizes, that leave the cost without a least value. */
export function checkFiniteOptimum(problem: Problem): Message[] {
  const { sites, tree, cycle } = problem;
  const weights = weigh(problem);
  const { own, together, yearly } = weights;
  const root = tree.downward[0];
  const manufacturer = sites[root];
  if (!Number.isFinite(together[root].ordering * together[root].holding + weights.transport)) {
    return [
      error("The costs are too large to add up. Use a larger unit of money.", manufacturer.at("orderCost")),
    ];
  }

  const messages = sites.flatMap((site, index) => {
    const endless = index === root ? cycle === undefined : own[index].holding > 0;
    if (together[index].ordering > 0 || !endless) return [];
    const who = tree.customers[index].length > 0 ? `${site.name} and all the sites below it` : site.name;
    const text =
      `Orders cost nothing at ${who}, so ordering more often is never dearer and no cycle is best. ` +
      "Enter an Order cost above 0.";
    return [error(text, site.at("orderCost"))];
  });
  const { longest } = cycleRange(problem, weights);
  if (longest === Infinity) {
    const [reason, cure] =
      manufacturer.holdingCost > 0 && yearly[root] > 0
        ? ["makes only what is sold at once, so it holds no stock", "Set"]
        : ["holds stock for nothing", "Enter a Holding cost above 0, or set"];
    const text =
      `${manufacturer.name} ${reason}, and a longer cycle is never dearer. ` +
      `${cure} a Maximum cycle or a Cycle.`;
    messages.push(error(text, manufacturer.at("holdingCost")));
  }
  if (messages.length > 0) return messages;

  return sites.flatMap((site, index) => {
    const { ordering, holding } = together[index];
    if (index === root || !(longest * Math.sqrt(holding / ordering) > MOST_ORDERS_PER_CYCLE)) return [];
    const text =
      `The Order cost of ${site.name} is so small beside the other figures that its orders cannot be counted. ` +
      "Check its unit, and that of the Cycle.";
    return [error(text, site.at("orderCost"))];
  });
}
