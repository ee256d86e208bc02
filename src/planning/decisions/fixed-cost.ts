import { figure, note } from "../../tables/message";
import { extended, gainOver, money } from "../result";
import type { Result } from "../types";

/** Says what the fixed decisions cost. `free` is the result without them. */
export function withFixedCost(result: Result, free: Result): Result {
  if (result.objective === null || free.objective === null || free.status === "stopped") return result;
  const cost = Math.max(0, gainOver(result, free));
  const doubt = Math.max(
    ...[result, free].map(({ objective, bound }) => Math.abs((objective ?? 0) - (bound ?? NaN))),
  );
  const certainty = Number.isNaN(doubt)
    ? ", as far as the search could tell"
    : doubt > 0
      ? `, give or take ${figure(doubt)}`
      : "";
  const headline =
    cost === 0
      ? `Keeping your fixed decisions costs nothing${certainty}.`
      : `Keeping your fixed decisions costs ${money(cost, result)}${certainty}. Without them the ` +
        `${result.goal} would be ${money(free.objective, result)}.`;
  return extended(
    { ...result, fixed: { cost, headline } },
    [{ label: "Cost of fixed decisions", value: cost, format: "money" }],
    [note(headline)],
  );
}
