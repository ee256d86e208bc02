import { error, figure, type Message } from "../../../tables/message";
import type { Change } from "../../../tables/change";
import type { Context } from "../../model";
import { cumulate, maxOf, range, sum, tidy } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import { elasticTotals } from "./elastic";
import { leastStock, stockWithoutShipping } from "../fast/needs";
import { planFrom, usageOf, type Plan, type Usage } from "../plan";
import type { Item, Problem } from "../problem";
import { tables } from "../input/tables";

const MOST_SINGLE_PERIODS = 4;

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
  const short = maxOf(shortages);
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

interface Extra {
  readonly period: number;
  readonly minutes: number;
}

/** A few periods get what each lacks. More get the same amount throughout, which is one change to make. */
function extraTime(
  { periods }: Problem,
  available: readonly number[],
  lacking: readonly Extra[],
): { extras: readonly Extra[]; advice: string } {
  const when = ({ period }: Extra) => named("period", periods[period]);
  if (lacking.length <= MOST_SINGLE_PERIODS) {
    const steps = lacking.map(
      (extra) => `${figure(available[extra.period] + extra.minutes)} in ${when(extra)}`,
    );
    return { extras: lacking, advice: `Raise its operating time to ${listed(steps, MOST_SINGLE_PERIODS)}.` };
  }
  const [first, last] = [lacking[0], lacking[lacking.length - 1]];
  const minutes = maxOf(lacking.map((extra) => extra.minutes));
  return {
    extras: range(first.period, last.period)
      .filter((period) => available[period] < Infinity)
      .map((period) => ({ period, minutes })),
    advice: `Add ${figure(minutes)} to its operating time in each period from ${periods[first.period]} to ${periods[last.period]}.`,
  };
}

/** Names the first period by which the shortage is more than a trifle, and the last. */
function shortageOf({ periods }: Problem, lacking: readonly Extra[]): string {
  const totals = cumulate(lacking.map(({ minutes }) => minutes)).slice(1);
  const last = lacking.length - 1;
  const first = totals.findIndex((total) => total >= totals[last] / 10);
  const by = (index: number) => `by ${named("period", periods[lacking[index].period])}`;
  const inAll = first === last ? "" : `, and ${figure(totals[last])} more in all ${by(last)}`;
  return `${counted(tidy(totals[first]), "more minute")} ${by(first)}${inAll}`;
}

function timeMessages(problem: Problem, { time }: Usage): Message[] {
  return problem.stages.flatMap(({ name, operatingTime, places }, stage) => {
    const lacking = time[stage].flatMap((needed, period) =>
      needed > operatingTime[period]
        ? { period, minutes: rounded(needed, Math.ceil) - operatingTime[period] }
        : [],
    );
    if (lacking.length === 0) return [];
    const { extras, advice } = extraTime(problem, operatingTime, lacking);
    const changes = extras.map(({ period, minutes }): Change => ({
      table: tables.stages.name,
      field: "Operating time",
      where: [
        { field: "Stage", value: name },
        { field: "Period", value: problem.periods[period] },
      ],
      operation: "set",
      value: tidy(operatingTime[period] + minutes),
    }));
    const text = `${named("Stage", name)} needs ${shortageOf(problem, lacking)}. ${advice}`;
    return { ...error(text, places[lacking[0].period]), changes };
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
  const [lightest, heaviest, fullest] = [-maxOf(loads.map((carried) => -carried)), maxOf(load), maxOf(space)];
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
