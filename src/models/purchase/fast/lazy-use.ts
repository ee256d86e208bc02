import type { SolveOptions } from "../../../solver/engine";
import type { Context } from "../../model";
import { formulate, withWholeNumbersFixed, type FastSearch } from "../../shared/general-solve";
import type { Incumbent } from "../../shared/incumbent";
import { activeRules } from "../../shared/rule";
import { worthBuying } from "../caps";
import type { Formulation, StockVariables } from "../formulation";
import { generalWith, orderCaps } from "../general";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { rules, RULES } from "../rules";
import type { PurchaseRule, UseRule } from "../rules/rule";
import { addCuts } from "./cuts";

const USE_RULES: readonly UseRule[] = [rules.oldestFirst, rules.serveFromStock];

/** In the engine's unit of an item. */
const NEGLIGIBLE = 1e-7;
/** A plan's cost and the engine's agree within this share. */
const SAME_COST = 1e-9;
/** At the default, a millionth of a truck would ride free. */
const TUNING = { mip_feasibility_tolerance: 1e-8 };

/** Up to this many lines, a start from the searches before is as good as the engine would find, and only proof is left. */
const FEW_LINES = 300;
const PROOF_ONLY = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_restart: false,
  mip_pscost_minreliable: 1,
};

/** The model without the rules on use, which is a relaxation of it. */
export function withFreeUse(problem: Problem, caps = worthBuying(problem)): Formulation {
  const later = new Set<PurchaseRule>(USE_RULES);
  return formulate({ ...generalWith(caps), rules: RULES.filter((rule) => !later.has(rule)) }, problem);
}

class LazySearch {
  /** Where each rule is still to be added. */
  private readonly pending: ReadonlyMap<UseRule, Set<StockVariables>>;

  constructor(
    private readonly formulation: Formulation,
    private readonly incumbent: Incumbent<Plan>,
    private readonly context: Context,
  ) {
    const active = activeRules(USE_RULES, formulation.problem);
    this.pending = new Map(active.map((rule) => [rule, new Set(formulation.stock.flat())]));
  }

  /** Each of these two returns whether it added a rule somewhere, and so should run again. */
  relax(): boolean {
    const { values } = this.solve({ relax: true });
    return values !== undefined && this.addRules(values);
  }

  search(): boolean {
    const { incumbent, formulation, context } = this;
    let misleading: Float64Array | undefined;
    const { status, values, objective, bound } = this.solve({
      gap: Math.min(incumbent.gap, 1),
      tuning: { ...TUNING, ...(incumbent.plan && formulation.lines.length <= FEW_LINES && PROOF_ONLY) },
      // Only HiGHS completes a start that has nothing but the whole numbers.
      start:
        context.engine.name === "highs" ? incumbent.plan && formulation.startFrom(incumbent.plan) : undefined,
      onSolution: (found, cost) => {
        if (!this.consider(found, cost) && this.breaches(found).length > 0) misleading ??= found.slice();
      },
      onBound: (proven) => {
        if (Number.isFinite(proven)) incumbent.prove(proven);
        return misleading !== undefined || incumbent.finished;
      },
    });
    // Beside an audited plan, "infeasible" is the engine's rounding, and proves nothing.
    if (status === "infeasible" && !incumbent.plan) incumbent.prove(Infinity);
    if (!values) return false;
    if (!this.consider(values, objective)) {
      const exact = withWholeNumbersFixed(formulation.program, values, context.engine, context.secondsLeft());
      if (exact) incumbent.consider(formulation.planOf(exact));
    }
    incumbent.prove(bound);
    return this.addRules(misleading ?? values);
  }

  private solve(options: SolveOptions) {
    const { engine, secondsLeft } = this.context;
    return engine.solve(this.formulation.program, { seconds: secondsLeft(), tuning: TUNING, ...options });
  }

  private breaches(values: Float64Array): [UseRule, StockVariables][] {
    const { units } = this.formulation.program;
    const isSome = ({ index }: { index: number }) => values[index] > NEGLIGIBLE * (units[index] ?? 1);
    return [...this.pending].flatMap(([rule, places]) =>
      [...places]
        .filter((stock) => rule.isBroken(stock, isSome))
        .map((stock): [UseRule, StockVariables] => [rule, stock]),
    );
  }

  private addRules(values: Float64Array): boolean {
    const breaches = this.breaches(values);
    for (const [rule, stock] of breaches) {
      rule.formulateAt(this.formulation, stock);
      this.pending.get(rule)?.delete(stock);
    }
    return breaches.length > 0;
  }

  /** Whether the solution gives a plan at the cost that the engine put on it. */
  private consider(values: Float64Array, objective: number): boolean {
    const cost = this.incumbent.consider(this.formulation.planOf(values)) ?? Infinity;
    return cost <= objective * (1 + SAME_COST);
  }
}

/**
 * Gives the engine a formulation `withFreeUse`, which may have been tightened, and adds the rules on use only to the
 * items and periods that are seen to break them.
 */
export function searchWithLazyUse(
  formulation: Formulation,
  incumbent: Incumbent<Plan>,
  context: Context,
): void {
  const search = new LazySearch(formulation, incumbent, context);
  // Where age has its own costs, the linear relaxation already shows most of the periods, at far less work.
  const relaxFirst = rules.ageCosts.isActive(formulation.problem);
  let again = true;
  while (again && !incumbent.finished) again = (relaxFirst && search.relax()) || search.search();
}

export const lazyUse: FastSearch<Problem, Plan> = {
  name: "Rules on use where they bind",
  // Leaving rules out relaxes the model whatever the others are, so only its caps can fail.
  supports: orderCaps.supports,
  run(problem, incumbent, context) {
    const formulation = withFreeUse(problem);
    addCuts(formulation);
    searchWithLazyUse(formulation, incumbent, context);
  },
};
