import type { Field } from "../../../tables/declaration";
import { error, figure, warning, type Message, type Place } from "../../../tables/message";
import { DAYS_PER_YEAR } from "./time";

/** In days. The other cycles in the settings are in years, so a shorter one was likely meant that way. */
const SHORTEST_BASE_PERIOD = 1 / 8;

export const basePeriodField = {
  type: "number",
  name: "Base period",
  about: "Every cycle is a whole number of these. 7 days gives a weekly calendar, and 0 means no calendar.",
  synonyms: ["Basic period", "Base planning period", "Time bucket"],
  dimension: "day",
  measure: "days",
  optional: true,
  otherwise: "cycles of any length",
} as const satisfies Field;

/** The value of a row of the Fixed and Proposal tables. */
export const cycleField = {
  type: "number",
  name: "Cycle",
  about: "The time from one order or run to the next.",
  synonyms: ["Cycle time", "Cycle length", "Interval"],
  dimension: "day",
  measure: "days",
} as const satisfies Field;

/** Together they may stand for Holding cost. */
export const holdingRateFields = {
  unitCost: {
    type: "number",
    name: "Unit cost",
    about: "What one unit in stock is worth.",
    synonyms: ["Unit value", "Item cost", "Standard cost", "Cost price"],
    dimension: "money/quantity",
    measure: "money per unit",
    rule: "Holding rate",
    optional: true,
    otherwise: "not needed beside a Holding cost",
  },
  holdingRate: {
    type: "number",
    name: "Holding rate",
    about: "The share of a unit's value that it costs to keep it for a year, such as 20%.",
    synonyms: ["Carrying rate", "Carrying charge", "Holding cost rate", "Interest rate", "Cost of capital"],
    dimension: "share/year",
    standsFor: "Holding cost",
    rule: "Holding rate",
    optional: true,
    otherwise: "not needed beside a Holding cost",
  },
} as const satisfies Record<string, Field>;

type HoldingKey = "holdingCost" | "unitCost" | "holdingRate";
type HoldingRow = Readonly<Record<HoldingKey, number | undefined>> & { at(key: HoldingKey): Place };

const byRate = ({ unitCost = 0, holdingRate = 0 }: HoldingRow) => unitCost * holdingRate;

export const holdingCostOf = (row: HoldingRow) => row.holdingCost || byRate(row);

/** The cell to change, for a row's holding cost. */
export const holdingPlace = (row: HoldingRow) =>
  row.at(row.holdingCost === undefined ? "holdingRate" : "holdingCost");

/** Asks for one of the two ways to give a holding cost, and names what is given and not used. */
export function checkHolding(rows: readonly HoldingRow[]): Message[] {
  const [first] = rows;
  const [hasCost, hasRate] = [first.unitCost !== undefined, first.holdingRate !== undefined];
  const [given, absent] = hasCost ? ["Unit cost", "Holding rate"] : ["Holding rate", "Unit cost"];
  const place = first.at(hasCost ? "unitCost" : "holdingRate");
  if (first.holdingCost === undefined && !(hasCost && hasRate)) {
    const instead =
      hasCost || hasRate ? `a ${absent} to go with the ${given}` : "a Unit cost and a Holding rate";
    return [error(`The field "Holding cost" is missing. Add it, or ${instead}.`, place)];
  }
  if (hasCost !== hasRate) {
    return [warning(`${given} is not used, since there is no ${absent}. The Holding cost is used.`, place)];
  }
  const both = rows.find((row) => row.holdingCost && byRate(row) > 0);
  const text =
    "Unit cost and Holding rate are not used in a row that has a Holding cost, as this one does. Clear the " +
    "Holding cost to use them.";
  return both ? [warning(text, both.at("holdingRate"))] : [];
}

/** In years, or `undefined` without a calendar. */
export const basePeriodOf = (days: number | undefined) => (days ? days / DAYS_PER_YEAR : undefined);

/** A cycle of more years than this is more likely to be in days or weeks. */
const LONGEST_LIKELY_CYCLE = 5;

export function checkCycleSetting(years: number | undefined, place: Place): Message[] {
  if (!years || years <= LONGEST_LIKELY_CYCLE) return [];
  const text = `This Cycle comes to ${figure(years)} years. Without a unit it is read in years: if that is not meant, name one, as in "Cycle (days)".`;
  return [warning(text, place)];
}

export function checkBasePeriod(days: number | undefined, place: Place): Message[] {
  if (!days || days >= SHORTEST_BASE_PERIOD) return [];
  const text = `A Base period of ${figure(days)} days is too short for a calendar. Give it in days, such as 7 for a week, or clear it.`;
  return [error(text, place)];
}
