import { planner } from "./cli/books";
import type {
  Cell,
  Report,
  ServeOptions,
  Serving,
  SolveOptions,
  TableCells,
  WorkbookOptions,
} from "./cli/public";
import { forecastReport, reportOf } from "./cli/report";
import { serveFolder } from "./cli/server";
import { solveBook } from "./cli/commands/solve";
import { findModel, MODELS } from "./models";
import type { Model } from "./models/model";
import { FORECASTING_MODEL } from "./planning/forecast";
import type { Inputs } from "./tables/grid";
import { hasErrors, Refusal } from "./tables/message";
import { sameName, suggestion } from "./tables/names";

export type * from "./cli/public";

/** The names that `solve` takes. */
export const models: readonly string[] = MODELS.map(({ name }) => name);

/** A fresh copy of a model's example, to change and to give to `solve`. */
export function exampleTables(model: string): Record<string, Cell[][]> {
  return structuredClone(findModel(model).example.tables) as Record<string, Cell[][]>;
}

function inputsOf(found: Model, tables: TableCells): Inputs {
  const names = Object.values(found.tables).map(({ name }) => name);
  const inputs = Object.entries(tables).map(([given, cells]) => {
    const name = names.find((candidate) => sameName(candidate, given));
    if (name === undefined) {
      throw new Refusal(`The ${found.name} model has no table "${given}". ${suggestion(given, names)}`);
    }
    if (!Array.isArray(cells) || !cells.every(Array.isArray))
      throw new Refusal(`Give ${name} as an array of rows.`);
    return [name, { cells }] as const;
  });
  return Object.fromEntries(inputs);
}

/** Solves tables held in memory. Bad data gives a report with messages; an unknown model or table rejects. */
export async function solve(model: string, tables: TableCells, options: SolveOptions = {}): Promise<Report> {
  const found = findModel(model);
  const request = { model: found.name, inputs: inputsOf(found, tables), limits: options.limits };
  return reportOf(await planner().solve(request, { signal: options.signal }));
}

/** Forecasts from `Purchase_History`, and `Purchase_Settings` if it is given. Bad data gives a report with messages. */
export async function forecast(tables: TableCells): Promise<Report> {
  const request = { model: FORECASTING_MODEL.name, inputs: inputsOf(FORECASTING_MODEL, tables) };
  const started = performance.now();
  const study = await planner().forecast(request);
  return forecastReport(study, (performance.now() - started) / 1000);
}

/** What `lotwise solve` does. It rejects if the file cannot be read, holds nothing to solve, or `out` fails. */
export async function solveWorkbook(path: string, options: WorkbookOptions = {}): Promise<Report[]> {
  const { results, writing } = await solveBook(path, options);
  if (hasErrors(writing)) throw new Refusal(writing);
  return results.map((result) => reportOf({ ...result, messages: [...result.messages, ...writing] }));
}

/** What `lotwise serve` does. */
export function serve(options: ServeOptions = {}): Promise<Serving> {
  return serveFolder(options);
}
