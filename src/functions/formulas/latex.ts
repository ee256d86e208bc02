import { call } from "../call";

/**
 * Plans what to buy of a perishable, from whom, at what age and on which trucks, at the least cost.
 * @customfunction LATEXPLAN
 * @param supply Offers: price and capacity by supplier, period and age. Usually Latex_Supply.
 * @param periods Demand, holding cost, expiry cost and opening stock by period. Usually Latex_Periods.
 * @param trucks Trip cost and load of each supplier's trucks. Usually Latex_Trucks.
 * @param settings Shelf life, Gap, Time limit and Solver. Usually Latex_Settings.
 * @param view What to show: plan (default), stock, trips, summary, messages, total, limits or proposal.
 * @param fixed Purchases to keep exactly as given. Usually Latex_Fixed.
 * @param proposal A plan of your own, to be priced. Usually Latex_Proposal.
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
  fixed?: unknown[][],
  proposal?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.plan("latex", [supply, periods, trucks, settings, view, fixed, proposal], caller),
  );
}
