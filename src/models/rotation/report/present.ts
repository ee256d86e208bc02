import { figure, note, warning, type Message } from "../../../tables/message";
import { DAYS_PER_YEAR } from "../../shared/cycle/words";
import { sum } from "../../shared/numbers";
import type { Decision, Fact, Presentation } from "../../presentation";
import { counted } from "../../shared/words";
import { costsOf } from "../audit";
import { boundsOf, reaches, type Bounds } from "../bounds";
import { costChart, ganttChart } from "./charts";
import { leastCostAt, termsOf, type Terms } from "../fast/costs";
import type { Plan, Problem, Product } from "../problem";
import { costsView, planView, scheduleView, timetableOf } from "./views";

/** What sets the cycle: as a fact, and as a sentence. */
function reasonFor(problem: Problem, { cycle }: Plan, bounds: Bounds): [fact: string, sentence: string] {
  if (problem.cycle !== undefined) return ["the fixed Cycle", "That cycle is fixed in the settings."];
  if (problem.method === "published") return ["the paper's search", "The paper's search ends at that cycle."];
  if (reaches(bounds.machine, cycle)) {
    return ["the machine's time", "A shorter cycle would leave too little time for the setups."];
  }
  if (reaches(bounds.shipment, cycle)) {
    const { name } = bounds.slowest;
    return [`a whole shipment of ${name}`, `A shorter cycle would not fill one shipment of ${name}.`];
  }
  return ["cost alone", "No limit binds: that cycle best balances setups and orders against stock."];
}

function savingFacts(terms: Terms, { cycle, bestCycle }: Plan): Fact[] {
  if (bestCycle === undefined) return [];
  const saving = Math.max(0, leastCostAt(terms, cycle) - leastCostAt(terms, bestCycle));
  return [
    { label: "Cheapest cycle (years)", value: bestCycle, format: "precise" },
    { label: "Saving at the cheapest cycle", value: saving, format: "money" },
  ];
}

function cautions(problem: Problem, { cycle, runs }: Plan): Message[] {
  const { products } = problem;
  const named = (some: readonly Product[]) =>
    `${some[0].name}${some.length > 1 ? ` and ${counted(some.length - 1, "other product")}` : ""}`;
  const messages = [];

  const unshipped = products.filter((_, index) => runs[index].shipments === 0);
  if (unshipped.length > 0) {
    const text =
      `One cycle does not fill a shipment of ${named(unshipped)}, though the cost formula assumes that it does. ` +
      "The exact method with Whole shipment set to yes rules that out.";
    messages.push(warning(text, unshipped[0].at("shipmentSize")));
  }
  const credited = products.filter((product, index) => {
    const [, , , cycleStock, otherStock] = costsOf(problem, product, cycle, runs[index].orders);
    return cycleStock + otherStock < 0;
  });
  if (credited.length > 0) {
    const text =
      `The paper's formula gives a negative cost of finished stock for ${named(credited)}, so the total is too ` +
      "low. Check the Leftover, the Shipment size and the Setup time, which is in years.";
    messages.push(warning(text, credited[0].at("leftover")));
  }
  if (runs.some(({ lot, shipped }, index) => shipped < lot && products[index].shipmentSize > 0)) {
    const text =
      "Shipped counts the whole shipments that one lot fills, as the paper does. To meet demand, make the Lot and " +
      "buy the Raw material for the lot: the remainder goes out with later shipments.";
    messages.push(note(text));
  }
  return messages;
}

function decisions({ products }: Problem, { cycle, runs }: Plan): Decision[] {
  return [
    { name: "Cycle (days)", value: cycle * DAYS_PER_YEAR },
    ...runs.flatMap(({ lot, orders, shipments = 0 }, index) => [
      { name: `Lot of ${products[index].name}`, value: lot },
      { name: `Raw orders for ${products[index].name} in a cycle`, value: orders, structural: true },
      { name: `Shipments of ${products[index].name} in a cycle`, value: shipments, structural: true },
    ]),
  ];
}

export function present(problem: Problem, plan: Plan): Presentation {
  const { products } = problem;
  const { cycle, runs } = plan;
  const bounds = boundsOf(problem);
  const terms = termsOf(problem);
  const timetable = timetableOf(problem, plan);
  const [setBy, reason] = reasonFor(problem, plan, bounds);
  const subject =
    products.length > 1 ? `each of the ${counted(products.length, "product")}` : products[0].name;
  const orders = sum(runs, (run) => run.orders);
  const isOptimum = problem.method === "exact" && problem.cycle === undefined;
  return {
    headline:
      `Make ${subject} once every ${figure(cycle * DAYS_PER_YEAR, 1)} days, with ` +
      `${counted(orders, "raw material order")} in each cycle. ${reason}`,
    facts: [
      { label: "Cycle (years)", value: cycle, format: "precise" },
      { label: "Cycle (days)", value: cycle * DAYS_PER_YEAR, format: "quantity", tracked: true },
      { label: "Cycle is set by", value: setBy, format: "text" },
      { label: "Shortest cycle for the machine (years)", value: bounds.machine, format: "precise" },
      ...(problem.wholeShipment
        ? [
            {
              label: "Shortest cycle for whole shipments (years)",
              value: bounds.shipment,
              format: "precise",
            } as const,
          ]
        : []),
      { label: "Machine running", value: bounds.load, format: "percent" },
      { label: "Machine in setup", value: bounds.setupTime / cycle, format: "percent" },
      { label: "Machine idle", value: timetable.idle / cycle, format: "percent", tracked: true },
      ...savingFacts(terms, plan),
    ],
    views: [planView(problem, plan), costsView(problem, plan), scheduleView(timetable, cycle)],
    charts: [ganttChart(timetable, cycle), costChart(terms, plan, bounds.shortest, isOptimum)],
    decisions: decisions(problem, plan),
    messages: cautions(problem, plan),
  };
}
