/** Outside Excel, office.js may never say that it is ready. */
const PATIENCE_MS = 8000;

function show(notice: "outside" | "failed"): void {
  for (const id of ["loading", "outside", "failed"]) {
    const element = document.getElementById(id);
    if (element) element.hidden = id !== notice;
  }
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") return show("outside");
  // Registering throws without office.js, so it follows the check. An eager import fetches nothing.
  await import(/* webpackMode: "eager" */ "../functions/formulas");
  const timer = setTimeout(() => show("outside"), PATIENCE_MS);
  const { host } = await Office.onReady();
  clearTimeout(timer);
  if (host !== Office.HostType.Excel) return show("outside");
  const { startPane } = await import(/* webpackChunkName: "pane" */ "./office-pane");
  startPane(document.getElementById("root") ?? document.body);
}

start().catch((thrown: unknown) => {
  console.error(thrown);
  show("failed");
});
