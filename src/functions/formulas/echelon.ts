import { call } from "../call";

/**
 * Plans how often each site of a supply tree reorders under seasonal demand, at the least cost.
 * @customfunction ECHELONPLAN
 * @param sites Each site with its supplier, order cost and holding cost. Usually Echelon_Sites.
 * @param demand Each retailer's demand, as coefficients or by month. Usually Echelon_Demand.
 * @param settings Production rate, and how to plan. Usually Echelon_Settings.
 * @param view What to show: plan (default), costs, lots, fit, months, summary, messages, total or limits.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/echelon.html
 */
export function echelonPlan(
  sites: unknown[][],
  demand: unknown[][],
  settings: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("echelon", [sites, demand, settings, view], caller),
  );
}
