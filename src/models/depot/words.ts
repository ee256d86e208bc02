import type { Label } from "../../tables/declaration";
import { figure } from "../../tables/message";

/** `period 2` for a bare number, and a name as it is. */
export const named = (kind: string, label: Label): string =>
  typeof label === "number" ? `${kind} ${label}` : label;

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** `1, 2 and 3`. A long list is cut short. */
export function listed(parts: readonly Label[], most = 12): string {
  if (parts.length > most)
    return `${parts.slice(0, most - 1).join(", ")} and ${parts.length - most + 1} more`;
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

/** `periods 2 and 4`, or `May and June`. */
export function namedPeriods(periods: readonly Label[]): string {
  const noun = periods.length === 1 ? "period " : "periods ";
  return (periods.every((period) => typeof period === "number") ? noun : "") + listed(periods);
}
