import type { Distribution } from "../../../forecast";
import type { Exposure } from "./exposure";
import type { Goal } from "./types";

/** Where holding is free no stock is too much, so some risk must be taken. Less buys a great deal for very little. */
const LEAST_RISK = 0.002;

export interface Cycle {
  /** The periods that the order must last. */
  readonly periods: number;
  /** How many other orders are on their way when it is sent. */
  readonly outstanding: number;
  /** The most by which the order may exceed the need. */
  readonly overshoot: number;
}

/** The expected shortage, and the chance of one, as means over the overshoot. */
function risksOf({ shortage, squaredShortage, cdf }: Distribution, overshoot: number) {
  if (overshoot === 0) return { shortage, chance: (stock: number) => 1 - cdf(stock) };
  return {
    shortage: (stock: number) =>
      (squaredShortage(stock) - squaredShortage(stock + overshoot)) / (2 * overshoot),
    chance: (stock: number) => (shortage(stock) - shortage(stock + overshoot)) / overshoot,
  };
}

/**
 * The newsvendor's chance of running out: holding / (holding + margin). It overstocks when sales are lost, because the
 * orders that follow are sent before anyone knows that a spare unit is left. The root makes up for that, and follows the
 * cheapest rule on simulated demand with up to four orders outstanding.
 */
function acceptedRisk(margin: number, holdingCost: number, { periods, outstanding }: Cycle): number {
  const holding = holdingCost * periods * Math.sqrt(1 + outstanding / 2);
  return margin > 0 ? Math.max(LEAST_RISK, holding / (holding + margin)) : 1;
}

/** Tells whether a position meets the goal: the stock when the order is sent, all that arrives, and the order itself. */
export function meetsGoal(goal: Goal, { before, during, total }: Exposure, cycle: Cycle, supplied: number) {
  const [earlier, alone, all] = [before, during, total].map((demand) => risksOf(demand, cycle.overshoot));
  // An order that would do on an empty shelf is enough, whatever the fitted tail of the sales before it may say.
  if ("fillRate" in goal) {
    const allowed = (1 - goal.fillRate) * during.mean;
    return (position: number) =>
      all.shortage(position) - earlier.shortage(position) <= allowed ||
      (position > supplied && alone.shortage(position - supplied) <= allowed);
  }
  const risk = acceptedRisk(goal.shortageCost - goal.price, goal.holdingCost, cycle);
  return (position: number) =>
    all.chance(position) <= risk || (position > supplied && alone.chance(position - supplied) <= risk);
}
