import type { Chart, Series } from "../../presentation";
import { DAYS_PER_YEAR, inDays } from "../../shared/cycle/time";
import { withUnit } from "../../shared/amounts";
import type { Account } from "../audit";
import type { Problem } from "../problem";
import { rateAt, type Curve } from "../seasons/curve";
import { dayOf, lotCount, lotsOf } from "../seasons/lots";

const MOST_COLUMNS = 60;
const MOST_SITES = 25;
const DAYS_BETWEEN_POINTS = 5;

/** A site that buys has no capacity, and so no line for it. */
function capacity({ productionRate }: Problem, spans: readonly number[]): Series[] {
  if (productionRate === Infinity) return [];
  return [{ name: "Capacity", style: "limit", values: spans.map((years) => productionRate * years) }];
}

/** `demand` and `cycle` are the top site's. */
function lotsChart(problem: Problem, demand: Curve, cycle: number): Chart {
  const { sites, tree, productionRate, units } = problem;
  const perColumn = Math.ceil(lotCount(cycle) / MOST_COLUMNS);
  const lots = lotsOf(demand, cycle * perColumn);
  const what = productionRate < Infinity ? "Production lots" : `Orders of ${sites[tree.downward[0]].name}`;
  return {
    title: `${what} against demand`,
    kind: "column",
    categoryTitle: "Start day",
    valueTitle: withUnit("Quantity", units.quantity),
    format: "quantity",
    categories: lots.map(({ start }) => dayOf(start)),
    series: [
      {
        name: perColumn > 1 ? `Lots, ${perColumn} to a column` : "Lot",
        style: "bar",
        values: lots.map(({ quantity }) => quantity),
      },
      {
        name: "Demand at mid-cycle",
        style: "line",
        values: lots.map(({ start, end }) => rateAt(demand, (start + end) / 2) * (end - start)),
      },
      ...capacity(
        problem,
        lots.map(({ start, end }) => end - start),
      ),
    ],
  };
}

function seasonChart(problem: Problem, demand: Curve): Chart {
  const length = DAYS_PER_YEAR / DAYS_BETWEEN_POINTS + 1;
  const days = Array.from({ length }, (_, point) => point * DAYS_BETWEEN_POINTS);
  return {
    title: "Daily demand against capacity",
    kind: "scatter",
    categoryTitle: "Day of the year",
    valueTitle: withUnit("Quantity a day", problem.units.quantity),
    format: "quantity",
    categories: days,
    series: [
      {
        name: "Demand",
        style: "line",
        values: days.map((day) => rateAt(demand, day / DAYS_PER_YEAR) / DAYS_PER_YEAR),
      },
      ...capacity(
        problem,
        days.map(() => 1 / DAYS_PER_YEAR),
      ),
    ],
  };
}

function cyclesChart({ sites, tree }: Problem, accounts: readonly Account[]): Chart {
  const shown = tree.downward.slice(0, MOST_SITES);
  return {
    title: `Days between orders${shown.length < sites.length ? `, at the ${shown.length} sites nearest the top` : ""}`,
    kind: "bar",
    categoryTitle: "Site",
    valueTitle: "Cycle (days)",
    format: "quantity",
    categories: shown.map((site) => sites[site].name),
    series: [
      { name: "Cycle (days)", style: "bar", values: shown.map((site) => inDays(accounts[site].cycle)) },
    ],
  };
}

/** `demand` is the top site's. Where it is level through the year, its lots are too, and make no picture. */
export function charts(problem: Problem, accounts: readonly Account[], demand: Curve): Chart[] {
  const { sites, tree, productionRate } = problem;
  const lots = lotsChart(problem, demand, accounts[tree.downward[0]].cycle);
  const seasonal = demand.smooth.length > 1 || demand.steps.length > 0;
  if (seasonal && productionRate < Infinity) return [lots, seasonChart(problem, demand)];
  if (sites.length === 1) return [lots];
  return [cyclesChart(problem, accounts), ...(seasonal ? [lots] : [])];
}
