import type { Label, Records } from "../../tables/declaration";
import { error, figure, warning, type Message, type Place } from "../../tables/message";
import { checkHugeCost, usualOf } from "../shared/huge-costs";
import { checkModelSize, searchFrom, type Search } from "../search";
import { named } from "../shared/words";
import { checkAges, checkAgeUnit, checkPeriodNumbers, readPeriods } from "./periods";
import { massScale } from "./plan";
import { shortages } from "./shortages";
import { ageIn, type tables } from "./tables";
import { andMore, kg } from "./words";

const WIDEST_SPREAD = 1e9;
/** What a formula may leave where it means 0. */
const RESIDUE_KG = 1e-6;

export interface Truck {
  readonly name: Label;
  readonly load: number;
  readonly cost: number;
  readonly loadCell: Place;
}

/** An offer that can be bought: it has capacity and a truck, and is within the shelf life. */
export interface Offer {
  readonly supplier: Label;
  /** An index into the periods. */
  readonly period: number;
  readonly age: number;
  readonly price: number;
  readonly capacity: number;
  /** Offers with the same trucks share one list. */
  readonly trucks: readonly Truck[];
  readonly capacityCell: Place;
}

export interface Period {
  readonly name: Label;
  readonly demand: number;
  readonly expiryCost: number;
  /** These two are by age, with age 1 first. */
  readonly holdingCost: readonly number[];
  readonly openingStock: readonly number[];
  readonly demandCell: Place;
}

/** Masses are in kg. */
export interface Problem {
  readonly periods: readonly Period[];
  /** By period, then supplier, then age. */
  readonly offers: readonly Offer[];
  /** The shelf life, or an age that nothing reaches within the horizon if that is lower. */
  readonly lastAge: number;
  readonly shelfLifeCell: Place;
  /** For each period, the kg on offer that no truck can fetch. */
  readonly stranded: readonly number[];
  /** The rule is lifted only to find what it costs. */
  readonly oldestFirst: boolean;
  readonly search: Search;
}

export type Data = Records<typeof tables>;
type SupplyRow = Data["supply"][number];

function readFleets(rows: Data["trucks"]): (row: SupplyRow) => readonly Truck[] | undefined {
  const fleets = new Map<Label, Map<Label | undefined, Truck[]>>();
  for (const row of rows) {
    const byPeriod = fleets.get(row.supplier) ?? new Map<Label | undefined, Truck[]>();
    const fleet = byPeriod.get(row.period) ?? [];
    fleet.push({ name: row.truck, load: row.load, cost: row.tripCost, loadCell: row.at("load") });
    fleets.set(row.supplier, byPeriod.set(row.period, fleet));
  }
  return ({ supplier, period }) => fleets.get(supplier)?.get(period) ?? fleets.get(supplier)?.get(undefined);
}

const describe = ({ supplier, age, period }: SupplyRow) =>
  `The offer of ${named("supplier", supplier)} at age ${ageIn(age)} in ${named("period", period)}`;

/** One warning for all the offers that share a doubt, at the first of them. */
function doubt(rows: readonly SupplyRow[], field: "price" | "age" | "supplier", text: string): Message[] {
  if (rows.length === 0) return [];
  return [warning(`${describe(rows[0])} ${text}${andMore(rows.length - 1, "offer")}`, rows[0].at(field))];
}

/** Quantities keep twelve digits of the largest, so a demand far below it would be lost in rounding. */
function checkSpread(problem: Problem): Message[] {
  const scale = massScale(problem);
  const lost = problem.periods.find(({ demand }) => demand > RESIDUE_KG && demand * WIDEST_SPREAD < scale);
  if (!lost || shortages(problem).length > 0) return [];
  const text =
    `This demand of ${kg(lost.demand)} is too small to plan beside a demand or stock of ${kg(scale)}. ` +
    "Check that both are in the same unit, or plan them apart.";
  return [error(text, lost.demandCell)];
}

function checkCosts({ periods, trucks }: Data, live: readonly SupplyRow[]): Message[] {
  const perKg =
    usualOf(live.map(({ price }) => price)) + usualOf(trucks.map(({ tripCost, load }) => tripCost / load));
  const perTrip = perKg * usualOf(trucks.map(({ load }) => load));
  return [
    ...checkHugeCost(live, "price", perKg, "To rule an offer out, set its capacity to 0."),
    ...checkHugeCost(trucks, "tripCost", perTrip, "To rule a truck out, remove its row."),
    ...checkHugeCost(periods, "holdingCost", perKg),
    ...checkHugeCost(periods, "expiryCost", perKg),
  ];
}

export function readProblem(
  data: Data,
  domains: ReadonlyMap<string, readonly Label[]>,
): { problem?: Problem; messages: readonly Message[] } {
  const names = domains.get("period") ?? [];
  if (names.length === 0) {
    return {
      messages: [error("There is no period to plan. Add a row for each.", { table: "Latex_Periods" })],
    };
  }
  const badAges = checkAges(data);
  if (badAges.length > 0) return { messages: badAges };

  const ageOf = ({ age }: { age: Label | undefined }) => ageIn(age ?? 1) ?? 1;
  const highestAge = [...data.supply, ...data.periods].reduce((most, row) => Math.max(most, ageOf(row)), 1);
  const shelfLife = data.settings.shelfLife || highestAge;
  const lastAge = Math.min(shelfLife, highestAge + names.length);

  const fleetFor = readFleets(data.trucks);
  const live = data.supply.filter((row) => row.capacity > 0);
  const fresh = live.filter((row) => ageOf(row) <= shelfLife);
  const withoutTruck = fresh.filter((row) => !fleetFor(row));
  const periodIndex = new Map(names.map((name, index) => [name, index]));
  const supplierIndex = new Map((domains.get("supplier") ?? []).map((name, index) => [name, index]));
  const rank = ({ supplier }: Offer) => supplierIndex.get(supplier) ?? 0;
  const offers = fresh
    .map((row) => ({
      supplier: row.supplier,
      period: periodIndex.get(row.period) ?? 0,
      age: ageOf(row),
      price: row.price,
      capacity: row.capacity,
      trucks: fleetFor(row) ?? [],
      capacityCell: row.at("capacity"),
    }))
    .sort((a, b) => a.period - b.period || rank(a) - rank(b) || a.age - b.age);
  const stranded = names.map(() => 0);
  for (const { period, capacity, trucks } of offers) if (trucks.length === 0) stranded[period] += capacity;
  const buyable = offers.filter(({ trucks }) => trucks.length > 0);

  const variables = buyable.reduce((sum, { trucks }) => sum + 1 + trucks.length, 2 * names.length * lastAge);
  const tooLarge = checkModelSize(variables);
  if (tooLarge.length > 0) return { messages: tooLarge };

  const { periods, messages } = readPeriods(data.periods, names, lastAge);
  const problem: Problem = {
    periods,
    offers: buyable,
    lastAge,
    shelfLifeCell: data.settings.at("shelfLife"),
    stranded,
    oldestFirst: true,
    search: searchFrom(data.settings, variables),
  };
  return {
    problem,
    messages: [
      ...messages,
      ...checkSpread(problem),
      ...checkCosts(data, fresh),
      ...checkAgeUnit(data),
      ...checkPeriodNumbers(data.periods, names),
      ...doubt(
        fresh.filter((row) => row.price === 0),
        "price",
        "has a price of 0, so the plan takes it as free. Enter its price, or set its capacity to 0.",
      ),
      ...doubt(
        live.filter((row) => ageOf(row) > shelfLife),
        "age",
        `is past the shelf life of ${figure(shelfLife)}, so it is not bought. Raise Shelf life if it can be used.`,
      ),
      ...doubt(
        withoutTruck,
        "supplier",
        "has no truck, so it is not bought. Add one to Latex_Trucks, with a trip cost of 0 if delivery is free.",
      ),
    ],
  };
}
