import { isError, type CellValue, type Position } from "../../tables/grid";
import { valueAt } from "../../workbook/outline";
import type { Scratch } from "./scratch";

/** A name, and work that throws or says what it saw. */
export type Check = readonly [name: string, work: () => Promise<string>];

const PATIENCE_SECONDS = 45;
const POLL_MS = 250;
const FAILURES = ["#NAME?", "#VALUE!", "#N/A", "#REF!", "#SPILL!", "#CALC!", "#DIV/0!"];

export function demand(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

/** What a formula's cell shows once it is no longer busy, which may be an error. */
export async function shownAt(scratch: Scratch, at: Position): Promise<CellValue> {
  for (const deadline = Date.now() + PATIENCE_SECONDS * 1000; ;) {
    const [block] = await scratch.read([{ ...at, rows: 1, columns: 1 }]);
    const value = valueAt(block, at.row, at.column);
    if (isError(value) ? FAILURES.includes(value.error) : value) return value;
    const shown = isError(value) ? value.error : "nothing";
    demand(Date.now() < deadline, `The formula still shows ${shown} after ${PATIENCE_SECONDS} seconds.`);
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}

/** The same, where an error is a failure. */
export async function settled(scratch: Scratch, at: Position): Promise<CellValue> {
  const value = await shownAt(scratch, at);
  if (isError(value)) throw new Error(`The formula shows ${value.error}.`);
  return value;
}
