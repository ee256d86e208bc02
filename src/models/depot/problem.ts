import type { Label, Records, Row } from "../../tables/declaration";
import { LIMITS } from "../../tables/limits";
import { error, figure, hasErrors, warning, type Message, type Place } from "../../tables/message";
import { checkHugeCost, usualOf } from "../shared/huge-costs";
import { groupBy, sum } from "../shared/numbers";
import { checkModelSize, searchFrom, type Search } from "../search";
import { named } from "../shared/words";
import { numberStages } from "./input/stages";
import { tables } from "./input/tables";

type Input = Records<typeof tables>;

/** One item at the depot or at one stage. */
export interface Point {
  readonly openingStock: number;
  /** By period. */
  readonly safetyStock: readonly number[];
  readonly closingStock: number;
  readonly unitCost: number;
  readonly unitTime: number;
  readonly row: Row<typeof tables.items>;
}

export interface Item {
  readonly name: Label;
  readonly size: number;
  /** By period. */
  readonly demand: readonly number[];
  /** By period of arrival. */
  readonly transit: readonly number[];
  /** By stage, so the depot is first. */
  readonly points: readonly Point[];
}

/** Stage 0 is the depot: its flow is the shipment, and its time is unlimited. */
export interface Stage {
  readonly name: Label;
  /** By period. */
  readonly operatingTime: readonly number[];
  readonly places: readonly Place[];
}

export interface Problem {
  readonly periods: readonly Label[];
  readonly items: readonly Item[];
  readonly stages: readonly Stage[];
  readonly leadTime: number;
  readonly minimumLoad: number;
  readonly maximumLoad: number;
  readonly depotSpace: number;
  readonly tripCost: number;
  readonly refillPipeline: boolean;
  readonly settings: Input["settings"];
  readonly search: Search;
}

/** Sums of whole numbers stay exact, and the solver can still tell one unit from the next. */
const MOST_UNITS = 1e12;

function checkSize(items: number, stages: number, periods: number): { variables: number; faults: Message[] } {
  const variables = items * stages * (3 * periods + 1) + periods;
  const rows = items * stages * (periods + 1);
  const tooLong = error(
    `The stock view would have ${figure(rows, 0)} rows, and the limit on result rows is ` +
      `${figure(LIMITS.resultRows, 0)}. Plan fewer items at a time.`,
  );
  return {
    variables,
    faults: [...checkModelSize(variables), ...(rows > LIMITS.resultRows ? [tooLong] : [])],
  };
}

function checkSettings({ settings, transit }: Input, position: ReadonlyMap<Label, number>): Message[] {
  const { minimumLoad, maximumLoad, leadTime } = settings;
  const messages = transit
    .filter(({ period, quantity }) => quantity > 0 && (position.get(period) ?? 0) >= leadTime)
    .map((row) =>
      error(
        `With a lead time of ${leadTime}, stock that is already in transit cannot arrive in ` +
          `${named("period", row.period)}. Raise Lead time, or move it to an earlier period or to the opening stock.`,
        row.at("quantity"),
      ),
    );
  if (minimumLoad > maximumLoad) {
    const text =
      `The minimum load of ${figure(minimumLoad)} is above the maximum load of ${figure(maximumLoad)}. ` +
      "Lower the minimum or raise the maximum.";
    messages.push(error(text, settings.at("minimumLoad")));
  }
  return messages;
}

/** Dates skip weekends, but a hole in 1, 2, 3 … is most likely a period that was left out for having no demand. */
function checkPeriods(periods: readonly Label[]): Message[] {
  if (periods.length === 0)
    return [error("There are no periods. Add some demand.", { table: tables.demand.name })];
  const counted = periods.filter((period): period is number => typeof period === "number" && period < 1000);
  const hole = counted.findIndex((period, index) => index > 0 && period !== counted[index - 1] + 1);
  if (hole < 0) return [];
  const text =
    `Period ${counted[hole]} is planned straight after period ${counted[hole - 1]}. ` +
    "If there are periods between them, list those too, with a demand of 0.";
  return [warning(text, { table: tables.demand.name })];
}

function readStages(
  input: Input,
  names: readonly Label[],
  periods: readonly Label[],
  messages: Message[],
): Stage[] {
  const rowsOf = groupBy(input.stages, (row) => row.stage);
  return names.map((name, stage) => {
    const rows = rowsOf.get(name) ?? [];
    if (stage === 0) {
      const timed = rows.find((row) => row.operatingTime > 0);
      if (timed)
        messages.push(warning("The depot has no operating time, so this is not used.", timed.at("stage")));
      return { name, operatingTime: periods.map(() => Infinity), places: [] };
    }
    const byPeriod = new Map(rows.map((row) => [row.period, row]));
    const missing = periods.find((period) => !byPeriod.has(period));
    if (missing !== undefined) {
      const text = `There is no operating time for ${named("stage", name)} in ${named("period", missing)}. Add it, as 0 if the stage is closed.`;
      messages.push(error(text, rows[0]?.at("stage") ?? { table: tables.stages.name }));
    }
    return {
      name,
      operatingTime: periods.map((period) => byPeriod.get(period)?.operatingTime ?? 0),
      places: periods.map((period) => byPeriod.get(period)?.at("operatingTime") ?? {}),
    };
  });
}

function checkItem({ name, size, demand, transit, points }: Item): Message[] {
  const { row, unitTime } = points[0];
  const stocks = points.flatMap((point) => [point.openingStock, point.closingStock, ...point.safetyStock]);
  const messages: Message[] = [];
  if (sum(demand) + sum(transit) > MOST_UNITS || stocks.some((stock) => stock > MOST_UNITS)) {
    const text = `${named("Item", name)} has more than ${figure(MOST_UNITS, 0)} units. Count it in a larger unit, such as boxes.`;
    messages.push(error(text, row.at("item")));
  }
  if (size === 0) {
    const text = `${named("Item", name)} has no size, so it takes no room on the truck or in the depot. Give its size if it does.`;
    messages.push(warning(text, row.at("size")));
  }
  if (unitTime > 0)
    messages.push(warning("Nothing is made at the depot, so this time is not used.", row.at("unitTime")));
  return messages;
}

function readItems(
  input: Input,
  stages: readonly Label[],
  position: ReadonlyMap<Label, number>,
  messages: Message[],
): Item[] {
  const [demandOf, transitOf] = [
    groupBy(input.demand, (row) => row.item),
    groupBy(input.transit, (row) => row.item),
  ];
  const safetyOf = groupBy(input.safety, (row) => row.item);
  function byPeriod<Entry extends { period: Label }>(
    rows: readonly Entry[] | undefined,
    valueOf: (row: Entry) => number,
    otherwise = 0,
  ): number[] {
    const values = new Array<number>(position.size).fill(otherwise);
    for (const row of rows ?? []) values[position.get(row.period) ?? 0] = valueOf(row);
    return values;
  }

  return [...groupBy(input.items, (row) => row.item)].flatMap(([name, rows]) => {
    const rowAt = new Map(rows.map((row) => [row.stage, row]));
    const overridesAt = groupBy(safetyOf.get(name) ?? [], (row) => row.stage);
    const points = stages.flatMap((stage): Point[] => {
      const row = rowAt.get(stage);
      if (!row) {
        const text = `${named("Item", name)} has no row with the Stage ${stage}. Every item passes through every stage and the depot: add the row.`;
        messages.push(error(text, rows[0].at("item")));
        return [];
      }
      const { openingStock, closingStock = 0, unitCost, unitTime } = row;
      const safetyStock = byPeriod(
        overridesAt.get(stage),
        (override) => override.safetyStock,
        row.safetyStock,
      );
      return [{ openingStock, safetyStock, closingStock, unitCost, unitTime, row }];
    });
    if (points.length < stages.length) return [];
    if (!demandOf.has(name)) {
      const text = `${named("Item", name)} is not in ${tables.demand.name}, so it is planned without demand. Add it there if it has some.`;
      messages.push(warning(text, rows[0].at("item")));
    }
    const demand = byPeriod(demandOf.get(name), (row) => row.demand);
    const transit = byPeriod(transitOf.get(name), (row) => row.quantity);
    const item = { name, size: points[0].row.size, demand, transit, points };
    messages.push(...checkItem(item));
    return [item];
  });
}

export function readProblem(
  input: Input,
  domains: ReadonlyMap<string, readonly Label[]>,
): { problem?: Problem; messages: Message[] } {
  const periods = domains.get("period") ?? [];
  const position = new Map(periods.map((period, index) => [period, index]));
  const { names, faults: stageFaults } = numberStages(input.items);
  const { variables, faults } = checkSize(domains.get("item")?.length ?? 0, names.length, periods.length);
  const messages = [...stageFaults, ...faults, ...checkPeriods(periods), ...checkSettings(input, position)];
  if (stageFaults.length + faults.length > 0) return { messages };

  const stages = readStages(input, names, periods, messages);
  const items = readItems(input, names, position, messages);
  messages.push(
    ...checkHugeCost(input.items, "unitCost", usualOf(input.items.map(({ unitCost }) => unitCost))),
  );
  if (hasErrors(messages)) return { messages };
  const { settings } = input;
  const { leadTime, minimumLoad, maximumLoad, depotSpace, tripCost, refillPipeline = false } = settings;
  const truck = { leadTime, minimumLoad, maximumLoad, tripCost, refillPipeline };
  const search = searchFrom(settings, variables);
  return { problem: { periods, items, stages, ...truck, depotSpace, settings, search }, messages };
}
