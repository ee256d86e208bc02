import { figure, note, type Message } from "../../../tables/message";
import { maxOf, sum, tidy } from "../../shared/numbers";
import type { Column, Decision, Fact, Format, Presentation, Shown, View } from "../../presentation";
import { counted, named } from "../../shared/words";
import { chartsOf } from "./charts";
import { lastArriving, leastStock } from "../fast/needs";
import { usageOf, type Plan, type Track, type Usage } from "../plan";
import type { Item, Problem } from "../problem";
import { namedPeriods } from "./words";

export const VIEWS = [
  { name: "plan", about: "The kanbans to issue for each item, at the depot and at each stage." },
  { name: "kanbans", about: "The same as `plan`." },
  { name: "shipments", about: "What each trip carries of each item, with the load that it makes." },
  { name: "trips", about: "Each trip's load, against the truck's limits." },
  { name: "production", about: "What each stage makes in each period, and the orders open to it." },
  { name: "orders", about: "The open orders of the depot and of each stage, period by period." },
  { name: "stock", about: "Stock at the depot and at each stage, against the safety stock." },
  { name: "capacity", about: "The use of each stage's operating time and of the depot's space." },
] as const;

const AFTER_HORIZON = "after the last period";

function view(
  name: (typeof VIEWS)[number]["name"],
  title: string,
  formats: Record<string, Format>,
  rows: Shown[][],
): View {
  const columns = Object.entries(formats).map(([header, format]): Column => ({ header, format }));
  return { name, title, columns, rows };
}

/** Rows for each stage from `firstStage` upstream, and for each item there. */
function byTrack<Result>(
  { stages, items }: Problem,
  { tracks }: Plan,
  rowsOf: (item: Item, stage: number, track: Track, pull: readonly number[]) => Result[],
  firstStage = 0,
): Result[] {
  return [...stages.keys()]
    .slice(firstStage)
    .flatMap((stage) =>
      items.flatMap((item, at) =>
        rowsOf(item, stage, tracks[at][stage], stage === 0 ? item.demand : tracks[at][stage - 1].flow),
      ),
    );
}

const openAtStart = (track: Track, period: number) =>
  period === 0 ? track.kanbans : track.openOrders[period - 1];
const tripsOf = ({ trips }: Plan) => [...trips.keys()].filter((period) => trips[period]);
const arrivalOf = ({ periods, leadTime }: Problem, period: number) =>
  periods[period + leadTime] ?? AFTER_HORIZON;
const shareOf = (used: number, available: number) =>
  available > 0 && available < Infinity ? used / available : "";

function kanbansView(problem: Problem, plan: Plan): View {
  const rows = byTrack(problem, plan, (item, stage, { kanbans }) => {
    const { openingStock, unitCost } = item.points[stage];
    return [
      [
        item.name,
        problem.stages[stage].name,
        kanbans,
        openingStock,
        unitCost,
        tidy(unitCost * (openingStock + kanbans)),
      ],
    ];
  });
  const formats = {
    Item: "text",
    Stage: "text",
    Kanbans: "count",
    "Opening stock": "count",
    "Unit cost": "precise",
    Cost: "money",
  } as const;
  return view("plan", "Kanbans to issue", formats, rows);
}

function shipmentsView(problem: Problem, plan: Plan, { load }: Usage): View {
  const rows = tripsOf(plan).flatMap((period) =>
    problem.items.flatMap(({ name, size }, item) => {
      const quantity = plan.tracks[item][0].flow[period];
      return quantity > 0
        ? [
            [
              problem.periods[period],
              arrivalOf(problem, period),
              name,
              quantity,
              tidy(size * quantity),
              load[period],
            ],
          ]
        : [];
    }),
  );
  const formats = {
    Period: "text",
    Arrives: "text",
    Item: "text",
    Quantity: "count",
    Load: "quantity",
    "Trip load": "quantity",
  } as const;
  return view("shipments", "Shipments to the depot", formats, rows);
}

function tripsView(problem: Problem, plan: Plan, { load }: Usage): View {
  const { periods, minimumLoad, maximumLoad, tripCost } = problem;
  const rows = tripsOf(plan).map((period) => [
    periods[period],
    arrivalOf(problem, period),
    load[period],
    minimumLoad,
    maximumLoad,
    shareOf(load[period], maximumLoad),
    tripCost,
  ]);
  const formats = {
    Period: "text",
    Arrives: "text",
    Load: "quantity",
    "Minimum load": "quantity",
    "Maximum load": "quantity",
    Full: "percent",
    Cost: "money",
  } as const;
  return view("trips", "Trips", formats, rows);
}

const TRACK = { Stage: "text", Item: "text", Period: "text" } as const;

function productionView(problem: Problem, plan: Plan): View {
  const rowsOf = (item: Item, stage: number, track: Track) =>
    track.flow.map((made, period) => [
      problem.stages[stage].name,
      item.name,
      problem.periods[period],
      openAtStart(track, period),
      made,
      tidy(made * item.points[stage].unitTime),
    ]);
  const formats = { ...TRACK, "Open orders": "count", Production: "count", Time: "quantity" } as const;
  return view("production", "Production by stage", formats, byTrack(problem, plan, rowsOf, 1));
}

function ordersView(problem: Problem, plan: Plan): View {
  const rows = byTrack(problem, plan, (item, stage, track, pull) =>
    track.flow.map((filled, period) => [
      problem.stages[stage].name,
      item.name,
      problem.periods[period],
      openAtStart(track, period),
      filled,
      pull[period],
      track.openOrders[period],
    ]),
  );
  const formats = {
    ...TRACK,
    "Open at start": "count",
    Filled: "count",
    "New orders": "count",
    "Open at end": "count",
  } as const;
  return view("orders", "Open orders", formats, rows);
}

function stockView(problem: Problem, plan: Plan): View {
  const rows = byTrack(problem, plan, (item, stage, { stock }, pull) =>
    stock.map((end, period) => {
      const point = item.points[stage];
      const start = period === 0 ? point.openingStock : stock[period - 1];
      return [
        problem.stages[stage].name,
        item.name,
        problem.periods[period],
        start,
        end - start + pull[period],
        pull[period],
        end,
        leastStock(point, period),
      ];
    }),
  );
  const formats = {
    ...TRACK,
    "Start stock": "count",
    In: "count",
    Out: "count",
    "End stock": "count",
    "Safety stock": "count",
  } as const;
  return view("stock", "Stock", formats, rows);
}

function capacityView({ stages, periods, depotSpace }: Problem, { space, time }: Usage): View {
  const rows = stages.flatMap(({ name, operatingTime }, stage) =>
    periods.map((label, period) => {
      const [resource, used, available] =
        stage === 0
          ? ["Depot space", space[period], depotSpace]
          : ["Operating time", time[stage][period], operatingTime[period]];
      return [
        resource,
        name,
        label,
        used,
        available < Infinity ? available : "unlimited",
        shareOf(used, available),
      ];
    }),
  );
  const formats = {
    Resource: "text",
    Stage: "text",
    Period: "text",
    Used: "quantity",
    Available: "quantity",
    Use: "percent",
  } as const;
  return view("capacity", "Use of machine time and depot space", formats, rows);
}

function decisionsOf(problem: Problem, plan: Plan): Decision[] {
  const trips = tripsOf(plan).map((period) => ({
    name: `Trip in ${named("period", problem.periods[period])}`,
    value: 1,
    structural: true,
  }));
  const kanbans = byTrack(problem, plan, (item, stage, track) => [
    {
      name: `Kanbans for ${named("item", item.name)} at ${named("stage", problem.stages[stage].name)}`,
      value: track.kanbans,
    },
  ]);
  return [...trips, ...kanbans];
}

function pipelineNotes(problem: Problem, plan: Plan): Message[] {
  const began = sum(problem.items.map(({ transit }) => sum(transit)));
  const ends = sum(plan.tracks.map(([depot]) => sum(depot.flow.slice(lastArriving(problem)))));
  if (ends >= began) return [];
  const text =
    `The plan begins with ${counted(began, "unit")} in transit and ends with ${figure(ends)}. ` +
    "If demand goes on after the last period, set Refill pipeline to yes.";
  return [note(text, problem.settings.at("refillPipeline"))];
}

export function present(problem: Problem, plan: Plan): Presentation {
  const usage = usageOf(problem, plan);
  const issued = kanbansView(problem, plan);
  const trips = tripsOf(plan).map((period) => problem.periods[period]);
  const kanbans = sum(plan.tracks.flat().map((track) => track.kanbans));
  const atDepot = sum(plan.tracks.map(([depot]) => depot.kanbans));
  const shipping =
    trips.length > 0
      ? `Send ${counted(trips.length, "truck")}, in ${namedPeriods(trips)}.`
      : "No truck is needed.";
  const facts: Fact[] = [
    { label: "Kanbans to issue", value: kanbans, format: "count", tracked: true },
    { label: "Number of trips", value: trips.length, format: "count", tracked: true },
    { label: "Average load", value: tidy(sum(usage.load) / (trips.length || 1)), format: "quantity" },
    { label: "Most depot space used", value: maxOf(usage.space), format: "quantity" },
  ];
  return {
    headline: `Issue ${counted(kanbans, "kanban")}: ${figure(atDepot)} at the depot and ${figure(kanbans - atDepot)} in production. ${shipping}`,
    facts,
    views: [
      issued,
      { ...issued, name: "kanbans" },
      shipmentsView(problem, plan, usage),
      tripsView(problem, plan, usage),
      productionView(problem, plan),
      ordersView(problem, plan),
      stockView(problem, plan),
      capacityView(problem, usage),
    ],
    charts: chartsOf(problem, plan, usage),
    decisions: decisionsOf(problem, plan),
    messages: pipelineNotes(problem, plan),
  };
}
