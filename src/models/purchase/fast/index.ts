import type { FastSearch } from "../../shared/general-solve";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { byItem } from "./by-item";
import { lazyUse } from "./lazy-use";

/** In the order in which they run. Each one that holds under the active rules goes on from the one before. */
export const FAST_SEARCHES: readonly FastSearch<Problem, Plan>[] = [byItem, lazyUse];
