import { call } from "../call";

/**
 * Plans the cycle and lot sizes of products that share one machine, at the least cost.
 * @customfunction ROTATIONPLAN
 * @param products Demand, setup cost and holding cost of each product, with any rates and times. Usually Rotation_Products.
 * @param settings Working hours, Base period, Frequencies, and how to plan. Usually Rotation_Settings.
 * @param view What to show: plan (default), costs, schedule, summary, messages, total, limits or proposal.
 * @param fixed Cycles to keep exactly. Usually Rotation_Fixed.
 * @param proposal Your own cycles, to be priced beside the optimum. Usually Rotation_Proposal.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/rotation.html
 */
export function rotationPlan(
  products: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("rotation", [products, settings, view, fixed, proposal], caller),
  );
}
