import type { Result, Status } from "../../planning/types";
import type { Numbers } from "../numbers";

interface Verdict {
  readonly title: string;
  readonly tone: "success" | "warning" | "danger";
}

/** Each status, for someone who knows no optimisation. The result's messages say what to do about it. */
export const VERDICTS: Record<Status, Verdict> = {
  optimal: { title: "Best possible plan", tone: "success" },
  "within gap": { title: "Close to the best possible", tone: "success" },
  "time limit": { title: "Best plan found in time", tone: "warning" },
  heuristic: { title: "A plan, not proven the best", tone: "warning" },
  stopped: { title: "Stopped", tone: "warning" },
  infeasible: { title: "No plan is possible", tone: "danger" },
  "no plan": { title: "No plan found", tone: "danger" },
  invalid: { title: "The tables need mending", tone: "danger" },
  error: { title: "The solve failed", tone: "danger" },
};

/** How far a plan may be from the best. */
export function gapInWords({ gap }: Result, numbers: Numbers): string {
  if (gap === null) return "Its gap to the best possible is not known.";
  if (gap === 0) return "It is proven that no plan does better.";
  return `Gap ${numbers.show(gap, "percent")}: no plan can beat it by more.`;
}
