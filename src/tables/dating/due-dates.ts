import { span } from "../cells/cells";
import { isoDate, weekdayOf } from "../cells/dates";
import type { CellValue } from "../grid";
import { every, everyMonths, type Steps } from "../history/steps";
import type { Timing } from "../history/types";
import { labelAt } from "../labels/labels";
import type { Located } from "../layout/extract";
import { figure } from "../message";
import { agreementOf, arrangementsOf, type Arrangement } from "../periods/arrangement";
import { monthsIn, saysEnding } from "../periods/timeline";
import { countsDays, timesOf } from "../periods/times";
import type { Report } from "../report";
import { namedIn, stateUnit } from "../units/stated";
import { periodCellsOf, relabelled } from "./period-cells";

const WEEK = 7;
/** More empty periods than this between two lines come from a mistyped date, which the check of spacing names. */
const MOST_EMPTY = 60;

/** Only amounts can be added up. A demand `per day` is a rate, and a capacity belongs to its own date. */
const hasOnlyAmounts = ({ table, extract }: Located) =>
  [...extract.sources].every(([key, { headings }]) => {
    const field = table.fields[key];
    if (field.type !== "number") return true;
    return field.adds && !namedIn(stateUnit(headings[0]?.unit ?? "", field).parts[1]);
  });

/** Whether rising dates are whole periods apart, give or take a holiday or the lengths of months. */
function keepStep(days: readonly number[], length: number): boolean {
  const slack = monthsIn(length) ? 4 : Math.floor(length / WEEK);
  return days.slice(1).every((day, index) => {
    const gap = day - days[index];
    return Math.abs(gap - Math.max(1, Math.round(gap / length)) * length) <= slack;
  });
}

/** The day of Plan from, with its day and month the way round that the lines have them. */
function startOf({ planFrom = "" }: Timing, { scheme }: Arrangement): number | undefined {
  const times = timesOf(planFrom).filter(({ day }) => day !== undefined);
  return (times.find((time) => time.scheme === scheme) ?? times.at(0))?.day;
}

/** Periods begin with Plan from. Without it, weeks begin on a Monday. */
function stepsFor(length: number, first: number, start: number | undefined): Steps {
  const months = monthsIn(length);
  if (months) return everyMonths(months);
  return every(length, Math.floor(start ?? (length % WEEK === 0 ? first - weekdayOf(first) : first)));
}

/** Counts order lines that are due on any day in the periods that the setting Period length gives. */
export function withDueDates(tables: readonly Located[], timing: Timing, report: Report): readonly Located[] {
  const { periodDays: length = 0 } = timing;
  const [found, ...others] = tables.filter((each) => periodCellsOf(each)?.field.defines);
  const periods = found && periodCellsOf(found);
  if (length <= 1 || !(Number.isInteger(length) || monthsIn(length)) || !periods || others.length > 0)
    return tables;
  const { cells, table, extract } = found;
  const header = periods.source.headings[0]?.text ?? "";
  if (table.forecasts || extract.wide || saysEnding(header) || !hasOnlyAmounts(found)) return tables;

  const agreement = agreementOf(periods.distinct.map((id) => labelAt(cells, id)));
  if (agreement.schemes.length === 0 || agreement.strangers.length > 0) return tables;
  const [arrangement, rival] = arrangementsOf(agreement, header, length);
  const days = arrangement.times.flatMap(({ day }) => day ?? []);
  if (rival || !countsDays(arrangement.scheme) || keepStep([...new Set(days)], length)) return tables;

  const start = startOf(timing, arrangement);
  const steps = stepsFor(length, days[0], start);
  const labelOf = (period: number) => isoDate(steps.startOf(period)) ?? period;
  const own = days.map(steps.periodOf);
  const labels = new Map<CellValue, CellValue>(
    arrangement.order.map((label, rank) => [cells.value(periods.distinct[label]), labelOf(own[rank])]),
  );
  const begins = Math.min(own[0], steps.periodOf(start ?? days[0]));
  const emptyPeriods = own.flatMap((period, rank) => {
    const from = rank > 0 ? own[rank - 1] + 1 : begins;
    return period - from <= MOST_EMPTY ? span(from, period).map(labelOf) : [];
  });
  const text = `Period length is ${figure(length)} days, so each line is counted in the period in which its date falls. The first line's begins on ${labelOf(own[0])}.`;
  report.note("due dates", text, cells.place(periods.source.headings[0]?.id));
  const counted = { ...relabelled(found, periods, (id) => labels.get(cells.value(id))), emptyPeriods };
  return tables.map((each) => (each === found ? counted : each));
}
