import type { CycleRule } from "../../shared/cycle/rule";
import type { Plan, Problem, Product } from "../problem";

export type Rule = CycleRule<Problem, Plan>;

/** A limit is eased by this share. */
export const EASING = 0.1;

/** The problem with a field multiplied, for one product or for all. */
export function scaled(
  problem: Problem,
  field: "productionRate" | "setupTime" | "shipmentSize",
  factor: number,
  only?: Product,
): Problem {
  const products = problem.products.map((product) =>
    only && product !== only ? product : { ...product, [field]: product[field] * factor },
  );
  return { ...problem, products };
}
