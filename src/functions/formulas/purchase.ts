import { call } from "../call";

/**
 * Plans what to order, from whom and when, to meet demand at the least cost.
 * @customfunction PURCHASEPLAN
 * @param offers The price list: supplier, item, price and any terms. Usually Purchase_Offers.
 * @param demand What is needed of each item in each period. Usually Purchase_Demand. Optional beside a history.
 * @param items Opening stock, holding cost, shelf life and safety stock by item. Usually Purchase_Items.
 * @param suppliers Order cost, lead time, minimum value and trucks by supplier. Usually Purchase_Suppliers.
 * @param settings Storage, Budget, Plan from, Gap, Time limit and Solver. Usually Purchase_Settings.
 * @param view What to show: plan (default), deliveries, stock, shortages, summary, messages, total, limits, proposal, forecast or accuracy.
 * @param stock Batches on hand, with their use-by dates. Usually Purchase_Stock.
 * @param orders Orders that are already placed. Usually Purchase_Orders.
 * @param fixed New orders to keep exactly as given. Usually Purchase_Fixed.
 * @param proposal A plan of your own, to be priced. Usually Purchase_Proposal.
 * @param history Past sales, from which the demand is forecast. Usually Purchase_History.
 * @param recipes What each product is made of: product, item and usage. Usually Purchase_Recipes.
 * @cancelable
 * @requiresParameterAddresses
 * @helpurl help/purchase.html
 */
export function purchasePlan(
  offers: unknown[][],
  demand?: unknown[][],
  items?: unknown[][],
  suppliers?: unknown[][],
  settings?: unknown[][],
  view?: unknown,
  stock?: unknown[][],
  orders?: unknown[][],
  fixed?: unknown[][],
  proposal?: unknown[][],
  history?: unknown[][],
  recipes?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const given = [
    offers,
    demand,
    items,
    suppliers,
    settings,
    view,
    stock,
    orders,
    fixed,
    proposal,
    history,
    recipes,
  ];
  return call(invocation, (formulas, caller) => formulas.plan("purchase", given, caller));
}
