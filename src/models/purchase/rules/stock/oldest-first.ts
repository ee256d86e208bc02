import { minus, times, type Variable } from "../../../../solver/program";
import { cohortOf, firstPeriods } from "../../cohorts";
import type { Stock } from "../../plan";
import type { UseRule } from "../rule";

/** Whether a period uses one cohort while it keeps a younger one. */
function chooses({ cohorts }: Stock): boolean {
  const firstUsed = cohorts.findIndex(({ used }) => used > 0);
  return firstUsed >= 0 && cohorts.slice(firstUsed + 1).some(({ end }) => end > 0);
}

/**
 * What expires first goes first, even where it would pay to let it expire. With `reached` for each cohort but the
 * oldest: use ≤ demand · reached, end of the one before ≤ most · (1 − reached), and reached ≤ that of the one before.
 */
export const oldestFirst: UseRule = {
  name: "Oldest first",
  isActive: (problem) => problem.oldestFirst && firstPeriods(problem).some(({ size }) => size > 1),
  formulate(formulation) {
    for (const stock of formulation.stock.flat()) oldestFirst.formulateAt(formulation, stock);
  },
  formulateAt(formulation, { index, item, period, cohorts, owed }) {
    const { problem, program } = formulation;
    const wanted = item.demand[period] + (owed ? program.upper[owed.index] : 0);
    if (wanted === 0) return;
    let before: Variable | undefined;
    cohorts.slice(1).forEach(({ name, use, expires }, older) => {
      const reached = formulation.wholeNumber(["reaches", ...name], 1, ({ stock }) =>
        stock[index][period].cohorts.some(
          (each) => each.used > 0 && cohortOf(problem, item, each.expires) >= expires,
        ),
      );
      program.atMost(["use_if_reached", ...name], use, times(wanted, reached));
      const allowed = times(formulation.mostLeft(cohorts[older]), [1, minus(reached)]);
      program.atMost(["older_empty", ...name], cohorts[older].end, allowed);
      if (before) program.atMost(["reach_in_order", ...name], reached, before);
      before = reached;
    });
  },
  isBroken({ cohorts }, isSome) {
    const firstLeft = cohorts.findIndex(({ end }) => isSome(end));
    return firstLeft >= 0 && cohorts.slice(firstLeft + 1).some(({ use }) => isSome(use));
  },
  /** It is a choice only in the paper's model, where the costs differ by age. */
  limits(problem, { stock }) {
    if (!problem.items.some(({ ageCosts }, item) => ageCosts && stock[item].some(chooses))) return [];
    const relaxed = () => ({ ...problem, oldestFirst: false });
    return [{ name: "Oldest first", value: "", relaxation: "Use stock in any order", relaxed }];
  },
};
