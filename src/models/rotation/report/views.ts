import { DAYS_PER_YEAR } from "../../shared/cycle/words";
import { sum } from "../../shared/numbers";
import type { Shown, View } from "../../presentation";
import { costsOf, PARTS } from "../audit";
import type { Plan, Problem } from "../problem";

/** Idle time this small a share of the cycle is rounding. */
const ROUNDING = 1e-9;

export const views = [
  { name: "plan", about: "Each product's lot, raw orders, shipments and raw material in one cycle." },
  { name: "costs", about: "Each product's yearly cost, part by part." },
  { name: "schedule", about: "The machine's timetable over one cycle: setups, runs and idle time." },
];

/** A product's turn on the machine, in years. */
export interface Turn {
  readonly name: Shown;
  readonly start: number;
  readonly setup: number;
  readonly run: number;
}

export interface Timetable {
  readonly turns: readonly Turn[];
  /** It ends the cycle. */
  readonly idle: number;
}

export function timetableOf({ products }: Problem, { cycle, runs }: Plan): Timetable {
  let clock = 0;
  const turns = products.map(({ name, setupTime, productionRate }, index) => {
    const turn = { name, start: clock, setup: setupTime, run: runs[index].lot / productionRate };
    clock = turn.start + turn.setup + turn.run;
    return turn;
  });
  return { turns, idle: cycle - clock > ROUNDING * cycle ? cycle - clock : 0 };
}

export function planView({ products }: Problem, { cycle, runs }: Plan): View {
  return {
    name: "plan",
    title: "What to make, order and ship in each cycle",
    columns: [
      { header: "Product", format: "text" },
      { header: "Cycle (years)", format: "precise" },
      { header: "Cycle (days)", format: "quantity" },
      { header: "Lot", format: "quantity" },
      { header: "Raw orders", format: "count" },
      { header: "Shipments", format: "count" },
      { header: "Shipped", format: "quantity" },
      { header: "Raw material for shipments", format: "quantity" },
      { header: "Raw material for the lot", format: "quantity" },
    ],
    rows: runs.map(({ lot, orders, shipments = "continuous", shipped, raw }, index) => {
      const { name, conversionFactor } = products[index];
      return [
        name,
        cycle,
        cycle * DAYS_PER_YEAR,
        lot,
        orders,
        shipments,
        shipped,
        raw,
        lot / conversionFactor,
      ];
    }),
  };
}

export function costsView(problem: Problem, { cycle, runs }: Plan): View {
  return {
    name: "costs",
    title: "Yearly cost by product",
    columns: [
      { header: "Product", format: "text" },
      ...[...PARTS, "Total"].map((header) => ({ header, format: "money" }) as const),
    ],
    rows: problem.products.map((product, index) => {
      const costs = costsOf(problem, product, cycle, runs[index].orders);
      return [product.name, ...costs, sum(costs, (cost) => cost)];
    }),
  };
}

export function scheduleView({ turns, idle }: Timetable, cycle: number): View {
  const row = (name: Shown, activity: string, start: number, length: number): Shown[][] => {
    const times = [start, start + length];
    return length > 0
      ? [[name, activity, ...[...times, length].map((time) => time * DAYS_PER_YEAR), ...times]]
      : [];
  };
  return {
    name: "schedule",
    title: "The machine's timetable over one cycle",
    columns: [
      { header: "Product", format: "text" },
      { header: "Activity", format: "text" },
      { header: "Start (days)", format: "quantity" },
      { header: "End (days)", format: "quantity" },
      { header: "Length (days)", format: "quantity" },
      { header: "Start (years)", format: "precise" },
      { header: "End (years)", format: "precise" },
    ],
    rows: [
      ...turns.flatMap(({ name, start, setup, run }) => [
        ...row(name, "setup", start, setup),
        ...row(name, "run", start + setup, run),
      ]),
      ...row("", "idle", cycle - idle, idle),
    ],
  };
}
