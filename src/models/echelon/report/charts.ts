import { DAYS_PER_YEAR } from "../../shared/cycle/words";
import type { Chart } from "../../presentation";
import { rateAt, type Curve } from "../seasons/curve";
import { dayOf, lotCount, lotsOf } from "../seasons/lots";

const MOST_COLUMNS = 60;
const DAYS_BETWEEN_POINTS = 5;

/** `demand` and `cycle` are the manufacturer's. */
function lotsChart(demand: Curve, cycle: number, productionRate: number): Chart {
  const perColumn = Math.ceil(lotCount(cycle) / MOST_COLUMNS);
  const lots = lotsOf(demand, cycle * perColumn);
  return {
    title: "Production lots against seasonal demand",
    kind: "column",
    categoryTitle: "Start day",
    valueTitle: "Quantity",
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
      {
        name: "Capacity",
        style: "limit",
        values: lots.map(({ start, end }) => productionRate * (end - start)),
      },
    ],
  };
}

function seasonChart(demand: Curve, productionRate: number): Chart {
  const length = DAYS_PER_YEAR / DAYS_BETWEEN_POINTS + 1;
  const days = Array.from({ length }, (_, point) => point * DAYS_BETWEEN_POINTS);
  return {
    title: "Daily demand against capacity",
    kind: "scatter",
    categoryTitle: "Day of the year",
    valueTitle: "Quantity a day",
    format: "quantity",
    categories: days,
    series: [
      {
        name: "Demand",
        style: "line",
        values: days.map((day) => rateAt(demand, day / DAYS_PER_YEAR) / DAYS_PER_YEAR),
      },
      { name: "Capacity", style: "limit", values: days.map(() => productionRate / DAYS_PER_YEAR) },
    ],
  };
}

export function charts(demand: Curve, cycle: number, productionRate: number): Chart[] {
  return [lotsChart(demand, cycle, productionRate), seasonChart(demand, productionRate)];
}
