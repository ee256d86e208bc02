import { createRoot } from "react-dom/client";
import type { Planner } from "../planning/types";
import type { Workbook } from "../workbook/workbook";
import { numbersFor, type Separators } from "./numbers";
import { Pane } from "./pane";
import { WaitingNotice } from "./parts/waiting-notice";
import { timeCalls } from "./state/patience";
import { openServices, type SelfCheck, ServicesContext } from "./state/services";
import type { Store } from "./state/store";
import { Themed, type ThemeName } from "./theme";

export interface PaneOptions {
  readonly workbook: Workbook;
  readonly planner: Planner;
  readonly selfCheck?: SelfCheck;
  /** Counts the presses of Solve on the ribbon. */
  readonly solveRequests?: Store<{ count: number }>;
  /** These three follow the browser unless they are given. */
  readonly theme?: ThemeName;
  readonly locale?: string;
  readonly separators?: Separators;
}

/** Shows the pane for a workbook that is open in Excel. */
export function mountPane(
  element: HTMLElement,
  { theme, locale, separators, solveRequests, ...options }: PaneOptions,
): void {
  const { workbook, overdue } = timeCalls(options.workbook);
  const services = openServices({
    ...options,
    workbook,
    numbers: numbersFor(locale, separators),
    host: "excel",
  });
  createRoot(element).render(
    <Themed theme={theme}>
      <ServicesContext value={services}>
        <Pane solveRequests={solveRequests} />
      </ServicesContext>
      <WaitingNotice overdue={overdue} />
    </Themed>,
  );
  options.planner.warm();
}
