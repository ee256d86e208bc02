import type { IntegerModel } from "../../shared/general-solve";
import { declare, flowsOf, type Variables } from "../formulation";
import type { Flows } from "../plan";
import type { Problem } from "../problem";
import { balance } from "./balance";
import { demand } from "./demand";
import { divisibleGoods } from "./divisible-goods";
import { fillRate } from "./fill-rate";
import { fixedCost } from "./fixed-cost";
import { fixedRows } from "./fixed-rows";
import { laneCapacity, laneMinimum } from "./lane-limits";
import { materials } from "./materials";
import { mostPlants } from "./most-plants";
import { plantCapacity } from "./plant-capacity";
import { robust } from "./robust";
import type { NetworkRule } from "./rule";
import { supplierCapacity } from "./supplier-capacity";

export const RULES: readonly NetworkRule[] = [
  divisibleGoods,
  materials,
  robust,
  balance,
  mostPlants,
  plantCapacity,
  supplierCapacity,
  demand,
  fillRate,
  fixedCost,
  laneCapacity,
  laneMinimum,
  fixedRows,
];

/** Its objective is a profit, also where the user's is a cost. */
export const integerModel: IntegerModel<Problem, Variables, Flows> = {
  rules: RULES,
  declare,
  planOf: flowsOf,
};
