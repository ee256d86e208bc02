/** A page that is busy for longer feels stuck, and Excel restarts an add-in that blocks for seconds. */
const SLICE_MILLISECONDS = 30;

/** A timer would be held back for a second while the pane is hidden. */
function nextTask(): Promise<void> {
  if (typeof MessageChannel === "undefined") return new Promise((resolve) => setTimeout(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Like `map`, but lets the page draw and take keys between items when the work is long. */
export async function paced<Item, Value>(
  items: readonly Item[],
  work: (item: Item) => Value,
): Promise<Value[]> {
  const values: Value[] = [];
  let since = performance.now();
  for (const item of items) {
    values.push(work(item));
    if (performance.now() - since < SLICE_MILLISECONDS) continue;
    await nextTask();
    since = performance.now();
  }
  return values;
}
