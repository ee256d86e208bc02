import { FORECASTING_MODEL, resolveForecastView } from "../planning/forecast";
import { viewCells } from "../planning/spill";
import { browserPlanner } from "../planning/workers/browser";
import { Refusal } from "../tables/message";
import { tablesOf, textOf } from "./arguments";
import { NoAnswer, type Caller } from "./caller";
import { currentChoices } from "./choices";
import { deliverable } from "./deliverable";

export async function forecast(values: readonly unknown[], caller: Caller): Promise<unknown[][]> {
  const { name: model, tables: declared, forecasting } = FORECASTING_MODEL;
  const names = forecasting.formula.arguments;
  const wanted = resolveForecastView(textOf(values[names.indexOf("view")], "view"));
  const tables = tablesOf(declared, names, values, caller);
  if (caller.preview) throw new NoAnswer("Lotwise forecasts when you enter the formula.");

  const inputs = (await currentChoices())(declared, Object.fromEntries(tables));
  const { views, messages } = await browserPlanner().forecast({ model, inputs });
  const view = views.find(({ name }) => name === wanted);
  if (!view) throw new Refusal(messages.filter(({ severity }) => severity === "error"));
  return deliverable(
    viewCells(view),
    tables.map(([, grid]) => grid),
  );
}
