import { times, type Expression } from "../../../solver/program";
import { error, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { Incumbent } from "../../shared/incumbent";
import { groupByIndex, maxBy, maxOf, maxOrZero, powerOfTwoNear } from "../../shared/numbers";
import { named } from "../../shared/words";
import { audit } from "../audit";
import { searchWithLazyUse, withFreeUse } from "../fast/lazy-use";
import type { Formulation } from "../formulation";
import { spendingOf, storedIn, type Plan } from "../plan";
import type { Problem } from "../problem";
import { withScaling } from "../scaling";
import { solve } from "../solve";
import { moneyText, periodText, sizeText } from "../words";
import { cure, printable, type Cured } from "./cures";
import { cureDemand, cureMinimumValue, cureReserve } from "./explain-supply";
import { arrivalsOf } from "./lines";

/** With more, the engine would not improve on the first plan in the time that an explanation has. */
const MOST_LINES = 2000;

/** A limit that all the items share in each period. */
interface Shared {
  readonly field: "storage" | "budget";
  readonly decimals: number;
  /** These two are by period. */
  usedBy(problem: Problem, plan: Plan): number[];
  usedIn(formulation: Formulation): Expression[];
  /** By item. */
  sharesOf(problem: Problem, plan: Plan, period: number): number[];
  text(problem: Problem, needed: number, where: string): string;
}

const STORAGE: Shared = {
  field: "storage",
  decimals: 3,
  usedBy: (problem, plan) => problem.periods.map((_, period) => storedIn(problem, plan, period)),
  usedIn: ({ problem, stock }) =>
    problem.periods.map((_, period) =>
      problem.items.map(({ size }, item) => times(size, stock[item][period].kept)),
    ),
  sharesOf: ({ items }, { stock }, period) => items.map(({ size }, item) => size * stock[item][period].kept),
  text: (problem, needed, where) =>
    `The stock does not fit in the Storage of ${sizeText(problem, problem.storage)}. The tightest plan found keeps ` +
    `${sizeText(problem, needed)} at the end of ${where}. Raise Storage to ${sizeText(problem, needed)}.`,
};

const BUDGET: Shared = {
  field: "budget",
  decimals: 2,
  usedBy: (problem, { orders }) => spendingOf(problem, orders),
  usedIn({ problem, lines }) {
    const byPeriod = groupByIndex(lines, problem.periods.length, ({ offer }) => offer.period);
    return spendingOf(problem, []).map((placed, period) => [
      placed,
      byPeriod[period].map(({ value }) => value),
    ]);
  },
  sharesOf(problem, plan, period) {
    const values = problem.items.map(() => 0);
    for (const line of arrivalsOf(problem, plan))
      if (line.period === period) values[line.item] += line.price * line.quantity;
    return values;
  },
  text: (problem, needed, where) =>
    `The orders do not fit in the Budget of ${moneyText(problem, problem.budget)}. The tightest plan found spends ` +
    `${moneyText(problem, needed)} in ${where}. Raise Budget to ${moneyText(problem, needed)}.`,
};

/** The same context, with a share of the time that is left. */
function shareOf({ engine, secondsLeft }: Context, share: number, gap: number): Context {
  const spared = secondsLeft() * (1 - share);
  return { engine, gap, secondsLeft: () => Math.max(0, secondsLeft() - spared) };
}

function anyPlan(problem: Problem, context: Context): Plan | undefined {
  const outcome = solve(problem, shareOf(context, 1 / 3, Infinity));
  return "plan" in outcome ? outcome.plan : undefined;
}

/** The same rules, with stock so dear to hold that a search buys late and little. */
function lean(problem: Problem): Problem {
  const dearest = maxOrZero(problem.offers, ({ breaks }) => breaks[0].price);
  return {
    ...problem,
    items: problem.items.map((item) => ({ ...item, holdingCost: 100 * dearest * item.size })),
  };
}

/** Of the plans of a problem in which the limit is lifted, the one found that takes the least of it in any period. */
function tightest(lifted: Problem, limit: Shared, start: Plan, context: Context): Plan {
  if (lifted.offers.length > MOST_LINES) return start;
  const peakOf = (plan: Plan) => maxOf(limit.usedBy(lifted, plan));
  const within = shareOf({ ...context, engine: withScaling(context.engine) }, 1 / 8, 0.01);
  const valueOf = (plan: Plan) => (audit(lifted, plan).faults.length > 0 ? undefined : peakOf(plan));
  const incumbent = new Incumbent("cost", valueOf, within);
  incumbent.consider(start);
  const formulation = withFreeUse(lifted);
  const { program } = formulation;
  program.cost.fill(0);
  program.offset = 0;
  const peak = program.variable(["peak"], { cost: 1 });
  program.money = program.units[peak.index] = powerOfTwoNear(peakOf(start) / 1e3);
  limit.usedIn(formulation).forEach((used, period) => program.atMost(["peak", period], used, peak));
  searchWithLazyUse(formulation, incumbent, within);
  return incumbent.plan ?? start;
}

/** Raises Storage or Budget, or else both, to what a plan is seen to need. */
function cureSharedLimits(problem: Problem, context: Context): readonly Message[] {
  const active = [STORAGE, BUDGET].filter(({ field }) => problem[field] < Infinity);
  for (const limits of active.length > 1 ? [[STORAGE], [BUDGET], active] : [active]) {
    let cured = limits.reduce((lifted, { field }) => ({ ...lifted, [field]: Infinity }), problem);
    let plan = anyPlan(lean(cured), context);
    if (!plan) continue;
    const messages: Message[] = [];
    for (const limit of limits) {
      const { field } = limit;
      plan = tightest(cured, limit, plan, context);
      const used = limit.usedBy(cured, plan);
      const period = used.indexOf(maxOf(used));
      const needed = Math.max(problem[field], printable(used[period], Math.ceil, limit.decimals));
      cured = { ...cured, [field]: needed };
      if (needed === problem[field]) continue;
      const shares = limit.sharesOf(problem, plan, period);
      const { name } = problem.items[shares.indexOf(maxBy(shares, Number))];
      const most = name === undefined ? "" : `, with ${named("item", name)} taking the most`;
      const text = limit.text(problem, needed, periodText(problem, period) + most);
      messages.push(cure(problem, text, problem.at(field), { field }, needed));
    }
    return messages;
  }
  const text =
    "Storage or Budget is too tight, and time ran out before it was found by how much. Raise them.";
  return [error(text, problem.at(active[0].field))];
}

/** Each cure is worked out with those before it applied, so that together they give a plan. */
export function explain(given: Problem, context: Context): Message[] {
  let problem: Problem = { ...given, offers: given.offers.map((offer) => ({ ...offer, fixed: undefined })) };
  const messages: Message[] = [];
  const steps: ((problem: Problem) => Cured)[] = [
    cureDemand,
    (each) => cureReserve("safetyStock", each),
    (each) => cureReserve("closingStock", each),
    cureMinimumValue,
  ];
  for (const step of steps) {
    const cured = step(problem);
    problem = cured.problem;
    messages.push(...cured.messages);
  }
  const fixed = given.offers.find((offer) => offer.fixed)?.fixed;
  const limited = problem.storage < Infinity || problem.budget < Infinity;
  const mayHavePlan = messages.length > 0 || fixed;
  if (limited && !(mayHavePlan && anyPlan(problem, context)))
    messages.push(...cureSharedLimits(problem, context));
  if (messages.length > 0 || !fixed) return messages;
  return [error("No plan keeps all the fixed orders. Release some of them.", fixed.place)];
}
