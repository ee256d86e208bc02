import type { Label } from "../../tables/declaration";
import { error, figure, warning, type Message } from "../../tables/message";
import { counted, named } from "../shared/words";
import type { Data, Period } from "./problem";
import { ageIn } from "./tables";
import { andMore, kg } from "./words";

type PeriodRow = Data["periods"][number];

/** Each age must be a number of periods, and written one way only, or the reader would miss duplicates. */
export function checkAges({ supply, periods }: Data): Message[] {
  const messages: Message[] = [];
  const seen = new Set<Label>();
  for (const rows of [supply, periods]) {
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

/** From December to January in `202612`, or from the last week or quarter to the first. */
const isNewYear = (from: number, to: number) =>
  from > 1000 && [10, 100].some((base) => to === (Math.floor(from / base) + 1) * base + 1);

/** Stock ages one step for each listed period, which is wrong if one was left out for having no demand. */
export function checkPeriodNumbers(rows: readonly PeriodRow[], names: readonly Label[]): Message[] {
  const numbers = names.map((name) =>
    typeof name === "number" ? name : Number(/^\D*(\d+)$/.exec(name)?.[1]),
  );
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  const consecutive = numbers[0] === 1 || steps.includes(1);
  const gap = steps.findIndex((step, index) => step > 1 && !isNewYear(numbers[index], numbers[index + 1]));
  if (!consecutive || gap < 0 || steps.some(Number.isNaN)) return [];
  const [before, after] = [names[gap], names[gap + 1]].map((name) => named("period", name));
  return [
    warning(
      `The periods skip from ${before} to ${after}, and stock grows only one age older between them. ` +
        "If periods are missing, add them with a demand of 0.",
      rows.find((row) => row.period === names[gap + 1])?.at("period"),
    ),
  ];
}

function checkOpeningStock(rows: readonly PeriodRow[], first: Label, lastAge: number): Message[] {
  const stocked = rows.filter((row) => row.openingStock);
  const amount = (row: PeriodRow) => kg(row.openingStock ?? 0);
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
  const [charged, ...alsoCharged] = rows.filter((row) => row.holdingCost > 0);
  if (alsoCharged.length === 0) {
    return warning(
      `In ${period} only age ${ageIn(charged.age ?? 1)} has a holding cost, so the others are kept for free. ` +
        "If it is meant for all ages, repeat it for each.",
      charged.at("holdingCost"),
    );
  }
  let missing = 1;
  while (byAge.has(missing)) missing++;
  if (missing > lastAge) return undefined;
  return warning(
    `In ${period} the holding cost differs by age, and age ${missing} has none, so it takes that of ` +
      `${missing === 1 ? "the youngest age listed" : `age ${missing - 1}`}. Add a row for each age.`,
    rows[0].at("holdingCost"),
  );
}

export function readPeriods(
  rows: readonly PeriodRow[],
  names: readonly Label[],
  lastAge: number,
): { periods: Period[]; messages: Message[] } {
  const byPeriod = new Map(names.map((name) => [name, new Map<number, PeriodRow>()]));
  for (const row of rows) byPeriod.get(row.period)?.set(ageIn(row.age ?? 1) ?? 1, row);
  const periods = [...byPeriod].map(([name, byAge]): Period => {
    const [first] = byAge.values();
    return {
      name,
      demand: first.demand,
      expiryCost: first.expiryCost,
      holdingCost: holdingCosts(byAge, lastAge),
      openingStock: Array.from({ length: lastAge }, (_, index) => byAge.get(index + 1)?.openingStock ?? 0),
      demandCell: first.at("demand"),
    };
  });
  const doubts = [...byPeriod.values()].flatMap((byAge) => checkHoldingCosts(byAge, lastAge) ?? []);
  return {
    periods,
    messages: [
      ...checkOpeningStock(rows, names[0], lastAge),
      ...doubts
        .slice(0, 1)
        .map((first) => ({ ...first, text: first.text + andMore(doubts.length - 1, "period") })),
    ],
  };
}
