import { basePeriod } from "./base-period";
import { fixedCycles } from "./fixed-cycles";
import { fixedTopCycle } from "./fixed-top-cycle";
import { maximumCycle } from "./maximum-cycle";
import { productionRate } from "./production-rate";
import type { Rule } from "./rule";
import { textbookStock } from "./textbook-stock";

export const RULES: readonly Rule[] = [
  fixedTopCycle,
  maximumCycle,
  basePeriod,
  fixedCycles,
  productionRate,
  textbookStock,
];
