import { findModel } from "../../models";
import { writeProgram } from "../../solver/export";
import type { EngineLoader } from "../../solver/load";
import type { Amendment } from "../../tables/amendment";
import { condensed } from "../../tables/condense";
import { describeTables } from "../../tables/describe";
import type { Inputs } from "../../tables/grid";
import { error, messagesOf, type Message } from "../../tables/message";
import { amendTables, listEntries } from "../../tables/writing/amend";
import type { Entry } from "../../tables/writing/entries";
import { runForecast } from "../forecast";
import { prepare } from "../prepare";
import { runModel } from "../run";
import type { Update } from "../state";
import type { ExportFormat, Inspection, Request, Result, Study } from "../types";

/** What a worker does. A refusal comes back as data, since an error loses its messages between threads. */
export interface Service {
  solve(request: Request): Promise<Result>;
  inspect(request: Request): Promise<Inspection>;
  forecast(request: Request): Promise<Study>;
  export(request: Request, format: ExportFormat): Promise<string | readonly Message[]>;
  amend(request: Request, amendments: readonly Amendment[]): Promise<{ tables: Inputs } | readonly Message[]>;
  entries(request: Request, table: string): Promise<Entry[]>;
  warm(): Promise<void>;
}

export function createService(loadEngine: EngineLoader, report: (update: Update) => void): Service {
  return {
    solve: async (request) => runModel(findModel(request.model), request, loadEngine, report),

    async inspect(request) {
      const model = findModel(request.model);
      return {
        tables: describeTables(model.tables, request.inputs),
        messages: condensed(prepare(model, request).messages),
      };
    },

    forecast: async (request) => runForecast(request),

    async export(request, format) {
      try {
        const model = findModel(request.model);
        if (!model.program) {
          return [error(`The ${model.name} model is not an integer program, so it has no LP or MPS form.`)];
        }
        const { problem, messages } = prepare(model, request);
        return problem === undefined ? messages : writeProgram(model.program(problem), format);
      } catch (thrown) {
        return messagesOf(thrown);
      }
    },

    async amend({ model, inputs }, amendments) {
      try {
        return { tables: amendTables(findModel(model).tables, inputs, amendments) };
      } catch (thrown) {
        return messagesOf(thrown);
      }
    },

    entries: async ({ model, inputs }, table) => listEntries(findModel(model).tables, inputs, table),

    async warm() {
      await loadEngine("auto");
    },
  };
}
