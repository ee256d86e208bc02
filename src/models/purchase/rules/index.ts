import { budget } from "./orders/budget";
import { capacity } from "./orders/capacity";
import { fixed } from "./orders/fixed";
import { freeDelivery } from "./orders/free-delivery";
import { incrementalDiscount } from "./orders/incremental-discount";
import { leadTime } from "./orders/lead-time";
import { lineCost } from "./orders/line-cost";
import { minimumOrder } from "./orders/minimum-order";
import { minimumValue } from "./orders/minimum-value";
import { orderCost } from "./orders/order-cost";
import { orderMultiple } from "./orders/order-multiple";
import { placedOrders } from "./orders/placed-orders";
import { priceBreaks } from "./orders/price-breaks";
import { supplierCapacity } from "./orders/supplier-capacity";
import { trucks } from "./orders/trucks";
import type { PurchaseRule } from "./rule";
import { ageCosts } from "./stock/age-costs";
import { backorders } from "./stock/backorders";
import { closingStock } from "./stock/closing-stock";
import { demand } from "./stock/demand";
import { holding } from "./stock/holding";
import { lostSales } from "./stock/lost-sales";
import { maximumStock } from "./stock/maximum-stock";
import { oldestFirst } from "./stock/oldest-first";
import { safetyStock } from "./stock/safety-stock";
import { serveFromStock } from "./stock/serve-from-stock";
import { shelfLife } from "./stock/shelf-life";
import { storage } from "./stock/storage";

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
  incrementalDiscount,
  lineCost,
  orderCost,
  minimumValue,
  freeDelivery,
  supplierCapacity,
  trucks,
  budget,
  placedOrders,
  holding,
  shelfLife,
  ageCosts,
  safetyStock,
  closingStock,
  maximumStock,
  storage,
  lostSales,
  backorders,
  demand,
  oldestFirst,
  serveFromStock,
} as const;

export const RULES: readonly PurchaseRule[] = Object.values(rules);
