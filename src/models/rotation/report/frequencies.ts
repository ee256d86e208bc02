import { figure, note, warning } from "../../../tables/message";
import type { Decision, Fact } from "../../presentation";
import { days, inDays } from "../../shared/cycle/time";
import { groupBy, maxOrZero, sum } from "../../shared/numbers";
import { money } from "../../shared/amounts";
import { counted, listed } from "../../shared/words";
import { costsOf } from "../audit";
import { leastCostAt, termsOf } from "../fast/costs";
import { costAlone } from "../fast/frequencies";
import { checkFiniteOptimum } from "../input/finite-optimum";
import type { Plan, Problem } from "../problem";
import { fixedCycles } from "../rules/fixed-cycles";
import { machineTime } from "../rules/machine-time";
import { machineFacts, type Summary } from "./summary";

const MOST_CYCLES_NAMED = 4;
const MOST_PRODUCTS_NAMED = 3;
/** A saving this small a share of the cost is rounding. */
const COST_TOLERANCE = 1e-9;

/** `White every 21 days; Grey and Blue every 42 days; 5 products every 84 days` */
export function cycleWords({ products }: Problem, plan: Plan): string {
  const order = [...products.keys()].sort((a, b) => plan.runs[a].cycle - plan.runs[b].cycle);
  const groups = [...groupBy(order, (product) => plan.runs[product].cycle)];
  if (groups.length > MOST_CYCLES_NAMED) {
    const [shortest, longest] = [groups[0][0], groups[groups.length - 1][0]];
    return `each of the ${counted(products.length, "product")} every ${figure(inDays(shortest), 1)} to ${days(longest)}`;
  }
  return groups
    .map(([cycle, some]) => {
      const names = some.map((product) => products[product].name);
      return `${some.length > MOST_PRODUCTS_NAMED ? counted(some.length, "product") : listed(names)} every ${days(cycle)}`;
    })
    .join("; ");
}

export const savingOf = (common: number, own: number): number =>
  Math.abs(common - own) > COST_TOLERANCE * Math.abs(common) ? common - own : 0;

export const cycleDecisions = ({ products }: Problem, { runs }: Plan): Decision[] =>
  products.map(({ name }, index) => ({ name: `Cycle of ${name} (days)`, value: inDays(runs[index].cycle) }));

/** The saving on the cheapest common cycle, which a Base period or fixed rows can turn into a loss. */
export function comparison(problem: Problem, { runs, bestCycle }: Plan): Omit<Summary, "decisions"> {
  if (bestCycle === undefined) return { headline: "", facts: [], messages: [] };
  const own = sum(problem.products, (product, index) =>
    sum(Object.values(costsOf(problem, product, runs[index]))),
  );
  const common = leastCostAt(termsOf(problem), bestCycle);
  const saving = savingOf(common, own);
  const amount = `${money(Math.abs(saving), problem.units.currency)} a year`;
  const other = `one common cycle of ${days(bestCycle)}`;
  const cure =
    `This timetable costs ${amount} more than ${other}, since each run must fit in one Base period. Lengthen or clear ` +
    "the Base period, or set Frequencies to common.";
  return {
    headline:
      saving > 0
        ? ` That saves ${amount} (${figure((100 * saving) / Math.abs(common), 1)}%) on ${other}.`
        : "",
    facts: [
      { label: "Cost with a common cycle", value: common, format: "money" },
      { label: "Saving on the common cycle", value: saving, format: "money", tracked: true },
    ],
    messages:
      saving < 0 && problem.basePeriod && !fixedCycles.isActive(problem)
        ? [warning(cure, problem.at("basePeriod"))]
        : [],
  };
}

/** There is none beside a proposal, if some product has no cheapest cycle. */
function boundAlone(problem: Problem): Pick<Summary, "facts" | "messages"> {
  if (checkFiniteOptimum(problem).length > 0) return { facts: [], messages: [] };
  const alone = costAlone(problem);
  const scope =
    "The status compares timetables with equal lots every 1, 2, 4 … base periods. One of another kind may cost less, " +
    `but not under ${money(alone, problem.units.currency)}, which is each product with the machine to itself.`;
  return {
    facts: [{ label: "Bound from each product alone", value: alone, format: "money" }],
    messages: [note(scope)],
  };
}

export function frequenciesSummary(problem: Problem, plan: Plan): Summary {
  const { headline, facts, messages } = comparison(problem, plan);
  const repeat = maxOrZero(plan.runs, ({ cycle }) => cycle);
  const bound = boundAlone(problem);
  const span = (label: string, years: number): Fact => ({ label, value: inDays(years), format: "quantity" });
  return {
    headline: `${machineTime.isActive(problem) ? "Make" : "Order"} ${cycleWords(problem, plan)}.${headline}`,
    facts: [
      { ...span("Base period (days)", plan.period), tracked: true },
      span("Timetable repeats after (days)", repeat),
      ...machineFacts(problem, plan),
      ...facts,
      ...bound.facts,
    ],
    decisions: cycleDecisions(problem, plan),
    messages: [...messages, ...bound.messages],
  };
}
