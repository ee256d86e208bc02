import type { FastSearch } from "../../shared/general-solve";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { byItem } from "./by-item";
import { truckloadFlow } from "./flow/search";
import { lazyUse } from "./lazy-use";
import { needsCheck } from "./needs";
import { supplyCheck } from "./supply";

/** In the order in which they run. Each goes on from the one before. */
export const SEARCHES: readonly FastSearch<Problem, Plan>[] = [
  supplyCheck,
  needsCheck,
  truckloadFlow,
  byItem,
  lazyUse,
];
