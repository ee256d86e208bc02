import { cumulate, increases, tidy } from "../shared/numbers";
import type { GivenItem, Item, Problem, StockPoint } from "./problem";

/**
 * The item in full containers. A card is freed when its container is opened, and the depot's loose pieces serve the
 * first demand, so the containers opened by t are ⌈(demand so far − loose pieces) / container⌉.
 */
export function inContainers(given: GivenItem): Item {
  const { container, demand, transit, points } = given;
  if (container === 1) return { ...given, given };
  const full = (pieces: number) => Math.floor(pieces / container);
  const covering = (pieces: number) => Math.ceil(Math.max(0, pieces) / container);
  const loose = points[0].openingStock % container;
  return {
    ...given,
    given,
    demand: increases(cumulate(demand).map((total) => covering(total - loose))),
    transit: transit.map(full),
    points: points.map((point) => ({
      ...point,
      openingStock: full(point.openingStock),
      safetyStock: point.safetyStock.map(covering),
      closingStock: covering(point.closingStock),
      unitCost: tidy(point.unitCost * container),
      unitTime: point.unitTime * container,
    })),
  };
}

/** The problem with a change, in pieces, at each of its stock points. */
export function withPoints(
  problem: Problem,
  change: (point: StockPoint, item: number, stage: number) => Partial<StockPoint>,
): Problem {
  const items = problem.items.map(({ given }, item) =>
    inContainers({
      ...given,
      points: given.points.map((point, stage) => ({ ...point, ...change(point, item, stage) })),
    }),
  );
  return { ...problem, items };
}

export const hasContainers = ({ items }: Problem): boolean => items.some(({ container }) => container > 1);
