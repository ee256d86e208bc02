import type { Model } from "../../models/model";
import type { Chart, Shown } from "../../models/presentation";
import { searchFields } from "../../models/search";
import { amount, figure, hasErrors, note, Refusal } from "../../tables/message";
import { objectiveTitle } from "../result";
import type { Planner, Request, Result, Study, StudyControl } from "../types";
import { batchMessages, difference, goalIn, hasPlan, solveAll } from "./batch";
import { clipLength, whyLong } from "./long-bars";

const STEPS = [
  { name: "10% lower", factor: 0.9 },
  { name: "10% higher", factor: 1.1 },
];
const MOST_BARS = 12;

interface Effect {
  readonly name: string;
  readonly table: string;
  /** For each step. */
  readonly results: readonly (Result | undefined)[];
  readonly shifts: readonly (number | null)[];
  readonly swing: number;
}

async function inputsToMove(planner: Planner, model: Model, request: Request) {
  const { tables, messages } = await planner.inspect(request);
  if (hasErrors(messages)) throw new Refusal(messages);
  const ofSearch = new Set<string>(Object.values(searchFields).map((field) => field.name));
  const decisions = [model.tables.fixed?.name, model.tables.proposal?.name];
  const inputs = tables
    .filter(({ table }) => !decisions.includes(table))
    .flatMap(({ table, inputs }) =>
      inputs
        .filter(
          ({ field, range }) =>
            range?.some((end) => end !== 0 && Number.isFinite(end)) && !ofSearch.has(field),
        )
        .map(({ field }) => ({ table, field })),
    );
  return inputs.map(({ table, field }) => {
    const shared = inputs.some((other) => other.field === field && other.table !== table);
    return { table, field, name: shared ? `${field} (${table})` : field };
  });
}

function tornado(title: string, effects: readonly Effect[], longest: number): Chart {
  // Bars stack, so two that point the same way each get a line of their own.
  const bars = effects
    .filter((effect) => effect.swing > 0)
    .slice(0, MOST_BARS)
    .flatMap(({ name, shifts }) =>
      (shifts[0] ?? 0) * (shifts[1] ?? 0) > 0
        ? STEPS.map((step, own) => ({
            name: `${name}, ${step.name}`,
            shifts: shifts.map((shift, index) => (index === own ? shift : null)),
          }))
        : [{ name, shifts }],
    );
  return {
    title: "What matters most",
    kind: "bar",
    categoryTitle: "Input",
    valueTitle: `Change in ${title.toLowerCase()}`,
    format: "money",
    categories: bars.map(({ name, shifts }) => {
      const clipped = shifts.flatMap((shift) =>
        shift !== null && Math.abs(shift) > longest ? figure(shift, 0) : [],
      );
      return clipped.length > 0 ? `${name} (cut short: ${clipped.join(" and ")})` : name;
    }),
    series: STEPS.map(({ name }, step) => ({
      name,
      style: "bar",
      values: bars.map(
        ({ shifts: { [step]: shift } }) => shift && Math.sign(shift) * Math.min(Math.abs(shift), longest),
      ),
    })),
  };
}

function noteOf({ results }: Effect): string {
  return results
    .flatMap((result, step) =>
      hasPlan(result) ? [] : [`${STEPS[step].name}: ${result?.headline ?? "not solved."}`],
    )
    .join(" ");
}

function headlineOf(title: string, effects: readonly Effect[]): string {
  const [first] = effects;
  const largest = Math.max(0, ...(first?.shifts ?? []).map((shift) => Math.abs(shift ?? 0)));
  const fragile = effects.filter(({ results }) => results.some((result) => result?.status === "infeasible"));
  return (
    (largest > 0
      ? `${first.name} matters most: moving it by 10% moves the ${title.toLowerCase()} by up to ${amount(largest)}.`
      : `No input that was tried moves the ${title.toLowerCase()}.`) +
    (fragile.length > 0
      ? ` A 10% move leaves no plan for: ${fragile.map((effect) => effect.name).join(", ")}.`
      : "")
  );
}

/** Moves each input by 10% each way, in all of its rows at once. */
export async function sensitivity(
  planner: Planner,
  model: Model,
  base: Request,
  control?: StudyControl,
): Promise<Study> {
  const inputs = await inputsToMove(planner, model, base);
  const moved = inputs.flatMap(({ table, field }) =>
    STEPS.map(({ factor }): Request => {
      const change = { table, field, where: [], operation: "multiply", value: factor } as const;
      return { ...base, changes: [...(base.changes ?? []), change] };
    }),
  );
  const all = await solveAll(planner, [base, ...moved], control);
  const [centre, ...around] = all;
  if (centre && !hasPlan(centre)) throw new Refusal(centre.messages);

  const effects = inputs
    .map(({ name, table }, index): Effect => {
      const results = around.slice(STEPS.length * index, STEPS.length * (index + 1));
      const shifts = results.map((result) =>
        hasPlan(result) && hasPlan(centre) ? difference(result.objective, centre.objective) : null,
      );
      const ends = [0, ...shifts.map((shift) => shift ?? 0)];
      return { name, table, results, shifts, swing: Math.max(...ends) - Math.min(...ends) };
    })
    .sort((a, b) => b.swing - a.swing);

  const title = objectiveTitle(goalIn(model, all));
  const longest = clipLength(effects.flatMap(({ shifts }) => shifts.flatMap((shift) => shift || [])));
  const chart = tornado(title, effects, longest);
  const reasons = effects.flatMap(({ name, shifts, results }) =>
    results.flatMap((result, step) =>
      centre && result && Math.abs(shifts[step] ?? 0) > longest
        ? note(
            `The bar for ${name}, ${STEPS[step].name}, is cut short so that the others can be seen. ${whyLong(centre, result)}`,
          )
        : [],
    ),
  );
  return {
    model: model.name,
    kind: "sensitivity",
    title: "What matters most",
    headline: headlineOf(title, effects),
    views: [
      {
        name: "effects",
        title: `Change in ${title.toLowerCase()}${hasPlan(centre) ? ` from ${amount(centre.objective)}` : ""}`,
        columns: [
          { header: "Input", format: "text" },
          { header: "Table", format: "text" },
          ...STEPS.map(({ name }) => ({ header: name, format: "money" as const })),
          { header: "Swing", format: "money" },
          { header: "Note", format: "text" },
        ],
        rows: effects.map((effect): Shown[] => {
          const { name, table, shifts, swing } = effect;
          return [name, table, ...shifts.map((shift) => shift ?? ""), swing, noteOf(effect)];
        }),
      },
    ],
    charts: chart.categories.length > 0 ? [chart] : [],
    messages: [...batchMessages(all), ...reasons],
  };
}
