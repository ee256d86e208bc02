import type { Place } from "../../../tables/message";
import type { Limit } from "../../model";
import { inDays } from "./time";

/** The settings that both cycle models have. */
interface Settings {
  readonly cycle: number | undefined;
  readonly basePeriod: number | undefined;
  readonly method: "exact" | "published";
  at(setting: "cycle" | "basePeriod" | "method"): Place;
}

export const freeCycleLimit = <Problem extends Settings>(problem: Problem): Limit<Problem> => ({
  name: "Fixed cycle (years)",
  value: problem.cycle ?? "",
  relaxation: "Let the cycle be chosen",
  relaxed: () => ({ ...problem, cycle: undefined }),
  ...problem.at("cycle"),
});

export const noCalendarLimit = <Problem extends Settings>(problem: Problem): Limit<Problem> => ({
  name: "Base period (days)",
  value: inDays(problem.basePeriod ?? 0),
  relaxation: "Allow cycles of any length",
  relaxed: () => ({ ...problem, basePeriod: undefined }),
  ...problem.at("basePeriod"),
});

export const exactMethodLimit = <Problem extends Settings>(problem: Problem): Limit<Problem> => ({
  name: "The paper's procedure",
  value: "",
  relaxation: "The exact method, on the same formulas",
  relaxed: () => ({ ...problem, method: "exact" }),
  ...problem.at("method"),
});
