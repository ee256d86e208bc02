import { basePeriod } from "./base-period";
import { fixedCommonCycle } from "./fixed-common-cycle";
import { fixedCycles } from "./fixed-cycles";
import { frequencies } from "./frequencies";
import { independent } from "./independent";
import { machineTime } from "./machine-time";
import { rawHoldingPerCycle } from "./raw-holding-per-cycle";
import type { Rule } from "./rule";
import { wholeShipment } from "./whole-shipment";

export const RULES: readonly Rule[] = [
  wholeShipment,
  machineTime,
  fixedCommonCycle,
  basePeriod,
  frequencies,
  independent,
  fixedCycles,
  rawHoldingPerCycle,
];
