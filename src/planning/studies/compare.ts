import type { Model } from "../../models/model";
import type { Format, Shown, View } from "../../models/presentation";
import { amount, describeMessage } from "../../tables/message";
import { sameAmount } from "../decisions/rows";
import { improvement, objectiveTitle } from "../result";
import type { Planner, Request, Result, Study, StudyControl } from "../types";
import { batchMessages, decisionsOf, difference, goalIn, hasPlan, solveAll, statusText } from "./batch";

export interface Case {
  readonly name: string;
  readonly request: Request;
}

type Results = readonly (Result | undefined)[];

/** Each decision on which any plan differs from the first, with its value in every plan. */
function changedDecisions(results: Results): Shown[][] {
  const plans = results.map((result) => (hasPlan(result) ? decisionsOf(result) : undefined));
  const names = new Set(plans.flatMap((plan) => [...(plan?.keys() ?? [])]));
  return [...names]
    .map((name) => [name, ...plans.map((plan) => (plan ? (plan.get(name)?.value ?? 0) : ""))])
    .filter((row) => {
      const values = row.filter((cell) => typeof cell === "number");
      return values.some((value) => !sameAmount(value, values[0]));
    });
}

function sideBySide(model: Model, results: Results, changed: readonly Shown[][]) {
  const [base] = results;
  const line = (
    label: string,
    format: Format,
    value: (result: Result, column: number) => Shown | undefined,
  ) => ({
    format,
    cells: [
      label,
      ...results.map((result, column) => (hasPlan(result) ? (value(result, column) ?? "") : "")),
    ],
  });
  const against = (result: Result) =>
    hasPlan(base) && hasPlan(result) ? difference(result.objective, base.objective) : undefined;
  const planned = results.filter(hasPlan);
  const parts = new Set(planned.flatMap((result) => result.parts.map((part) => part.label)));
  const tracked = new Map(
    planned.flatMap(({ facts }) =>
      facts.filter((fact) => fact.tracked).map((fact) => [fact.label, fact.format]),
    ),
  );

  return [
    { format: "text" as const, cells: ["Status", ...results.map(statusText)] },
    line(objectiveTitle(goalIn(model, results)), "money", (result) => result.objective ?? undefined),
    line("Difference from the base", "money", against),
    line("Difference in percent", "percent", (result) =>
      base?.objective ? (against(result) ?? 0) / Math.abs(base.objective) : undefined,
    ),
    line("Gap", "percent", (result) => result.gap ?? undefined),
    ...[...parts].map((label) =>
      line(label, "money", (result) => result.parts.find((part) => part.label === label)?.value ?? 0),
    ),
    ...[...tracked].map(([label, format]) =>
      line(label, format, (result) => result.facts.find((fact) => fact.label === label)?.value),
    ),
    line("Decisions changed", "count", (_, column) =>
      hasPlan(base)
        ? changed.filter((row) => !sameAmount(Number(row[column + 1]), Number(row[1]))).length
        : undefined,
    ),
  ];
}

function headlineOf(model: Model, cases: readonly Case[], results: Results): string {
  const planned = results.flatMap((result, index) =>
    hasPlan(result) ? [{ ...cases[index], ...result }] : [],
  );
  if (planned.length === 0) return "None of these has a plan.";
  const best = planned.reduce((a, b) =>
    improvement(goalIn(model, results), a.objective, b.objective) > 0 ? b : a,
  );
  const praise = goalIn(model, results) === "cost" ? "costs least" : "earns most";
  const without = cases.length - planned.length;
  return (
    `${best.name} ${praise}, at ${amount(best.objective)}.` +
    (without > 0 ? ` ${without} of the ${cases.length} ${without === 1 ? "has" : "have"} no plan.` : "")
  );
}

/** The first case is the base. A case without a plan says why, and the rest go on. */
export async function compare(
  planner: Planner,
  model: Model,
  cases: readonly Case[],
  control?: StudyControl,
): Promise<Study> {
  const results = await solveAll(
    planner,
    cases.map((each) => each.request),
    control,
  );
  const changed = changedDecisions(results);
  const lines = sideBySide(model, results, changed);
  const columnsAfter = (header: string): View["columns"] => [
    { header, format: "text" },
    ...cases.map(({ name }) => ({ header: name, format: "precise" as const })),
  ];
  const title = objectiveTitle(goalIn(model, results));

  const common = batchMessages(results);
  const said = new Set(common.map(describeMessage));
  const own = results.flatMap((result, index) =>
    (result?.messages ?? [])
      .filter((message) => message.severity !== "note" && !said.has(describeMessage(message)))
      .map((message) => ({
        ...message,
        // That a scenario is impossible is one of the answers, and no fault.
        severity: result?.status === "infeasible" ? ("warning" as const) : message.severity,
        text: `${cases[index].name}: ${message.text}`,
      })),
  );

  return {
    model: model.name,
    kind: "comparison",
    title: "Scenarios side by side",
    headline: headlineOf(model, cases, results),
    views: [
      {
        name: "totals",
        title: "Side by side",
        columns: columnsAfter("Item"),
        rows: lines.map((line) => line.cells),
        rowFormats: lines.map((line) => line.format),
      },
      { name: "changes", title: "Decisions that change", columns: columnsAfter("Decision"), rows: changed },
    ],
    charts: [
      {
        title: `${title} by scenario`,
        kind: "column",
        categoryTitle: "Scenario",
        valueTitle: title,
        format: "money",
        categories: cases.map((each) => each.name),
        series: [{ name: title, style: "bar", values: results.map((result) => result?.objective ?? null) }],
      },
    ],
    messages: [...common, ...own],
  };
}
