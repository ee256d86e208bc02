import { sum } from "../../shared/numbers";
import type { Loop, Plan } from "../plan";
import type { Item, Problem, StockPoint } from "../problem";

/** One kanban loop of a plan, with all that a report shows of it. */
export interface LoopRow extends Loop {
  readonly item: Item;
  readonly stage: number;
  readonly point: StockPoint;
  /** By period. */
  readonly pull: readonly number[];
  readonly inTransit: number;
  /** On full containers, in transit, and to issue. */
  readonly cards: number;
}

/** By stage from the depot upstream, then by item. */
export function loopRows({ stages, items }: Problem, { loops }: Plan): LoopRow[] {
  return stages.flatMap((_, stage) =>
    items.map((item, at) => {
      const [loop, point] = [loops[at][stage], item.points[stage]];
      const pull = stage === 0 ? item.demand : loops[at][stage - 1].flow;
      const inTransit = stage === 0 ? sum(item.transit) : 0;
      return {
        ...loop,
        item,
        stage,
        point,
        pull,
        inTransit,
        cards: point.openingStock + inTransit + loop.kanbans,
      };
    }),
  );
}

export const tripPeriods = ({ trips }: Plan): number[] => [...trips.keys()].filter((period) => trips[period]);
