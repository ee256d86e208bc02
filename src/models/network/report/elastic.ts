import { Program, times, type Expression, type Name } from "../../../solver/program";
import type { Context } from "../../model";
import { activeRules } from "../../shared/rule";
import { auditedProfit } from "../audit";
import { ledgerOf } from "../audit/ledger";
import { declare, flowsOf } from "../formulation";
import type { Problem } from "../problem";
import { RULES } from "../rules";
import type { Easing, NetworkRule } from "../rules/rule";

/** The search for a small easing is budgeted, so it need not find the smallest. */
const SEARCH = { gap: 0.001, tuning: { mip_max_nodes: 200 } };

/** While `elastic` is set, each new row may be broken, by a slack variable. */
class ElasticProgram extends Program {
  elastic = false;
  readonly slacks: Expression[] = [];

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
  program.addToObjective(program.slacks);

  const { values } = context.engine.solve(program, { ...SEARCH, seconds: context.secondsLeft() });
  if (!values) return undefined;
  const flows = flowsOf(variables, values);
  const ledger = ledgerOf(problem, flows);
  let easing: Easing = { cures: [], eased: problem };
  for (const rule of rules) {
    const more = rule.easeFor?.(easing.eased, ledger);
    if (more) easing = { cures: [...easing.cures, ...more.cures], eased: more.eased };
  }
  return easing.cures.length > 0 && auditedProfit(easing.eased, flows) !== undefined ? easing : undefined;
}
