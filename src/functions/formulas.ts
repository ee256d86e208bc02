/*
 * The build reads these comments and signatures to write functions.json and to register each function. Everything
 * else is loaded on the first call, so that registering waits for nothing.
 */
import { call } from "./call";

/**
 * Plans what to buy of a perishable, from whom, at what age and on which trucks, at the least cost.
 * @customfunction LATEXPLAN
 * @param supply Offers: price and capacity by supplier, period and age. Usually Latex_Supply.
 * @param periods Demand, holding cost, expiry cost and opening stock by period. Usually Latex_Periods.
 * @param trucks Trip cost and load of each supplier's trucks. Usually Latex_Trucks.
 * @param settings Shelf life, Gap, Time limit and Solver. Usually Latex_Settings.
 * @param view What to show: plan (default), stock, trips, summary, messages, total or limits.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/latex.html
 */
export function latexPlan(
  supply: unknown[][],
  periods: unknown[][],
  trucks: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("latex", [supply, periods, trucks, settings, view], caller),
  );
}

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

/**
 * Plans the kanbans, production and truck trips that keep a depot stocked, at the least cost.
 * @customfunction DEPOTPLAN
 * @param demand Demand by item and period. Usually Depot_Demand.
 * @param items Stocks, cost, time and size of each item at each stage. Usually Depot_Items.
 * @param stages Operating time by stage and period. Usually Depot_Stages.
 * @param settings Lead time, loads, depot space and trip cost. Usually Depot_Settings.
 * @param transit Stock on its way, by item and period of arrival. Usually Depot_Transit.
 * @param view What to show: plan (default), kanbans, shipments, trips, production, orders, stock, capacity, summary, messages, total or limits.
 * @param safety Safety stock for single periods. Usually Depot_Safety.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/depot.html
 */
export function depotPlan(
  demand: unknown[][],
  items: unknown[][],
  stages: unknown[][],
  settings: unknown[][],
  transit?: unknown[][],
  view?: unknown,
  safety?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("depot", [demand, items, stages, settings, transit, view, safety], caller),
  );
}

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

/**
 * Gives a copy of a table with a scenario's changes, to feed any Lotwise formula.
 * @customfunction WITHSCENARIO
 * @param table The table to change, such as Latex_Supply.
 * @param tableName The table's name in the scenario's rules, in quotes, such as "Latex_Supply".
 * @param scenarios The table of scenarios. Usually Scenarios.
 * @param name The scenario to apply, such as "Prices +30%". A blank changes nothing.
 * @requiresParameterAddresses
 * @helpurl help/scenarios.html
 */
export function withScenario(
  table: unknown[][],
  tableName: unknown,
  scenarios: unknown[][],
  name: unknown,
  invocation?: CustomFunctions.Invocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.withScenario([table, tableName, scenarios, name], caller),
  );
}
