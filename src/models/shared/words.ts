import type { Label } from "../../tables/declaration";
import { figure } from "../../tables/message";

/** `period 2` for a bare number, and a name as it is. */
export const named = (kind: string, label: Label): string =>
  typeof label === "number" ? `${kind} ${label}` : label;

/** `1 site`, `5,000 sites` */
export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** `a, b and c`, or `a, b, c and 7 more`. */
export function listed(names: readonly Label[], most = 3): string {
  const shown = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export const percent = (share: number): string => `${figure(share * 100)}%`;
