import type { Label } from "../../tables/declaration";
import type { Place } from "../../tables/message";
import type { Goal } from "../model";
import type { Search } from "../search";

export interface Offer {
  readonly supplier: Label;
  readonly material: Label;
  readonly price: number;
  /** Over all plants. May be Infinity. */
  readonly capacity: number;
  readonly place: Place;
}

/** An offer that a plant can get. */
export interface Source {
  readonly offer: number;
  readonly laneCost: number;
}

/** One material at one plant. */
export interface Process {
  readonly material: Label;
  readonly unitTime: number;
  readonly defectRate: number;
  readonly deviation: number;
  readonly sources: readonly Source[];
}

export interface Plant {
  readonly name: Label;
  /** In hours, or in units of plain goods. May be Infinity. */
  readonly capacity: number;
  readonly hourCost: number;
  readonly unitCost: number;
  readonly fixedCost: number;
  readonly sellingPrice: number;
  readonly processes: readonly Process[];
  /** It stands for the supplier of this name, whose lanes straight to retailers start here. It has no cost or limit. */
  readonly direct?: boolean;
  /** Of its capacity. */
  readonly place: Place;
}

export interface Retailer {
  readonly name: Label;
  readonly demand: number;
  readonly place: Place;
}

/** A lane from a plant to a retailer. */
export interface Route {
  readonly plant: number;
  readonly retailer: number;
  readonly cost: number;
}

/** How a row of a table names a lane. Without a material, it means every one that has no row of its own. */
export interface LaneName {
  readonly from: Label;
  readonly to: Label;
  readonly material?: Label;
}

/** The flows that a row speaks of: a route, or some orders of one plant. It has neither if the lane does not exist. */
export interface Lane extends LaneName {
  readonly route?: number;
  readonly orders: readonly { readonly plant: number; readonly offer: number }[];
}

/** What a lane must carry at least, at most or exactly. */
export interface LaneLimit extends Lane {
  readonly units: number;
  readonly place: Place;
}

export type Setting = "fillRate" | "shortageCost" | "budget" | "balance" | "mostPlants";

/** What the list tables describe. Its parts refer to each other by position, so they may share names. */
export interface Network {
  /** The way in: a mix has one plant and one market, which have no names of the user's. */
  readonly form: "mix" | "network";
  /** A cost is minimised as a profit without sales. */
  readonly goal: Goal;
  /** Goods pass through unchanged. They are then one material with a unit time of 1, no defects and exact balance. */
  readonly plainGoods: boolean;
  /** The goods move in any amount, as tonnes do. Otherwise they move in whole units. */
  readonly divisible: boolean;
  /** Without suppliers, each plant has a free offer of each of its materials, under its own name. */
  readonly hasSuppliers: boolean;
  readonly materials: readonly Label[];
  readonly offers: readonly Offer[];
  readonly plants: readonly Plant[];
  readonly retailers: readonly Retailer[];
  readonly routes: readonly Route[];
}

export interface Problem extends Network {
  readonly laneMinimums: readonly LaneLimit[];
  readonly laneCapacities: readonly LaneLimit[];
  readonly fixed: readonly LaneLimit[];
  readonly shortageCost: number;
  readonly fillRate: number;
  /** The fill rate is 1 only because nothing else would make a least-cost plan deliver. */
  readonly mustMeetDemand: boolean;
  /** May be Infinity. */
  readonly mostPlants: number;
  /** May be Infinity. */
  readonly budget: number;
  readonly exactBalance: boolean;
  readonly search: Search;
  readonly places: Readonly<Record<Setting, Place>>;
  /** What goods are counted in, and money, if the user named them. */
  readonly quantity?: string;
  readonly currency?: string;
  /** A robust plan needs no nominal one beside it. */
  readonly objectiveOnly?: boolean;
}
