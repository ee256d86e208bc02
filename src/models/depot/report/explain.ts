import { error, figure, type Message } from "../../../tables/message";
import type { Change } from "../../../tables/change";
import type { Context } from "../../model";
import { cumulate, maxOf } from "../../shared/numbers";
import { named } from "../../shared/words";
import { elasticTotals } from "./elastic";
import { inContainers } from "../containers";
import { exceeds, leastStock } from "../stock";
import { pieces } from "../words";
import { printable } from "./printable";
import { timeMessages } from "./time-cures";
import { planFrom, usageOf, type Plan, type Usage } from "../plan";
import type { Item, Problem } from "../problem";
import { tables } from "../input/tables";

/** Nothing that is shipped arrives within the lead time, so only more opening stock helps there. */
function coverLeadTime(problem: Problem, item: Item): { item: Item; messages: Message[] } {
  const { periods, leadTime, stages, standsAlone } = problem;
  const { given, container } = item;
  const [depot, ...upstream] = given.points;
  const [taken, arrived] = [cumulate(given.demand), cumulate(item.transit)];
  const neededBy = (period: number) => taken[period + 1] + container * leastStock(item.points[0], period);
  const openings = periods
    .slice(0, leadTime)
    .map((_, period) => neededBy(period) - container * arrived[period + 1]);
  const openingStock = maxOf(openings);
  const short = openingStock - depot.openingStock;
  if (short <= 0) return { item, messages: [] };

  const period = openings.indexOf(openingStock);
  const safety = container > 1 ? "safety stock in full containers" : "safety stock";
  const included = neededBy(period) > taken[period + 1] ? `, ${safety} included` : "";
  const text =
    `${named("Item", item.name)} needs ${pieces(problem, item, neededBy(period))} at the depot by ` +
    `${named("period", periods[period])}${included}, and no truck can arrive that soon. Opening stock and stock in ` +
    `transit total ${figure(neededBy(period) - short)}: ${figure(short)} short. Raise its opening stock to ${figure(openingStock)}.`;
  const where = [
    { field: "Item", value: item.name },
    ...(standsAlone ? [] : [{ field: "Stage", value: stages[0].name }]),
  ];
  const changes: Change[] = [
    { table: tables.items.name, field: "Opening stock", where, operation: "set", value: openingStock },
  ];
  return {
    item: inContainers({ ...given, points: [{ ...depot, openingStock }, ...upstream] }),
    messages: [{ ...error(text, depot.row.at("openingStock")), changes }],
  };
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
  if (exceeds(fullest, depotSpace)) {
    const reason = `The depot is too small for the stock that it must hold in ${when(space, fullest)}.`;
    messages.push(cure("depotSpace", reason, printable(fullest, Math.ceil)));
  }
  if (exceeds(heaviest, maximumLoad)) {
    const reason = `One truck a period cannot carry what is needed by ${when(load, heaviest)}.`;
    messages.push(cure("maximumLoad", reason, printable(heaviest, Math.ceil)));
  }
  if (exceeds(minimumLoad, lightest)) {
    const reason = `A truck must leave in ${when(loads, lightest)}, and its minimum load cannot be ${problem.stages.length > 1 ? "made and " : ""}stored.`;
    messages.push(cure("minimumLoad", reason, printable(lightest, Math.floor)));
  }
  return messages;
}

/** The cures are read off one plan that oversteps the limits as little as a short search finds, so together they give a plan. */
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
