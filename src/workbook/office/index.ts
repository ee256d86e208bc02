import type { Area } from "../../tables/grid";
import type { Workbook } from "../workbook";
import { applyEdits } from "./apply";
import { dateSystem, markDateSystem } from "./date-system";
import { readOutline } from "./outline";
import { readBlocks } from "./read";
import { areaOf, BOUNDS, explaining, run } from "./session";
import { watcher } from "./watch";

function selectedArea(): Promise<Area> {
  return run(async (context) => {
    const range = context.workbook.getSelectedRange().load(BOUNDS);
    const sheet = range.worksheet.load("name");
    await context.sync();
    return areaOf(sheet.name, range);
  });
}

/**
 * The workbook that is open in Excel. It needs ExcelApi 1.13, which the manifest asks for. `warn` hears of formatting
 * that Excel refused.
 */
export function officeWorkbook(warn: (text: string) => void = console.warn): Workbook {
  const is1904 = dateSystem();
  return {
    outline: () => explaining(readOutline()),
    read: (areas, options) =>
      explaining(readBlocks(areas, options).then((blocks) => markDateSystem(blocks, is1904))),
    apply: (edits) => explaining(applyEdits(edits, is1904, warn)),
    selection: () => explaining(selectedArea()),
    watch: watcher(),
  };
}
