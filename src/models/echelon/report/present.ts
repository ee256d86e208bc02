import { figure, warning, type Message } from "../../../tables/message";
import { maxBy, sum } from "../../shared/numbers";
import { DAYS_PER_YEAR } from "../../shared/cycle/words";
import type { Decision, Fact, Presentation } from "../../presentation";
import { counted } from "../../shared/words";
import { accountsOf, totalOf, type Account } from "../audit";
import { charts } from "./charts";
import { shortfallOf } from "../seasons/curve";
import { curvesOf, dayOf } from "../seasons/lots";
import type { Plan, Problem } from "../problem";
import { costsView, errorShare, fitsOf, fitView, lotsView, monthsView, planView, type Fit } from "./views";

/** Above this share of demand, lots would be far from the months that the planner gave. */
const POOR_FIT = 0.25;

const days = (years: number) => figure(years * DAYS_PER_YEAR, 1);

function headline({ sites, tree }: Problem, plan: Plan, accounts: readonly Account[]): string {
  const [root, ...others] = tree.downward;
  const opening = `Start a production run at ${sites[root].name} every ${days(plan.cycle)} days.`;
  if (others.length === 0) return opening;
  const oftener = others.map((site) => accounts[site].cycle).filter((cycle) => cycle < plan.cycle);
  if (oftener.length === 0) return `${opening} Every other site orders once for each run.`;
  const [shortest, longest] = [maxBy(oftener, (cycle) => -cycle), maxBy(oftener, (cycle) => cycle)].map(days);
  const every = shortest === longest ? shortest : `${shortest} to ${longest}`;
  const rest = oftener.length < others.length ? "; the others order once for each run" : "";
  return `${opening} Order every ${every} days at ${counted(oftener.length, "site")}${rest}.`;
}

function cycleSetBy({ cycle, maximumCycle, method }: Problem, plan: Plan): string {
  if (cycle !== undefined) return "the fixed Cycle";
  if (plan.cycle === maximumCycle) return "the Maximum cycle";
  return method === "published" ? "the paper's procedure" : "cost alone";
}

function savingFacts(problem: Problem, { rival }: Plan, accounts: readonly Account[]): Fact[] {
  if (!rival) return [];
  const [own, other] = [sum(accounts, totalOf), sum(accountsOf(problem, rival), totalOf)];
  const [label, saving] =
    problem.method === "exact"
      ? ["Cost by the paper's procedure", other - own]
      : ["Cost by the exact method", own - other];
  return [
    { label, value: other, format: "money" },
    { label: "Saving by the exact method", value: Math.max(0, saving), format: "money" },
  ];
}

function fitFindings(fits: readonly Fit[]): { facts: Fact[]; messages: Message[] } {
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

function decisions({ sites, tree }: Problem, plan: Plan): Decision[] {
  return sites.map(({ name }, index) =>
    index === tree.downward[0]
      ? { name: "Production cycle (days)", value: plan.cycle * DAYS_PER_YEAR }
      : { name: `Orders of ${name} in its supplier's cycle`, value: plan.multiples[index], structural: true },
  );
}

export function present(problem: Problem, plan: Plan): Presentation {
  const { productionRate } = problem;
  const root = problem.tree.downward[0];
  const accounts = accountsOf(problem, plan);
  const curves = curvesOf(problem);
  const lots = lotsView(problem, accounts, curves);
  const fits = fitsOf(problem);
  const fit = fitFindings(fits);
  const shortfall = shortfallOf(curves[root], productionRate);
  const prebuild =
    shortfall &&
    warning(
      `Build ${figure(shortfall.quantity, 1)} units of stock before the year starts: demand runs that far ahead ` +
        `of production by day ${dayOf(shortfall.time)} (t = ${figure(shortfall.time, 3)}). Its holding cost is ` +
        "not in the total.",
      problem.at("productionRate"),
    );
  return {
    headline: headline(problem, plan, accounts),
    facts: [
      { label: "Cycle (years)", value: plan.cycle, format: "precise" },
      { label: "Cycle (days)", value: plan.cycle * DAYS_PER_YEAR, format: "quantity", tracked: true },
      { label: "Cycle is set by", value: cycleSetBy(problem, plan), format: "text" },
      { label: "Yearly demand", value: accounts[root].yearly, format: "quantity" },
      { label: "Capacity used", value: accounts[root].yearly / productionRate, format: "percent" },
      {
        label: "Stock to build beforehand",
        value: shortfall?.quantity ?? 0,
        format: "quantity",
        tracked: true,
      },
      ...savingFacts(problem, plan, accounts),
      ...fit.facts,
    ],
    views: [
      planView(problem, plan, accounts),
      costsView(problem, accounts),
      lots.view,
      fitView(problem, fits),
      monthsView(fits),
    ],
    charts: charts(curves[root], plan.cycle, productionRate),
    decisions: decisions(problem, plan),
    messages: [...(prebuild ? [prebuild] : []), ...lots.messages, ...fit.messages],
  };
}
