import { note, warning, type Message } from "../../../tables/message";
import { money } from "../../shared/amounts";
import { sum } from "../../shared/numbers";
import { holds } from "../../shared/rule";
import { leastCostAt, termsOf } from "../fast/costs";
import { independentCycles, ownCycles } from "../fast/independent-cycles";
import { checkFiniteOptimum } from "../input/finite-optimum";
import type { Plan, Problem } from "../problem";
import { RULES } from "../rules";
import { onMachine } from "../rules/independent";
import { comparison, cycleDecisions, cycleWords, savingOf } from "./frequencies";
import { machineFacts, type Summary } from "./summary";

export const couldBeIndependent = (problem: Problem): boolean =>
  problem.products.length > 1 &&
  onMachine(problem).length < 2 &&
  problem.method === "exact" &&
  holds(independentCycles, RULES, problem);

/** For a plan with a common cycle that no machine calls for. Whoever has set Frequencies to common needs no warning. */
export function needlessCommonCycle(problem: Problem, { period }: Plan): Message[] {
  if (!couldBeIndependent(problem)) return [];
  const freed: Problem = { ...problem, frequencies: "independent" };
  let gain = "";
  if (checkFiniteOptimum(freed).length === 0) {
    const saving = savingOf(
      leastCostAt(termsOf(problem), period),
      sum(ownCycles(freed), ({ cost }) => cost),
    );
    if (saving <= 0) return [];
    gain = `, which saves ${money(saving, problem.units.currency)} a year`;
  }
  const text =
    "The products share no machine, yet all are on one cycle. Set Frequencies to independent to give each its own " +
    `order quantity${gain}.`;
  return [(problem.given.frequencies ? note : warning)(text, problem.at("frequencies"))];
}

export function independentSummary(problem: Problem, plan: Plan): Summary {
  const { headline, facts } = comparison(problem, plan);
  return {
    headline: `Order ${cycleWords(problem, plan)}.${headline}`,
    facts: [...machineFacts(problem, plan), ...facts],
    decisions: cycleDecisions(problem, plan),
    messages: [],
  };
}
