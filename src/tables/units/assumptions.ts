import { quoted } from "../cells/cells";
import { unitPlace, type TableData } from "../dataset";
import { joinNames } from "../names";
import type { Timeline } from "../periods/timeline";
import type { Report } from "../report";
import { ratio, sameCurrency, type Measure } from "./measures";
import { namedIn } from "./stated";
import {
  choicesOf,
  itemsOf,
  leads,
  placeOfChoice,
  saysUnits,
  type Choice,
  type Role,
  type Use,
  type WorkingUnits,
} from "./working";

const namesOf = (uses: readonly Use[]) => [...new Set(uses.map(({ field }) => field.name))];

/** Whether the column holds a number that counts, and does not say its unit for the base. */
function isSilent({ column: { units = [], values }, index }: Use): boolean {
  const counts = (value: unknown) => value !== 0 && value !== Infinity && value !== undefined;
  if (units.length <= 1) return !(units[0] && namedIn(units[0].parts[index])) && values.some(counts);
  return units.some(({ parts }, record) => !namedIn(parts[index]) && counts(values[record]));
}

/** What no exchange rate has converted must all be in one currency. Gives the first that is named. */
export function checkCurrencies(uses: readonly Use[], report: Report): Measure | undefined {
  const distinct: Choice[] = [];
  const hasRates = uses.some(({ data }) => "exchangeRate" in data.table.fields);
  for (const choice of uses.filter(({ base }) => base === "money").flatMap(choicesOf)) {
    const other = distinct.find(({ measure }) => !sameCurrency(measure, choice.measure));
    if (distinct.some(({ measure }) => measure.family === choice.measure.family)) continue;
    distinct.push(choice);
    if (!other) continue;
    report.warning(
      "currency",
      `${choice.use?.field.name} is in ${choice.measure.name} here, and ${other.use?.field.name} in ${other.measure.name} at ${placeOfChoice(other)?.cell}. ` +
        `These are different currencies, and are added up as if they were one. Convert the amounts to one currency${hasRates ? ", or give an Exchange rate" : ""}.`,
      placeOfChoice(choice),
    );
  }
  return distinct.at(0)?.measure;
}

/** Whether taking the silent columns to be in the working unit is more a guess than a convention. */
function isDoubtful(
  role: Role,
  { measure, use }: Choice,
  own: readonly Use[],
  silent: readonly Use[],
): boolean {
  const named = own.filter(({ base }) => base !== "pack").flatMap(choicesOf);
  if (named.some((choice) => ratio(choice.measure, measure) !== 1) || measure.unknown) return true;
  if (role === "time") return true;
  if (role === "period") return silent.some(({ key }) => key === "demand");
  if (measure.family === "piece" && measure.size === 1) return false;
  if (silent.some((one) => (one.index === 0 || measure.pack) && saysUnits(one))) return true;
  if (role !== "quantity" || use?.key === "demand") return false;
  // One price by the tonne among others that say nothing, or one capacity beside a demand that says nothing.
  return use?.index === 0 || silent.some(({ index }) => index > 0);
}

/** Our own plans name no span of time. */
const isOwnPlan = ({ data, base }: Use) => base === "period" && data.table.computed !== undefined;

/** `Size (kg)` names its unit, and is for one of whatever is counted. */
const isSize = (use: Use) =>
  use.index > 0 && use.column.dimension?.startsWith("size/") === true && !isSilent({ ...use, index: 0 });

/** Says which columns name no unit, and are taken to be in the one that another names. `titled` tables name it in a title. */
export function checkSilentColumns(
  working: WorkingUnits,
  hasPeriods: boolean,
  titled: readonly TableData[],
  report: Report,
): void {
  for (const role of ["quantity", "size", "time", "period"] as const) {
    const byItem = role === "quantity" ? working.stocked.map(([, choice]) => choice) : [];
    const minor = byItem.find(({ use }) => use && !leads(use));
    const choice = minor ?? working.of(role);
    if (!choice?.use || (role === "period" && hasPeriods)) continue;
    const { measure, use } = choice;
    // These are the units that such columns have anyway.
    if ((use.base === "mass" && measure.name === "kg") || (role === "time" && measure.name === "min"))
      continue;
    const own = working.uses.filter(({ base }) => working.roleOf(base) === role);
    const silent = own.filter(
      (one) =>
        isSilent(one) &&
        !(role === "quantity" && titled.includes(one.data)) &&
        !isOwnPlan(one) &&
        !isSize(one) &&
        !(!minor && byItem.length > 0 && itemsOf(one.data)),
    );
    if (silent.length === 0) continue;
    const names = namesOf(silent);
    const given = use.column.units?.[choice.record ?? 0]?.text;
    const doubtful = isDoubtful(role, choice, own, silent);
    const text =
      `${use.field.name} is given in "${given}". ${joinNames(names, "and")} ${names.length > 1 ? "name no unit, and are" : "names no unit, and is"} ` +
      `taken to ${role === "period" ? `be for one ${measure.name}` : `count in ${measure.name}${minor ? " for that item" : ""}`}.`;
    const cure = doubtful ? " Put the unit in each header, so that there is no doubt." : "";
    report[doubtful ? "warning" : "note"]("silent unit", text + cure, placeOfChoice(choice));
  }
}

/** Loads and spaces add up all the items, which must then be counted alike. */
export function checkMixedItems(working: WorkingUnits, report: Report): void {
  const measures = working.stocked.map(([, { measure }]) => measure);
  const other = measures.find((measure) => ratio(measure, measures[0]) !== 1);
  const use = working.uses.find(
    (one) => one.base === "size" && working.roleOf("size") === "quantity" && one.column.values.some(Boolean),
  );
  if (!other || !use) return;
  const text = `${use.field.name} adds up items that are counted in ${measures[0].name} and in ${other.name}, as if those were alike. Give each item a Size.`;
  report.warning("unit", text, unitPlace(use.data, use.key, 0));
}

/** One number for all the items is in one unit, and they may each be counted in another. */
export function checkSharedQuantities(working: WorkingUnits, report: Report): void {
  for (const use of working.uses.filter(({ base, data }) => base === "quantity" && !itemsOf(data))) {
    const [choice] = choicesOf(use);
    const own = choice && working.of("quantity")?.measure;
    const other = own && working.stocked.find(([, { measure }]) => ratio(measure, own) !== 1);
    if (!other) continue;
    const text = `${use.field.name} is given in ${choice.measure.name} for all items, but ${quoted(String(other[0]))} is counted in ${other[1].measure.name}. Give it in a column, with a value for each item.`;
    report.error("unit", text, placeOfChoice(choice));
  }
}

/** Beside a demand per week, a rate that names no span is easily meant to be per week too. */
export function checkSilentYears(working: WorkingUnits, report: Report): void {
  const rates = working.uses.filter(
    ({ base, column }) => base === "year" && column.dimension === "quantity/year",
  );
  const other = rates.flatMap(choicesOf).find(({ measure }) => measure.name !== "year");
  const silent = rates.find(isSilent);
  if (!other || !silent) return;
  const text = `${silent.field.name} names no span of time, and is taken to be for a year, although ${other.use?.field.name} is per ${other.measure.name}. If that is wrong, name the span in its header.`;
  report.note("silent unit", text, unitPlace(silent.data, silent.key, 0));
}

/** A raw material may have a unit of its own, which is not converted. */
export function checkRawUnit(working: WorkingUnits, report: Report): void {
  const [raw, goods] = [working.of("raw"), working.of("quantity")];
  const factor = raw && goods && ratio(raw.measure, goods.measure);
  if (!raw?.use || factor === 1) return;
  const each = `${goods?.measure.name ?? "units"} of product from one ${raw.measure.name} of raw material`;
  const text = `${raw.use.field.name} is for one ${raw.measure.name}, and is not converted, so the conversion factor must be the ${each}.`;
  report[goods && factor === undefined ? "note" : "warning"]("unit", text, placeOfChoice(raw));
}

/** Says what is assumed about the length of a period, where a unit depends on it. */
export function checkPeriodLength(working: WorkingUnits, timeline: Timeline, report: Report): void {
  const choice = working.of("period");
  if (choice?.use) {
    const { measure, use, record = 0 } = choice;
    const shifts =
      measure.family === "shift" &&
      timeline.periods.every((period) => /shift/i.test(`${period} ${timeline.dating.header}`));
    const text =
      `${use.field.name} is given in "${use.column.units?.[record]?.text}", but the labels do not tell how long a period is, so it is ` +
      `taken as one ${measure.name}. Add the setting Period length, or label the periods with dates, weeks or months.`;
    if (!shifts) report.warning("period length", text, placeOfChoice(choice));
  }
  if (!timeline.skipsDays) return;
  for (const use of working.uses.filter(({ field }) => field.round === "down")) {
    const [calendar] = choicesOf(use).filter(({ measure }) => measure.family === "calendar");
    const text = `The plan leaves out some days, which then do not count towards ${use.field.name}. Add them as periods with no demand, or give it in working days.`;
    if (calendar) report.warning("period length", text, placeOfChoice(calendar));
  }
}
