import type { Workbook } from "../../workbook/workbook";
import { Store } from "./store";

const OVERDUE_MILLISECONDS = 2000;

/** Excel holds every call while a cell is being edited. This counts the calls that are overdue, so the pane can say so. */
export function timeCalls(workbook: Workbook): { workbook: Workbook; overdue: Store<{ calls: number }> } {
  const overdue = new Store({ calls: 0 });
  const count = (more: number) => overdue.update({ calls: overdue.get().calls + more });

  function timed<Value>(call: Promise<Value>): Promise<Value> {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      count(1);
    }, OVERDUE_MILLISECONDS);
    return call.finally(() => {
      clearTimeout(timer);
      if (late) count(-1);
    });
  }

  const selection = workbook.selection?.bind(workbook);
  const check = workbook.check?.bind(workbook);
  return {
    overdue,
    workbook: {
      outline: () => timed(workbook.outline()),
      read: (areas, options) => timed(workbook.read(areas, options)),
      apply: (edits) => timed(workbook.apply(edits)),
      selection: selection && (() => timed(selection())),
      check: check && ((edits) => timed(check(edits))),
      action: workbook.action?.bind(workbook),
      watch: workbook.watch?.bind(workbook),
    },
  };
}
