import { call } from "../call";

/**
 * Plans the kanbans, production and truck trips that keep a depot stocked, at the least cost.
 * @customfunction DEPOTPLAN
 * @param demand Demand by item and period. Usually Depot_Demand.
 * @param items Each item's stock, cost and container, at the depot and at any stages. Usually Depot_Items.
 * @param stages Operating time by stage, if there are stages. Usually Depot_Stages.
 * @param settings Lead time, loads, depot space and trip cost. Usually Depot_Settings.
 * @param transit Stock on its way, by item and period of arrival. Usually Depot_Transit.
 * @param view What to show: plan (default), kanbans, shipments, trips, production, orders, stock, capacity, summary, messages, total, limits or proposal.
 * @param safety Safety stock for single periods. Usually Depot_Safety.
 * @param fixed Kanbans to keep exactly. Usually Depot_Fixed.
 * @param proposal Your own kanbans, to be priced beside the optimum. Usually Depot_Proposal.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/depot.html
 */
export function depotPlan(
  demand: unknown[][],
  items: unknown[][],
  stages?: unknown[][],
  settings?: unknown[][],
  transit?: unknown[][],
  view?: unknown,
  safety?: unknown[][],
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("depot", [demand, items, stages, settings, transit, view, safety, fixed, proposal], caller),
  );
}
