import { browserPlanner } from "../planning/workers/browser";
import { officeWorkbook } from "../workbook/office";
import { excelSeparators } from "../workbook/office/separators";
import { mountPane } from "./mount";
import { hideStores, loadingWithWorkbook } from "./office-startup";
import { Store } from "./state/store";
import type { ThemeName } from "./theme";

/** Some hosts have no theme, and office.js throws when it asks one of those. */
function backgroundColor(): string {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return "";
  }
}

function officeTheme(): ThemeName {
  const background = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(backgroundColor());
  if (typeof matchMedia === "function" && matchMedia("(forced-colors: active)").matches) return "contrast";
  if (!background) return "light";
  const brightness = background.slice(1).reduce((sum, channel) => sum + parseInt(channel, 16), 0) / (3 * 255);
  return brightness < 0.5 ? "dark" : "light";
}

/** Resolves to what the ribbon's Solve does. */
export async function startPane(element: HTMLElement): Promise<() => void> {
  const workbook = officeWorkbook();
  const planner = browserPlanner();
  const solveRequests = new Store({ count: 0 });
  // In a read-only workbook they stay in view.
  hideStores(workbook).catch(() => undefined);
  mountPane(element, {
    workbook: loadingWithWorkbook(workbook),
    planner,
    selfCheck: async (onLine) =>
      (await import(/* webpackChunkName: "self-check" */ "./self-check")).selfCheck(planner, onLine),
    solveRequests,
    theme: officeTheme(),
    locale: Office.context.contentLanguage || Office.context.displayLanguage,
    separators: await excelSeparators(),
  });
  return () => solveRequests.update({ count: solveRequests.get().count + 1 });
}
