import { assignedHeaders } from "../workbook/assigned";
import { officeWorkbook } from "../workbook/office";

type Assignments = Awaited<ReturnType<typeof assignedHeaders>>;

/** Excel holds a read back for as long as someone edits a cell. */
const PATIENCE_MS = 5000;

let lastRead: Assignments | undefined;
let reading: Promise<Assignments | undefined> | undefined;

/**
 * The headers assigned in the pane. If Excel does not answer, those read last, or `undefined` if there are none.
 * The formulas of one recalculation share one read.
 */
export function assignments(): Promise<Assignments | undefined> {
  return (reading ??= new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void assignedHeaders(officeWorkbook())
      .then((read) => (lastRead = read))
      .catch(() => undefined)
      .then(() => {
        clearTimeout(timer);
        resolve();
      });
  }).then(() => {
    reading = undefined;
    return lastRead;
  }));
}
