import type { Change } from "../../tables/change";
import type { Foreign, Label, Moment, Units } from "../../tables/declaration";
import type { Place } from "../../tables/message";
import type { Search } from "../search";

/*
 * Periods, items, suppliers and deliveries are referred to by index, from 0. A cost that does not apply is 0, and a
 * limit that does not apply is Infinity. `expires` is the last period in which goods can be used: it may lie beyond
 * the horizon, and is Infinity for goods that keep.
 */

/** Stock that is already paid for. */
export interface Batch {
  /** When it joins the stock. Only the latex tables have any after the first period. */
  readonly period: number;
  readonly quantity: number;
  readonly expires: number;
  /** It is the item's Opening stock, and no row of a table of batches. */
  readonly opening?: boolean;
  readonly name?: Label;
  /** As the user wrote it. */
  readonly useBy?: Moment;
  readonly place: Place;
}

/** The latex paper's costs, which replace an item's own. A unit's age is the shelf life less the periods it has left. */
export interface AgeCosts {
  /** On the stock at the start of a period: by period, then by age with age 1 first. */
  readonly holding: readonly (readonly number[])[];
  /** By period. */
  readonly expiry: readonly number[];
}

export type ItemField =
  | "holdingCost"
  | "shelfLife"
  | "expiryCost"
  | "safetyStock"
  | "closingStock"
  | "maximumStock"
  | "size"
  | "shortageCost"
  | "backorderCost";

/** What the tables ask of an item beyond what the largest orders can give. None of it is planned or priced. */
export interface Shortfall {
  readonly asked: Pick<Item, "demand" | "safetyStock" | "closingStock">;
  /** By period: the demand that is lost in it, or where demand waits, all that is owed at its end. */
  readonly short: readonly number[];
  readonly waits: boolean;
  /** The demand that is never served, and that is served late, over all the periods. */
  readonly lost: number;
  readonly late: number;
}

export interface Item {
  /** Absent where the tables have one item and no Item column. */
  readonly name?: Label;
  /** What it is counted in, if the user said. */
  readonly unit?: string;
  /** It is ordered in whole ones, so the multiples of its offers are whole. */
  readonly whole?: boolean;
  /** By period. */
  readonly demand: readonly number[];
  /** By period, the part of the demand that a row of its own gives. The rest comes from recipes or negative stock. */
  readonly listed?: readonly (number | undefined)[];
  /** The opening stock is one of them. */
  readonly batches: readonly Batch[];
  readonly shelfLife: number;
  readonly holdingCost: number;
  readonly expiryCost: number;
  readonly ageCosts?: AgeCosts;
  /** By period, at its end. */
  readonly safetyStock: readonly number[];
  /** The safety stock was given as a time, and follows the demand. */
  readonly byCover?: boolean;
  /** The first period in which a new order could arrive, and so in which the safety stock holds. */
  readonly safetyFrom: number;
  readonly closingStock: number;
  /** By period, the most to keep at its end. */
  readonly maximumStock?: readonly number[];
  /** The demand and reserves above are what is left after it. */
  readonly shortfall?: Shortfall;
  readonly size: number;
  /** At most one of these two is above 0. If neither is, demand must be met on time. */
  readonly shortageCost: number;
  readonly backorderCost: number;
  at(field: ItemField): Place;
  demandAt(period: number): Place;
}

export interface Truck {
  readonly name: Label;
  /** In units of size. With Infinity, one trip carries any delivery. */
  readonly load: number;
  readonly cost: number;
  readonly loadCell: Place;
}

export type DeliveryField = "orderCost" | "freeFrom" | "minimumValue" | "supplierCapacity";

/** What shares an order cost, a minimum value and trucks: a supplier's lines in a period, or one latex offer. */
export interface Delivery {
  readonly supplier: number;
  readonly period: number;
  readonly orderCost: number;
  /** A delivery that is worth this much pays no order cost. */
  readonly freeFrom: number;
  readonly minimumValue: number;
  /** In units of size, for a delivery that has a new order. */
  readonly supplierCapacity: number;
  /** None where transport is free. Deliveries with the same trucks share one list. */
  readonly trucks: readonly Truck[];
  at(field: DeliveryField): Place;
}

export interface PriceBreak {
  /** The least quantity that gets this price. */
  readonly from: number;
  readonly price: number;
  /** With an incremental discount, what the units below this break cost beyond its price. */
  readonly premium?: number;
}

export type OfferField = "supplier" | "price" | "capacity" | "minimumOrder" | "orderMultiple" | "leadTime";

/** The terms of a line: what one supplier can bring of one item in one period. `terms.ts` reads them. */
export interface Offer {
  /** Its own place among the offers. */
  readonly index: number;
  readonly supplier: number;
  readonly item: number;
  readonly period: number;
  readonly delivery: number;
  readonly expires: number;
  /** By rising quantity, and so by falling price. The first one's quantity is the minimum order. */
  readonly breaks: readonly PriceBreak[];
  /** For the new order and those already placed together. */
  readonly capacity: number;
  /** The total of the orders already placed on this line. */
  readonly placed: number;
  /** 0 where any quantity will do. */
  readonly multiple: number;
  readonly lineCost: number;
  /** A new order is sent this many periods earlier, so none arrives in a period whose index is below this. */
  readonly leadTime: number;
  /** What the supplier sells it in, such as a `box`, and what currency it asks. Only the orders that go out use these. */
  readonly pack?: { readonly name: string; readonly size: number };
  readonly foreign?: Foreign;
  /** The new order that the user has decided on, which may be 0. */
  readonly fixed?: { readonly quantity: number; readonly place: Place };
  at(field: OfferField): Place;
}

export interface PlacedOrder {
  readonly supplier: number;
  readonly item: number;
  readonly period: number;
  readonly delivery: number;
  readonly expires: number;
  /** Above 0. */
  readonly quantity: number;
  readonly price: number;
  readonly lineCost: number;
  /** When it was due, if that was before the first period. */
  readonly overdueSince?: Label;
  readonly place: Place;
}

/** A number that a cure may change. */
export type Input =
  | { readonly field: "demand"; readonly item: number; readonly period: number }
  | { readonly field: "safetyStock" | "closingStock" | "maximumStock"; readonly item: number }
  | { readonly field: "minimumValue" | "supplierCapacity"; readonly delivery: number }
  | { readonly field: "storage" | "budget" };

export interface Problem {
  /** Those to plan, so none before `Plan from`. */
  readonly periods: readonly Label[];
  readonly suppliers: readonly Label[];
  readonly items: readonly Item[];
  /** By period, then supplier. Each has an offer or a placed order. */
  readonly deliveries: readonly Delivery[];
  /** By delivery, then item. A standing offer is here once for each period, those within its lead time too. */
  readonly offers: readonly Offer[];
  readonly placed: readonly PlacedOrder[];
  /** These two hold in each period. */
  readonly storage: number;
  readonly budget: number;
  /** The rule is lifted only to find what it costs. */
  readonly oldestFirst: boolean;
  readonly units: Units;
  readonly search: Search;
  at(field: "storage" | "budget"): Place;
  /** Where the user's tables give it. */
  targetOf(input: Input): Pick<Change, "table" | "field" | "where">;
}
