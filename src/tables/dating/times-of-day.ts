import { quoted, type CellId } from "../cells/cells";
import { isoDate } from "../cells/dates";
import type { Label } from "../declaration";
import type { CellValue } from "../grid";
import type { Located } from "../layout/extract";
import { splitTime } from "../periods/clock";
import { countsDays, timesOf } from "../periods/times";
import type { Report } from "../report";
import { periodCellsOf, relabelled } from "./period-cells";

interface Stamp {
  readonly id: CellId;
  readonly date: Label;
  /** Its serial number, either way round if the day and the month are in doubt. */
  readonly days: readonly number[];
  readonly minute: number;
}

const MINUTES_A_DAY = 1440;
const QUARTER_HOUR = 15;
const LONG_WEEKEND = 3;
/** The first and the last day may lack some of their shifts. */
const FILLED = 2 / 3;

function stampsIn({ cells }: Located, ids: readonly CellId[]): Stamp[] {
  const known = new Map<Label, number[]>();
  return ids.flatMap((id) => {
    const [date, clock] = splitTime(cells, id);
    const days =
      known.get(date) ?? timesOf(date).flatMap(({ scheme, index }) => (countsDays(scheme) ? index : []));
    known.set(date, days);
    return days.length > 0 ? [{ id, date, days, minute: Math.floor(clock * MINUTES_A_DAY + 1e-6) }] : [];
  });
}

/** Shifts and hours start at the same round times, day after day. The moments at which lines were entered do not. */
function areShifts(stamps: readonly Stamp[]): boolean {
  const count = (part: (stamp: Stamp) => Label) => new Set(stamps.map(part)).size;
  const [dates, minutes] = [count(({ date }) => date), count(({ minute }) => minute)];
  const both = count(({ date, minute }) => `${date} ${minute}`);
  const follow = (reading: number) =>
    [...new Set(stamps.map(({ days }) => days.at(reading) ?? 0))]
      .sort((a, b) => a - b)
      .every((day, index, days) => index === 0 || day - days[index - 1] <= LONG_WEEKEND);
  return (
    both > dates &&
    both >= FILLED * dates * minutes &&
    stamps.every(({ minute }) => minute % QUARTER_HOUR === 0) &&
    (follow(0) || follow(-1))
  );
}

/** Takes the time of day off each period, unless the plan is one of hours or shifts. A history reads its own times. */
export function withoutTimesOfDay(
  tables: readonly Located[],
  periodDays: number | undefined,
  report: Report,
): readonly Located[] {
  const all = tables.map((found) => {
    const periods = found.table.forecasts ? undefined : periodCellsOf(found);
    return { found, periods, stamps: stampsIn(found, periods?.distinct ?? []) };
  });
  const planned = all.flatMap(({ periods, stamps }) => (periods?.field.defines ? stamps : []));
  if (periodDays ? periodDays < 1 : areShifts(planned)) return tables;
  return all.map(({ found, periods, stamps }) => {
    const { cells } = found;
    if (!periods) return found;
    const timed = stamps.filter(({ id, date }) => date !== cells.value(id));
    if (timed.length === 0) return found;
    const { id } = timed.find(({ minute }) => minute > 0) ?? {};
    if (id !== undefined && periods.field.defines) {
      const value = cells.value(id);
      const shown = typeof value === "number" ? (isoDate(value) ?? value) : value;
      const text = `Only the day counts in ${quoted(shown)} and the like. To plan by the hour or the shift, set Period length.`;
      report.note("time of day", text, cells.place(id));
    }
    const dates = new Map<CellValue, CellValue>(
      timed.map(({ id: own, date }) => [
        cells.value(own),
        typeof date === "number" ? (isoDate(date) ?? date) : date,
      ]),
    );
    return relabelled(found, periods, (own) => dates.get(cells.value(own)));
  });
}
