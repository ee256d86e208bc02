import type { Rule } from "../../shared/rule";
import type { Formulation, StockVariables } from "../formulation";
import type { Plan } from "../plan";
import type { Offer, PriceBreak, Problem } from "../problem";

/**
 * How large a rule can make it worth ordering. An order that is cut down to cover every rule's `uses` together, to each
 * `atLeast` and to whole `packs` must still keep the rule, and cost no more under it.
 */
export interface Worth {
  /** What the rule can take of the order's goods. */
  readonly uses?: number;
  readonly atLeast?: number;
  readonly packs?: number;
}

export interface PurchaseRule extends Rule<Problem, Formulation, Plan> {
  /** For an order that stays at this break. No rule can leave it out, since every cap and big M comes from it. */
  worthBuying(problem: Problem, offer: Offer, priceBreak: PriceBreak): Worth;
}

/** For a rule under which a surplus never helps. */
export const noMore = (): Worth => ({});

/** A rule on how stock is used. It needs many whole numbers and seldom binds, so a search may add it where it does. */
export interface UseRule extends PurchaseRule {
  formulateAt(formulation: Formulation, stock: StockVariables): void;
  /** `isSome` tells whether a solution gives a variable more than the engine's rounding. */
  isBroken(stock: StockVariables, isSome: (variable: { readonly index: number }) => boolean): boolean;
}
