import { noCalendarLimit } from "../../shared/cycle/limits";
import type { Rule } from "./rule";

/** A common cycle is a whole number of base periods. With frequencies, it is the timetable's base period. */
export const basePeriod: Rule = {
  name: "a Base period",
  isActive: (problem) => problem.basePeriod !== undefined,
  limits: (problem) => (problem.cycle === undefined ? [noCalendarLimit(problem)] : []),
};
