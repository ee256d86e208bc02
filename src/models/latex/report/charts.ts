import type { Chart, Series } from "../../presentation";
import type { Plan } from "../../purchase/plan";
import type { Problem } from "../../purchase/problem";
import { againstDemand, MOST_BARS, ordersChart } from "../../purchase/report/charts";
import { ageOf } from "../../purchase/terms";

/** A long shelf life is shown in bands of ages. The oldest is at the foot, where use begins. */
function stockBars({ items: [item], periods }: Problem, { stock: [stocks] }: Plan): Series[] {
  const width = Math.ceil(item.shelfLife / MOST_BARS);
  const bands = Array.from({ length: Math.ceil(item.shelfLife / width) }, () => periods.map(() => 0));
  stocks.forEach(({ cohorts }, period) => {
    for (const { expires, start, arrived } of cohorts)
      bands[Math.floor((ageOf(item, period, expires) - 1) / width)][period] += start + arrived;
  });
  return bands
    .map((values, band): Series => {
      const [from, to] = [band * width + 1, Math.min(item.shelfLife, (band + 1) * width)];
      return { name: from === to ? `Age ${from}` : `Ages ${from} to ${to}`, style: "bar", values };
    })
    .filter(({ values }) => values.some(Boolean))
    .reverse();
}

export function charts(problem: Problem, plan: Plan): Chart[] {
  return [
    ordersChart(problem, plan, "Purchases by supplier"),
    againstDemand(problem, "Stock by age, after deliveries", stockBars(problem, plan)),
  ];
}
