import type { FastSearch } from "../../shared/general-solve";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { containers } from "../rules/containers";
import { demand } from "../rules/demand";
import { depotSpace } from "../rules/depot-space";
import { fixedKanbans } from "../rules/fixed";
import { kanbans } from "../rules/kanbans";
import { maximumLoad } from "../rules/maximum-load";
import { minimumLoad } from "../rules/minimum-load";
import { operatingTime } from "../rules/operating-time";
import { refill } from "../rules/refill";
import { safetyStock } from "../rules/safety-stock";
import { trips } from "../rules/trips";
import { failsWithinLeadTime } from "./needs";
import { instanceOf } from "./patterns";
import { planFromSample } from "./sample";
import { searchTrips } from "./tree";

/** The rules that the form in running totals holds. Its cuts, least totals and counts of trips rest on just these. */
const IN_RUNNING_TOTALS = [
  kanbans,
  demand,
  trips,
  refill,
  minimumLoad,
  maximumLoad,
  depotSpace,
  operatingTime,
  safetyStock,
  containers,
  fixedKanbans,
];

export const SEARCHES: readonly FastSearch<Problem, Plan>[] = [
  {
    name: "Check of the lead time",
    supports: IN_RUNNING_TOTALS,
    run(problem, incumbent) {
      if (failsWithinLeadTime(problem)) incumbent.prove(Infinity);
    },
  },
  {
    name: "First plan from a sample",
    supports: IN_RUNNING_TOTALS,
    run: (problem, incumbent, context) => planFromSample(instanceOf(problem), incumbent, context),
  },
  {
    name: "Branch and bound on trips",
    supports: IN_RUNNING_TOTALS,
    run: (problem, incumbent, context) => searchTrips(instanceOf(problem), incumbent, context),
  },
];
