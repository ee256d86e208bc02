import type { Area } from "../../tables/grid";
import { hasDates, withSerialDates } from "../dates";
import type { Block, Edit, ReadOptions, Workbook } from "../workbook";
import { applyEdits } from "./write/apply";
import { dateSystem, markDateSystem } from "./date-system";
import { mergeMarker } from "./merges";
import { outlineReader } from "./outline";
import { preflight } from "./write/preflight";
import { readBlocks } from "./read";
import { areaOf, BOUNDS, explaining, run } from "./session";
import { markSpills } from "./spills";
import { bringIntoView } from "./write/focus";
import { UndoSteps } from "./write/undo";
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
export function officeWorkbook(warn: (text: string) => void = console.warn): Required<Workbook> {
  const is1904 = dateSystem();
  const markMerges = mergeMarker();
  const readOutline = outlineReader();
  const steps = new UndoSteps();

  async function read(areas: readonly Area[], options: ReadOptions = {}): Promise<Block[]> {
    const plain = await readBlocks(areas, { ...options, formulas: options.formulas ?? options.spills });
    const blocks = options.formats ? await markMerges(plain, options.merges) : plain;
    return markDateSystem(options.spills ? await markSpills(blocks) : blocks, is1904);
  }

  async function check(edits: readonly Edit[]) {
    const outline = await readOutline();
    await run((context) => preflight(context, outline, edits));
    return outline;
  }

  async function apply(edits: readonly Edit[]): Promise<void> {
    if (edits.length === 0) return;
    const settled = withSerialDates(edits, hasDates(edits) && (await is1904()));
    const undoable = !edits.some(({ kind }) => kind === "delete sheet");
    await steps.change(async (context) => {
      const outline = await check(edits);
      await applyEdits(context, outline, settled, warn);
      const area = edits.flatMap((edit) => (edit.kind === "select" ? edit.area : [])).at(-1);
      const hidden = outline.sheets.some((sheet) => sheet.hidden && sheet.name === area?.sheet);
      // Showing a hidden sheet cannot be undone.
      if (area) steps.afterwards(() => bringIntoView(area, hidden));
    }, undoable);
  }

  return {
    outline: () => explaining(readOutline()),
    read: (areas, options) => explaining(read(areas, options)),
    apply: (edits) => explaining(apply(edits)),
    check: async (edits) => void (await explaining(check(edits))),
    action: (work) => explaining(steps.action(() => work())),
    selection: () => explaining(selectedArea()),
    watch: watcher(),
  };
}
