import type { Block } from "../workbook";
import { run } from "./session";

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
 * Marks blocks with the workbook's date system. Office.js has no property for it, so Excel is asked for a date.
 * That counts as a change, which a read-only workbook refuses and which may empty the undo list. So it is asked
 * once, and only when there are dates.
 */
export function dateSystemMarker(): (blocks: Block[]) => Promise<Block[]> {
  let known: boolean | undefined;
  return async (blocks) => {
    const dated = blocks.map(hasDates);
    if (dated.includes(true)) known ??= await countsFrom1904().catch(() => undefined);
    return blocks.map((block, index) => (dated[index] ? { ...block, date1904: known } : block));
  };
}
