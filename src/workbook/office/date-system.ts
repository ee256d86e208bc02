import type { Block } from "../workbook";
import { run } from "./session";

/** Resolves to `undefined` if Excel will not say. */
export type DateSystem = () => Promise<boolean | undefined>;

/** 1 January 2000, counted from 1900. */
const MILLENNIUM = 36526;

function hasDates({ cells, formats }: Block): boolean {
  const dateFormats = [...new Set(formats?.flat())].filter((format) =>
    /[dmy]/i.test(format.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, "")),
  );
  const isDate = (row: number, column: number) => dateFormats.includes(formats?.[row][column] ?? "");
  return cells.some((values, row) =>
    values.some((value, column) => typeof value === "number" && isDate(row, column)),
  );
}

function countsFrom1904(): Promise<boolean> {
  return run(async (context) => {
    const serial = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return serial.value !== MILLENNIUM;
  });
}

/**
 * Whether the workbook's dates count from 1904. Office.js has no property for it, so Excel is asked for a date. That
 * counts as a change, which a read-only workbook refuses and which may empty the undo list. So it is asked once, and
 * only when there are dates.
 */
export function dateSystem(): DateSystem {
  let known: boolean | undefined;
  return async () => (known ??= await countsFrom1904().catch(() => undefined));
}

export async function markDateSystem(blocks: Block[], is1904: DateSystem): Promise<Block[]> {
  const dated = blocks.map(hasDates);
  const date1904 = dated.includes(true) ? await is1904() : undefined;
  return blocks.map((block, index) => (dated[index] ? { ...block, date1904 } : block));
}
