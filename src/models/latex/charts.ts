import { sum } from "../shared/numbers";
import type { Chart, Series } from "../presentation";
import { named } from "../shared/words";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { bySupplier, type Delivery } from "./totals";

const MOST_BARS = 7;

function againstDemand({ periods }: Problem, title: string, bars: readonly Series[]): Chart {
  return {
    title,
    kind: "column",
    categoryTitle: "Period",
    valueTitle: "kg",
    format: "quantity",
    categories: periods.map(({ name }) => name),
    series: [...bars, { name: "Demand", style: "line", values: periods.map(({ demand }) => demand) }],
  };
}

function purchaseBars({ periods }: Problem, deliveries: readonly Delivery[]): Series[] {
  const bar = (name: string, own: readonly Delivery[]): Series => {
    const values = periods.map(() => 0);
    for (const { offer, quantity } of own) values[offer.period] += quantity;
    return { name, style: "bar", values };
  };
  const suppliers = bySupplier(deliveries);
  const tail = suppliers.length > MOST_BARS ? suppliers.splice(MOST_BARS - 1) : [];
  const bars = suppliers.map((own) => bar(named("Supplier", own.supplier), own.deliveries));
  const others = tail.flatMap((own) => own.deliveries);
  return tail.length > 0 ? [...bars, bar("Other suppliers", others)] : bars;
}

/** A long shelf life is shown in bands of ages. The oldest is at the foot, where use begins. */
function stockBars({ lastAge }: Problem, { stock }: Plan): Series[] {
  const width = Math.ceil(lastAge / MOST_BARS);
  const bars: Series[] = [];
  for (let from = 1; from <= lastAge; from += width) {
    const to = Math.min(lastAge, from + width - 1);
    const values = stock.map((ages) =>
      sum(ages.slice(from - 1, to).map(({ start, bought }) => start + bought)),
    );
    const name = from === to ? `Age ${from}` : `Ages ${from} to ${to}`;
    if (values.some((value) => value > 0)) bars.unshift({ name, style: "bar", values });
  }
  return bars;
}

export function charts(problem: Problem, plan: Plan, deliveries: readonly Delivery[]): Chart[] {
  return [
    againstDemand(problem, "Purchases by supplier", purchaseBars(problem, deliveries)),
    againstDemand(problem, "Stock by age, after deliveries", stockBars(problem, plan)),
  ];
}
