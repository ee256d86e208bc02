import { irreversibly } from "../workbook/office/write/undo";
import { storesInView } from "../workbook/stored/store";
import type { Workbook } from "../workbook/workbook";

/** The workbook, which asks to open with Lotwise loaded once Lotwise has written to it. */
export function loadingWithWorkbook(workbook: Workbook): Workbook {
  let asked: Promise<void> | undefined;
  return {
    ...workbook,
    async apply(edits) {
      await workbook.apply(edits);
      if (edits.length === 0) return;
      // A host may refuse, and then the user starts Lotwise from the ribbon.
      asked ??= Office.addin.setStartupBehavior(Office.StartupBehavior.load).catch(() => undefined);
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
  await irreversibly((sheets) => {
    for (const name of names) sheets.getItem(name).visibility = Excel.SheetVisibility.hidden;
  });
}
