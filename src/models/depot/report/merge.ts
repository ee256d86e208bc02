import { sum } from "../../shared/numbers";
import { needsOf } from "../fast/needs";
import type { Instance } from "../fast/patterns";
import type { Item, StockPoint } from "../problem";

/** All items as one, counted by volume. It only approximates them, so it serves to choose trips and never to prove. */
export function mergeItems(instance: Instance): Instance {
  const { problem, needs } = instance;
  const { items, periods } = problem;
  const volume = (unitsOf: (item: Item, index: number) => number) =>
    sum(items.map((item, index) => item.size * unitsOf(item, index)));
  const byPeriod = (listOf: (item: Item) => readonly number[]) =>
    periods.map((_, period) => volume((item) => listOf(item)[period]));
  const points = items[0].points.map((point, stage): StockPoint => {
    const made = needs.map(({ least }) => least[stage][periods.length] || 1);
    return {
      ...point,
      openingStock: volume((item) => item.points[stage].openingStock),
      safetyStock: byPeriod((item) => item.points[stage].safetyStock),
      closingStock: volume((item) => item.points[stage].closingStock),
      unitTime:
        sum(items.map((item, index) => item.points[stage].unitTime * made[index])) /
        volume((_, index) => made[index]),
    };
  });
  const item: Item = {
    ...items[0],
    size: 1,
    demand: byPeriod(({ demand }) => demand),
    transit: byPeriod(({ transit }) => transit),
    points,
  };
  const merged = { ...problem, items: [item] };
  // One item's surplus does not cover another's need.
  const least = needs[0].least.map((totals, stage) =>
    totals.map((_, period) => volume((_, index) => needs[index].least[stage][period])),
  );
  return { ...instance, problem: merged, needs: [{ ...needsOf(merged, item), least }] };
}
