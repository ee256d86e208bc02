import { browserPlanner } from "../planning/browser";
import { officeWorkbook } from "../workbook/office";
import { mountPane } from "./mount";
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

export function startPane(element: HTMLElement): void {
  const workbook = officeWorkbook();
  const planner = browserPlanner();
  mountPane(element, {
    workbook,
    planner,
    selfCheck: async (onLine) =>
      (await import(/* webpackChunkName: "self-check" */ "./self-check")).selfCheck(planner, onLine),
    theme: officeTheme(),
    locale: Office.context.contentLanguage || Office.context.displayLanguage,
  });
}
