import type { Rule } from "./rule";

/** Raw holding grows with T², as the paper prints it, and not with T. */
export const rawHoldingPerCycle: Rule = {
  name: "Raw holding per cycle",
  isActive: ({ rawHolding }) => rawHolding === "per cycle",
};
