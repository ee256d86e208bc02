import { figure, note, type Message } from "../../../tables/message";
import type { Decision, Fact, Presentation } from "../../presentation";
import { maxOf, sum, tidy } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import { hasContainers } from "../containers";
import { usageOf, type Plan } from "../plan";
import type { Problem } from "../problem";
import { lastArriving } from "../stock";
import { namedPeriods } from "../words";
import { chartsOf } from "./charts";
import { loopRows, tripPeriods, type LoopRow } from "./loops";
import { decisionTableOf, viewsOf } from "./views";

const MOST_ITEMS_NAMED = 5;

function headlineOf(problem: Problem, plan: Plan, loops: readonly LoopRow[]): string {
  const { items, periods, stages } = problem;
  const cardsOf = (item: LoopRow["item"]) => sum(loops, (loop) => (loop.item === item ? loop.cards : 0));
  const [cards, kanbans] = [sum(loops, (loop) => loop.cards), sum(loops, (loop) => loop.kanbans)];
  const shares = () =>
    listed(
      items.map((item) => `${figure(cardsOf(item))} for ${named("item", item.name)}`),
      MOST_ITEMS_NAMED,
    );
  const byItem =
    items.length > MOST_ITEMS_NAMED + 1
      ? `, over ${counted(items.length, "item")}`
      : items.length > 1
        ? `: ${shares()}`
        : "";
  const atDepot = sum(loops, (loop) => (loop.stage === 0 ? loop.kanbans : 0));
  const where =
    stages.length > 1
      ? ` (${figure(atDepot)} at the depot and ${figure(kanbans - atDepot)} in production)`
      : "";
  const trips = tripPeriods(plan).map((period) => periods[period]);
  const when =
    trips.length > 1 && trips.length === periods.length ? "one in every period" : `in ${namedPeriods(trips)}`;
  return [
    `Keep ${counted(cards, "card")} in the ${stages.length > 1 ? "loops" : "loop"}${byItem}.`,
    kanbans > 0
      ? `Issue ${figure(kanbans)} of them now as open orders${where}.`
      : cards > 0 && "The stock in hand and on its way carries them all.",
    trips.length > 0 ? `Send ${counted(trips.length, "truck")}, ${when}.` : "No truck is needed.",
  ]
    .filter(Boolean)
    .join(" ");
}

function decisionsOf(problem: Problem, plan: Plan, loops: readonly LoopRow[]): Decision[] {
  const trips = tripPeriods(plan).map((period) => ({
    name: `Trip in ${named("period", problem.periods[period])}`,
    value: 1,
    structural: true,
  }));
  const kanbans = loops.map(({ item, stage, kanbans: value }) => {
    const where = problem.standsAlone ? "" : ` at ${named("stage", problem.stages[stage].name)}`;
    return { name: `Kanbans for ${named("item", item.name)}${where}`, value };
  });
  return [...trips, ...kanbans];
}

function pipelineNotes(problem: Problem, plan: Plan): Message[] {
  const began = sum(problem.items, ({ transit }) => sum(transit));
  const ends = sum(plan.loops, ([depot]) => sum(depot.flow.slice(lastArriving(problem))));
  if (ends >= began) return [];
  const { quantity } = problem.units;
  const packed = hasContainers(problem);
  const amount =
    quantity && !packed ? `${figure(began)} ${quantity}` : counted(began, packed ? "container" : "unit");
  const text =
    `The plan begins with ${amount} in transit and ends with ${figure(ends)}. ` +
    "If demand goes on after the last period, set Refill pipeline to yes.";
  return [note(text, problem.settings.at("refillPipeline"))];
}

export function present(problem: Problem, plan: Plan): Presentation {
  const usage = usageOf(problem, plan);
  const loops = loopRows(problem, plan);
  const trips = tripPeriods(plan).length;
  const facts: Fact[] = [
    { label: "Kanbans to issue", value: sum(loops, (loop) => loop.kanbans), format: "count", tracked: true },
    { label: "Number of trips", value: trips, format: "count", tracked: true },
    { label: "Average load", value: tidy(sum(usage.load) / (trips || 1)), format: "quantity" },
    { label: "Most depot space used", value: maxOf(usage.space), format: "quantity" },
    { label: "Cards in the loop", value: sum(loops, (loop) => loop.cards), format: "count" },
  ];
  return {
    headline: headlineOf(problem, plan, loops),
    facts,
    views: viewsOf(problem, plan, usage),
    charts: chartsOf(problem, plan, usage),
    decisions: decisionsOf(problem, plan, loops),
    decisionTable: decisionTableOf(problem, loops),
    messages: pipelineNotes(problem, plan),
  };
}
