import { times } from "../../../../solver/program";
import { sizeText } from "../../words";
import { MORE } from "../easing";
import type { PurchaseRule } from "../rule";

/** In each period, Σ size · kept ≤ storage */
export const storage: PurchaseRule = {
  name: "Storage",
  isActive: (problem) => problem.storage < Infinity,
  formulate({ problem, program, stock }) {
    problem.periods.forEach((name, period) => {
      const stored = problem.items.map(({ size }, item) => times(size, stock[item][period].kept));
      program.atMost(["storage", name], stored, problem.storage);
    });
  },
  /** It can bind without being reached, by ruling out a break or a pack. */
  limits: (problem) => [
    {
      ...problem.at("storage"),
      name: "Storage",
      value: problem.storage,
      relaxation: `10% more (${sizeText(problem, problem.storage * MORE)})`,
      relaxed: () => ({ ...problem, storage: problem.storage * MORE }),
    },
  ],
};
