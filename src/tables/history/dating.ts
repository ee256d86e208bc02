import { cellFault, isBlank, isPlaceholder, quoted, type CellId, type Cells } from "../cells/cells";
import { formatKind } from "../cells/formats";
import type { Label } from "../declaration";
import type { Source } from "../layout/extract";
import { agreementOf, arrangementsOf, stepsOf, type Arrangement } from "../periods/arrangement";
import { splitTime } from "../periods/clock";
import type { Language } from "../periods/languages";
import { SCHEMES } from "../periods/times";
import type { Report } from "../report";

/** When each record of a history is. */
export interface Dating {
  readonly arrangement: Arrangement;
  readonly language: Language;
  readonly header: string;
  /** The positions are the serial numbers of days. Otherwise they count periods. */
  readonly dated: boolean;
  /** The different labels, without their times of day, in the order of time. */
  readonly labels: readonly Label[];
  /** Their different positions, rising. */
  readonly marks: readonly number[];
  /** For each record, the index of its mark. */
  readonly ranks: Int32Array;
  /** For each record, with the time of day as a fraction. */
  readonly positions: Float64Array;
}

/** More days than any firm has records of. */
const MOST_LABELS = 20_000;

/** Sales lines have as many times as lines, but few days, so only the days go through the reader of periods. */
function distinctDays(cells: Cells, ids: readonly CellId[], report: Report) {
  const formats = new Map<string, boolean>();
  const isDateFormat = (format: string) =>
    formats.get(format) ?? formats.set(format, formatKind(format) === "date").get(format) === true;
  const known = new Map<Label, number>();
  const firsts: CellId[] = [];
  const byCell = new Map<CellId, number>();
  const [codes, clocks] = [new Int32Array(ids.length), new Float64Array(ids.length)];
  ids.forEach((id, record) => {
    const earlier = byCell.get(id);
    if (earlier !== undefined) {
      codes[record] = codes[earlier];
      clocks[record] = clocks[earlier];
      return;
    }
    byCell.set(id, record);
    const value = cells.value(id);
    const fault =
      isBlank(value) || isPlaceholder(value)
        ? "The date or period is missing here. Enter it."
        : cellFault(value);
    if (fault) return report.error("period", fault, cells.place(id));
    const [label, clock] = splitTime(cells, id, isDateFormat);
    if (!known.has(label)) known.set(label, firsts.push(id) - 1);
    codes[record] = known.get(label) ?? 0;
    clocks[record] = clock;
  });
  return { labels: [...known.keys()], firsts, codes, clocks };
}

/** Periods with other names give no way to name those that follow. */
const goesOn = ({ scheme, times, guessed }: Arrangement) =>
  !guessed &&
  !/first, no year|weekday/.test(scheme) &&
  times.every(({ index, day }) => Number.isInteger(index) && (scheme !== "week" || day !== undefined));

/** Their indexes rise by 1, also into a new year that has no room for a 13th period or a 53rd week. */
function countedOn(arrangement: Arrangement): number[] {
  const marks = [arrangement.times[0].index];
  for (const step of stepsOf(arrangement)) marks.push(marks[marks.length - 1] + step);
  return marks;
}

/** Gives nothing if it has reported an error. */
export function readDating(cells: Cells, { ids, headings }: Source, report: Report): Dating | undefined {
  const errors = report.errors;
  const { labels, firsts, codes, clocks } = distinctDays(cells, ids, report);
  if (report.errors > errors) return undefined;
  const refuse = (label: number, text: string) =>
    report.error("period", `${quoted(cells.value(firsts[label]))} ${text}`, cells.place(firsts[label]));
  const header = headings[0].text;
  const agreement = agreementOf(labels.length > MOST_LABELS ? [] : labels);
  const { schemes, strangers, language } = agreement;
  for (const label of strangers) {
    const cure = "Write it like the others, or take it out of the table.";
    refuse(label, `stands among ${SCHEMES[schemes[0]].plural}, and has no place in their order. ${cure}`);
  }
  if (strangers.length > 0) return undefined;

  const arrangements = schemes.length > 0 ? arrangementsOf(agreement, header) : [];
  // Weeks 1 to 60 are plain numbers, and so are weeks 1 to 40.
  const rises = arrangements[0]?.order.every((label, rank, order) => {
    const plain = (at: number) => agreement.times[at].find(({ scheme }) => scheme === "number")?.index ?? NaN;
    return plain(label) > (rank > 0 ? plain(order[rank - 1]) : -Infinity);
  });
  const [arrangement, rival] =
    rises && SCHEMES[arrangements[0].scheme].cycle
      ? arrangementsOf({ ...agreement, schemes: ["number"] }, header)
      : arrangements;
  if (rival) {
    const unclear = agreement.times.findIndex((times) => new Set(times.map(({ day }) => day)).size > 1);
    refuse(
      Math.max(0, unclear),
      "does not tell whether the day or the month comes first. Enter the dates as dates, or write them like 2026-03-01.",
    );
  } else if (!arrangement || !goesOn(arrangement))
    refuse(0, "does not tell which periods follow it. Give dates with their year, or number the periods.");
  if (report.errors > errors) return undefined;

  const { order, times } = arrangement;
  const dated = times.every(({ day }) => day !== undefined);
  const marks = dated ? times.map(({ day = 0 }) => day) : countedOn(arrangement);
  const distinct = [...new Set(marks)];
  const rankOfMark = new Map(distinct.map((mark, rank) => [mark, rank]));
  const rankOf = new Int32Array(labels.length);
  order.forEach((label, at) => (rankOf[label] = rankOfMark.get(marks[at]) ?? 0));
  const ranks = codes.map((code) => rankOf[code]);
  return {
    arrangement,
    language,
    header,
    dated,
    labels: order.map((label) => labels[label]),
    marks: distinct,
    ranks,
    positions: clocks.map((clock, record) => distinct[ranks[record]] + clock),
  };
}
