import type { Fact, Presentation } from "../../presentation";
import { sum } from "../../shared/numbers";
import type { Plan, Problem } from "../problem";
import { loadOf, machineTime } from "../rules/machine-time";

/** Idle time this small a share of the machine's is rounding. */
const SHARE_TOLERANCE = 1e-9;

/** What is said differently of a common cycle and of frequencies. */
export type Summary = Pick<Presentation, "headline" | "facts" | "decisions" | "messages">;

export function machineFacts(problem: Problem, { runs }: Plan): Fact[] {
  if (!machineTime.isActive(problem)) return [];
  const running = sum(problem.products, loadOf);
  const setups = sum(problem.products, ({ setupTime }, index) => setupTime / runs[index].cycle);
  const idle = 1 - running - setups;
  return [
    { label: "Machine running", value: running, format: "percent" },
    { label: "Machine in setup", value: setups, format: "percent" },
    { label: "Machine idle", value: idle > SHARE_TOLERANCE ? idle : 0, format: "percent", tracked: true },
  ];
}
