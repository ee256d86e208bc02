/** Before ExcelApi 1.20, any change by an add-in empties the undo list. */
export const hasUndoGroups = () => Office.context.requirements.isSetSupported("ExcelApi", "1.20");

/** Only Excel on the web can undo a change to a sheet's visibility. */
export const hidingClearsUndo = () =>
  hasUndoGroups() && Office.context.platform !== Office.PlatformType.OfficeOnline;

/** Excel makes one undo step of all that one batch sends. So the changes of an action share one batch. */
export class UndoSteps {
  private context?: Excel.RequestContext;
  private last: Promise<unknown> = Promise.resolve();
  private readonly postponed: (() => Promise<void>)[] = [];

  /** An action inside another is a part of it. One that Excel cannot undo must say so, or Excel refuses it. */
  async action<Value>(
    work: (context: Excel.RequestContext) => Promise<Value>,
    undoable = true,
  ): Promise<Value> {
    if (this.context) return work(this.context);
    const options = { delayForCellEdit: true, mergeUndoGroup: undoable && hasUndoGroups() };
    try {
      return await Excel.run(options, async (context) => {
        this.context = context;
        try {
          return await work(context);
        } finally {
          await this.last;
          this.context = undefined;
        }
      });
    } finally {
      for (const postponed of this.postponed.splice(0)) await postponed();
    }
  }

  /** Changes take turns, since they share the batch's queue. */
  change(batch: (context: Excel.RequestContext) => Promise<void>, undoable: boolean): Promise<void> {
    return this.action((context) => {
      const next = this.last.then(() => batch(context));
      this.last = next.catch(() => undefined);
      return next;
    }, undoable);
  }

  /** Runs once the action under way has closed its undo step. */
  afterwards(work: () => Promise<void>): void {
    this.postponed.push(work);
  }
}
