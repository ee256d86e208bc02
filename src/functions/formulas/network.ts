import { call } from "../call";

// Plants, retailers and lanes are needed, but no required argument may follow an optional one. The reader asks for them.
/**
 * Plans which plants work, what they buy and whom they serve, for the least cost or the most profit.
 * @customfunction NETWORKPLAN
 * @param materials Unit time and defect rate of each material. Leave out for plain goods. Usually Network_Materials.
 * @param supply Price and capacity by supplier. Leave out if the plants make the goods. Usually Network_Supply.
 * @param plants Required. Capacity, costs and any selling price of each plant. Usually Network_Plants.
 * @param retailers Required. Demand of each retailer. Usually Network_Retailers.
 * @param lanes Required. Cost and any limits of each lane that exists, as a list or a matrix. Usually Network_Lanes.
 * @param settings Shortage cost, Fill rate, Most plants, Robust budget, Balance and solver settings. Usually Network_Settings.
 * @param view What to show: plan (default), orders, production, deliveries, hours, robust, switch points, plants, summary, messages, total, limits or proposal.
 * @param fixed Flows to keep exactly. Usually Network_Fixed.
 * @param proposal Your own flows, to be priced beside the optimum. Usually Network_Proposal.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/network.html
 */
export function networkPlan(
  materials?: unknown[][],
  supply?: unknown[][],
  plants?: unknown[][],
  retailers?: unknown[][],
  lanes?: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan(
      "network",
      [materials, supply, plants, retailers, lanes, settings, view, fixed, proposal],
      caller,
    ),
  );
}
