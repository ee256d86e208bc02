import type { IntegerModel } from "../../shared/general-solve";
import { Formulation } from "../formulation";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { budget } from "./orders/budget";
import { capacity } from "./orders/capacity";
import { fixed } from "./orders/fixed";
import { leadTime } from "./orders/lead-time";
import { lineCost } from "./orders/line-cost";
import { minimumOrder } from "./orders/minimum-order";
import { minimumValue } from "./orders/minimum-value";
import { orderCost } from "./orders/order-cost";
import { orderMultiple } from "./orders/order-multiple";
import { placedOrders } from "./orders/placed-orders";
import { priceBreaks } from "./orders/price-breaks";
import { trucks } from "./orders/trucks";
import type { PurchaseRule } from "./rule";
import { ageCosts } from "./stock/age-costs";
import { backorders } from "./stock/backorders";
import { closingStock } from "./stock/closing-stock";
import { demand } from "./stock/demand";
import { holding } from "./stock/holding";
import { lostSales } from "./stock/lost-sales";
import { oldestFirst } from "./stock/oldest-first";
import { safetyStock } from "./stock/safety-stock";
import { serveFromStock } from "./stock/serve-from-stock";
import { shelfLife } from "./stock/shelf-life";
import { storage } from "./stock/storage";
import { worthBuyingUnder } from "./worth-buying";

/**
 * In the order in which they are formulated. Limits on an order come first, which tightens the big Ms of the others.
 * Whatever adds to the arrivals or lets demand go short comes before `demand`, and the rules on use come after it.
 */
export const rules = {
  capacity,
  leadTime,
  fixed,
  priceBreaks,
  minimumOrder,
  orderMultiple,
  lineCost,
  orderCost,
  minimumValue,
  trucks,
  budget,
  placedOrders,
  holding,
  shelfLife,
  ageCosts,
  safetyStock,
  closingStock,
  storage,
  lostSales,
  backorders,
  demand,
  oldestFirst,
  serveFromStock,
} as const;

export const RULES: readonly PurchaseRule[] = Object.values(rules);

export const integerModel: IntegerModel<Problem, Formulation, Plan> = {
  rules: RULES,
  declare: (problem) => new Formulation(problem, worthBuyingUnder(RULES, problem)),
  planOf: (formulation, values) => formulation.planOf(values),
};
