import { DAYS_PER_YEAR } from "../../shared/cycle/words";
import { sum } from "../../shared/numbers";
import type { Chart, Series } from "../../presentation";
import { reaches } from "../bounds";
import { leastCostAt, type Terms } from "../fast/costs";
import type { Plan } from "../problem";
import type { Timetable, Turn } from "./views";

const MOST_BARS = 20;
const POINTS = 40;

function grouped(turns: readonly Turn[]): readonly Turn[] {
  if (turns.length <= MOST_BARS) return turns;
  const tail = turns.slice(MOST_BARS - 1);
  const other = {
    name: `Other (${tail.length} products)`,
    start: tail[0].start,
    setup: sum(tail, (turn) => turn.setup),
    run: sum(tail, (turn) => turn.run),
  };
  return [...turns.slice(0, MOST_BARS - 1), other];
}

export function ganttChart({ turns, idle }: Timetable, cycle: number): Chart {
  const bars = [
    ...grouped(turns).map((turn) => ({ ...turn, idle: 0 })),
    ...(idle > 0 ? [{ name: "Idle", start: cycle - idle, setup: 0, run: 0, idle }] : []),
  ];
  const series = (name: string, style: Series["style"], field: "start" | "setup" | "run" | "idle") => ({
    name,
    style,
    values: bars.map((bar) => bar[field] * DAYS_PER_YEAR),
  });
  return {
    title: "The machine's timetable",
    kind: "bar",
    categoryTitle: "Product",
    valueTitle: "Days into the cycle",
    format: "quantity",
    categories: bars.map((bar) => bar.name),
    series: [
      series("Start", "spacer", "start"),
      series("Setup", "bar", "setup"),
      series("Run", "bar", "run"),
      ...(idle > 0 ? [series("Idle", "bar", "idle")] : []),
    ],
  };
}

/** The cycles that a limit rules out are dashed, to show what the limit costs. */
export function costChart(
  terms: Terms,
  { cycle, bestCycle = cycle }: Plan,
  shortest: number,
  isOptimum: boolean,
): Chart {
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
    valueTitle: "Yearly cost",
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
