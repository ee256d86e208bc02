import { figure, note, warning, type Message } from "../../../tables/message";
import type { Decision, Fact, Presentation } from "../../presentation";
import { cycleTable } from "../../shared/cycle/proposal";
import { days, inDays } from "../../shared/cycle/time";
import { maxBy, maxOrZero, sum } from "../../shared/numbers";
import { money, quantity } from "../../shared/amounts";
import { counted } from "../../shared/words";
import { accountsOf, totalOf, type Account } from "../audit";
import type { Plan, Policy, Problem } from "../problem";
import { stepsOf } from "../rules/steps";
import { shortfallOf, type Curve } from "../seasons/curve";
import { curvesOf, dayOf } from "../seasons/lots";
import { charts } from "./charts";
import { costsView, errorShare, fitsOf, fitView, lotsView, monthsView, planView, type Fit } from "./views";

/** Above this share of demand, lots would be far from the months that the planner gave. */
const POOR_FIT = 0.25;

/** What one part of the report adds to the summary and the messages. */
interface Findings {
  readonly facts: readonly Fact[];
  readonly messages: readonly Message[];
}

const costOf = (problem: Problem, policy: Policy) => sum(accountsOf(problem, policy), totalOf);

function headline({ sites, tree, productionRate, units }: Problem, plan: Plan, accounts: readonly Account[]) {
  const [top, ...others] = tree.downward;
  const makes = productionRate < Infinity;
  const opening = `${makes ? "Start a production run" : "Order"} at ${sites[top].name} every ${days(plan.cycle)}`;
  if (others.length === 0) {
    return `${opening}, for ${quantity(accounts[top].yearly * plan.cycle, units.quantity ?? "units")} on average.`;
  }
  const inStep = makes ? "once for each run" : "at the same time";
  const oftener = others.filter((site) => accounts[site].cycle < plan.cycle);
  if (oftener.length === 0) return `${opening}. Every other site orders ${inStep}.`;
  const cycles = oftener.map((site) => accounts[site].cycle);
  const [shortest, longest] = [maxBy(cycles, (cycle) => -cycle), maxBy(cycles, (cycle) => cycle)];
  const from = days(shortest) === days(longest) ? "" : `${figure(inDays(shortest), 1)} to `;
  const where = oftener.length === 1 ? sites[oftener[0]].name : counted(oftener.length, "site");
  const rest =
    oftener.length < others.length ? `; the others order ${makes ? inStep : `with ${sites[top].name}`}` : "";
  return `${opening}. Order every ${from}${days(longest)} at ${where}${rest}.`;
}

function cycleSetBy({ sites, tree, cycle, maximumCycle, method, basePeriod }: Problem, plan: Plan): string {
  if (cycle !== undefined || sites[tree.downward[0]].fixed) return "the fixed Cycle";
  if (plan.cycle === maximumCycle) return "the Maximum cycle";
  if (sites.some((site) => site.fixed)) return "cost, around the fixed cycles";
  if (basePeriod !== undefined) return "cost, in whole base periods";
  return method === "published" ? "the paper's procedure" : "cost alone";
}

function factoryFindings({ productionRate, units, at }: Problem, yearly: number, demand: Curve): Findings {
  if (productionRate === Infinity) return { facts: [], messages: [] };
  const shortfall = shortfallOf(demand, productionRate);
  const text =
    shortfall &&
    `Build ${figure(shortfall.quantity, 1)} ${units.quantity ?? "units"} of stock before the year starts: demand ` +
      `runs that far ahead of production by day ${dayOf(shortfall.time)} (t = ${figure(shortfall.time, 3)}). Its ` +
      "holding cost is not in the total.";
  return {
    facts: [
      { label: "Capacity used", value: yearly / productionRate, format: "percent" },
      {
        label: "Stock to build beforehand",
        value: shortfall?.quantity ?? 0,
        format: "quantity",
        tracked: true,
      },
    ],
    messages: text ? [warning(text, at("productionRate"))] : [],
  };
}

function savingFacts(problem: Problem, { rival }: Plan, own: number): Fact[] {
  if (!rival) return [];
  const other = costOf(problem, rival);
  const [label, saving] =
    problem.method === "exact"
      ? ["Cost by the paper's procedure", other - own]
      : ["Cost by the exact method", own - other];
  return [
    { label, value: other, format: "money" },
    { label: "Saving by the exact method", value: Math.max(0, saving), format: "money" },
  ];
}

function fitFindings(fits: readonly Fit[]): Findings {
  const worst = maxBy(fits, errorShare);
  const share = errorShare(worst);
  const text =
    `The curve of ${worst.name} misses its monthly quantities by ${figure(100 * share, 0)}% of demand, and its ` +
    "lots follow the curve. Raise Fit degree; 11 matches every month. Cycles and cost do not depend on it.";
  return {
    facts: worst.errors
      ? [{ label: "Largest fit error (share of demand)", value: share, format: "percent" }]
      : [],
    messages: share > POOR_FIT ? [warning(text, worst.demand.place)] : [],
  };
}

function textbookNote(problem: Problem, plan: Plan): Message[] {
  if (problem.holding !== "paper") return [];
  const textbook = { ...problem, holding: problem.holdingByHeader };
  const priced = (policy: Policy) => money(costOf(textbook, policy), problem.units.currency);
  const text =
    "Holding follows the paper's formula, which counts a site's stock again at each level above it. With Holding " +
    `set to ${textbook.holding}, which counts it once, this plan would cost ${priced(plan)}` +
    `${plan.textbook ? `, and the cheapest plan ${priced(plan.textbook)}` : ""}.`;
  return [note(text, problem.at("holding"))];
}

/** Fixed cycles such as 7 and 36.3 days seldom coincide, and so stretch the cycles above them. */
function stretchWarning(problem: Problem): Message[] {
  const { sites, tree } = problem;
  const fixed = sites.flatMap((site) => site.fixed ?? []);
  if (fixed.length < 2) return [];
  const step = stepsOf(problem).steps[tree.downward[0]] ?? 0;
  if (step < 2 * maxOrZero(fixed, ({ cycle }) => cycle) || step < 1 / 2) return [];
  const text =
    `The fixed cycles come round together only every ${days(step)}, so ${sites[tree.downward[0]].name} cannot ` +
    "order more often than that. Make the longer ones whole multiples of the shorter.";
  return [warning(text, fixed[0].place)];
}

function decisions({ sites, tree, productionRate }: Problem, plan: Plan): Decision[] {
  const cycle = productionRate < Infinity ? "Production cycle" : `Cycle of ${sites[tree.downward[0]].name}`;
  return sites.map(({ name }, index) =>
    index === tree.downward[0]
      ? { name: `${cycle} (days)`, value: inDays(plan.cycle) }
      : { name: `Orders of ${name} in its supplier's cycle`, value: plan.multiples[index], structural: true },
  );
}

export function present(problem: Problem, plan: Plan): Presentation {
  const top = problem.tree.downward[0];
  const accounts = accountsOf(problem, plan);
  const curves = curvesOf(problem);
  const lots = lotsView(problem, accounts, curves);
  const fits = fitsOf(problem);
  const fit = fitFindings(fits);
  const factory = factoryFindings(problem, accounts[top].yearly, curves[top]);
  return {
    headline: headline(problem, plan, accounts),
    facts: [
      { label: "Cycle (years)", value: plan.cycle, format: "precise" },
      { label: "Cycle (days)", value: inDays(plan.cycle), format: "quantity", tracked: true },
      { label: "Cycle is set by", value: cycleSetBy(problem, plan), format: "text" },
      { label: "Yearly demand", value: accounts[top].yearly, format: "quantity" },
      ...factory.facts,
      ...savingFacts(problem, plan, sum(accounts, totalOf)),
      ...fit.facts,
      { label: "Holding costs are read as", value: problem.holding, format: "text" },
    ],
    views: [
      planView(problem, plan, accounts),
      costsView(problem, accounts),
      lots.view,
      fitView(problem, fits),
      monthsView(fits),
    ],
    charts: charts(problem, accounts, curves[top]),
    decisions: decisions(problem, plan),
    decisionTable: cycleTable(
      "Site",
      problem.sites.map(({ name }, site) => [name, accounts[site].cycle]),
    ),
    messages: [
      ...factory.messages,
      ...stretchWarning(problem),
      ...lots.messages,
      ...fit.messages,
      ...textbookNote(problem, plan),
    ],
  };
}
