import { codeOf, run } from "../session";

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
export async function onceInFocus(request: () => Promise<void>): Promise<void> {
  // The user may come back between a failure and the look that follows it, so a failure in focus is tried again once.
  for (let failedInFocus = false; ;) {
    try {
      return await request();
    } catch (thrown) {
      if (!LOST_FOCUS.includes(codeOf(thrown) ?? "")) throw thrown;
      const away = await isAway();
      if (!away && failedInFocus) throw thrown;
      failedInFocus = !away;
      if (away) await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    }
  }
}
