import { run } from "../session";

/** Before ExcelApi 1.20, any change by an add-in empties the undo list. */
export const hasUndoGroups = () => Office.context.requirements.isSetSupported("ExcelApi", "1.20");

/** Only Excel on the web can undo a change to a sheet's visibility. */
export const hidingClearsUndo = () =>
  hasUndoGroups() && Office.context.platform !== Office.PlatformType.OfficeOnline;

/** Excel makes one undo step of all that one batch sends. So the changes of an action share one batch. */
export class UndoSteps {
  private context?: Excel.RequestContext;
  private last: Promise<unknown> = Promise.resolve();

  /** An action inside another is a part of it. */
  action<Value>(work: (context: Excel.RequestContext) => Promise<Value>): Promise<Value> {
    if (this.context) return work(this.context);
    return Excel.run({ delayForCellEdit: true, mergeUndoGroup: hasUndoGroups() }, async (context) => {
      this.context = context;
      try {
        return await work(context);
      } finally {
        await this.last;
        this.context = undefined;
      }
    });
  }

  /** Changes take turns, since they share the batch's queue. */
  change(batch: (context: Excel.RequestContext) => Promise<void>): Promise<void> {
    return this.action((context) => {
      const next = this.last.then(() => batch(context));
      this.last = next.catch(() => undefined);
      return next;
    });
  }
}

/** For a change that Excel cannot undo, and refuses inside an undo step. It empties the undo list. */
export function irreversibly(change: (sheets: Excel.WorksheetCollection) => void): Promise<void> {
  return run(async (context) => {
    change(context.workbook.worksheets);
    await context.sync();
  });
}
