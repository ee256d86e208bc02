import { activeRules } from "../../shared/rule";
import type { Offer, PriceBreak, Problem } from "../problem";
import type { PurchaseRule } from "./rule";

/**
 * A size that no order of some best plan passes. Beyond all that the rules can use of it, an order's cohort never runs
 * out, so a smaller order changes no period's use. Stock on hand is not deducted, since older goods are used ahead of it.
 */
export function worthBuyingUnder(rules: readonly PurchaseRule[], problem: Problem) {
  const active = activeRules(rules, problem);
  return (offer: Offer, priceBreak: PriceBreak): number => {
    let [used, least, pack] = [0, 0, 0];
    for (const rule of active) {
      const { uses = 0, atLeast = 0, packs = 0 } = rule.worthBuying(problem, offer, priceBreak);
      used += uses;
      least = Math.max(least, atLeast);
      if (packs > 0 && pack > 0) throw new Error("Two rules give an order its packs.");
      pack ||= packs;
    }
    const most = Math.max(used, least);
    return pack > 0 ? pack * Math.ceil(most / pack) : most;
  };
}
