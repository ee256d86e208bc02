import type { FastPath } from "../../shared/rule";
import type { Policy, Problem } from "../problem";

const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 256;
/** Reporting a plan lists all its lots, so it waits until the search has cost as much. */
const STEPS_PER_SITE_BEFORE_A_REPORT = 200;
const LEAST_STEPS_BEFORE_A_REPORT = 100_000;

export interface Found {
  readonly policy: Policy;
  readonly bound: number;
}

export interface Progress {
  secondsLeft(): number;
  report?(found: Found): void;
}

export interface ExactSearch extends FastPath<Problem> {
  /** The global optimum of a problem without conflicts; or, if time runs out, the best policy so far and a true bound. */
  run(problem: Problem, progress: Progress): Found;
}

/** To be called at each step of a search. It reports now and then, and says whether to go on. */
export function pacer(
  { sites }: Problem,
  { secondsLeft, report }: Progress,
  found: () => Found,
): () => boolean {
  let steps = 0;
  let nextReport = Math.max(LEAST_STEPS_BEFORE_A_REPORT, STEPS_PER_SITE_BEFORE_A_REPORT * sites.length);
  return () => {
    if (steps === nextReport) {
      nextReport *= 2;
      report?.(found());
    }
    return steps++ % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK !== 0 || secondsLeft() > 0;
  };
}
