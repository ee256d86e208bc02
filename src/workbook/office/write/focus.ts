import type { Area } from "../../../tables/grid";
import { codeOf, rangeOf, run } from "../session";

const POLL_MILLISECONDS = 500;
const LOST_FOCUS = ["GeneralException", "InvalidSelection"];

/** Excel has no active cell to give while the user is in another workbook. */
function isAway(): Promise<boolean> {
  return run(async (context) => {
    context.workbook.getActiveCell().load("rowIndex");
    await context.sync();
    return false;
  }).catch((thrown: unknown) => codeOf(thrown) === "InvalidSelection");
}

/** Desktop Excel adds and deletes sheets only in the workbook that has the focus. This waits until it has. */
export async function onceInFocus(context: Excel.RequestContext, queue: () => void): Promise<void> {
  const send = (): Promise<void> => {
    queue();
    return context.sync();
  };
  await context.sync();
  // The user may come back between a failure and the look that follows it, so a failure in focus is tried again once.
  for (let failedInFocus = false; ;) {
    try {
      return await send();
    } catch (thrown) {
      if (!LOST_FOCUS.includes(codeOf(thrown) ?? "")) throw thrown;
      const away = await isAway();
      if (!away && failedInFocus) throw thrown;
      failedInFocus = !away;
      if (away) await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    }
  }
}

/** Excel refuses while the user is in another workbook, and then there is nobody to show the area to. */
export function bringIntoView(area: Area, hidden: boolean): Promise<void> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(area.sheet);
    if (hidden) sheet.visibility = Excel.SheetVisibility.visible;
    sheet.activate();
    rangeOf(context, area).select();
    await context.sync();
  }).catch((thrown: unknown) => {
    if (!LOST_FOCUS.includes(codeOf(thrown) ?? "")) throw thrown;
  });
}
