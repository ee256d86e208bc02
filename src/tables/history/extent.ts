import { span } from "../cells/cells";
import { weekdayOf } from "../cells/dates";
import type { HistoryCalendar } from "./calendar";
import type { Dating } from "./dating";

/** The periods that hold any record, and whether the first and the last are only partly there. */
export interface Extent {
  readonly first: number;
  readonly last: number;
  readonly partlyFirst: boolean;
  readonly partlyLast: boolean;
}

/** A weekday with less than this share of the busiest one's lines is one on which the firm is closed. */
const CLOSED = 0.05;
/** So many selling days tell when a day's sales usually end. */
const RECENT_DAYS = 28;
const AN_HOUR = 1 / 24;

function sellingDays(positions: Float64Array): (day: number) => boolean {
  const lines = new Array<number>(7).fill(0);
  for (const position of positions) lines[weekdayOf(position)]++;
  const least = CLOSED * Math.max(...lines);
  return (day) => lines[weekdayOf(day)] > least;
}

/** Whether the last day's sales stop well before they did on any recent day. */
function endsEarly({ positions, marks }: Dating): boolean {
  const ends = new Map(marks.slice(-RECENT_DAYS).map((day) => [day, 0]));
  for (const position of positions) {
    const end = ends.get(Math.floor(position));
    if (end !== undefined) ends.set(Math.floor(position), Math.max(end, position % 1));
  }
  const [last, ...earlier] = [...ends.values()].reverse();
  return earlier.length >= 7 && earlier.every((end) => end > last + AN_HOUR);
}

/** The days that a record stands for: from the first, up to but not including the second. */
export function daysOf({ own }: HistoryCalendar, position: number): readonly [number, number] {
  if (!own) return [Math.floor(position), Math.floor(position) + 1];
  const period = own.steps.periodOf(position + own.toMiddle);
  return [own.steps.startOf(period), own.steps.startOf(period + 1)];
}

export function extentOf(dating: Dating, calendar: HistoryCalendar): Extent {
  const { marks, positions } = dating;
  const { steps, own, regrouped } = calendar;
  const [[from], [, until]] = [marks[0], marks[marks.length - 1]].map((mark) => daysOf(calendar, mark));
  const [first, last] = [steps.periodOf(from), steps.periodOf(until - 1)];
  if (own && !regrouped) return { first, last, partlyFirst: false, partlyLast: false };
  const sells = (own?.steps.length ?? 1) > 1 ? () => true : sellingDays(positions);
  return {
    first,
    last,
    partlyFirst: span(steps.startOf(first), from).some(sells),
    partlyLast: steps.length === 1 ? endsEarly(dating) : span(until, steps.startOf(last + 1)).some(sells),
  };
}

/** In days, and as a multiple of any other pause in the sales. */
const STRAY = { days: 90, times: 5 };
/** So few dates beyond such a pause are slips, and any more are a firm that was closed. */
const MOST_STRAYS = 2;
const FEWEST_TO_TELL = 20;

/** A date that lies far from all the others. After them, it would start the plan there, with every item long dead. */
export function strayDate({ marks, dated }: Dating): number | undefined {
  if (!dated || marks.length < FEWEST_TO_TELL) return undefined;
  const gaps = marks.slice(1).map((mark, index) => mark - marks[index]);
  const usual = Math.max(...gaps.slice(MOST_STRAYS, -MOST_STRAYS));
  const pause = gaps.findIndex((gap) => gap > Math.max(STRAY.days, STRAY.times * usual));
  return pause < 0 ? undefined : marks[pause < MOST_STRAYS ? pause : pause + 1];
}
