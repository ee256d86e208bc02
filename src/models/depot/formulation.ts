import type { Family } from "../../solver/family";
import { times, type Expression } from "../../solver/program";
import type { Formulation } from "../shared/rule";
import type { Item, Problem } from "./problem";

export type Subscripts = [item: string | number, stage: number, period: number];

/** The paper's variables, all whole and not negative. Periods count from 1, and stage 0 is the depot. */
export interface Variables extends Formulation<Problem> {
  readonly periods: readonly number[];
  /** F[n, t] */
  readonly flow: Family<Subscripts>;
  /** O[n, t], from t = 0, where it is the kanbans to issue. */
  readonly orders: Family<Subscripts>;
  /** I[n, t] */
  readonly stock: Family<Subscripts>;
  /** Y[t] */
  readonly trip: Family<[period: number]>;
  /** Some optimal plan never has more of the item on one truck. */
  mostShipped(item: Item): number;
}

export function forEachFlow(
  { problem, periods }: Pick<Variables, "problem" | "periods">,
  visit: (at: Subscripts, item: Item) => void,
): void {
  for (const item of problem.items) {
    for (const stage of item.points.keys())
      for (const period of periods) visit([item.name, stage, period], item);
  }
}

/** pull[0, t] = demand[t], and pull[n, t] = F[n−1, t]. */
export function pull({ flow }: Variables, item: Item, [name, stage, period]: Subscripts): Expression {
  return stage === 0 ? item.demand[period - 1] : flow.at(name, stage - 1, period);
}

/** Σ size · F[0, t] */
export const load = ({ problem, flow }: Variables, period: number): Expression =>
  problem.items.map(({ name, size }) => times(size, flow.at(name, 0, period)));
