import { error, figure, type Message } from "../../../tables/message";
import { noCalendarLimit } from "../../shared/cycle/limits";
import { days, DAYS_PER_YEAR, exactDays, stepsWithin, wholeTimes } from "../../shared/cycle/time";
import { changeOf, roundUp } from "../../shared/cycle/words";
import { tables } from "../input/tables";
import type { Rule } from "./rule";

const { settings } = tables;

/** Every site's cycle is a whole number of base periods. */
export const basePeriod: Rule = {
  name: "a Base period",
  isActive: (problem) => problem.basePeriod !== undefined,

  conflicts({ basePeriod: base = 0, maximumCycle, cycle, at }) {
    const messages: Message[] = [];
    const most = stepsWithin(maximumCycle, base);
    if (most < 1) {
      const enough = roundUp(base, 4);
      const text =
        `The Maximum cycle of ${days(maximumCycle, 2)} is shorter than one Base period of ${exactDays(base)}. Raise ` +
        `it to ${figure(roundUp(base * DAYS_PER_YEAR, 2))} days (${figure(enough, 4)} years), or shorten the Base period.`;
      const changes = [changeOf(settings, settings.fields.maximumCycle, "set", enough)];
      messages.push({ ...error(text, at("maximumCycle")), changes });
    }
    if (cycle !== undefined && !wholeTimes(cycle, base)) {
      const nearest = base * Math.max(1, Math.min(most, Math.round(cycle / base)));
      const text =
        `The fixed Cycle of ${exactDays(cycle)} is not a whole number of base periods of ${exactDays(base)}. ` +
        `Set Cycle to ${exactDays(nearest)}, or clear it to have it chosen.`;
      const changes = [changeOf(settings, settings.fields.cycle, "set", nearest)];
      messages.push({ ...error(text, at("cycle")), changes });
    }
    return messages;
  },

  limits: (problem) => [noCalendarLimit(problem)],
};
