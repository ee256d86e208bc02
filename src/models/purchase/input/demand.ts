import type { Label } from "../../../tables/declaration";
import type { Message, Place } from "../../../tables/message";
import { tidy } from "../../shared/numbers";
import type { Item, Problem } from "../problem";
import type { Horizon } from "./horizon";
import type { Recipes } from "./recipes";
import { tables, type Data } from "./tables";

export type Demand = Pick<Item, "demand" | "listed" | "demandAt">;

/** What a forecast tells beyond its rows of demand. */
export interface Forecast {
  isWhole(item: Label | undefined): boolean;
  /** For a period past the horizon, by its index. */
  demandOf(item: Label | undefined, period: number): number;
  /** Settles the demand and the safety stock, once the terms are known. */
  refine(problem: Problem): { problem: Problem; messages: readonly Message[] };
}

/** Each item's demand by period: its own, and what the recipes make of the demand for products. */
export function readDemand(
  rows: Data["demand"],
  names: readonly (Label | undefined)[],
  horizon: Horizon,
  recipes: Recipes,
): Demand[] {
  const indices = new Map(names.map((name, index) => [name, index]));
  const all = names.map(() => ({
    demand: horizon.periods.map(() => 0),
    listed: horizon.periods.map((): number | undefined => undefined),
    sources: new Map<number, Data["demand"][number]>(),
  }));
  for (const row of rows) {
    const period = horizon.indexOf(row.period);
    if (period === undefined) continue;
    const isOwn = !recipes.isProduct(row.item);
    for (const { item, usage } of recipes.partsOf(row.item)) {
      const { demand, listed, sources } = all[indices.get(item) ?? 0];
      demand[period] = isOwn && demand[period] === 0 ? row.demand : tidy(demand[period] + usage * row.demand);
      if (isOwn) listed[period] = row.demand;
      if (isOwn || !sources.has(period)) sources.set(period, row);
    }
  }
  return all.map(({ demand, listed, sources }) => ({
    demand,
    listed,
    demandAt: (period): Place => sources.get(period)?.at("demand") ?? { table: tables.demand.name },
  }));
}
