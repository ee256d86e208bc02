import { error, figure, type Message } from "../../tables/message";
import type { Change } from "../../tables/change";
import type { Context } from "../model";
import { elasticTotals } from "./elastic";
import { leastStock, stockWithoutShipping } from "./needs";
import { greatest, sum, tidy } from "./numbers";
import { planFrom, usageOf, type Plan, type Usage } from "./plan";
import type { Item, Problem } from "./problem";
import { tables } from "./tables";
import { counted, listed, named } from "./words";

/** Cures are rounded to what a message prints, and never toward too little. */
function rounded(value: number, direction: (value: number) => number): number {
  const scale = 10 ** Math.max(2, 2 - Math.floor(Math.log10(value || 1)));
  return direction(tidy(value * scale)) / scale;
}

/** Nothing that is shipped arrives within the lead time, so only more opening stock helps there. */
function coverLeadTime(
  { periods, leadTime, stages }: Problem,
  item: Item,
): { item: Item; messages: Message[] } {
  const [depot, ...upstream] = item.points;
  const stock = stockWithoutShipping(item).slice(0, leadTime);
  const shortages = stock.map((left, period) => leastStock(depot, period) - left);
  const short = greatest(shortages);
  if (short <= 0) return { item, messages: [] };

  const period = shortages.indexOf(short);
  const openingStock = depot.openingStock + short;
  const needed = sum(item.demand.slice(0, period + 1)) + leastStock(depot, period);
  const text =
    `${named("Item", item.name)} needs ${counted(needed, "unit")} at the depot by ${named("period", periods[period])}, ` +
    `safety stock included, and no truck can arrive that soon. Opening stock and stock in transit total ` +
    `${figure(needed - short)}: ${figure(short)} short. Raise its opening stock to ${figure(openingStock)}.`;
  const where = [
    { field: "Item", value: item.name },
    { field: "Stage", value: stages[0].name },
  ];
  const changes: Change[] = [
    { table: tables.items.name, field: "Opening stock", where, operation: "set", value: openingStock },
  ];
  return {
    item: { ...item, points: [{ ...depot, openingStock }, ...upstream] },
    messages: [{ ...error(text, depot.row.at("openingStock")), changes }],
  };
}

function timeMessages({ stages, periods }: Problem, { time }: Usage): Message[] {
  return stages.flatMap(({ name, operatingTime, places }, stage) => {
    const raised = operatingTime
      .map((available, period) => ({ period, available, needed: time[stage][period] }))
      .filter(({ available, needed }) => needed > available)
      .map(({ period, available, needed }) => ({
        period,
        value: rounded(needed, Math.ceil),
        extra: rounded(needed, Math.ceil) - available,
      }));
    if (raised.length === 0) return [];
    const [first, last] = [raised[0], raised[raised.length - 1]];
    const by = (period: number) => `by ${named("period", periods[period])}`;
    const inAll =
      first === last
        ? ""
        : `, and ${figure(sum(raised.map(({ extra }) => extra)))} more in all ${by(last.period)}`;
    const steps = raised.map(
      ({ period, value }) => `${figure(value)} in ${named("period", periods[period])}`,
    );
    const text = `${named("Stage", name)} needs ${counted(tidy(first.extra), "more minute")} ${by(first.period)}${inAll}. Raise its operating time to ${listed(steps, 30)}.`;
    const changes = raised.map(({ period, value }): Change => ({
      table: tables.stages.name,
      field: "Operating time",
      where: [
        { field: "Stage", value: name },
        { field: "Period", value: periods[period] },
      ],
      operation: "set",
      value,
    }));
    return { ...error(text, places[first.period]), changes };
  });
}

function settingMessages(problem: Problem, { trips }: Plan, { load, space }: Usage): Message[] {
  const { minimumLoad, maximumLoad, depotSpace } = problem;
  const when = (values: readonly number[], value: number) =>
    named("period", problem.periods[values.indexOf(value)]);
  const cure = (
    setting: "minimumLoad" | "maximumLoad" | "depotSpace",
    reason: string,
    value: number,
  ): Message => {
    const field = tables.settings.fields[setting].name;
    const text = `${reason} ${value > problem[setting] ? "Raise" : "Lower"} ${field} from ${figure(problem[setting])} to ${figure(value)}.`;
    const changes: Change[] = [{ table: tables.settings.name, field, where: [], operation: "set", value }];
    return { ...error(text, problem.settings.at(setting)), changes };
  };

  const messages: Message[] = [];
  const loads = load.map((carried, period) => (trips[period] ? carried : Infinity));
  const [lightest, heaviest, fullest] = [
    -greatest(loads.map((carried) => -carried)),
    greatest(load),
    greatest(space),
  ];
  if (fullest > depotSpace) {
    const reason = `The depot is too small for the stock that it must hold in ${when(space, fullest)}.`;
    messages.push(cure("depotSpace", reason, rounded(fullest, Math.ceil)));
  }
  if (heaviest > maximumLoad) {
    const reason = `One truck a period cannot carry what is needed by ${when(load, heaviest)}.`;
    messages.push(cure("maximumLoad", reason, rounded(heaviest, Math.ceil)));
  }
  if (lightest < minimumLoad) {
    const reason = `A truck must leave in ${when(loads, lightest)}, and its minimum load cannot be made and stored.`;
    messages.push(cure("minimumLoad", reason, rounded(lightest, Math.floor)));
  }
  return messages;
}

/** The cures are read off one plan that oversteps the limits as little as it can, so together they give a plan. */
export function explain(given: Problem, context: Context): Message[] {
  const covered = given.items.map((item) => coverLeadTime(given, item));
  const problem = { ...given, items: covered.map(({ item }) => item) };
  const plan = planFrom(problem, elasticTotals(problem, context));
  const usage = usageOf(problem, plan);
  return [
    ...covered.flatMap(({ messages }) => messages),
    ...timeMessages(problem, usage),
    ...settingMessages(problem, plan, usage),
  ];
}
