import { maxOf, tidy } from "../../shared/numbers";
import { withPoints } from "../containers";
import { forEachFlow } from "../formulation";
import type { StockPoint } from "../problem";
import { leastStock } from "../stock";
import { stageName } from "../words";
import { STEP, type DepotRule } from "./rule";

const highest = ({ safetyStock, closingStock }: StockPoint) => Math.max(maxOf(safetyStock), closingStock);

/** By at least one container, since less than that might round to no change. */
function eased({ safetyStock, closingStock }: StockPoint, container: number): Partial<StockPoint> {
  const less = (pieces: number) =>
    Math.max(0, pieces - container * Math.ceil(tidy((pieces * STEP) / container)));
  return { safetyStock: safetyStock.map(less), closingStock: less(closingStock) };
}

/** I[n, t] ≥ safety stock, and in the last period also ≥ closing stock. */
export const safetyStock: DepotRule = {
  name: "Safety stock",
  isActive: ({ items }) => items.some(({ points }) => points.some((point) => highest(point) > 0)),
  callsFor: ({ points }) => highest(points[0]),
  formulate(variables) {
    forEachFlow(variables, (at, { points }) => {
      const [, stage, period] = at;
      const least = leastStock(points[stage], period - 1);
      if (least > 0) variables.program.atLeast(["safety_stock", ...at], variables.stock.at(...at), least);
    });
  },
  limits: (problem, { loops }) =>
    problem.stages.flatMap((_, stage) => {
      const binding = problem.items.find(({ points }, item) =>
        loops[item][stage].stock.some(
          (stock, period) => stock > 0 && stock === leastStock(points[stage], period),
        ),
      );
      if (!binding) return [];
      return {
        name: `Safety and closing stock at ${stageName(problem, stage)}`,
        value: "",
        relaxation: `10% less of every item, in whole ${binding.container > 1 ? "containers" : "units"}`,
        relaxed: () =>
          withPoints(problem, (point, item, at) =>
            at === stage ? eased(point, problem.items[item].container) : {},
          ),
        closeness: 1 - STEP,
        ...binding.points[stage].row.at("safetyStock"),
      };
    }),
};
