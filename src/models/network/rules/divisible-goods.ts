import { withContinuousFlows } from "../formulation";
import type { NetworkRule } from "./rule";

/** buy, make and deliver need not be whole. A search that counts in whole units must not list this. */
export const divisibleGoods: NetworkRule = {
  name: "Divisible goods",
  isActive: ({ divisible }) => divisible,
  formulate: (variables) => void withContinuousFlows(variables),
};
