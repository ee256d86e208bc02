import { error, figure, type Message, type Place } from "../../tables/message";

/** Beyond this many times the usual amount, a cost leaves too few digits for the others. */
const MOST_TIMES_USUAL = 1e8;

type Row<Key extends string> = Readonly<Record<Key, number | undefined>> & { at(key: Key): Place };

/** The middle one of the amounts above 0, or 0 if there is none. */
export function usualOf(amounts: readonly number[]): number {
  const sorted = Float64Array.from(amounts.filter((amount) => amount > 0)).sort();
  return sorted.at((sorted.length - 1) >> 1) ?? 0;
}

/** A huge cost is a common way to say "never", and `cure` gives the proper one. Names the first such row. */
export function checkHugeCost<Key extends string>(
  rows: readonly Row<NoInfer<Key>>[],
  key: Key,
  usual: number,
  cure = "Enter the real cost.",
): Message[] {
  const most = MOST_TIMES_USUAL * usual || Infinity;
  const row = rows.find((each) => (each[key] ?? 0) > most);
  if (!row) return [];
  const text = `At ${figure(row[key] ?? 0)}, this is so large that the other costs would be lost in rounding.`;
  return [error(`${text} ${cure}`, row.at(key))];
}
