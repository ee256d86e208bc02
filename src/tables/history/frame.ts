import { quoted, span } from "../cells/cells";
import { isoDate } from "../cells/dates";
import { distinctIn } from "../cells/distinct";
import type { FlagField, Label } from "../declaration";
import type { Located } from "../layout/extract";
import { LIMITS } from "../limits";
import { figure, type Place } from "../message";
import { SCHEMES } from "../periods/times";
import type { Report } from "../report";
import { calendarOf, type HistoryCalendar } from "./calendar";
import { readDating, type Dating } from "./dating";
import { extentOf, strayDate, type Extent } from "./extent";
import {
  asNumbers,
  checkCodesAsPeriods,
  checkRepeatedPeriod,
  firstRepeat,
  inStockOf,
  withoutNameless,
  withoutUnfilled,
} from "./lines";
import type { Timing } from "./types";

/** Which periods of a history count, and where the plan begins. Periods are numbered as the calendar has them. */
export interface Frame {
  readonly dating: Dating;
  readonly calendar: HistoryCalendar;
  readonly first: number;
  /** The period after the last that counts. */
  readonly end: number;
  /** The plan's first. */
  readonly start: number;
  /** For each record. */
  readonly inStock: readonly boolean[];
  /** The periods that a plan can have. */
  readonly planned: readonly Label[];
  readonly place: Place;
}

function spanText({ steps: { length, months } }: HistoryCalendar): string {
  const [count, noun] = months
    ? [months, "month"]
    : length % 7 === 0
      ? [length / 7, "week"]
      : [length, "day"];
  return count === 1 ? noun : `${count} ${noun}s`;
}

/** All that was done to the periods, as one message. */
function describe({ dating, calendar, first, end, start }: Frame, extent: Extent, timing: Timing): string {
  const { labelOf, own, regrouped, planFrom } = calendar;
  const lastDay = isoDate(dating.marks[dating.marks.length - 1]);
  const isCut = start <= extent.last - Number(extent.partlyLast);
  const sentences = [
    (!own || regrouped) &&
      `The sales are added up by ${spanText(calendar)}${timing.periodDays ? "" : ", as there is no Period length"}.`,
    `The history has ${figure(end - first, 0)} ${end - first === 1 ? "period" : "periods"}, from ${labelOf(first)} to ${labelOf(end - 1)}, and the forecast starts with ${labelOf(start)}.`,
    first > extent.first &&
      `The period before, ${labelOf(extent.first)}, is only partly there, so it is left out.`,
    isCut && "The sales from Plan from on are left out.",
    !isCut &&
      extent.partlyLast &&
      `The sales end on ${lastDay}, when ${labelOf(extent.last)} was only partly over, so that period is left out of the history.`,
    extent.partlyLast &&
      planFrom === undefined &&
      `It is planned in full: to start after it, set Plan from to ${labelOf(start + 1)}.`,
    start > extent.last + 1 &&
      `Nothing is known of the ${start - extent.last - 1 === 1 ? "period" : `${figure(start - extent.last - 1, 0)} periods`} between the history and Plan from.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function frameOf(located: Located, dating: Dating, timing: Timing, report: Report): Frame | undefined {
  const { table, cells, extract } = located;
  const ids = extract.sources.get("period")?.ids ?? [];
  const place = cells.place(extract.sources.get("period")?.headings[0].id);
  const stray = strayDate(dating);
  if (stray !== undefined) {
    const text = `The date ${isoDate(stray)} lies far from all the others. Correct it, or take its line out of the history.`;
    const record = dating.positions.findIndex((position) => Math.floor(position) === stray);
    return void report.error("period", text, cells.place(ids[record]));
  }
  const repeat = extract.wide ? undefined : firstRepeat(located, dating.positions);
  if (extract.wide || SCHEMES[dating.arrangement.scheme].cycle) {
    if (extract.wide || !extract.sources.has("item")) checkRepeatedPeriod(located, dating, report);
    else if (repeat !== undefined) {
      const text = `${quoted(cells.value(ids[repeat]))} has no year, so all its lines are added up as one period. If they are of several years, give the year.`;
      report.warning("duplicate", text, cells.place(ids[repeat]));
    }
  }
  const calendar = calendarOf(dating, repeat === undefined, timing, place, report);
  if (!calendar) return undefined;

  const extent = extentOf(dating, calendar);
  const whole = extent.last + Number(!extent.partlyLast);
  const start = calendar.planFrom === undefined ? whole : calendar.steps.periodOf(calendar.planFrom);
  const end = Math.min(start, whole);
  const first = extent.first + Number(extent.partlyFirst && end - extent.first > 1);
  const setting = timing.at?.("planFrom") ?? place;
  if (end <= first) {
    const text =
      whole > first
        ? `No sales come before Plan from, as the history starts with ${calendar.labelOf(first)}. Set a later Plan from, or remove it.`
        : "The history does not cover one whole period. Add earlier sales, or set a shorter Period length.";
    return void report.error("period", text, whole > first ? setting : place);
  }
  if (start - end > calendar.reach) {
    const text = `Plan from lies ${figure(start - end, 0)} periods after the history, which is too far to forecast. Correct it, or add the later sales.`;
    return void report.error("period", text, setting);
  }
  const items = distinctIn(cells, extract.sources.get("item")?.ids ?? []).firsts.length || 1;
  if ((end - first) * items > LIMITS.historyFigures) {
    const text = `The history has ${figure(end - first, 0)} periods for each of ${figure(items, 0)} items, and the limit on the two together is ${figure(LIMITS.historyFigures, 0)}. Leave out the earliest sales, or set a longer Period length.`;
    return void report.error("period", text, place);
  }
  const frame = {
    dating,
    calendar,
    first,
    end,
    start,
    inStock: inStockOf(cells, extract, table.fields.inStock as FlagField, report),
    planned: span(start, start + calendar.reach).map(calendar.labelOf),
    place,
  };
  report.note("history", describe(frame, extent, timing), place);
  return frame;
}

/**
 * Reads when a history's records are. It gives back the table with only the fields that any reader can take: the items,
 * and the quantities. There is no frame if an error was reported.
 */
export function frameHistory(
  found: Located,
  timing: Timing,
  report: Report,
): { located: Located; frame?: Frame } {
  const { cells } = found;
  let located = { ...found, extract: withoutNameless(found, report) };
  const datingNow = () => {
    const source = located.extract.sources.get("period");
    return source?.ids.length && found.sound ? readDating(cells, source, report) : undefined;
  };
  checkCodesAsPeriods(located, report);
  let dating = datingNow();
  const filled = dating && withoutUnfilled(located, dating, report);
  if (filled) {
    located = { ...located, extract: filled };
    dating = datingNow();
  }
  const frame = dating && frameOf(located, dating, timing, report);
  const sources = new Map(
    [...located.extract.sources].flatMap(([key, source]) =>
      key === "period" || key === "inStock"
        ? []
        : [[key, key === "demand" ? asNumbers(cells, source) : source]],
    ),
  );
  return { located: { ...located, extract: { ...located.extract, sources } }, frame };
}
