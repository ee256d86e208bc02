import { Refusal } from "../../tables/message";
import { requireUnprotected } from "../outline";
import { hasDates, withSerialDates } from "../dates";
import type { Content, Edit, Outline } from "../workbook";
import { applyStyle, setWidth, write, writePieces } from "./cells";
import { replaceCharts } from "./charts";
import type { DateSystem } from "./date-system";
import { Names } from "./names";
import { readOutline } from "./outline";
import { setUpPrint } from "./page";
import { attempt, rangeOf, run } from "./session";
import { REQUEST_BYTES } from "./sizes";
import { validate } from "./validation";

/** What one edit adds to a request beside its cells: the paths to its objects, and their actions. */
const EDIT_BYTES = 4000;

function changedSheet(edit: Edit): string | undefined {
  if (edit.kind === "write") return edit.at.sheet;
  if (edit.kind === "clear" || edit.kind === "style" || edit.kind === "validate") return edit.area.sheet;
  return edit.kind === "widths" || edit.kind === "charts" ? edit.sheet : undefined;
}

/** Excel would stop at the first protected cell, after the edits before it. */
async function checkProtection(
  context: Excel.RequestContext,
  outline: Outline,
  edits: readonly Edit[],
): Promise<void> {
  for (const sheet of new Set(edits.map(changedSheet))) if (sheet) requireUnprotected(outline, sheet);
  if (!edits.some(({ kind }) => kind === "add sheet" || kind === "delete sheet")) return;
  const structure = context.workbook.protection.load("protected");
  await context.sync();
  if (structure.protected) {
    throw new Refusal(
      "The workbook's structure is protected, so nothing was written. Switch off Review > Protect Workbook, and try again.",
    );
  }
}

/** Queues edits, and sends them whenever the next would not fit in the request. */
class Editor {
  private queued = 0;
  private readonly names: Names;

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly outline: Outline,
    private readonly warn: (text: string) => void,
  ) {
    this.names = new Names(outline.names);
  }

  private async makeRoom(bytes: number): Promise<void> {
    if (this.queued + bytes + EDIT_BYTES > REQUEST_BYTES) {
      await this.context.sync();
      this.queued = 0;
    }
    this.queued += bytes + EDIT_BYTES;
  }

  async make(edit: Edit<Content>): Promise<void> {
    const { context, names } = this;
    const { worksheets } = context.workbook;
    await this.makeRoom(0);
    switch (edit.kind) {
      case "add sheet": {
        const sheet = worksheets.add(edit.sheet);
        if (edit.hidden) sheet.visibility = Excel.SheetVisibility.hidden;
        return;
      }
      case "delete sheet":
        worksheets.getItem(edit.sheet).delete();
        return names.forgetSheet(edit.sheet);
      case "clear":
        return rangeOf(context, edit.area).clear(Excel.ClearApplyTo.all);
      case "write":
        for (const piece of writePieces(edit.at, edit.cells)) {
          await this.makeRoom(piece.bytes);
          write(context, piece);
        }
        return;
      case "style":
        return applyStyle(context, edit.area, edit.style);
      case "widths":
        for (const [column, width] of edit.widths.entries()) {
          await this.makeRoom(0);
          setWidth(context, edit.sheet, column, width);
        }
        return;
      case "name":
        return names.define(context, edit.name, edit.area);
      case "delete name":
        return names.delete(context, edit.name);
      case "charts":
        await replaceCharts(context, edit.sheet, edit.charts, this.warn);
        this.queued = EDIT_BYTES;
        return;
      case "validate":
        return validate(context, edit);
      case "print":
        return setUpPrint(context, edit, this.warn);
      case "freeze":
        return attempt(context, "The header rows were not frozen.", this.warn, () =>
          worksheets.getItem(edit.sheet).freezePanes.freezeRows(edit.rows),
        );
      case "select": {
        const sheet = worksheets.getItem(edit.area.sheet);
        const hidden = this.outline.sheets.some(({ name, hidden }) => hidden && name === edit.area.sheet);
        if (hidden) sheet.visibility = Excel.SheetVisibility.visible;
        sheet.activate();
        return rangeOf(context, edit.area).select();
      }
    }
  }
}

export async function applyEdits(
  edits: readonly Edit[],
  is1904: DateSystem,
  warn: (text: string) => void,
): Promise<void> {
  if (edits.length === 0) return;
  const outline = await readOutline();
  const settled = withSerialDates(edits, hasDates(edits) && (await is1904()));
  await run(async (context) => {
    await checkProtection(context, outline, edits);
    const editor = new Editor(context, outline, warn);
    for (const edit of settled) await editor.make(edit);
    await context.sync();
  });
}
