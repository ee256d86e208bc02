import type { Label } from "../tables/declaration";
import { figure } from "../tables/message";

/** `period 2` for a bare number, and a name as it is. */
export const named = (kind: string, label: Label): string =>
  typeof label === "number" ? `${kind} ${label}` : label;

/** `1 site`, `5,000 sites` */
export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
