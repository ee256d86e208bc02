import { quoted } from "../cells/cells";
import { denoise } from "../cells/numbers";
import { ofRecord, placeOf, type Dataset, type TableData } from "../dataset";
import type { Label, Units } from "../declaration";
import type { Domain } from "../labels/domain";
import { checkSpacing } from "../labels/period-order";
import { suggestion } from "../names";
import { Timeline } from "../periods/timeline";
import { applyExchangeRates } from "../prices/exchange";
import { applyPacks, priceListOf } from "../prices/packs";
import { applyPriceUnits } from "../prices/price-unit";
import { Report } from "../report";
import { checkTitles } from "../checks/titles";
import {
  checkCurrencies,
  checkMixedItems,
  checkPeriodLength,
  checkRawUnit,
  checkSharedQuantities,
  checkSilentColumns,
  checkSilentYears,
} from "../units/assumptions";
import { convertColumn, HOURS_A_WEEK, type Context } from "../units/convert";
import { isCounted, isDivisible, ratio, YEAR_DAYS, type Measure } from "../units/measures";
import { namedIn } from "../units/stated";
import { usesOf, WorkingUnits } from "../units/working";

const CONVERTERS = ["workingHours", "periodLength"];

/** Working hours are machine time in a span of calendar time, so the two must not be converted into each other. */
function hoursAWeek(settings: TableData | undefined, report: Report): number | undefined {
  const column = settings?.columns.get("workingHours");
  const value = column?.values[0];
  if (!settings || !column || typeof value !== "number" || !(value > 0)) return undefined;
  const [time, span] = (ofRecord(column.units, 0)?.parts ?? []).map(namedIn);
  const hours = denoise((value * (time?.size ?? 1) * 7) / (span?.size ?? 7));
  const measured = (time?.family ?? "machine") === "machine" && (span?.family ?? "calendar") === "calendar";
  if (!measured || hours > HOURS_A_WEEK) {
    const text = `Working hours must be hours in a span of the calendar, and at most ${HOURS_A_WEEK} a week. Name the span, as in "Working hours (per year)".`;
    report.error("unit", text, placeOf(settings, "workingHours", 0));
  } else if (span?.size === 1) {
    const text = `Working hours per day are taken to hold on all 7 days, which is ${hours} a week. If the work stops at weekends, give the hours per week.`;
    report.warning("unit", text, placeOf(settings, "workingHours", 0));
  }
  column.values = [hours];
  return hours;
}

/** An ERP writes 31 December 9999 for what never ends. The number is that day's serial number. */
const NEVER =
  /^(?:[29]999[-/.]\d\d?[-/.]\d\d?|\w{1,9}[-/. ]\w{1,9}(?:[-/.]|,? )[29]999|99991231|2958465(?:\.\d+)?)(?:[T ]\d\d?:.*)?$/;
const END_OF_TIME = { first: Infinity, last: Infinity };

/** Turns each label in a field of moments into its place among the periods. */
function placeMoments(
  data: TableData,
  periods: Domain | undefined,
  timeline: Timeline,
  report: Report,
): void {
  for (const [key, column] of data.columns) {
    const { type, name } = data.table.fields[key];
    if (type !== "moment") continue;
    column.values = (column.values as (Label | undefined)[]).map((label, record) => {
      if (label === undefined || !periods?.definedBy.length) return undefined;
      const { length } = timeline.periods;
      if (NEVER.test(String(label))) return { label, within: length, through: length - 1, days: END_OF_TIME };
      const found = periods.find(label);
      const moment = timeline.momentOf(label, found.length === 1 ? found[0].spelling.shown : undefined);
      if (moment) return moment;
      const dated = timeline.daysOf(timeline.periods[0]) !== undefined;
      const text = dated
        ? `${name} is ${quoted(label)}, which is neither a period nor a certain date. Write it like 2026-03-01.`
        : `${name} is ${quoted(label)}, which has no place among the periods. ${suggestion(label, timeline.periods)} A date can only be used if the periods are labelled with dates.`;
      report.error(`moment ${name}`, text, placeOf(data, key, record));
      return undefined;
    });
  }
}

/** Converts every column from its own unit to the model's, and tells what those are. */
export function toModelUnits(
  { tables, domains }: Dataset,
  report: Report,
): { units: Units; context: Context } {
  const settings = tables.find(({ table }) => table.layout === "settings");
  const hours = hoursAWeek(settings, report);
  const asksHours = settings !== undefined && "workingHours" in settings.table.fields;
  if (settings)
    convertColumn(settings, "periodLength", { working: new WorkingUnits([]), hours, asksHours }, report);
  const length = Number(settings?.columns.get("periodLength")?.values[0]) || undefined;

  const periods = [...domains.byName.values()].find(({ period }) => period);
  const { timeline: labelled = new Timeline([]) } = periods ?? {};
  let timeline = new Timeline(labelled.periods, { ...labelled.dating, length });
  if (periods) checkSpacing(periods, timeline, report);
  const days = timeline.periodDays;
  const period: Measure | undefined = days
    ? { kind: "time", family: "calendar", size: days, name: "period" }
    : undefined;
  const list = priceListOf(tables);
  const lacksRate = list !== undefined && !applyExchangeRates(tables, list, report);
  const packs = new Map(
    tables
      .filter(
        ({ table }) =>
          "pricePer" in table.fields && !table.fields.pricePer.lentTo && table.layout === "records",
      )
      .map((data) => [data, applyPriceUnits(data, report)]),
  );
  const working = new WorkingUnits(
    usesOf(tables).filter(({ key }) => !CONVERTERS.includes(key)),
    period,
  );
  // A missing rate has its error, and needs no warning besides.
  const currency = checkCurrencies(working.uses, lacksRate ? new Report() : report);
  if (periods?.definedBy.length) checkPeriodLength(working, timeline, report);
  const titled = tables.filter((data) => checkTitles(data, working, report));
  checkSilentColumns(working, periods !== undefined, titled, report);
  checkMixedItems(working, report);
  checkSharedQuantities(working, report);
  checkSilentYears(working, report);
  checkRawUnit(working, report);

  if (list) applyPacks(list, packs.get(list) ?? [], working, report);

  const context = { working, timeline: periods && timeline, hours, asksHours };
  for (const data of tables) {
    for (const key of data.columns.keys())
      if (!CONVERTERS.includes(key)) convertColumn(data, key, context, report);
    placeMoments(data, periods, timeline, report);
  }
  const span = working.of("period")?.measure;
  if (!days && span?.family === "calendar")
    timeline = new Timeline(timeline.periods, { ...timeline.dating, length: span.size });
  const [quantity, ...others] = working.goods;
  const units: Units = {
    quantity: others.every((other) => ratio(other, quantity) === 1)
      ? (quantity as Measure | undefined)?.name
      : undefined,
    divisible: isDivisible(quantity),
    quantityOf: (item) => working.of("quantity", item)?.measure.name,
    isCounted: (item) => isCounted(working.of("quantity", item)?.measure),
    currency: currency?.name,
    size: working.of(working.roleOf("size") ?? "size")?.measure.name,
    time: working.of("time")?.measure.name ?? "min",
    hoursPerYear: ((hours ?? HOURS_A_WEEK) * YEAR_DAYS) / 7,
    calendar: timeline,
  };
  return { units, context };
}
