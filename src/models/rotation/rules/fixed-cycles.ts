import { error } from "../../../tables/message";
import { exactDays, reaches, sameCycle, wholeTimes } from "../../shared/cycle/time";
import { maxBy } from "../../shared/numbers";
import type { Problem, Product } from "../problem";
import { frequencies, spacingOf } from "./frequencies";
import { alone, independent } from "./independent";
import { machineOf } from "./machine-time";
import type { Rule } from "./rule";
import { shortestCycle, whyTooShort } from "./shortest-cycle";

/** The shortest of the fixed rows' cycles, if any is above 0. */
export function shortestFixed({ products }: Problem): number | undefined {
  const cycles = products.flatMap(({ fixed }) => fixed?.cycle || []);
  return cycles.length > 0 ? maxBy(cycles, (cycle) => -cycle) : undefined;
}

/** The common cycle, if the settings or a fixed row give it. */
export const givenCycle = (problem: Problem) => problem.cycle ?? shortestFixed(problem);

/** Why a product cannot have this cycle, as the end of a sentence. `other` is the cycle that it must go with. */
function obstacle(problem: Problem, product: Product, cycle: number, other: number): string | undefined {
  const { basePeriod: base } = problem;
  if (cycle === 0) return ". Enter the days between its runs.";
  if (frequencies.isActive(problem)) {
    if (!spacingOf(cycle, base ?? other))
      return `, which is not 1, 2, 4, 8 … times ${exactDays(base ?? other)}.`;
  } else if (!independent.isActive(problem) && !sameCycle(cycle, other)) {
    return `, since all products share one cycle, which is also fixed at ${exactDays(other)}. Frequencies lets them differ.`;
  } else if (base !== undefined && !wholeTimes(cycle, base)) {
    return `, which is not a whole number of base periods of ${exactDays(base)}.`;
  }
  const sharing = problem.frequencies === "common" ? problem : alone(problem, product);
  const fits = machineOf(sharing).shortest === Infinity || reaches(cycle, shortestCycle(sharing));
  return fits ? undefined : `. ${whyTooShort(sharing, cycle)}`;
}

/** T_product is as the Fixed table has it. With frequencies, only the search tells whether they fit together. */
export const fixedCycles: Rule = {
  name: "fixed cycles",
  isActive: ({ products }) => products.some((product) => product.fixed),

  conflicts(problem) {
    const other = givenCycle(problem) ?? 0;
    return problem.products.flatMap((product) => {
      const { name, fixed } = product;
      const reason = fixed && obstacle(problem, product, fixed.cycle, other);
      return reason
        ? [error(`${name} cannot run every ${exactDays(fixed.cycle)}${reason}`, fixed.place)]
        : [];
    });
  },
};
