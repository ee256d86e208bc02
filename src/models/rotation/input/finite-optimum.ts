import { error, type Message } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { rawFloor, termsOf } from "../fast/costs";
import type { Problem } from "../problem";
import { givenCycle } from "../rules/fixed-cycles";
import { alone } from "../rules/independent";
import { loadOf, machineOf } from "../rules/machine-time";
import { shortestCycle } from "../rules/shortest-cycle";

/** What keeps the one cycle of these products from 0 and from growing without end. `fix` is the way to fix it. */
function checkCycle(problem: Problem, fix: string): Message[] {
  if (givenCycle(problem) !== undefined) return [];
  const { products, basePeriod } = problem;
  const terms = termsOf(problem);
  const { finished, raw } = terms;
  const [first] = products;
  const whose = products.length > 1 ? "" : ` of ${first.name}`;
  const messages = [];
  if (
    !basePeriod &&
    shortestCycle(problem) === 0 &&
    finished.ordering + sum(raw, ({ ordering }) => ordering) <= 0
  ) {
    const text =
      finished.ordering < 0
        ? `The formula's credit for leftovers outweighs the setup and order costs${whose}, so a shorter cycle is ` +
          `always cheaper. Enter a Setup time, ${fix}, or use the exact method with Whole shipment.`
        : `The setups and orders${whose} cost nothing and take no time, so a shorter cycle is never dearer. Enter a ` +
          `Setup cost or a Setup time above 0, or ${fix}.`;
    messages.push(error(text, first.at("setupCost")));
  }
  if (finished.holding === 0 && !(terms.power === 2 && rawFloor(terms, 1) > 0)) {
    if (products.every(({ holdingCost }) => holdingCost === 0)) {
      const text =
        `The finished stock${whose} costs nothing to hold, so nothing keeps the cycle short. Enter a Holding cost ` +
        `above 0, or ${fix}.`;
      messages.push(error(text, first.at("holdingCost")));
    } else if (machineOf(problem).shortest < Infinity) {
      const text =
        `${first.name} is sold as fast as it is made, so no stock builds up and nothing keeps the cycle short. ` +
        `Check its Production rate, or ${fix}.`;
      messages.push(error(text, first.at("productionRate")));
    }
  }
  return messages;
}

/** The zeros, and the sizes, that leave the cost without a least value. */
export function checkFiniteOptimum(problem: Problem): Message[] {
  const { products } = problem;
  const terms = termsOf(problem);
  if (
    !Number.isFinite(terms.finished.ordering * terms.finished.holding + terms.constant + rawFloor(terms, 1))
  ) {
    return [error("The costs are too large to add up. Use larger units.", products[0].at("holdingCost"))];
  }

  const freeOrders = products
    .filter((product) => product.orderCost === 0 && product.rawHoldingCost * loadOf(product) > 0)
    .map(({ name, at }) =>
      error(
        `Raw material for ${name} costs money to hold and nothing to order, so more orders are always cheaper. ` +
          "Enter an Order cost above 0, or set Raw holding cost to 0.",
        at("orderCost"),
      ),
    );
  const cycles =
    problem.frequencies !== "common"
      ? products.flatMap((product) => checkCycle(alone(problem, product), "fix its cycle"))
      : checkCycle(problem, "fix the Cycle");
  return [...freeOrders, ...cycles];
}
