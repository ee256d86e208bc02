import type { CellValue } from "../grid";
import type { CellId, Cells } from "./cells";

/** The different values in a line of cells. */
export interface Distinct {
  /** For each value, the first record that has it. */
  readonly firsts: readonly number[];
  /** For each record, the index of its value in `firsts`. */
  readonly codes: Int32Array;
}

const known = new WeakMap<readonly CellId[], Distinct>();

/** A long list has few different labels, so several checks share one pass over it. */
export function distinctIn(cells: Cells, ids: readonly CellId[]): Distinct {
  const found = known.get(ids);
  if (found) return found;
  const seen = new Map<CellValue, number>();
  const firsts: number[] = [];
  const codes = new Int32Array(ids.length);
  for (let record = 0; record < ids.length; record++) {
    const value = cells.value(ids[record]);
    let code = seen.get(value);
    if (code === undefined) seen.set(value, (code = firsts.push(record) - 1));
    codes[record] = code;
  }
  known.set(ids, { firsts, codes });
  return { firsts, codes };
}
