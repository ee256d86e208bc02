import type { Label, Units } from "../../tables/declaration";
import type { Place } from "../../tables/message";
import type { Curve } from "./seasons/curve";

export interface Demand {
  readonly yearly: number;
  readonly curve: Curve;
  /** The quantities that the curve was fitted to. */
  readonly months?: readonly number[];
  /** The site's name in the demand table. */
  readonly place: Place;
}

export interface Site {
  readonly name: Label;
  readonly orderCost: number;
  readonly maintenanceCost: number;
  /** As given: `Problem.holding` says what it means. */
  readonly holdingCost: number;
  readonly transportCost: number;
  /** Only a retailer has its own. */
  readonly demand?: Demand;
  /** Its row of the Fixed table. */
  readonly fixed?: { readonly cycle: number; readonly place: Place };
  at(field: "site" | "orderCost" | "maintenanceCost" | "holdingCost"): Place;
}

/** Sites are numbered as the table lists them. */
export interface Tree {
  /** `undefined` for the top site. */
  readonly suppliers: readonly (number | undefined)[];
  readonly customers: readonly (readonly number[])[];
  /** Every site, the top one first and each after its supplier. */
  readonly downward: readonly number[];
}

type TextbookHolding = "local" | "echelon";

/** Every cycle and period is in years. */
export interface Problem {
  readonly sites: readonly Site[];
  readonly tree: Tree;
  /** Infinity when the top site buys. */
  readonly productionRate: number;
  readonly holding: "paper" | TextbookHolding;
  /** What the header of the holding costs says that they are. */
  readonly holdingByHeader: TextbookHolding;
  /** Infinity when there is none. */
  readonly maximumCycle: number;
  /** The top site's cycle, when the settings fix it. */
  readonly cycle: number | undefined;
  readonly basePeriod: number | undefined;
  readonly method: "exact" | "published";
  readonly fitDegree: number;
  readonly units: Units;
  at(setting: "productionRate" | "holding" | "maximumCycle" | "cycle" | "basePeriod" | "method"): Place;
}

export interface Policy {
  /** The top site's. */
  readonly cycle: number;
  /** Each site's orders in one cycle of its supplier. The top site's is 1. */
  readonly multiples: readonly number[];
}

export interface Plan extends Policy {
  /** What the other method gives, where both apply. */
  readonly rival?: Policy;
  /** Beside the paper's stock formula, the optimum with the textbook's, if it was quickly found. */
  readonly textbook?: Policy;
}
