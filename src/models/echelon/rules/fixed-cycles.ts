import { error, type Message } from "../../../tables/message";
import { DAYS_PER_YEAR, exactDays, sameCycle, stepsWithin, wholeTimes } from "../../shared/cycle/time";
import type { Problem } from "../problem";
import type { Rule } from "./rule";
import { LONGEST_WAIT, stepsOf } from "./steps";

/** A minute, in years. */
const SHORTEST_CYCLE = 1 / (DAYS_PER_YEAR * 24 * 60);

function checkEach({ sites, basePeriod }: Problem): Message[] {
  return sites.flatMap(({ name, fixed }) => {
    if (!fixed) return [];
    const fault = (text: string) => [
      error(`${name} cannot order every ${exactDays(fixed.cycle)}${text}`, fixed.place),
    ];
    if (fixed.cycle < SHORTEST_CYCLE) return fault(". Enter the days between its orders.");
    if (basePeriod === undefined || wholeTimes(fixed.cycle, basePeriod)) return [];
    return fault(`, which is not a whole number of base periods of ${exactDays(basePeriod)}.`);
  });
}

function checkTogether(problem: Problem): Message[] {
  const { sites, tree, cycle, maximumCycle } = problem;
  const { steps, clash } = stepsOf(problem);
  const { name, fixed } = sites[clash ?? tree.downward[0]];
  const step = steps[clash ?? tree.downward[0]] ?? 0;
  const fault = (text: string) => [error(text, (fixed ?? sites.find((site) => site.fixed)?.fixed)?.place)];
  if (step === Infinity) {
    return fault(
      `The fixed cycles below ${name} do not come round together within ${LONGEST_WAIT} years, and its own must be ` +
        "a whole multiple of each. Use whole days or weeks.",
    );
  }
  const need = `The fixed cycles need ${name} to order every ${exactDays(step)}`;
  if (clash !== undefined)
    return fault(`${need} or a whole multiple of that, which its own fixed cycle is not.`);
  if (stepsWithin(maximumCycle, step) < 1)
    return fault(`${need} or less often, which the Maximum cycle forbids.`);
  if (cycle === undefined || (fixed ? sameCycle(cycle, step) : wholeTimes(cycle, step))) return [];
  return fault(
    `${need}${fixed ? "" : " or a whole multiple of that"}, and the setting Cycle is ${exactDays(cycle)}.`,
  );
}

/** T_site is as the Fixed table has it. */
export const fixedCycles: Rule = {
  name: "fixed cycles",
  isActive: ({ sites }) => sites.some((site) => site.fixed),

  conflicts(problem) {
    const each = checkEach(problem);
    return each.length > 0 ? each : checkTogether(problem);
  },
};
