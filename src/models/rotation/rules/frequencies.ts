import { wholeTimes } from "../../shared/cycle/time";
import type { Rule } from "./rule";

/** Each product runs every 1, 2, 4 … base periods, and the setups and runs of each base period fit in it. */
export const frequencies: Rule = {
  name: "Frequencies",
  isActive: (problem) => problem.frequencies === "power of two",
};

/** The base periods that may lie between two runs of a product. */
export const SPACINGS = [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024];
export const WIDEST_SPACING = SPACINGS[SPACINGS.length - 1];

/** The search calls itself for each product, and the schedule has a row for each of a product's runs. */
export const MOST_PRODUCTS_WITH_FREQUENCIES = 1000;

/** The base periods in a cycle, if they are one of the spacings. */
export function spacingOf(cycle: number, period: number): number | undefined {
  const times = wholeTimes(cycle, period);
  return SPACINGS.find((spacing) => spacing === times);
}
