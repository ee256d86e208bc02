import type { Label } from "../../../tables/declaration";
import { error, figure, warning, type Message } from "../../../tables/message";
import type { Item } from "../../purchase/problem";
import { andMore, firstOf, quantityText } from "../../purchase/words";
import { counted, named } from "../../shared/words";
import { ageIn, type Data } from "./tables";

type PeriodRow = Data["periods"][number];

/** Each age must be a number of periods, and written one way only, or the reader would miss duplicates. */
export function checkAges({ supply, periods, fixed }: Data): Message[] {
  const messages: Message[] = [];
  const seen = new Set<Label>();
  for (const rows of [supply, periods, fixed]) {
    const spellings = new Map<number, Label>();
    for (const row of rows) {
      if (row.age === undefined || seen.has(row.age)) continue;
      const age = ageIn(row.age);
      const other = age === undefined ? undefined : (spellings.get(age) ?? row.age);
      if (age !== undefined && other === row.age) {
        spellings.set(age, row.age);
        continue;
      }
      seen.add(row.age);
      const text =
        other === undefined
          ? `"${row.age}" is not an age. Write a whole number of periods, from 1 for the freshest.`
          : `"${row.age}" and "${other}" both read as age ${age}. Write each age as a plain number of periods.`;
      messages.push(error(text, row.at("age")));
    }
  }
  return messages;
}

/** An age such as `3 days` is right only if a period is a day, which the tables do not say. */
export function checkAgeUnit({ supply, periods }: Data): Message[] {
  const row = [...supply, ...periods].find(
    ({ age }) => typeof age === "string" && /\d\s*(?!period)\p{L}/iu.test(age),
  );
  if (row?.age === undefined) return [];
  const text =
    `The age "${row.age}" is taken as ${counted(ageIn(row.age) ?? 1, "period")}, and the others likewise. ` +
    "If a period is of another length, write each age as a number of periods.";
  return [warning(text, row.at("age"))];
}

function checkOpeningStock(
  rows: readonly PeriodRow[],
  first: Label,
  lastAge: number,
  unit: string,
): Message[] {
  const stocked = rows.filter((row) => row.openingStock);
  const amount = (row: PeriodRow) => quantityText({ unit }, row.openingStock ?? 0);
  const expired = stocked.filter((row) => (ageIn(row.age ?? 1) ?? 1) > lastAge);
  const ageless = stocked.find((row) => row.age === undefined);
  const later = stocked.filter((row) => row.period !== first);
  const messages = expired.map((row) =>
    error(
      `This stock of ${amount(row)} is past the shelf life of ${figure(lastAge)}. Remove it, or raise Shelf life.`,
      row.at("openingStock"),
    ),
  );
  if (ageless && lastAge > 1) {
    const text = `This stock of ${amount(ageless)} has no age, so it is taken as age 1. If it is older, add an Age column.`;
    messages.push(warning(text, ageless.at("openingStock")));
  }
  if (later.length > 0) {
    const text =
      `The opening stock of ${amount(later[0])} in ${named("period", later[0].period)} is taken as a delivery that ` +
      "is already paid for, on top of what the plan carries over. Clear it if it is not one.";
    messages.push(warning(text + andMore(later.length - 1, "cell"), later[0].at("openingStock")));
  }
  return messages;
}

/** An age without a row has the holding cost of the next younger one, or else of the youngest. */
function holdingCosts(byAge: ReadonlyMap<number, PeriodRow>, lastAge: number): number[] {
  const youngest = [...byAge.keys()].reduce((least, age) => Math.min(least, age), Infinity);
  let cost = byAge.get(youngest)?.holdingCost ?? 0;
  return Array.from({ length: lastAge }, (_, index) => (cost = byAge.get(index + 1)?.holdingCost ?? cost));
}

function checkHoldingCosts(byAge: ReadonlyMap<number, PeriodRow>, lastAge: number): Message | undefined {
  const rows = [...byAge.values()];
  if (rows.every((row) => row.holdingCost === rows[0].holdingCost)) return undefined;
  const period = named("period", rows[0].period);
  let missing = 1;
  while (byAge.has(missing)) missing++;
  if (missing > lastAge) return undefined;
  return warning(
    `In ${period} the holding cost differs by age, and age ${missing} has none, so it takes that of ` +
      `${missing === 1 ? "the youngest age listed" : `age ${missing - 1}`}. Add a row for each age.`,
    rows[0].at("holdingCost"),
  );
}

/** The one item. An age that nothing reaches within the horizon may stand for its shelf life. */
export function readItem(
  { periods: rows, settings }: Data,
  names: readonly Label[],
  shelfLife: number,
  unit: string,
): { item: Item; messages: Message[] } {
  const byPeriod = new Map(names.map((name) => [name, new Map<number, PeriodRow>()]));
  for (const row of rows) byPeriod.get(row.period)?.set(ageIn(row.age ?? 1) ?? 1, row);
  const ages = [...byPeriod.values()];
  const firsts = ages.map(([[, first]]) => first);
  const batches = ages.flatMap((byAge, period) =>
    [...byAge].flatMap(([age, row]) =>
      row.openingStock && age <= shelfLife
        ? {
            period,
            quantity: row.openingStock,
            expires: period + shelfLife - age,
            place: row.at("openingStock"),
          }
        : [],
    ),
  );
  const item: Item = {
    unit,
    demand: firsts.map(({ demand }) => demand),
    batches,
    shelfLife,
    ageCosts: {
      holding: ages.map((byAge) => holdingCosts(byAge, shelfLife)),
      expiry: firsts.map(({ expiryCost }) => expiryCost),
    },
    holdingCost: 0,
    expiryCost: 0,
    safetyStock: firsts.map(() => 0),
    safetyFrom: 0,
    closingStock: 0,
    size: 1,
    shortageCost: 0,
    backorderCost: 0,
    at: () => settings.at("shelfLife"),
    demandAt: (period) => firsts[period].at("demand"),
  };
  const doubts = ages.flatMap((byAge) => checkHoldingCosts(byAge, shelfLife) ?? []);
  return {
    item,
    messages: [...checkOpeningStock(rows, names[0], shelfLife, unit), ...firstOf(doubts, "period")],
  };
}
