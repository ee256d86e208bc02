import { activeRules } from "../../shared/rule";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { containers } from "./containers";
import { demand } from "./demand";
import { depotSpace } from "./depot-space";
import { fixedKanbans } from "./fixed";
import { kanbans } from "./kanbans";
import { maximumLoad } from "./maximum-load";
import { minimumLoad } from "./minimum-load";
import { operatingTime } from "./operating-time";
import { refill } from "./refill";
import type { DepotRule, RankedLimit } from "./rule";
import { safetyStock } from "./safety-stock";
import { trips } from "./trips";

export const RULES: readonly DepotRule[] = [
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

/** The limits that the plan comes nearest to go first. */
export const limits = (problem: Problem, plan: Plan): RankedLimit[] =>
  activeRules(RULES, problem)
    .flatMap((rule) => rule.limits?.(problem, plan) ?? [])
    .sort((a, b) => b.closeness - a.closeness);
