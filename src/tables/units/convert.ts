import { denoise } from "../cells/numbers";
import { ruleFault } from "../cells/values";
import { ofRecord, placeOf, unitPlace, type Column, type Datum, type TableData } from "../dataset";
import type { BaseUnit } from "../declaration";
import { figure, warning, type Message, type Place } from "../message";
import type { Timeline } from "../periods/timeline";
import { SATURDAY } from "../periods/weekdays";
import type { Report } from "../report";
import { ANY_PERIOD, measureOf, OWN_UNITS, ratio, YEAR_DAYS, type Measure } from "./measures";
import {
  basesOf,
  coverIn,
  isNumeric,
  mayConvert,
  namedIn,
  powerOf,
  type NumericField,
  type Stated,
} from "./stated";
import { itemsOf, placeOfChoice, type Choice, type WorkingUnits } from "./working";

export const HOURS_A_WEEK = 168;
const WORKDAYS_A_WEEK = SATURDAY;

/** What a conversion needs to know of the other tables. */
export interface Context {
  readonly working: WorkingUnits;
  /** Absent in a model without periods. */
  readonly timeline?: Timeline;
  /** The setting Working hours, for a week. */
  readonly hours?: number;
  /** The model has that setting. */
  readonly asksHours: boolean;
}

/** How a unit becomes the model's. */
interface Conversion {
  readonly factor: number;
  readonly inverse?: boolean;
  /** The unit that it becomes. */
  readonly words: string;
  /** What had to be assumed, each with its cure. */
  readonly doubts: readonly string[];
  /** Why it cannot be converted. */
  readonly fault?: string;
}

/** The days in a span of time. Machine time and working days take an assumption, which joins `doubts`. */
function daysIn(
  { family, size }: Measure,
  other: Measure,
  { hours, asksHours }: Context,
  doubts: Set<string>,
): number {
  if (family === "calendar") return size;
  if (family === "workday") {
    if (other.family === "calendar" && other.size === 1 && other.name === "period") return 1;
    doubts.add(`A week is taken to have ${WORKDAYS_A_WEEK} working days. If it has not, give calendar days.`);
    return 7 / WORKDAYS_A_WEEK;
  }
  if (family !== "machine") return NaN;
  if (!hours) {
    const cure = asksHours
      ? "Add the setting Working hours, for a week."
      : "If that is wrong, convert the numbers yourself.";
    doubts.add(`The work is taken to go on day and night, for ${HOURS_A_WEEK} hours a week. ${cure}`);
  }
  return (size * 7) / (hours || HOURS_A_WEEK);
}

function targetOf(base: BaseUnit, item: Datum, { working }: Context): Choice | undefined {
  const role = working.roleOf(base);
  return role ? working.of(role, item) : { measure: measureOf(base) };
}

/** `undefined` if the two cannot be converted. */
function factorBetween(
  from: Measure,
  to: Measure,
  base: BaseUnit,
  context: Context,
  doubts: Set<string>,
): number | undefined {
  const direct = from.family === OWN_UNITS ? from.size : ratio(from, to);
  if (direct !== undefined) return direct;
  // Whatever pack the goods come in is the container.
  const packed = base === "pack" || context.working.roleOf(base) === "pack";
  if (packed && from.pack && [from.pack, to.pack].includes("container")) return 1;
  const factor =
    from.kind === "time" ? daysIn(from, to, context, doubts) / daysIn(to, from, context, doubts) : NaN;
  return Number.isNaN(factor) ? undefined : factor;
}

export function conversionOf(
  unit: Stated,
  column: Column,
  field: NumericField,
  item: Datum,
  context: Context,
): Conversion {
  const { name } = field;
  const isCover = coverIn(unit, field) !== undefined;
  if (isCover && !context.timeline?.periodDays) {
    const fault = `${name} is given in "${unit.text}", and the periods do not say how long they are. Add the setting Period length.`;
    return { factor: 1, words: "", doubts: [], fault };
  }
  const doubts = new Set<string>();
  const names: string[] = [];
  let factor = 1;
  for (const [index, base] of basesOf(isCover ? "period" : column.dimension).entries()) {
    const from = namedIn(unit.parts[index]);
    if (!from || from.kind === "money") continue;
    const target =
      targetOf(base, item, context) ??
      (from.pack ? { measure: from.family === OWN_UNITS ? measureOf("unit") : from } : undefined);
    const each = target && factorBetween(from, target.measure, base, context, doubts);
    if (!target || each === undefined) {
      const other = target?.use
        ? `${target.use.field.name} at ${placeOfChoice(target)?.cell ?? target.use.data.table.name} counts in`
        : "it is needed in";
      const hint = from.pack
        ? ` If a ${from.pack} always holds the same, say so: "${from.pack} of 12" or "${from.pack} of 25 kg".`
        : "";
      const fault = `${name} is given in "${unit.text}", but ${other} ${target?.measure.name ?? "containers"}, and Lotwise cannot convert one to the other. Give both in one unit.${hint}`;
      return { factor: 1, words: "", doubts: [], fault };
    }
    factor = powerOf(unit, index) > 0 ? factor * each : factor / each;
    const { kind, name: word } = target.measure;
    names.push(
      index > 0
        ? `per ${{ pcs: "piece", units: "unit" }[word] ?? word}`
        : kind === "time" && (word.length > 3 || word === "day")
          ? `${word}s`
          : word,
    );
  }
  if (isCover) names.push("of demand");
  return { factor, inverse: unit.inverse, words: names.join(" "), doubts: [...doubts] };
}

/** A converted span may miss its whole number of periods by a rounding error. */
const WHOLE_TOLERANCE = 1e-9;

function converted(value: number, { factor, inverse }: Conversion, { round, whole }: NumericField): number {
  if (value === 0 || (factor === 1 && !inverse)) return value;
  const exact = denoise(inverse ? 1 / (value * factor) : value * factor);
  if (round) return round === "up" ? Math.ceil(exact - WHOLE_TOLERANCE) : Math.floor(exact + WHOLE_TOLERANCE);
  return whole && Math.abs(exact - Math.round(exact)) < WHOLE_TOLERANCE * exact ? Math.round(exact) : exact;
}

function explain(
  unit: Stated,
  conversion: Conversion,
  example: readonly [number, number],
  field: NumericField,
  { timeline, hours }: Context,
): string {
  const days = timeline?.periodDays;
  const clauses = [
    conversion.words.includes("period") && days
      ? `a period is ${figure(days)} ${days === 1 ? "day" : "days"}`
      : "",
    hours &&
    field.dimension?.includes("year") &&
    unit.parts.some(({ measure }) => measure?.family === "machine")
      ? `a year has ${figure((hours * YEAR_DAYS) / 7)} working hours`
      : "",
  ].filter(Boolean);
  const [before, after] = example.map((value) => figure(value, Math.abs(value) < 100 ? 4 : 1));
  const words = after === "1" ? conversion.words.replace(/^(?!\w*pcs\b)(\w{3,})s\b/, "$1") : conversion.words;
  return `${field.name} is converted from "${unit.text}": ${before} becomes ${after} ${words}${field.round ? `, rounded ${field.round}` : ""}${clauses.length > 0 ? `, as ${clauses.join(" and ")}` : ""}.`;
}

/** Keeps the lengths of time that a model may count on the calendar. */
function keepSpans(column: Column, field: NumericField): void {
  if (column.dimension !== "period" && !field.cover) return;
  column.values.forEach((value, record) => {
    const { family = "", size = 1 } = ofRecord(column.units, record)?.parts[0].measure ?? {};
    if (!value || !["calendar", "workday", ANY_PERIOD].includes(family)) return;
    const days = family === ANY_PERIOD ? undefined : denoise(Number(value) * size);
    (column.spans ??= new Map()).set(record, { days, working: family === "workday" });
  });
}

/** So many conversions show what an assumption does. */
const MOST_DOUBTFUL = 3;

/** One warning for all the conversions that rest on an assumption. */
function doubtful(entries: readonly { text: string; doubts: readonly string[]; place: Place }[]): Message {
  const texts = entries.slice(0, MOST_DOUBTFUL).map(({ text }) => text);
  return warning([...texts, ...new Set(entries.flatMap(({ doubts }) => doubts))].join(" "), entries[0].place);
}

/** Brings one column to the model's units, and says what it did. */
export function convertColumn(data: TableData, key: string, context: Context, report: Report): void {
  const [declared, column] = [data.table.fields[key], data.columns.get(key)];
  if (!column || !isNumeric(declared)) return;
  keepSpans(column, declared);
  if (!column.units?.some(mayConvert)) return;
  const field = { ...declared, whole: column.whole ?? declared.whole };
  const items = context.working.byItem.size > 0 ? itemsOf(data) : undefined;
  const known = new Map<Stated, Map<Datum, Conversion>>();
  const said = new Set<string>();
  column.values = column.values.map((value, record) => {
    const unit = ofRecord(column.units, record);
    if (typeof value !== "number" || Number.isNaN(value) || !unit || !mayConvert(unit)) return value;
    // None, or no limit, is the same in a pack of any size.
    if (field.byPack && (value === 0 || value === Infinity)) return value;
    const byItem = known.get(unit) ?? new Map<Datum, Conversion>();
    const conversion =
      byItem.get(items?.[record]) ?? conversionOf(unit, column, field, items?.[record], context);
    known.set(unit, byItem.set(items?.[record], conversion));
    if (conversion.fault) {
      report.error("unit", conversion.fault, unitPlace(data, key, record));
      return NaN;
    }
    const result = converted(value, conversion, field);
    // Among dated days, the periods that such a span takes depend on the day that it starts from.
    const onCalendar =
      (field.round === "up" || field.cover) && column.spans?.has(record) && context.timeline?.hasDatedDays;
    if (
      !onCalendar &&
      value !== 0 &&
      Number.isFinite(value) &&
      (result !== value || conversion.doubts.length > 0) &&
      !said.has(unit.text)
    ) {
      said.add(unit.text);
      const text = explain(unit, conversion, [value, result], field, context);
      const [{ doubts }, place] = [conversion, unitPlace(data, key, record)];
      if (doubts.length > 0) report.gather(doubtful, { text, doubts, place });
      else report.note("converted", text, place);
    }
    const lost = result === 0 && value > 0 && field.round;
    const fault = lost
      ? `${field.name} is ${figure(value)} ${unit.text}, which is less than one period. Plan in shorter periods or, if it lasts through one, give 1 with no unit.`
      : ruleFault(result, { ...field, dimension: undefined })?.text;
    if (fault)
      report.error(
        `converted ${field.name}`,
        result === value || lost ? fault : `Once converted from "${unit.text}", ${fault}`,
        placeOf(data, key, record),
      );
    return fault ? NaN : result;
  });
}
