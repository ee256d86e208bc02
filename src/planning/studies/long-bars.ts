import type { Fact } from "../../models/presentation";
import { maxBy } from "../../models/shared/numbers";
import { percent } from "../../models/shared/words";
import { figure } from "../../tables/message";
import { money } from "../result";
import type { Result } from "../types";

/** A bar this many times as long as the next one would hide all the rest. */
const DWARFING = 5;
const MOST_CLIPPED = 3;
const CLIPPED_LENGTH = 1.5;

/** The length at which to clip the few bars that dwarf all others, or Infinity. */
export function clipLength(shifts: readonly number[]): number {
  const lengths = shifts.map(Math.abs).sort((a, b) => b - a);
  // The last one or two may be short for being trifles.
  for (let count = Math.min(MOST_CLIPPED, lengths.length - 3); count > 0; count--) {
    if (lengths[count] > 0 && lengths[count - 1] > DWARFING * lengths[count])
      return CLIPPED_LENGTH * lengths[count];
  }
  return Infinity;
}

/** What sets a moved case apart from the base: a share that comes near 100%, the figure and the part that move most. */
export function whyLong(base: Result, moved: Result): string {
  const pairs = moved.facts.flatMap((fact) => {
    const before = base.facts.find(({ label }) => label === fact.label)?.value;
    return typeof before === "number" && typeof fact.value === "number" && before !== fact.value
      ? [{ ...fact, before, after: fact.value }]
      : [];
  });
  const shown = (value: number, { format }: Fact) => (format === "percent" ? percent(value) : figure(value));
  const change = (pair: (typeof pairs)[number]) =>
    `${pair.label} goes from ${shown(pair.before, pair)} to ${shown(pair.after, pair)}.`;
  const full = pairs.filter(
    ({ format, before, after }) => format === "percent" && after > before && after > 0.95,
  );
  const tracked = pairs.filter(({ tracked, format }) => tracked && format !== "percent");
  const rise = ({ label, value }: Result["parts"][number]) =>
    value - (base.parts.find((part) => part.label === label)?.value ?? 0);
  const part = maxBy(moved.parts, (each) => Math.abs(rise(each)));
  return [
    ...full.slice(0, 1).map((pair) => `${change(pair)} That leaves almost no room.`),
    ...tracked.slice(0, 1).map(change),
    `${part.label} moves most, by ${money(rise(part), moved)}.`,
  ].join(" ");
}
