import { maxOrZero } from "../../shared/numbers";
import type { Plan, Problem } from "../problem";

/** Idle time this small a share of a base period is rounding. */
const TIME_TOLERANCE = 1e-9;

/** A product's setup and run. Times are in years from the start of the repeat. */
export interface Slot {
  readonly product: number;
  readonly start: number;
  readonly setup: number;
  readonly run: number;
}

/** One base period of the repeat. A common cycle has just one. */
export interface Period {
  readonly slots: readonly Slot[];
  /** It ends the base period. */
  readonly idle: number;
  readonly end: number;
}

export const spacingsOf = ({ period, runs }: Plan) => runs.map(({ cycle }) => Math.round(cycle / period));

/** The products in the order in which they follow one another in a base period. */
export function machineOrder(plan: Plan): number[] {
  const spacings = spacingsOf(plan);
  return [...spacings.keys()].sort((a, b) => spacings[a] - spacings[b]);
}

export function scheduleOf({ products }: Problem, plan: Plan): Period[] {
  const { period, runs } = plan;
  const spacings = spacingsOf(plan);
  const periods = Array.from({ length: maxOrZero(spacings, Number) }, (): Slot[] => []);
  for (const product of machineOrder(plan)) {
    const [{ first, start, lot }, { setupTime, productionRate }] = [runs[product], products[product]];
    for (let at = first; at < periods.length; at += spacings[product])
      periods[at].push({ product, start: at * period + start, setup: setupTime, run: lot / productionRate });
  }
  return periods.map((slots, at) => {
    const [last, end] = [slots.at(-1), (at + 1) * period];
    const idle = last ? end - (last.start + last.setup + last.run) : period;
    return { slots, idle: idle > TIME_TOLERANCE * period ? idle : 0, end };
  });
}
