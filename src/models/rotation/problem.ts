import type { Label, Row, Units } from "../../tables/declaration";
import type { Place } from "../../tables/message";
import type { tables } from "./input/tables";

/** Every time is in years of the calendar, over which the machine's working hours are spread evenly. */
export interface Product {
  readonly name: Label;
  readonly demand: number;
  /** Infinity when a lot arrives at once. */
  readonly productionRate: number;
  readonly setupCost: number;
  readonly setupTime: number;
  readonly holdingCost: number;
  readonly orderCost: number;
  readonly rawHoldingCost: number;
  readonly conversionFactor: number;
  /** 0 for continuous delivery. */
  readonly shipmentSize: number;
  readonly leftover: number;
  /** Its row of the Fixed table. */
  readonly fixed?: { readonly cycle: number; readonly place: Place };
  readonly at: Row<typeof tables.products>["at"];
}

export interface Problem {
  readonly products: readonly Product[];
  readonly method: "exact" | "published";
  /** The common cycle, when the settings fix it. */
  readonly cycle: number | undefined;
  readonly basePeriod: number | undefined;
  readonly frequencies: "common" | "power of two" | "independent";
  readonly rawHolding: "per year" | "per cycle";
  readonly wholeShipment: boolean;
  /** What the tables speak of. The results leave out the rest. */
  readonly given: Readonly<Record<"raw" | "shipments" | "hours" | "frequencies", boolean>>;
  readonly units: Units;
  readonly at: Row<typeof tables.settings>["at"];
}

/** What happens to one product in each of its cycles. */
export interface Run {
  readonly cycle: number;
  /** The base period of its first run, from 0. */
  readonly first: number;
  /** How far into a base period its setup starts. */
  readonly start: number;
  readonly orders: number;
  readonly lot: number;
  /** `undefined` for continuous delivery. */
  readonly shipments: number | undefined;
  readonly shipped: number;
  readonly raw: number;
}

export interface Plan {
  /** The base period of the timetable. With a common cycle it is that cycle, and with independent ones the shortest. */
  readonly period: number;
  readonly runs: readonly Run[];
  /** The cheapest common cycle, where the plan has frequencies, or a cycle that is fixed or from the paper's search. */
  readonly bestCycle?: number;
}
