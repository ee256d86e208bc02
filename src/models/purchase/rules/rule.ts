import type { Rule } from "../../shared/rule";
import type { Formulation, StockVariables } from "../formulation";
import type { Plan } from "../plan";
import type { Problem } from "../problem";

export type PurchaseRule = Rule<Problem, Formulation, Plan>;

/** A rule on how stock is used. It needs many whole numbers and seldom binds, so a search may add it where it does. */
export interface UseRule extends PurchaseRule {
  formulateAt(formulation: Formulation, stock: StockVariables): void;
  /** `isSome` tells whether a solution gives a variable more than the engine's rounding. */
  isBroken(stock: StockVariables, isSome: (variable: { readonly index: number }) => boolean): boolean;
}
