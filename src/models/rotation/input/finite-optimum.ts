import { error, type Message } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { boundsOf } from "../bounds";
import { rawFloor, termsOf } from "../fast/costs";
import type { Problem } from "../problem";

/** The zeros, and the sizes, that leave the cost without a least value. */
export function checkFiniteOptimum(problem: Problem): Message[] {
  const { products } = problem;
  const terms = termsOf(problem);
  const { finished, raw } = terms;
  const { setupTime, shipment, machine } = boundsOf(problem);
  const [first] = products;
  if (!Number.isFinite(finished.ordering * finished.holding + terms.constant + rawFloor(terms, 1))) {
    return [error("The costs are too large to add up. Use larger units.", first.at("holdingCost"))];
  }

  const messages = products
    .filter(({ orderCost, rawHoldingCost }) => orderCost === 0 && rawHoldingCost > 0)
    .map(({ name, at }) =>
      error(
        `Raw material for ${name} costs money to hold and nothing to order, so more orders are always cheaper. ` +
          "Enter an Order cost above 0, or set Raw holding cost to 0.",
        at("orderCost"),
      ),
    );
  if (problem.cycle !== undefined) return messages;

  if (setupTime + shipment === 0 && finished.ordering + sum(raw, ({ ordering }) => ordering) <= 0) {
    const text =
      finished.ordering < 0
        ? "The formula's credit for leftovers outweighs the setup and order costs, so a shorter cycle is always " +
          "cheaper. Enter a Setup time, fix the Cycle, or use the exact method with Whole shipment."
        : "Setups and orders cost nothing and take no time, so a shorter cycle is never dearer. Enter a Setup " +
          "cost or a Setup time above 0, or fix the Cycle.";
    messages.push(error(text, first.at("setupCost")));
  }
  if (finished.holding === 0 && !(terms.power === 2 && rawFloor(terms, 1) > 0)) {
    if (products.every(({ holdingCost }) => holdingCost === 0)) {
      const text =
        "Finished stock costs nothing to hold, so nothing keeps the cycle short. Enter a Holding cost above 0, " +
        "or fix the Cycle.";
      messages.push(error(text, first.at("holdingCost")));
    } else if (machine < Infinity) {
      const text =
        `${first.name} is sold as fast as it is made, so no stock builds up and nothing keeps the cycle short. ` +
        "Check its Production rate, or fix the Cycle.";
      messages.push(error(text, first.at("productionRate")));
    }
  }
  return messages;
}
