import type { Timing } from "../history/types";
import type { Located } from "../layout/extract";
import type { Report } from "../report";
import { withDueDates } from "./due-dates";
import { withoutTimesOfDay } from "./times-of-day";
import { withYears } from "./years";

/** Makes each period cell name a whole period, where it names less than one, or only a moment in it. */
export function withWholePeriods(
  tables: readonly Located[],
  timing: Timing,
  report: Report,
): readonly Located[] {
  return withDueDates(withoutTimesOfDay(withYears(tables), timing.periodDays, report), timing, report);
}
