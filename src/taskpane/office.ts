/** Outside Excel, office.js may never say that it is ready. */
const PATIENCE_MS = 8000;

const NOTICES = ["loading", "outside", "outdated", "failed"] as const;

function show(notice: (typeof NOTICES)[number]): void {
  for (const id of NOTICES) {
    const element = document.getElementById(id);
    if (element) element.hidden = id !== notice;
  }
}

/** Resolves to the way to solve, if the pane has started. */
async function openPane(): Promise<(() => void) | undefined> {
  // Registering throws without office.js, so it follows the check. An eager import fetches nothing.
  await import(/* webpackMode: "eager" */ "../functions/formulas");
  const timer = setTimeout(() => show("outside"), PATIENCE_MS);
  const { host } = await Office.onReady();
  clearTimeout(timer);
  if (host !== Office.HostType.Excel) return void show("outside");
  // These came with Safari 15.4, the oldest browser that Lotwise is built for.
  if (!("hasOwn" in Object && "at" in Array.prototype)) return void show("outdated");
  const { startPane } = await import(/* webpackChunkName: "pane" */ "./office-pane");
  return startPane(document.getElementById("root") ?? document.body);
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") return show("outside");
  const opening = openPane();
  // The ribbon's button and the shortcut may be what starts Lotwise. Only the button passes an event.
  Office.actions.associate("SOLVE", (event?: Partial<Office.AddinCommands.Event> | null) => {
    void Promise.allSettled([Office.addin.showAsTaskpane(), opening.then((solve) => solve?.())]).then(() =>
      event?.completed?.(),
    );
  });
  await opening;
}

start().catch((thrown: unknown) => {
  console.error(thrown);
  show("failed");
});
