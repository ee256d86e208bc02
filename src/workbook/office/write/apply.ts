import type { Content, Edit, Outline } from "../../workbook";
import { applyStyle, setWidth, write, writePieces } from "./cells";
import { replaceCharts } from "./charts";
import { onceInFocus } from "./focus";
import { Names } from "./names";
import { setUpPrint } from "./page";
import { attempt, rangeOf } from "../session";
import { REQUEST_BYTES } from "../sizes";
import { hidingClearsUndo } from "./undo";
import { validate } from "./validation";

/** What one edit adds to a request beside its cells: the paths to its objects, and their actions. */
const EDIT_BYTES = 4000;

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
      case "add sheet":
        await onceInFocus(context, () => worksheets.add(edit.sheet));
        // Where hiding would cost the user's undo history, the sheet stays in view until the workbook next opens.
        if (edit.hidden && !hidingClearsUndo())
          worksheets.getItem(edit.sheet).visibility = Excel.SheetVisibility.hidden;
        return;
      case "delete sheet":
        await onceInFocus(context, () => worksheets.getItem(edit.sheet).delete());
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
        return setUpPrint(context, this.outline, edit, this.warn);
      case "freeze":
        return attempt(context, "The header rows were not frozen.", this.warn, () =>
          worksheets.getItem(edit.sheet).freezePanes.freezeRows(edit.rows),
        );
      case "select":
        // `bringIntoView` does it, once the undo step is closed.
        return;
    }
  }
}

export async function applyEdits(
  context: Excel.RequestContext,
  outline: Outline,
  edits: readonly Edit<Content>[],
  warn: (text: string) => void,
): Promise<void> {
  const editor = new Editor(context, outline, warn);
  for (const edit of edits) await editor.make(edit);
  await context.sync();
}
