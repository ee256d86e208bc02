import { error, figure } from "../../../tables/message";
import { freeCycleLimit } from "../../shared/cycle/limits";
import {
  DAYS_PER_YEAR,
  duration,
  exactDays,
  reaches,
  stepsToReach,
  wholeTimes,
} from "../../shared/cycle/time";
import { changeOf, roundUp } from "../../shared/cycle/words";
import { tables } from "../input/tables";
import { withoutOverload } from "./machine-time";
import type { Rule } from "./rule";
import { shortestCycle, whyTooShort } from "./shortest-cycle";

/** To at least three digits. */
const roundedUp = (value: number, decimals: number) =>
  roundUp(value, Math.max(decimals, 2 - Math.floor(Math.log10(value))));

/** The cycle to set, and its words. Each figure in them is enough by itself. */
function cure(cycle: number, shortest: number, base: number | undefined): [years: number, words: string] {
  if (base !== undefined) {
    const years = base * Math.max(stepsToReach(shortest, base), Math.round(cycle / base));
    return [years, exactDays(years)];
  }
  const years = roundedUp(shortest, 4);
  return [years, `${figure(roundedUp(shortest * DAYS_PER_YEAR, 1), 12)} days (${figure(years, 12)} years)`];
}

/** T = Cycle */
export const fixedCommonCycle: Rule = {
  name: "a fixed Cycle",
  isActive: ({ cycle }) => cycle !== undefined,

  conflicts(given) {
    const problem = withoutOverload(given);
    const { cycle = 0, basePeriod: base } = problem;
    const shortest = shortestCycle(problem);
    const long = reaches(cycle, shortest);
    if (long && (base === undefined || wholeTimes(cycle, base))) return [];
    const [years, words] = cure(cycle, shortest, base);
    const fault = long
      ? `${exactDays(cycle)} is not a whole number of base periods of ${exactDays(base ?? 0)}. Set`
      : `${duration(cycle)} is too short. ${whyTooShort(problem, cycle)} Raise`;
    const text = `The fixed Cycle of ${fault} Cycle to ${words}, or clear it to have it chosen.`;
    const changes = [changeOf(tables.settings, tables.settings.fields.cycle, "set", years)];
    return [{ ...error(text, problem.at("cycle")), changes }];
  },

  limits: (problem) => [freeCycleLimit(problem)],
};
