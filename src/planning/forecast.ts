import { MODELS } from "../models";
import type { Model } from "../models/model";
import { condensed } from "../tables/condense";
import type { Tables } from "../tables/declaration";
import { historyOf } from "../tables/history/declared";
import { describeMessage, hasErrors, note, type Message } from "../tables/message";
import { once } from "../tables/once";
import { readTables } from "../tables/read";
import { messagesView } from "./result";
import { viewAmong } from "./spill";
import type { Request, Study } from "./types";

export type ForecastingModel = Model & Required<Pick<Model, "forecasting">>;

/** The model whose tables a forecast reads when it is asked for by itself. */
export const FORECASTING_MODEL = MODELS.find((model) => model.forecasting) as ForecastingModel;

/** The views that a forecast has, the usual one first. */
export const FORECAST_VIEWS = [
  ...FORECASTING_MODEL.forecasting.views,
  { name: "messages", about: "Every error, warning and note, with its cell." },
];

export function resolveForecastView(typed: string): string {
  const names = FORECAST_VIEWS.map(({ name }) => name);
  return typed.trim() ? viewAmong(names, typed) : names[0];
}

/** The other tables are not read, but their declarations tell which settings there are. */
const allOptional = once((tables: Tables): Tables =>
  Object.fromEntries(Object.entries(tables).map(([key, table]) => [key, { ...table, optional: true }])),
);

/** Forecasts from the history and the settings alone. Bad input gives errors, and no view but the messages. */
export function runForecast({ inputs, changes, notices = [] }: Request): Study {
  const { name: model, tables, forecasting } = FORECASTING_MODEL;
  const names = forecasting.formula.arguments.flatMap((key) => (key === "view" ? [] : tables[key].name));
  const isOwn = ({ table }: { table?: string }) => table === undefined || names.includes(table);
  const { records, domains, units, ...reading } = readTables(
    allOptional(tables),
    Object.fromEntries(names.map((name) => [name, inputs[name]])),
    changes?.filter(isOwn),
  );
  const read = [...notices.filter(isOwn), ...reading.messages];
  const made = records && !hasErrors(read) ? forecasting.forecast(records, domains, units) : undefined;
  const table = historyOf(tables)?.forecasts ?? "";
  const unread: Message[] =
    inputs[table] && made?.views
      ? [
          note("Your own figures replace the forecast in a plan, and not in the forecast by itself.", {
            table,
          }),
        ]
      : [];
  const messages = condensed([...read, ...(made?.messages ?? []), ...unread]);
  return {
    model,
    kind: "forecast",
    title: "Forecast",
    headline: made?.headline ?? describeMessage(messages[0]),
    views: [...(made?.views ?? []), messagesView(messages)],
    charts: made?.charts ?? [],
    messages,
  };
}
