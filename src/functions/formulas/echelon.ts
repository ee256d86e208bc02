import { call } from "../call";

/**
 * Plans how often each site of a supply tree reorders, at the least cost.
 * @customfunction ECHELONPLAN
 * @param sites Each site with its supplier, order cost and holding cost. Usually Echelon_Sites.
 * @param demand Each retailer's demand, for the year, by month or as coefficients. Usually Echelon_Demand.
 * @param settings Production rate, Base period, and how to plan. Usually Echelon_Settings.
 * @param view What to show: plan (default), costs, lots, fit, months, summary, messages, total, limits or proposal.
 * @param fixed Cycles to keep exactly. Usually Echelon_Fixed.
 * @param proposal Your own cycles, to be priced beside the optimum. Usually Echelon_Proposal.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/echelon.html
 */
export function echelonPlan(
  sites: unknown[][],
  demand: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("echelon", [sites, demand, settings, view, fixed, proposal], caller),
  );
}
