import type { Axis, Model, Sweep } from "../../models/model";
import type { Chart, Column, Format, Series, Shown, View } from "../../models/presentation";
import type { Change } from "../../tables/change";
import { amount, figure, note, Refusal } from "../../tables/message";
import { sameAmount } from "../decisions/rows";
import { objectiveTitle } from "../result";
import type { Planner, Request, Result, Study, StudyControl } from "../types";
import { batchMessages, decisionsOf, goalIn, hasPlan, solveAll, statusText } from "./batch";

export const MOST_SWEEP_POINTS = 2500;
const MOST_CHARTS = 5;
/** More could not be told apart, and Excel refuses a chart with over 255 series. */
const MOST_LINES = 20;
const MOST_CHANGES_NAMED = 2;

interface Point {
  readonly values: readonly number[];
  readonly result: Result | undefined;
  /** How the plan differs from that of the point before, or `""`. */
  readonly change: string;
}

interface Measure {
  readonly label: string;
  readonly format: Format;
  of(result: Result | undefined): number | null;
}

function axisTitle({ field, where, operation }: Axis): string {
  const scope = where.map((condition) => `${condition.field} ${condition.value}`).join(", ");
  const manner = { set: "", add: " added", multiply: " factor" }[operation];
  return `${field}${scope && ` (${scope})`}${manner}`;
}

/** Quantities drift at every step, so a change of plan is a decision that starts, ends or takes another form. */
function changeBetween(before: Result | undefined, after: Result | undefined): string {
  if (!before || !after) return "";
  if (!hasPlan(after)) return hasPlan(before) ? "No plan from here" : "";
  if (!hasPlan(before)) return "A plan exists from here";
  const [old, current] = [decisionsOf(before), decisionsOf(after)];
  const changes = [...new Map([...old, ...current]).values()].flatMap(({ name, structural }) => {
    const [from, to] = [old.get(name)?.value ?? 0, current.get(name)?.value ?? 0];
    const changed = structural ? !sameAmount(from, to) : (from === 0) !== (to === 0);
    return changed ? [`${name}: ${figure(from)} → ${figure(to)}`] : [];
  });
  const more = changes.length - MOST_CHANGES_NAMED;
  return [...changes.slice(0, MOST_CHANGES_NAMED), ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
}

function measuresOf(model: Model, results: readonly (Result | undefined)[]): Measure[] {
  const tracked = new Map(
    results.flatMap((result) =>
      (result?.facts ?? []).filter((fact) => fact.tracked).map((fact) => [fact.label, fact]),
    ),
  );
  return [
    {
      label: objectiveTitle(goalIn(model, results)),
      format: "money",
      of: (result) => result?.objective ?? null,
    },
    ...[...tracked.values()].map(({ label, format }) => ({
      label,
      format,
      of(result: Result | undefined) {
        const value = result?.facts.find((fact) => fact.label === label)?.value;
        return typeof value === "number" ? value : null;
      },
    })),
  ];
}

function tableOf(axes: readonly Axis[], lines: readonly Point[][], measures: readonly Measure[]): View {
  const columns: Column[] = [
    ...axes.map((axis) => ({ header: axisTitle(axis), format: "precise" as const })),
    { header: "Status", format: "text" },
    ...measures.map(({ label, format }) => ({ header: label, format })),
    { header: "Where the plan changes", format: "text" },
  ];
  const rows = lines.flat().map(({ values, result, change }): Shown[] => {
    const reason = result && !hasPlan(result) ? result.headline : "";
    const note = [change, reason].filter(Boolean).join(". ");
    return [...values, statusText(result), ...measures.map((measure) => measure.of(result) ?? ""), note];
  });
  return { name: "cases", title: "Each case", columns, rows };
}

function chartOf(axes: readonly Axis[], lines: readonly Point[][], measure: Measure, marked: boolean): Chart {
  const nameOf = ([{ values }]: readonly Point[]) =>
    axes.length > 1 ? `${axisTitle(axes[1])} ${figure(values[1], 4)}` : measure.label;
  const series = lines.map((line): Series => ({
    name: nameOf(line),
    style: "line",
    values: line.map((point) => measure.of(point.result)),
  }));
  // A series holds one mark at each step, so lines that change at the same step need one more.
  const marks = axes[0].values.map((_, step) =>
    lines.flatMap((line) => (marked && line[step].change ? (measure.of(line[step].result) ?? []) : [])),
  );
  for (let layer = 0; marks.some((values) => layer < values.length); layer++) {
    const name = layer === 0 ? "Plan changes" : `Plan changes (${layer + 1})`;
    series.push({ name, style: "point", values: marks.map((values) => values[layer] ?? null) });
  }
  return {
    title: `${measure.label} against ${axisTitle(axes[0])}`,
    kind: "scatter",
    categoryTitle: axisTitle(axes[0]),
    valueTitle: measure.label,
    format: measure.format,
    categories: axes[0].values,
    series,
  };
}

function headlineOf(points: readonly Point[], objective: Measure): string {
  const values = points.flatMap((point) => objective.of(point.result) ?? []);
  if (values.length === 0) return "No case has a plan.";
  const changes = points.filter((point) => point.change).length;
  return (
    `${objective.label} runs from ${amount(Math.min(...values))} to ${amount(Math.max(...values))}. ` +
    (changes === 0
      ? "The plan keeps its shape."
      : `The plan changes at ${changes} of the ${points.length} cases.`)
  );
}

function check(axes: readonly Axis[]): void {
  const count = axes.reduce((product, axis) => product * axis.values.length, 1);
  if (count === 0 || axes.some((axis) => !axis.values.every(Number.isFinite))) {
    throw new Refusal("Give each input of the sweep at least one value, and numbers only.");
  }
  if (count > MOST_SWEEP_POINTS) {
    throw new Refusal(
      `This sweep has ${figure(count, 0)} cases, and the limit is ${figure(MOST_SWEEP_POINTS, 0)}. Use fewer steps.`,
    );
  }
}

export async function sweep(
  planner: Planner,
  model: Model,
  base: Request,
  { name, axes, changes = [] }: Sweep,
  control?: StudyControl,
): Promise<Study> {
  check(axes);
  const grid = (axes[1]?.values.map((value) => [value]) ?? [[]]).map((second) =>
    axes[0].values.map((first) => [first, ...second]),
  );
  const changeAt = (value: number, index: number): Change => {
    const { table, field, where, operation } = axes[index];
    return { table, field, where, operation, value };
  };
  const requests = grid.flat().map((values) => ({
    ...base,
    changes: [...(base.changes ?? []), ...changes, ...values.map(changeAt)],
  }));
  const results = await solveAll(planner, requests, control);
  if (results.every((result) => result?.status === "invalid")) throw new Refusal(results[0]?.messages ?? []);

  const lines = grid.map((line, index) => {
    const own = results.slice(index * line.length, (index + 1) * line.length);
    return line.map((values, step) => ({
      values,
      result: own[step],
      change: changeBetween(own[step - 1], own[step]),
    }));
  });
  const step = Math.max(1, (lines.length - 1) / (MOST_LINES - 1));
  const drawn = lines.slice(0, MOST_LINES).map((_, index) => lines[Math.round(index * step)]);
  const thinned = `The charts draw ${drawn.length} of the ${figure(lines.length)} lines, evenly spread. The table has them all.`;
  const measures = measuresOf(model, results);
  const varies = (measure: Measure) => new Set(results.filter(hasPlan).map(measure.of)).size > 1;
  return {
    model: model.name,
    kind: "sweep",
    title: name,
    headline: headlineOf(lines.flat(), measures[0]),
    views: [tableOf(axes, lines, measures)],
    charts: measures
      .filter((measure, index) => index === 0 || varies(measure))
      .slice(0, MOST_CHARTS)
      .map((measure, index) => chartOf(axes, drawn, measure, index === 0)),
    messages: [...batchMessages(results), ...(drawn.length < lines.length ? [note(thinned)] : [])],
  };
}
