import { quoted } from "../cells/cells";
import { weekdayOf } from "../cells/dates";
import type { Label } from "../declaration";
import { figure, type Place } from "../message";
import { monthsIn } from "../periods/timeline";
import { SCHEMES } from "../periods/times";
import type { Report } from "../report";
import type { Dating } from "./dating";
import { labeller, positionOf } from "./labels";
import { ownStepOf, type OwnStep } from "./own-step";
import { every, everyMonths, type Steps } from "./steps";
import type { Timing } from "./types";

/** The periods in which a history is added up, and the plan goes on. */
export interface HistoryCalendar {
  readonly steps: Steps;
  /** Absent for sales lines. */
  readonly own?: OwnStep;
  /** The labels' own periods are added up into longer ones. */
  readonly regrouped: boolean;
  /** Where the setting Plan from lies. */
  readonly planFrom?: number;
  /** A header that tells the reader of periods what the labels mean. */
  readonly header: string;
  /** How many periods a plan can have. Labels without a year run out after one. */
  readonly reach: number;
  labelOf(period: number): Label;
}

const WEEK = 7;
const REACH = { days: 731, other: 156 };

const mondayOf = (day: number) => Math.floor(day) - weekdayOf(day);

/** Weeks begin on Monday. Longer periods without a place in the calendar begin with the plan. */
function stepsFor(days: number, { marks }: Dating, own: OwnStep | undefined, planFrom?: number): Steps {
  const months = monthsIn(days);
  if (months) return everyMonths(months);
  const last = marks[marks.length - 1];
  if (own && own.steps.length > 1) {
    const { periodOf, startOf } = own.steps;
    return every(
      days,
      startOf(planFrom === undefined ? periodOf(last + own.toMiddle) + 1 : periodOf(planFrom)),
    );
  }
  // A week that has reached its Friday may be over.
  return every(days, days % WEEK === 0 ? mondayOf(planFrom ?? last + 3) : Math.floor(planFrom ?? last + 1));
}

/** Gives nothing if it has reported an error. `totals` tells that no item has a label twice. */
export function calendarOf(
  dating: Dating,
  totals: boolean,
  timing: Timing,
  table: Place,
  report: Report,
): HistoryCalendar | undefined {
  const own = ownStepOf(dating, totals);
  const refuse = (setting: "periodLength" | "planFrom", text: string) =>
    void report.error(setting, text, timing.at?.(setting) ?? table);
  const planFrom = timing.planFrom === undefined ? undefined : positionOf(dating, timing.planFrom);
  if (timing.planFrom !== undefined && planFrom === undefined) {
    const like = dating.dated ? "2026-03-01" : quoted(dating.labels[dating.labels.length - 1]);
    return refuse(
      "planFrom",
      `Plan from is ${quoted(timing.planFrom)}, which has no place among the periods of the history. Write it like ${like}.`,
    );
  }

  const days = dating.dated ? timing.periodDays : undefined;
  const differs = days !== undefined && Math.abs(days / (own?.steps.length ?? Infinity) - 1) > 0.05;
  if (differs && days < (own?.steps.length ?? 1)) {
    const text = `Period length is ${figure(days)} days, but the history tells only what was sold in each ${figure(own?.steps.length ?? 1)}. Remove the setting, or give the history in shorter periods.`;
    return refuse("periodLength", text);
  }
  const steps = own && !differs ? own.steps : stepsFor(days ?? WEEK, dating, own, planFrom);
  if (!steps.months && !Number.isInteger(steps.length))
    return refuse("periodLength", "Beside a history, Period length must be whole days or months. Round it.");
  const named = differs ? undefined : own;
  const { cycle = Infinity } = SCHEMES[dating.arrangement.scheme];
  return {
    steps,
    own,
    regrouped: differs && own !== undefined,
    planFrom,
    header: named?.ending ? "Period ending" : dating.dated ? "" : dating.header,
    reach: Math.min(Math.floor(cycle / 4) * 4, dating.dated && steps.length === 1 ? REACH.days : REACH.other),
    labelOf: labeller(dating, steps, named),
  };
}
