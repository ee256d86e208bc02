import { run } from "./session";

/** Excel's handlers are added once and stay, since a handler can be removed only through its own context. */
export function watcher(): (listener: () => void) => () => void {
  const listeners = new Set<{ readonly listener: () => void }>();
  let registered = false;

  const notify = () => {
    for (const { listener } of listeners) listener();
    return Promise.resolve();
  };
  const register = () =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onChanged.add(notify);
      worksheets.onCalculated.add(notify);
      worksheets.onDeleted.add(notify);
      await context.sync();
    });

  return (listener) => {
    const entry = { listener };
    listeners.add(entry);
    if (!registered) {
      registered = true;
      register().catch(() => (registered = false));
    }
    return () => listeners.delete(entry);
  };
}
