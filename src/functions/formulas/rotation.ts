import { call } from "../call";

/**
 * Plans the cycle and lot sizes of products that share one machine, at the least cost.
 * @customfunction ROTATIONPLAN
 * @param products Rates, costs, shipment size and setup time of each product. Usually Rotation_Products.
 * @param settings Method, Cycle, Raw holding and Whole shipment. Usually Rotation_Settings.
 * @param view What to show: plan (default), costs, schedule, summary, messages, total or limits.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/rotation.html
 */
export function rotationPlan(
  products: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("rotation", [products, settings, view], caller),
  );
}
