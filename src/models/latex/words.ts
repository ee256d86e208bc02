import type { Label } from "../../tables/declaration";
import { figure } from "../../tables/message";

/** `period 2` for a bare number, and a name as it is. */
export const named = (kind: string, label: Label): string =>
  typeof label === "number" ? `${kind} ${label}` : label;

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

export const kg = (mass: number): string => `${figure(mass, 3)} kg`;

/** Ends a message that stands for several like it. */
export const andMore = (count: number, noun: string): string =>
  count > 0 ? ` The same holds for ${counted(count, `more ${noun}`)}.` : "";
