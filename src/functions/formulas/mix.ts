import { call } from "../call";

/**
 * Plans which materials one plant should buy and use, for the most profit.
 * @customfunction MIXPLAN
 * @param parameters Prices, times, defect rates, demand and settings, by name. Usually Mix_Parameters.
 * @param view What to show: plan (default), orders, production, deliveries, hours, robust, switch points, summary, messages, total or limits.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/mix.html
 */
export function mixPlan(
  parameters: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) => formulas.plan("mix", [parameters, view], caller));
}
