import { call } from "../call";

/**
 * Plans which materials one plant should buy and use, for the most profit or the least cost.
 * @customfunction MIXPLAN
 * @param parameters Prices, times, defect rates, demand and settings, by name. Usually Mix_Parameters.
 * @param view What to show: plan (default), orders, production, deliveries, hours, robust, switch points, summary, messages, total, limits or proposal.
 * @param fixed Quantities to keep exactly. Usually Mix_Fixed.
 * @param proposal Your own quantities, to be priced beside the optimum. Usually Mix_Proposal.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/mix.html
 */
export function mixPlan(
  parameters: unknown[][],
  view?: unknown,
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("mix", [parameters, view, fixed, proposal], caller),
  );
}
