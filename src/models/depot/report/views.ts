import type { Column, Format, Shown, View } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { cumulate, tidy } from "../../shared/numbers";
import type { Plan, Usage } from "../plan";
import type { Problem } from "../problem";
import { leastStock } from "../stock";
import { loopRows, tripPeriods, type LoopRow } from "./loops";
import { measuresOf } from "./measures";

export const VIEWS = [
  {
    name: "plan",
    about: "The cards in each item's loop and the kanbans to issue, at the depot and at each stage.",
  },
  { name: "kanbans", about: "The same as `plan`." },
  { name: "shipments", about: "What each trip carries of each item, with the load that it makes." },
  { name: "trips", about: "Each trip's load, against the truck's limits." },
  { name: "production", about: "What each stage makes in each period, and the orders open to it." },
  { name: "orders", about: "The open orders of the depot and of each stage, period by period." },
  { name: "stock", about: "Stock at the depot and at each stage, against the safety stock." },
  { name: "capacity", about: "The use of each stage's operating time and of the depot's space." },
] as const;

const AFTER_HORIZON = "after the last period";

type Field<Row> = readonly [
  header: string,
  format: Format,
  value: (row: Row) => Shown,
  weight?: Column["weight"],
];

interface Report {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly usage: Usage;
  readonly loops: readonly LoopRow[];
  readonly measures: ReturnType<typeof measuresOf>;
}

/** A field that is `false` does not apply to this problem. */
function view<Row>(
  name: string,
  title: string,
  rows: readonly Row[],
  all: readonly (Field<Row> | false)[],
): View {
  const fields = all.filter((field) => field !== false);
  return {
    name,
    title,
    columns: fields.map(([header, format, , weight]) => ({ header, format, ...(weight && { weight }) })),
    rows: rows.map((row) => fields.map(([, , value]) => value(row))),
  };
}

const ITEM: Field<Pick<LoopRow, "item">> = ["Item", "text", ({ item }) => item.name];
const KANBANS: Field<LoopRow> = ["Kanbans", "count", ({ kanbans }) => kanbans, "decision"];

const stageField = ({ standsAlone, stages }: Problem): Field<{ stage: number }> | false =>
  !standsAlone && ["Stage", "text", ({ stage }) => stages[stage].name];
const periodField = ({ periods }: Problem): Field<{ period: number }> => [
  "Period",
  "period",
  ({ period }) => periods[period],
];
const arrivalField = ({ periods, leadTime }: Problem): Field<{ period: number }> => [
  "Arrives",
  "period",
  ({ period }) => periods[period + leadTime] ?? AFTER_HORIZON,
];

interface LoopPeriod {
  readonly loop: LoopRow;
  readonly item: LoopRow["item"];
  readonly stage: number;
  readonly period: number;
}

const byPeriod = (loops: readonly LoopRow[]): LoopPeriod[] =>
  loops.flatMap((loop) =>
    loop.flow.map((_, period) => ({ loop, item: loop.item, stage: loop.stage, period })),
  );
const keyFields = (problem: Problem) => [stageField(problem), ITEM, periodField(problem)] as const;

const flow = ({ loop, period }: LoopPeriod) => loop.flow[period];
const pull = ({ loop, period }: LoopPeriod) => loop.pull[period];
const openAtStart = ({ loop, period }: LoopPeriod) =>
  period === 0 ? loop.kanbans : loop.openOrders[period - 1];
const shareOf = (used: number, available: number) =>
  available > 0 && available < Infinity ? used / available : "";
const shownLimit = (limit: number) => (limit < Infinity ? limit : "unlimited");

const piecesMoved = ({ packed, pieces }: Report["measures"]): Field<LoopPeriod> | false =>
  packed && [withUnit("Contents", pieces), "count", (row) => flow(row) * row.item.container];

function planView({ problem, loops, measures }: Report): View {
  const cards: Field<LoopRow> = ["Cards in the loop", "count", (loop) => loop.cards, "decision"];
  return view("plan", "Cards in the loop, and kanbans to issue", loops, [
    ITEM,
    // With stages, formulas find the other columns by position.
    stageField(problem) || cards,
    KANBANS,
    [withUnit("Opening stock", measures.goods), "count", ({ point }) => point.openingStock],
    [withUnit("Unit cost", measures.unitCost), "precise", ({ point }) => point.unitCost, "detail"],
    [
      withUnit("Cost", measures.money),
      "money",
      ({ point, kanbans }) => tidy(point.unitCost * (point.openingStock + kanbans)),
    ],
    [withUnit("In transit", measures.goods), "count", ({ inTransit }) => inTransit, "detail"],
    !problem.standsAlone && cards,
    measures.packed && [
      withUnit("Container", measures.pieces),
      "count",
      ({ item }) => item.container,
      "detail",
    ],
  ]);
}

function shipmentsView({ problem, usage, loops, measures }: Report): View {
  const rows = byPeriod(loops.filter(({ stage }) => stage === 0))
    .filter((row) => flow(row) > 0)
    .sort((a, b) => a.period - b.period);
  return view("shipments", "Shipments to the depot", rows, [
    periodField(problem),
    arrivalField(problem),
    ITEM,
    [withUnit("Quantity", measures.goods), "count", flow, "decision"],
    [withUnit("Load", measures.room), "quantity", (row) => tidy(row.item.size * flow(row)), "detail"],
    [withUnit("Trip load", measures.room), "quantity", ({ period }) => usage.load[period], "detail"],
    piecesMoved(measures),
  ]);
}

function tripsView({ problem, plan, usage: { load }, measures }: Report): View {
  const { minimumLoad, maximumLoad, tripCost } = problem;
  const rows = tripPeriods(plan).map((period) => ({ period }));
  return view("trips", "Trips", rows, [
    periodField(problem),
    arrivalField(problem),
    [withUnit("Load", measures.room), "quantity", ({ period }) => load[period], "decision"],
    [withUnit("Minimum load", measures.room), "quantity", () => minimumLoad, "detail"],
    [withUnit("Maximum load", measures.room), "quantity", () => shownLimit(maximumLoad), "detail"],
    ["Full", "percent", ({ period }) => shareOf(load[period], maximumLoad)],
    [withUnit("Cost", measures.money), "money", () => tripCost],
  ]);
}

function productionView({ problem, loops, measures }: Report): View {
  return view("production", "Production by stage", byPeriod(loops.filter(({ stage }) => stage > 0)), [
    ...keyFields(problem),
    ["Open orders", "count", openAtStart],
    [withUnit("Production", measures.goods), "count", flow, "decision"],
    [withUnit("Time", measures.time), "quantity", (row) => tidy(flow(row) * row.loop.point.unitTime)],
    piecesMoved(measures),
  ]);
}

function ordersView({ problem, loops }: Report): View {
  return view("orders", "Open orders", byPeriod(loops), [
    ...keyFields(problem),
    ["Open at start", "count", openAtStart],
    ["Filled", "count", flow],
    ["New orders", "count", pull],
    ["Open at end", "count", ({ loop, period }) => loop.openOrders[period]],
  ]);
}

/** By period, the pieces that are left in the depot's opened container. */
function loosePieces({ given, demand, container }: LoopRow["item"]): number[] {
  const loose = given.points[0].openingStock % container;
  const changes = demand.map((opened, period) => opened * container - given.demand[period]);
  return cumulate(changes)
    .slice(1)
    .map((change) => loose + change);
}

function stockView({ problem, loops, measures: { goods, packed, pieces } }: Report): View {
  const start = ({ loop, period }: LoopPeriod) =>
    period === 0 ? loop.point.openingStock : loop.stock[period - 1];
  const end = ({ loop, period }: LoopPeriod) => loop.stock[period];
  const loose = new Map(problem.items.map((item) => [item, loosePieces(item)]));
  const onHand = (row: LoopPeriod) =>
    end(row) * row.item.container + (row.stage === 0 ? (loose.get(row.item)?.[row.period] ?? 0) : 0);
  return view("stock", "Stock", byPeriod(loops), [
    ...keyFields(problem),
    [withUnit("Start stock", goods), "count", start, "detail"],
    [withUnit("In", goods), "count", (row) => end(row) - start(row) + pull(row)],
    [withUnit("Out", goods), "count", pull],
    [withUnit("End stock", goods), "count", end, "decision"],
    [withUnit("Safety stock", goods), "count", ({ loop, period }) => leastStock(loop.point, period)],
    packed && [withUnit("On hand at end", pieces), "count", onHand],
  ]);
}

function capacityView({ problem, usage: { space, time }, measures }: Report): View {
  const rows = problem.stages.flatMap(({ operatingTime }, stage) =>
    operatingTime.map((available, period) =>
      stage === 0
        ? {
            stage,
            period,
            resource: withUnit("Depot space", measures.room),
            used: space[period],
            available: problem.depotSpace,
          }
        : {
            stage,
            period,
            resource: withUnit("Operating time", measures.time),
            used: time[stage][period],
            available,
          },
    ),
  );
  const title = problem.stages.length > 1 ? "Use of machine time and depot space" : "Use of depot space";
  return view("capacity", title, rows, [
    ["Resource", "text", ({ resource }) => resource],
    stageField(problem),
    periodField(problem),
    ["Used", "quantity", ({ used }) => used],
    ["Available", "quantity", ({ available }) => shownLimit(available)],
    ["Use", "percent", ({ used, available }) => shareOf(used, available)],
  ]);
}

export function viewsOf(problem: Problem, plan: Plan, usage: Usage): View[] {
  const report = { problem, plan, usage, loops: loopRows(problem, plan), measures: measuresOf(problem) };
  const cards = planView(report);
  const others = [shipmentsView, tripsView, productionView, ordersView, stockView, capacityView];
  return [cards, { ...cards, name: "kanbans" }, ...others.map((viewOf) => viewOf(report))];
}

/** With the rows of 0, since a loop that needs no new card is a decision that a planner may want to keep or change. */
export const decisionTableOf = (problem: Problem, loops: readonly LoopRow[]): View =>
  view("decisions", "Kanbans to issue", loops, [ITEM, stageField(problem), KANBANS]);
