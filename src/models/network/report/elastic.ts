import type { Solution } from "../../../solver/engine";
import { Program, times, type Expression, type Name, type Variable } from "../../../solver/program";
import type { Context } from "../../model";
import { activeRules } from "../../shared/rule";
import { auditedProfit } from "../audit";
import { ledgerOf } from "../audit/ledger";
import { declare, flowsOf } from "../formulation";
import type { Problem } from "../problem";
import { choosesPlants } from "../quantities";
import { RULES } from "../rules";
import type { Easing, NetworkRule } from "../rules/rule";

/** The search for a small easing is budgeted, so it need not find the smallest. */
const SEARCH = { gap: 0.001, tuning: { mip_max_nodes: 200 } };
/** An easing is not offered if it may be more than this many times what is needed. */
const MOST_EXCESS = 2;
/** Later rows cost up to this much more to break, so that a shortfall goes to few of them. */
const TILT = 0.1;
/** A smaller slack is the solver's noise. */
const UNBROKEN = 1e-6;

/** While `elastic` is set, each new row may be broken, by a slack variable. */
class ElasticProgram extends Program {
  elastic = false;
  readonly slacks: Variable[] = [];

  override between(name: Name, lower: number, expression: Expression, upper: number): number {
    if (!this.elastic) return super.between(name, lower, expression, upper);
    const slack = this.variable(["slack", ...name]);
    this.slacks.push(slack);
    return super.between(name, lower, [expression, times(upper < Infinity ? -1 : 1, slack)], upper);
  }
}

/** Finds a plan that breaks only these rules, and little, and the changes under which it passes its audit. */
export function easingOf(
  problem: Problem,
  rules: readonly NetworkRule[],
  context: Context,
): Easing | undefined {
  const program = new ElasticProgram();
  const costless = { ...problem, plants: problem.plants.map((plant) => ({ ...plant, fixedCost: 0 })) };
  const variables = declare(costless, program);
  for (const rule of activeRules(RULES, costless)) {
    program.elastic = rules.includes(rule);
    rule.formulate(variables);
  }
  program.cost.fill(0);
  program.offset = 0;
  program.addToObjective(
    program.slacks.map((slack, rank, all) => times(1 + (TILT * rank) / all.length, slack)),
  );

  const solve = (relax: boolean) =>
    context.engine.solve(program, { ...SEARCH, relax, seconds: context.secondsLeft() });
  function easingIn({ values, objective, bound }: Solution): Easing | undefined {
    if (!values || objective > MOST_EXCESS * bound) return undefined;
    const flows = flowsOf(variables, values);
    const ledger = ledgerOf(problem, flows);
    let easing: Easing = { cures: [], eased: problem };
    for (const rule of rules) {
      const more = rule.easeFor?.(easing.eased, ledger);
      if (more) easing = { cures: [...easing.cures, ...more.cures], eased: more.eased };
    }
    return easing.cures.length > 0 && auditedProfit(easing.eased, flows) !== undefined ? easing : undefined;
  }

  const relaxed = solve(true);
  const { values } = relaxed;
  if (!values) return undefined;
  // A flow problem's relaxation is whole, and that of divisible goods need not be.
  if ((problem.plainGoods || problem.divisible) && !choosesPlants(costless)) return easingIn(relaxed);
  // Rounding would break every full row by a little, so first only those that the relaxation breaks may be broken.
  const kept = program.slacks.filter(({ index }) => values[index] < UNBROKEN);
  for (const { index } of kept) program.upper[index] = 0;
  const few = easingIn(solve(false));
  for (const { index } of kept) program.upper[index] = Infinity;
  return few ?? easingIn(solve(false));
}
