import { balance } from "../rules/balance";
import { demand } from "../rules/demand";
import { fillRate } from "../rules/fill-rate";
import { fixedCost } from "../rules/fixed-cost";
import { fixedRows } from "../rules/fixed-rows";
import { laneCapacity, laneMinimum } from "../rules/lane-limits";
import { materials } from "../rules/materials";
import { mostPlants } from "../rules/most-plants";
import { plantCapacity } from "../rules/plant-capacity";
import { robust } from "../rules/robust";
import { supplierCapacity } from "../rules/supplier-capacity";

// The groups of rules that fast paths list. A new rule joins none of them: each path that is taught it names it.

/** Bounds on the arcs of a flow network. */
export const FLOW_RULES = [
  balance,
  demand,
  fillRate,
  plantCapacity,
  supplierCapacity,
  laneMinimum,
  laneCapacity,
  fixedRows,
];

/** They only add costs and forbid plans, so a bound that leaves them out is still true. */
export const LOCATION_RULES = [fixedCost, mostPlants];

export const SCRAP_RULES = [materials, robust];
