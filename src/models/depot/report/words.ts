import type { Label } from "../../../tables/declaration";
import { listed } from "../../shared/words";

const MOST_PERIODS_NAMED = 11;

/** `periods 2 and 4`, or `May and June`. */
export function namedPeriods(periods: readonly Label[]): string {
  const noun = periods.length === 1 ? "period " : "periods ";
  return (
    (periods.every((period) => typeof period === "number") ? noun : "") + listed(periods, MOST_PERIODS_NAMED)
  );
}
