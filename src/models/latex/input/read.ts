import type { Label, Units } from "../../../tables/declaration";
import { error, figure, warning, type Message } from "../../../tables/message";
import { lacksSupply } from "../../purchase/supply";
import { withFixed } from "../../purchase/input/decisions";
import { checkSpread } from "../../purchase/input/magnitudes";
import type { Delivery, Offer, Problem, Truck } from "../../purchase/problem";
import { andMore } from "../../purchase/words";
import { checkModelSize, searchFrom } from "../../search";
import { checkHugeCost, usualOf } from "../../shared/huge-costs";
import { named } from "../../shared/words";
import { readPurchases } from "./decisions";
import { checkAges, checkAgeUnit, readItem } from "./periods";
import { ageIn, tables, type Data } from "./tables";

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

/** Without a shelf life it is the highest age, and where that is 1 the plan can never buy ahead. */
function checkDefaultShelfLife({ settings }: Data, highestAge: number, periodCount: number): Message[] {
  if (settings.shelfLife || highestAge > 1 || periodCount < 2) return [];
  const text =
    "Every age is 1 and no Shelf life is set, so the shelf life is taken as 1 period and nothing can be kept. " +
    "If stock keeps, set Shelf life.";
  return [warning(text, settings.at("shelfLife"))];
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
  units: Units,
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
  const suppliers = domains.get("supplier") ?? [];
  const supplierIndex = new Map(suppliers.map((name, index) => [name, index]));
  const buyable = fresh
    .map((row) => ({
      row,
      supplier: supplierIndex.get(row.supplier) ?? 0,
      period: periodIndex.get(row.period) ?? 0,
      age: ageOf(row),
      trucks: fleetFor(row) ?? [],
    }))
    .filter(({ trucks }) => trucks.length > 0)
    .sort((a, b) => a.period - b.period || a.supplier - b.supplier || a.age - b.age);

  const variables = buyable.reduce((sum, { trucks }) => sum + 1 + trucks.length, 2 * names.length * lastAge);
  const tooLarge = checkModelSize(variables);
  if (tooLarge.length > 0) return { messages: tooLarge };

  const { item, messages } = readItem(data, names, lastAge, units.quantity ?? "kg");
  const nowhere = () => ({});
  const problem: Problem = {
    periods: names,
    suppliers,
    items: [item],
    deliveries: buyable.map(({ supplier, period, trucks }): Delivery => ({
      supplier,
      period,
      orderCost: 0,
      freeFrom: Infinity,
      minimumValue: 0,
      supplierCapacity: Infinity,
      trucks,
      at: nowhere,
    })),
    offers: buyable.map(({ row, supplier, period, age }, index): Offer => ({
      index,
      supplier,
      item: 0,
      period,
      delivery: index,
      expires: period + lastAge - age,
      breaks: [{ from: 0, price: row.price }],
      capacity: row.capacity,
      placed: 0,
      multiple: 0,
      lineCost: 0,
      leadTime: 0,
      at: (field) => row.at(field === "price" ? field : "capacity"),
    })),
    placed: [],
    storage: Infinity,
    budget: Infinity,
    oldestFirst: true,
    units,
    search: searchFrom(data.settings, variables),
    at: nowhere,
    // The demand is the only number here that a cure changes.
    targetOf: (input) => ({
      table: tables.periods.name,
      field: tables.periods.fields.demand.name,
      where:
        "period" in input ? [{ field: tables.periods.fields.period.name, value: names[input.period] }] : [],
    }),
  };
  const fixed = readPurchases(problem, data.fixed);
  const spread = checkSpread(problem);
  return {
    problem: withFixed(problem, fixed.decided),
    messages: [
      ...messages,
      ...fixed.messages,
      ...(spread.length > 0 && lacksSupply(problem) ? [] : spread),
      ...checkDefaultShelfLife(data, highestAge, names.length),
      ...checkCosts(data, fresh),
      ...checkAgeUnit(data),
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
