import type { Context } from "../../model";
import { Cumulative, valueOf } from "./cumulative";
import { Dive } from "./dive";
import type { Incumbent } from "../../shared/incumbent";
import { planFrom, type Plan, type Totals } from "../plan";
import type { Instance, Pattern } from "./patterns";
import { Relaxation } from "./relaxation";
import { repair } from "./repair";
import { withSession } from "./session";

/** The efforts that are spent in turn on one pattern. Each from `Exact` up searches ten times the nodes. */
export enum Effort {
  /** A quick dive, unless the linear program shows the pattern to be much worse than it seemed. */
  Probe,
  Quick,
  Careful,
  Exact,
}

/** A probe gives up when the bound rises by this share. */
const SURPRISE = 0.01;
const FIRST_NODES = 300;
const MOST_NODES = 2e9;
/** The dives have found a good plan by then, so the solver's own heuristics only cost time. */
const EXACT = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_allow_restart: false,
};

export interface Task {
  readonly pattern: Pattern;
  /** Of the opening stock and the trips. */
  readonly fixedCost: number;
  /** What is known of its whole cost. */
  readonly bound: number;
  readonly effort: number;
  /** An earlier effort found that operating time matters to this pattern. */
  readonly timeBinds: boolean;
}

export interface Finding {
  /** On the whole cost of every plan with this pattern. */
  readonly bound: number;
  readonly timeBinds: boolean;
  /** What to try next. */
  readonly effort: number;
  /** More effort would change nothing. */
  readonly finished: boolean;
}

/** The search for whole kanbans and flows, once all the trips are decided. */
class PatternSearch {
  private bound = 0;

  constructor(
    private readonly relaxation: Relaxation,
    private readonly task: Task,
    private readonly incumbent: Incumbent<Plan>,
    private readonly context: Context,
  ) {}

  search(): Finding {
    const { model } = this.relaxation;
    let { effort } = this.task;
    let finished: boolean | undefined;
    while (finished === undefined) {
      const { cost, values } = this.relaxation.solve(this.incumbent.value - this.task.fixedCost);
      this.prove(cost);
      if (this.bound >= this.incumbent.value) finished = true;
      else if (effort === Effort.Probe && this.bound > this.task.bound * (1 + SURPRISE)) finished = false;
      else if (values && this.addsProduction(values)) continue;
      else if (effort >= Effort.Exact)
        finished = this.searchExactly(Math.min(MOST_NODES, FIRST_NODES * 10 ** (effort - Effort.Exact)));
      else {
        effort = Math.max(effort, Effort.Quick);
        if (!this.dive(effort === Effort.Careful)) finished = false;
      }
    }
    return { bound: this.bound, timeBinds: model.hasProduction, effort: effort + 1, finished };
  }

  private prove(kanbanCost: number): void {
    this.bound = Math.max(this.bound, this.task.fixedCost + kanbanCost);
  }

  /** Tells whether the plan keeps the rules, which the solver keeps only to a tolerance. */
  private offer(totals: Totals): boolean {
    return this.incumbent.consider(planFrom(this.relaxation.model.instance.problem, totals)) !== undefined;
  }

  private consider(values: Float64Array): boolean {
    return this.offer(this.relaxation.totals((quantity) => Math.round(valueOf(quantity, values)) + 0));
  }

  private round(values: Float64Array): boolean {
    const { instance, kanbans } = this.relaxation.model;
    const counts = kanbans.map((own) => own.map((count) => Math.round(valueOf(count, values))));
    const totals = repair(
      instance,
      this.task.pattern,
      counts,
      this.relaxation.totals((quantity) => valueOf(quantity, values)),
    );
    return totals !== undefined && this.offer(totals);
  }

  /** Production enters the program only when putting it late overloads a stage. */
  private addsProduction(values: Float64Array): boolean {
    const { model } = this.relaxation;
    if (model.hasProduction || this.relaxation.fitsInTime(values)) return false;
    model.addProduction();
    return true;
  }

  /** Tells whether the program has grown, so that it is worth diving again. `from` gives the least kanbans. */
  private dive(careful: boolean, from?: Float64Array): boolean {
    const { model } = this.relaxation;
    const dive = new Dive(this.relaxation, this.incumbent.value - this.task.fixedCost);
    for (const count of model.kanbans.flat()) {
      if (from && count.unit === 1) dive.raise(count, Math.round(valueOf(count, from)));
    }
    const values = dive.run(careful, (partial) => this.round(partial));
    dive.restore();
    return values !== undefined && !this.consider(values) && this.addsProduction(values);
  }

  /**
   * Tells whether the search is finished, or `undefined` if the program is now stricter and must be searched again.
   * Only the kanbans are whole at first, since a dive nearly always finds whole flows for them.
   */
  private searchExactly(nodes: number): boolean | undefined {
    const { relaxation, incumbent, context } = this;
    const { money, program } = relaxation.model;
    const { fixedCost } = this.task;
    const { status, values, bound } = context.engine.solve(program, {
      seconds: context.secondsLeft(),
      cutoff: (incumbent.value - fixedCost) / money,
      tuning: { ...EXACT, mip_max_nodes: nodes },
      onBound: (proven) => fixedCost + proven * money >= incumbent.cutoff,
    });
    this.prove(bound * money);
    if (!values) return this.bound >= incumbent.cutoff;

    this.consider(values);
    const grown = [relaxation.separate(values), this.dive(true, values)].includes(true);
    if (this.bound >= incumbent.cutoff) return true;
    if (status !== "solved") return false;
    if (grown || this.addsProduction(values)) return undefined;
    return this.requireWholeFlows() ? undefined : true;
  }

  /** Tells whether that is news. */
  private requireWholeFlows(): boolean {
    const { lines, program } = this.relaxation.model;
    const loose = lines.flat(2).filter((total) => total?.unit === 1 && !program.integer[total.index]);
    for (const total of loose) if (total) program.integer[total.index] = true;
    return loose.length > 0;
  }
}

export function searchPattern(
  instance: Instance,
  task: Task,
  incumbent: Incumbent<Plan>,
  context: Context,
): Finding {
  const model = new Cumulative(instance, task.pattern);
  if (task.timeBinds) model.addProduction();
  return withSession(context.engine, model.program, (session) =>
    new PatternSearch(new Relaxation(model, session, context), task, incumbent, context).search(),
  );
}
