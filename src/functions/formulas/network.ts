import { call } from "../call";

/**
 * Plans materials, production and deliveries across suppliers, plants and retailers, for the most profit.
 * @customfunction NETWORKPLAN
 * @param materials Unit time and defect rate of each material. Usually Network_Materials.
 * @param supply Price and capacity by supplier and material. Usually Network_Supply.
 * @param plants Capacity, hour cost and selling price of each plant. Usually Network_Plants.
 * @param retailers Demand of each retailer. Usually Network_Retailers.
 * @param lanes Transport cost of each lane that exists. Usually Network_Lanes.
 * @param settings Shortage cost, Fill rate, Robust budget, Balance and solver settings. Usually Network_Settings.
 * @param view What to show: plan (default), orders, production, deliveries, hours, robust, switch points, summary, messages, total or limits.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/network.html
 */
export function networkPlan(
  materials: unknown[][],
  supply: unknown[][],
  plants: unknown[][],
  retailers: unknown[][],
  lanes: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("network", [materials, supply, plants, retailers, lanes, settings, view], caller),
  );
}
