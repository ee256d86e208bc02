import type { Chart, Series, Shown } from "../../presentation";
import { DAYS_PER_YEAR, days, inDays, reaches } from "../../shared/cycle/time";
import { groupBy, maxOrZero, range, sum } from "../../shared/numbers";
import { withUnit } from "../../shared/amounts";
import { counted } from "../../shared/words";
import { leastCostAt, termsOf } from "../fast/costs";
import type { Plan, Problem } from "../problem";
import { givenCycle } from "../rules/fixed-cycles";
import { frequencies } from "../rules/frequencies";
import { machineTime } from "../rules/machine-time";
import { shortestCycle } from "../rules/shortest-cycle";
import { machineOrder, spacingsOf, type Period } from "./schedule";

const MOST_ROWS = 20;
/** A Gantt chart needs up to four series for each base period, and Excel draws 255. */
const MOST_PERIODS_IN_A_ROW = 32;
const POINTS = 40;

/** A stretch of a row of the Gantt chart, in years. */
interface Bar {
  readonly start: number;
  readonly setup: number;
  readonly run: number;
  readonly idle: number;
}

/** The last products in the machine's order follow one another in each base period, so they can share a row. */
function ganttRows({ products }: Problem, plan: Plan, schedule: readonly Period[]) {
  const order = machineOrder(plan);
  const named = order.slice(0, order.length > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS);
  const rowOf = new Map(named.map((product, row) => [product, row]));
  const names: Shown[] = named.map((product) => products[product].name);
  const rows = [...names, `Other (${counted(order.length - named.length, "product")})`, "Idle"].map(
    (name) => ({
      name,
      bars: [] as Bar[],
    }),
  );
  for (const { slots, idle, end } of schedule) {
    for (const [row, some] of groupBy(slots, ({ product }) => rowOf.get(product) ?? named.length)) {
      const [setup, run] = [sum(some, (slot) => slot.setup), sum(some, (slot) => slot.run)];
      rows[row].bars.push({ start: some[0].start, setup, run, idle: 0 });
    }
    if (idle > 0) rows[named.length + 1].bars.push({ start: end - idle, setup: 0, run: 0, idle });
  }
  return rows.filter(({ bars }) => bars.length > 0);
}

/** Each row stacks a gap, a setup and a run for every turn that it takes. */
function ganttChart(problem: Problem, plan: Plan, schedule: readonly Period[]): Chart {
  const rows = ganttRows(problem, plan, schedule);
  const endOf = (bar?: Bar) => (bar ? bar.start + bar.setup + bar.run + bar.idle : 0);
  const series = range(0, maxOrZero(rows, ({ bars }) => bars.length) - 1).flatMap((turn) => {
    const each = (name: string, style: Series["style"], lengthOf: (bar: Bar, before?: Bar) => number) => ({
      name,
      style,
      values: rows.map(({ bars }) => (bars[turn] ? lengthOf(bars[turn], bars[turn - 1]) * DAYS_PER_YEAR : 0)),
    });
    return [
      each("Start", "spacer", ({ start }, before) => Math.max(0, start - endOf(before))),
      each("Setup", "bar", ({ setup }) => setup),
      each("Run", "bar", ({ run }) => run),
      each("Idle", "bar", ({ idle }) => idle),
    ].filter(({ style, values }) => style === "spacer" || values.some(Boolean));
  });
  return {
    title: "The machine's timetable",
    kind: "bar",
    categoryTitle: "Product",
    valueTitle: `Days into the ${schedule.length > 1 ? "repeat" : "cycle"}`,
    format: "quantity",
    categories: rows.map(({ name }) => name),
    series,
  };
}

/** The timetable with its base periods side by side. Products of one frequency follow one another in each. */
function periodsChart(plan: Plan, schedule: readonly Period[]): Chart {
  const spacings = spacingsOf(plan);
  const timeOf = ({ slots }: Period, spacing: number) =>
    sum(slots, ({ product, setup, run }) => (spacings[product] === spacing ? setup + run : 0));
  return {
    title: "The machine's time in each base period",
    kind: "column",
    categoryTitle: "Base period",
    valueTitle: "Days of setups and runs",
    format: "quantity",
    categories: range(1, schedule.length),
    series: [
      ...[...new Set(spacings)]
        .sort((a, b) => a - b)
        .map((spacing): Series => ({
          name: `Made every ${days(spacing * plan.period)}`,
          style: "bar",
          values: schedule.map((period) => timeOf(period, spacing) * DAYS_PER_YEAR),
        })),
      { name: "Base period", style: "limit", values: schedule.map(() => inDays(plan.period)) },
    ],
  };
}

/** Of a long list, the products that are ordered most often. */
function cyclesChart({ products }: Problem, { runs }: Plan): Chart {
  const all = [...products.keys()];
  const shown =
    all.length > MOST_ROWS ? all.sort((a, b) => runs[a].cycle - runs[b].cycle).slice(0, MOST_ROWS) : all;
  return {
    title: `Days between lots${all.length > MOST_ROWS ? `, for the ${MOST_ROWS} most frequent products` : ""}`,
    kind: "bar",
    categoryTitle: "Product",
    valueTitle: "Cycle (days)",
    format: "quantity",
    categories: shown.map((index) => products[index].name),
    series: [{ name: "Cycle (days)", style: "bar", values: shown.map((index) => inDays(runs[index].cycle)) }],
  };
}

/** The cycles that a limit rules out are dashed, to show what the limit costs. */
function costChart(problem: Problem, { period: cycle, bestCycle = cycle }: Plan): Chart {
  const [terms, shortest] = [termsOf(problem), shortestCycle(problem)];
  const isOptimum = problem.method === "exact" && givenCycle(problem) === undefined;
  const [low, high] = [Math.min(cycle, bestCycle) / 2, Math.max(cycle, bestCycle) * 2];
  const grid = Array.from({ length: POINTS }, (_, point) => low + ((high - low) * point) / (POINTS - 1));
  const cycles = [...new Set([...grid, cycle, bestCycle, Math.max(low, shortest)])].sort((a, b) => a - b);
  const costs = cycles.map((point) => leastCostAt(terms, point));
  const series = (name: string, style: Series["style"], shown: (point: number) => boolean) => ({
    name,
    style,
    values: cycles.map((point, index) => (shown(point) ? costs[index] : null)),
  });
  return {
    title: "Yearly cost against cycle length",
    kind: "scatter",
    categoryTitle: "Cycle (days)",
    valueTitle: withUnit("Yearly cost", problem.units.currency),
    format: "money",
    categories: cycles.map((point) => point * DAYS_PER_YEAR),
    series: [
      series("Cost", "line", (point) => reaches(point, shortest)),
      ...(shortest > low ? [series("Too short", "limit", (point) => point <= shortest)] : []),
      ...(isOptimum || bestCycle !== cycle
        ? [series("Optimum", "point", (point) => point === bestCycle)]
        : []),
      ...(isOptimum ? [] : [series("This plan", "point", (point) => point === cycle)]),
    ],
  };
}

/** Where nothing takes the machine's time, there is no timetable to draw. */
export function charts(problem: Problem, plan: Plan, schedule: readonly Period[] | undefined): Chart[] {
  if (!schedule) return [cyclesChart(problem, plan)];
  const timed = machineTime.isActive(problem);
  const gantt =
    timed && schedule.length <= MOST_PERIODS_IN_A_ROW ? [ganttChart(problem, plan, schedule)] : [];
  if (!frequencies.isActive(problem)) return [...gantt, costChart(problem, plan)];
  return [...gantt, timed ? periodsChart(plan, schedule) : cyclesChart(problem, plan)];
}
