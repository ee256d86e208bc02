import { run } from "../workbook/office/session";
import { storesInView } from "../workbook/stored/store";
import type { Workbook } from "../workbook/workbook";

/** The workbook, which asks to open with Lotwise loaded once an action of Lotwise has changed it. */
export function loadingWithWorkbook(workbook: Required<Workbook>): Workbook {
  let asked: Promise<void> | undefined;
  return {
    ...workbook,
    async action(work) {
      const value = await workbook.action(work);
      // A host may refuse, and then the user starts Lotwise from the ribbon.
      asked ??= Office.addin.setStartupBehavior(Office.StartupBehavior.load).catch(() => undefined);
      return value;
    },
  };
}

/**
 * Hides the stores' sheets that were left in view to spare the undo history. When Lotwise loads with the workbook,
 * there is none to lose yet.
 */
export async function hideStores(workbook: Workbook): Promise<void> {
  if ((await Office.addin.getStartupBehavior()) !== Office.StartupBehavior.load) return;
  const names = await storesInView(workbook, await workbook.outline());
  if (names.length === 0) return;
  await run(async (context) => {
    for (const name of names)
      context.workbook.worksheets.getItem(name).visibility = Excel.SheetVisibility.hidden;
    await context.sync();
  });
}
