import type { Column, Format, Shown, View } from "../../presentation";
import { DAYS_PER_YEAR, inDays } from "../../shared/cycle/time";
import { sum } from "../../shared/numbers";
import { withUnit } from "../../shared/amounts";
import { costsOf, partsOf } from "../audit";
import type { Plan, Problem, Product, Run } from "../problem";
import { frequencies } from "../rules/frequencies";
import { spacingsOf, type Period } from "./schedule";

export const views = [
  { name: "plan", about: "Each product's cycle and lot, with its raw orders and shipments." },
  { name: "costs", about: "Each product's yearly cost, part by part." },
  { name: "schedule", about: "The machine's timetable until it repeats: setups, runs and idle time." },
];

interface PlanColumn extends Column {
  cell(run: Run, product: Product, index: number): Shown;
}

const column = (
  header: string,
  format: Format,
  weight: Column["weight"],
  cell: PlanColumn["cell"],
): PlanColumn => ({
  header,
  format,
  ...(weight && { weight }),
  cell,
});

export function planView(problem: Problem, plan: Plan): View {
  const { products, given, units } = problem;
  const spacings = spacingsOf(plan);
  const mixed = products.some(({ name }) => (units.quantityOf(name) ?? units.quantity) !== units.quantity);
  const unit = mixed ? undefined : units.quantity;
  const columns = [
    column("Product", "text", undefined, (_, { name }) => name),
    column("Cycle (years)", "precise", "detail", ({ cycle }) => cycle),
    column("Cycle (days)", "quantity", "decision", ({ cycle }) => inDays(cycle)),
    column(withUnit("Lot", unit), "quantity", "decision", ({ lot }) => lot),
    given.raw && column("Raw orders", "count", undefined, ({ orders }) => orders),
    given.shipments && column("Shipments", "count", undefined, ({ shipments }) => shipments ?? "continuous"),
    given.shipments && column(withUnit("Shipped", unit), "quantity", "detail", ({ shipped }) => shipped),
    given.raw &&
      given.shipments &&
      column("Raw material for shipments", "quantity", "detail", ({ raw }) => raw),
    given.raw &&
      column(
        "Raw material for the lot",
        "quantity",
        "detail",
        ({ lot }, product) => lot / product.conversionFactor,
      ),
    given.hours &&
      column(
        "Run (hours)",
        "quantity",
        undefined,
        ({ lot }, product) => (lot / product.productionRate) * units.hoursPerYear,
      ),
    frequencies.isActive(problem) &&
      column("Base periods between runs", "count", "detail", (_, __, index) => spacings[index]),
    frequencies.isActive(problem) &&
      column("First base period", "count", undefined, ({ first }) => first + 1),
    mixed && column("Unit", "text", undefined, (_, { name }) => units.quantityOf(name) ?? ""),
  ].filter((each) => each !== false);
  return {
    name: "plan",
    title:
      given.raw && given.shipments
        ? "What to make, order and ship in each cycle"
        : "Each product's cycle and lot",
    columns: columns.map(({ header, format, weight }) => ({ header, format, weight })),
    rows: plan.runs.map((run, index) => columns.map(({ cell }) => cell(run, products[index], index))),
  };
}

export function costsView(problem: Problem, { runs }: Plan): View {
  const parts = partsOf(problem);
  return {
    name: "costs",
    title: "Yearly cost by product",
    columns: [
      { header: "Product", format: "text" },
      ...parts.map((header) => ({ header, format: "money" }) as const),
      { header: "Total", format: "money", weight: "decision" },
    ],
    rows: problem.products.map((product, index) => {
      const costs = costsOf(problem, product, runs[index]);
      const values = parts.map((part) => costs[part]);
      return [product.name, ...values, sum(values)];
    }),
  };
}

export function scheduleView(problem: Problem, schedule: readonly Period[]): View {
  const { products, given, units } = problem;
  const numbered = frequencies.isActive(problem);
  const rows: Shown[][] = [];
  for (const [at, { slots, idle, end }] of schedule.entries()) {
    const add = (name: Shown, activity: string, start: number, length: number) => {
      const row = [
        name,
        activity,
        start * DAYS_PER_YEAR,
        (start + length) * DAYS_PER_YEAR,
        length * DAYS_PER_YEAR,
      ];
      row.push(start, start + length);
      if (given.hours) row.push(length * units.hoursPerYear);
      rows.push(numbered ? [...row, at + 1] : row);
    };
    for (const { product, start, setup, run } of slots) {
      if (setup > 0) add(products[product].name, "setup", start, setup);
      add(products[product].name, run > 0 ? "run" : "lot arrives", start + setup, run);
    }
    if (idle > 0) add("", "idle", end - idle, idle);
  }
  return {
    name: "schedule",
    title: `The machine's timetable over one ${numbered ? "repeat" : "cycle"}`,
    columns: [
      { header: "Product", format: "text" },
      { header: "Activity", format: "text" },
      { header: "Start (days)", format: "quantity", weight: "decision" },
      { header: "End (days)", format: "quantity" },
      { header: "Length (days)", format: "quantity" },
      { header: "Start (years)", format: "precise", weight: "detail" },
      { header: "End (years)", format: "precise", weight: "detail" },
      ...(given.hours ? [{ header: "Length (hours)", format: "quantity" } as const] : []),
      ...(numbered ? [{ header: "Base period", format: "count" } as const] : []),
    ],
    rows,
  };
}
