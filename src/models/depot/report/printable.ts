import { tidy } from "../../shared/numbers";

/** Rounds a cure to what a message prints, in the direction in which it still works. */
export function printable(value: number, direction: (value: number) => number): number {
  const scale = 10 ** Math.max(2, 2 - Math.floor(Math.log10(value || 1)));
  return direction(tidy(value * scale)) / scale;
}
