import { call } from "../call";

/**
 * Forecasts each item's demand from its past sales, as a table that a plan can take as its demand.
 * @customfunction DEMANDFORECAST
 * @param history Past sales: lines with an item, a date and a quantity, or a matrix. Usually Purchase_History.
 * @param settings Period length, Plan from and Horizon. Usually Purchase_Settings.
 * @param view What to show: forecast (default), accuracy or messages.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/forecast.html
 */
export function demandForecast(
  history: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) => formulas.forecast([history, settings, view], caller));
}
