import type { Fact } from "../../presentation";
import { days, exactDays, inDays, setsCycle } from "../../shared/cycle/time";
import { sum } from "../../shared/numbers";
import { quantity } from "../../shared/amounts";
import { counted } from "../../shared/words";
import { leastCostAt, termsOf } from "../fast/costs";
import type { Plan, Problem } from "../problem";
import { fixedCycles } from "../rules/fixed-cycles";
import { machineOf, machineTime } from "../rules/machine-time";
import { shipmentCycle, slowestOf } from "../rules/whole-shipment";
import { needlessCommonCycle } from "./independent";
import { machineFacts, type Summary } from "./summary";

/** What sets the cycle: as a fact, and as a sentence. */
function reasonFor(problem: Problem, cycle: number): [fact: string, sentence: string] {
  const { basePeriod: step } = problem;
  if (problem.cycle !== undefined) return ["the fixed Cycle", "That cycle is fixed in the settings."];
  if (fixedCycles.isActive(problem)) return ["the fixed Cycle", "A fixed row sets that cycle for all."];
  if (problem.method === "published") return ["the paper's search", "The paper's search ends at that cycle."];
  const binds = (shortest: number) => setsCycle(shortest, cycle, step);
  if (binds(machineOf(problem).shortest)) {
    return ["the machine's time", "A shorter cycle would leave too little time for the setups."];
  }
  const slowest = slowestOf(problem);
  if (binds(shipmentCycle(problem, slowest))) {
    const { name } = slowest;
    return [`a whole shipment of ${name}`, `A shorter cycle would not fill one shipment of ${name}.`];
  }
  if (step)
    return ["cost, in whole base periods", `That is the cheapest whole multiple of ${exactDays(step)}.`];
  const costs = problem.given.raw ? "setups and orders" : machineTime.isActive(problem) ? "setups" : "orders";
  return ["cost alone", `No limit binds: that cycle best balances ${costs} against stock.`];
}

function savingFacts(problem: Problem, { period, bestCycle }: Plan): Fact[] {
  if (bestCycle === undefined) return [];
  const terms = termsOf(problem);
  const saving = Math.max(0, leastCostAt(terms, period) - leastCostAt(terms, bestCycle));
  return [
    { label: "Cheapest cycle (years)", value: bestCycle, format: "precise" },
    { label: "Saving at the cheapest cycle", value: saving, format: "money" },
    { label: "Cheapest cycle (days)", value: inDays(bestCycle), format: "quantity" },
  ];
}

export function commonSummary(problem: Problem, plan: Plan): Summary {
  const { products, given, units } = problem;
  const { period: cycle, runs } = plan;
  const [setBy, reason] = reasonFor(problem, cycle);
  const timed = machineTime.isActive(problem);
  const [{ name }] = products;
  const subject =
    products.length > 1
      ? `each of the ${counted(products.length, "product")} once`
      : `${quantity(runs[0].lot, units.quantityOf(name) ?? units.quantity ?? "units")} of ${name}`;
  const orders = sum(runs, (run) => run.orders);
  const raw = given.raw ? `, with ${counted(orders, "raw material order")} in each cycle` : "";
  const shortest = [
    ...(timed ? [["the machine", machineOf(problem).shortest] as const] : []),
    ...(problem.wholeShipment && given.shipments
      ? [["whole shipments", shipmentCycle(problem, slowestOf(problem))] as const]
      : []),
  ];
  const shortestFacts = (unit: "years" | "days") =>
    shortest.map(([what, years]): Fact => {
      const label = `Shortest cycle for ${what} (${unit})`;
      return unit === "years"
        ? { label, value: years, format: "precise" }
        : { label, value: inDays(years), format: "quantity" };
    });
  return {
    headline: `${timed ? "Make" : "Order"} ${subject} every ${days(cycle)}${raw}. ${reason}`,
    facts: [
      { label: "Cycle (years)", value: cycle, format: "precise" },
      { label: "Cycle (days)", value: inDays(cycle), format: "quantity", tracked: true },
      { label: "Cycle is set by", value: setBy, format: "text" },
      ...shortestFacts("years"),
      ...machineFacts(problem, plan),
      ...savingFacts(problem, plan),
      ...shortestFacts("days"),
    ],
    decisions: [{ name: "Cycle (days)", value: inDays(cycle) }],
    messages: needlessCommonCycle(problem, plan),
  };
}
