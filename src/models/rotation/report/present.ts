import { note, warning, type Message } from "../../../tables/message";
import type { Decision, Presentation } from "../../presentation";
import { cycleTable } from "../../shared/cycle/proposal";
import { andOthers } from "../../shared/cycle/words";
import { costsOf } from "../audit";
import type { Plan, Problem } from "../problem";
import { independent } from "../rules/independent";
import { charts } from "./charts";
import { commonSummary } from "./common-cycle";
import { frequenciesSummary } from "./frequencies";
import { independentSummary } from "./independent";
import { scheduleOf } from "./schedule";
import { costsView, planView, scheduleView } from "./views";

function cautions(problem: Problem, { runs }: Plan): Message[] {
  const { products } = problem;
  const messages = [];

  const unshipped = products.filter((_, index) => runs[index].shipments === 0);
  if (unshipped.length > 0) {
    const text =
      `One cycle does not fill a shipment of ${andOthers(unshipped, "product")}, though the cost formula assumes ` +
      "that it does. The exact method with Whole shipment set to yes rules that out.";
    messages.push(warning(text, unshipped[0].at("shipmentSize")));
  }
  const credited = products.filter((product, index) => {
    const costs = costsOf(problem, product, runs[index]);
    return costs["Cycle stock"] + costs["Shipment and leftover stock"] < 0;
  });
  if (credited.length > 0) {
    const text =
      `The paper's formula gives a negative cost of finished stock for ${andOthers(credited, "product")}, so the ` +
      "total is too low. Check the Leftover, the Shipment size and the Setup time, which is in years unless its " +
      "header names a unit.";
    messages.push(warning(text, credited[0].at("leftover")));
  }
  if (runs.some(({ lot, shipped }, index) => shipped < lot && products[index].shipmentSize > 0)) {
    const buy = problem.given.raw ? " and buy the Raw material for the lot" : "";
    const text =
      `Shipped counts the whole shipments that one lot fills, as the paper does. To meet demand, make the Lot${buy}: ` +
      "the remainder goes out with later shipments.";
    messages.push(note(text));
  }
  return messages;
}

function lotDecisions({ products, given }: Problem, { runs }: Plan): Decision[] {
  return runs.flatMap(({ lot, orders, shipments = 0 }, index) => {
    const { name } = products[index];
    return [
      { name: `Lot of ${name}`, value: lot },
      ...(given.raw ? [{ name: `Raw orders for ${name} in a cycle`, value: orders, structural: true }] : []),
      ...(given.shipments
        ? [{ name: `Shipments of ${name} in a cycle`, value: shipments, structural: true }]
        : []),
    ];
  });
}

const SUMMARIES = {
  common: commonSummary,
  "power of two": frequenciesSummary,
  independent: independentSummary,
};

export function present(problem: Problem, plan: Plan): Presentation {
  // Independent cycles need never come round together, so they have no timetable.
  const schedule = independent.isActive(problem) ? undefined : scheduleOf(problem, plan);
  const summary = SUMMARIES[problem.frequencies](problem, plan);
  return {
    ...summary,
    views: [
      planView(problem, plan),
      costsView(problem, plan),
      ...(schedule ? [scheduleView(problem, schedule)] : []),
    ],
    charts: charts(problem, plan, schedule),
    decisions: [...summary.decisions, ...lotDecisions(problem, plan)],
    decisionTable: cycleTable(
      "Product",
      problem.products.map(({ name }, index) => [name, plan.runs[index].cycle]),
    ),
    messages: [...summary.messages, ...cautions(problem, plan)],
  };
}
