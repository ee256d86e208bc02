import type { Problem, Product } from "../problem";
import type { Rule } from "./rule";

/** Each product has a cycle of its own, which owes nothing to the others'. */
export const independent: Rule = {
  name: "independent cycles",
  isActive: ({ frequencies }) => frequencies === "independent",
};

/** The problem of one product, with the machine to itself. */
export const alone = (problem: Problem, product: Product): Problem => ({
  ...problem,
  products: [product],
  frequencies: "common",
});

/** Those that take the machine's time. Two of them cannot be independent, since their runs would collide. */
export const onMachine = ({ products }: Problem): Product[] =>
  products.filter(({ setupTime, productionRate }) => setupTime > 0 || productionRate < Infinity);
