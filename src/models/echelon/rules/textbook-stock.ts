import { error, figure, type Message } from "../../../tables/message";
import type { Problem } from "../problem";
import type { Rule } from "./rule";

/** A share of a holding cost that is lost in adding up the echelon costs along a chain. */
const COST_TOLERANCE = 1e-12;

/** Each unit of stock is counted once: a site holds e · Z · T / 2, and a factory's Z is Z + Z² / rate. */
export const textbookStock: Rule = {
  name: "a Holding other than paper",
  isActive: ({ holding }) => holding !== "paper",
};

/** e: each site's own holding cost less its supplier's. It may be negative. */
export function echelonCosts({ sites, tree, holding }: Problem): number[] {
  return sites.map(({ holdingCost }, site) => {
    const supplier = tree.suppliers[site];
    return holding === "echelon" || supplier === undefined
      ? holdingCost
      : holdingCost - sites[supplier].holdingCost;
  });
}

/** An echelon cost may be negative, but no site is paid for keeping stock. */
export function checkHoldingSigns({ sites, tree, holding }: Problem): Message[] {
  const own = sites.map((site) => site.holdingCost);
  return tree.downward.flatMap((site) => {
    const { name, holdingCost, at } = sites[site];
    const supplier = tree.suppliers[site];
    const above = holding === "echelon" && supplier !== undefined ? Math.max(0, own[supplier]) : 0;
    own[site] += above;
    if (own[site] >= -COST_TOLERANCE * above) return [];
    const text =
      holding === "echelon"
        ? `With the echelon costs above it, stock at ${name} would cost ${figure(own[site])} to hold. Enter ${figure(-above)} or more.`
        : `The Holding cost of ${name} is negative, ${figure(holdingCost)}. Enter 0 or more, or set Holding to ` +
          "echelon if it is the excess over the supplier's.";
    return [error(text, at("holdingCost"))];
  });
}
