import { error, figure, note, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { sum } from "../../shared/numbers";
import { activeRules } from "../../shared/rule";
import { listed, named, percent } from "../../shared/words";
import { ledgerOf } from "../audit/ledger";
import { Fraction } from "../fraction";
import { setField, setSetting } from "../input/changes";
import { networkTables } from "../input/network-tables";
import { usualAmount } from "../money";
import { fixedRise, yieldOf } from "../output";
import type { Problem } from "../problem";
import { isRobust, leastDeliveries, totalDemand } from "../quantities";
import { RULES } from "../rules";
import { laneMinimum } from "../rules/lane-limits";
import type { Cure } from "../rules/rule";
import { bestFlows, hasPlan, withShareOfTime } from "../solve";
import { goods, quantityFigure } from "../words";
import { easingOf } from "./elastic";

/** Fill rates are tried in steps of 0.01%. */
const FILL_STEPS = 10_000;
const MOST_RETAILERS_NAMED = 20;
const MOST_CURES_NAMED = 10;

/** One hard trial must leave time for the others. */
const aShare = (context: Context) => withShareOfTime(context, 0.25);
const trial = (problem: Problem, context: Context) => hasPlan(problem, aShare(context));

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);
const inWords = (cures: readonly Cure[]) =>
  listed(
    cures.map(({ text }) => text),
    MOST_CURES_NAMED,
  );
const withCures = (message: Message, cures: readonly Cure[]): Message => ({
  ...message,
  changes: cures.map(({ change }) => change),
});

/** The retailers that must get something, and that no plant can make anything for, however many hours it has. */
function strandedRetailers(problem: Problem): Set<number> {
  const { form, plants, routes, budget } = problem;
  const least = form === "mix" ? [] : leastDeliveries(problem);
  const stranded = new Set([...least.keys()].filter((retailer) => least[retailer] > 0));
  const able = plants.map((plant) =>
    plant.processes.some((each) => yieldOf(each, fixedRise(plant, budget) ?? 0) > 0),
  );
  for (const { plant, retailer } of routes) if (able[plant]) stranded.delete(retailer);
  return stranded;
}

function explainStranded(problem: Problem, stranded: ReadonlySet<number>): Message[] {
  const share = problem.fillRate < 1 ? `${percent(problem.fillRate)} of ` : "";
  const able = problem.plainGoods ? "can get the goods" : "has a usable material";
  const each = [...stranded].map((retailer): Message => {
    const { name, demand, place } = problem.retailers[retailer];
    const text =
      `${named("Retailer", name)} must get ${share}its ${goods(problem, demand)}, but no lane reaches it ` +
      `from a plant that ${able}. Add such a lane, or set its demand to 0.`;
    return {
      ...error(text, place),
      changes: [setField(networkTables.retailers, "demand", { retailer: name }, 0)],
    };
  });
  const others = each.splice(MOST_RETAILERS_NAMED);
  if (others.length === 0) return each;
  const text = `The same holds for ${figure(others.length)} more of the retailers, from this one on.`;
  return [...each, { ...others[0], text, changes: others.flatMap((message) => message.changes ?? []) }];
}

/** Each list of cures gives a plan by itself. Limits of different kinds are eased together only if they must be. */
function curesByLimits(problem: Problem, context: Context): (readonly Cure[])[] {
  const rules = activeRules(RULES, problem).filter((rule) => rule.easeFor);
  const curesOf = (some: typeof rules) => {
    const easing = easingOf(problem, some, aShare(context));
    return easing ? [easing.cures] : [];
  };
  const alone = rules.flatMap((rule) => curesOf([rule]));
  return alone.length > 0 || rules.length < 2 ? alone : curesOf(rules);
}

function curesBySettings(problem: Problem, context: Context): (readonly Cure[])[] {
  const { exactBalance, plainGoods, places } = problem;
  if (exactBalance && !plainGoods && trial({ ...problem, exactBalance: false }, context)) {
    const change = setSetting(problem, "balance", "at most");
    return [[{ text: "set Balance to at most", change, place: places.balance }]];
  }
  if (!isRobust(problem) || !trial({ ...problem, budget: 0 }, context)) return [];
  return [
    [{ text: "set Robust budget to 0", change: setSetting(problem, "budget", 0), place: places.budget }],
  ];
}

/** Bisects the whole numbers between one that gives a plan and one that does not. It is `proven` if the next does not. */
function boundary(possible: number, impossible: number, gives: (value: number) => boolean | undefined) {
  let proven = true;
  while (Math.abs(possible - impossible) > 1) {
    const middle = Math.floor((possible + impossible) / 2);
    const verdict = gives(middle);
    if (verdict) possible = middle;
    else [impossible, proven] = [middle, verdict === false];
  }
  return { possible, proven };
}

function curesByMorePlants(problem: Problem, context: Context): (readonly Cure[])[] {
  const all = problem.plants.filter(({ direct }) => !direct).length;
  const gives = (mostPlants: number) => trial({ ...problem, mostPlants }, context);
  if (problem.mostPlants >= all || !gives(all)) return [];
  const { possible } = boundary(all, problem.mostPlants, gives);
  const text = `raise Most plants from ${figure(problem.mostPlants)} to ${figure(possible)}`;
  const change = setField(networkTables.settings, "mostPlants", {}, possible);
  return [[{ text, change, place: problem.places.mostPlants }]];
}

/** In a least-cost problem, a Fill rate of 0 would ask for all the demand again. */
function cureByService(problem: Problem, highest: number): Cure[] {
  const { goal, shortageCost, mustMeetDemand, places } = problem;
  const text = `${mustMeetDemand ? "set" : "lower"} Fill rate to ${percent(highest)}`;
  const lower = { text, change: setSetting(problem, "fillRate", highest), place: places.fillRate };
  if (highest > 0 || goal === "profit" || shortageCost > 0) return [lower];
  const cost = Math.ceil(10 * usualAmount(problem)) || 1;
  const change = setSetting(problem, "shortageCost", cost);
  const charge = { text: `set a Shortage cost, such as ${figure(cost)}`, change, place: places.shortageCost };
  return mustMeetDemand ? [charge] : [lower, charge];
}

/** Who goes without in a plan that delivers all that it can. */
function shortfall(problem: Problem, context: Context): string {
  const mostDelivered = { ...problem, fillRate: 0, shortageCost: 1000 * (usualAmount(problem) || 1) };
  const plants = problem.plants.map((plant) => ({ ...plant, fixedCost: 0 }));
  const flows = bestFlows({ ...mostDelivered, plants }, { ...aShare(context), gap: 0.0001 });
  if (!flows) return "";
  const { delivered } = ledgerOf(problem, flows);
  const short = problem.retailers.filter(({ demand }, retailer) => delivered[retailer] < demand);
  const who = problem.form === "mix" ? "" : `, and leaves ${listed(short.map(({ name }) => name))} short`;
  return ` The best plan found delivers ${quantityFigure(sum(delivered))}${who}.`;
}

/** For a problem that has a plan with a fill rate of 0. */
function explainFillRate(problem: Problem, context: Context): Message[] {
  const { mustMeetDemand, fillRate } = problem;
  const { possible, proven } = boundary(0, Fraction.of(fillRate).times(FILL_STEPS).ceiling(), (steps) =>
    trial({ ...problem, fillRate: steps / FILL_STEPS }, context),
  );
  const highest = possible / FILL_STEPS;
  const lower = cureByService(problem, highest);
  const others = [curesByMorePlants, curesByLimits, curesBySettings].flatMap((find) =>
    find(problem, context),
  );
  const [first, ...rest] = mustMeetDemand ? [...others, lower] : [lower, ...others];
  const fact = mustMeetDemand
    ? `The demand of ${goods(problem, totalDemand(problem))} cannot all be met.${shortfall(problem, context)}`
    : `The highest fill rate ${proven ? "possible" : "found in the time"} is ${percent(highest)}, ` +
      `and ${percent(fillRate)} (${goods(problem, sum(leastDeliveries(problem)))}) is asked.`;
  return [
    withCures(error(`${fact} ${capitalised(inWords(first))}.`, first[0].place), first),
    ...rest.map((cures) =>
      withCures(note(`Another way to a plan: ${inWords(cures)}.`, cures[0].place), cures),
    ),
  ];
}

/** The errors' changes give a plan together. Those of a note do so in place of the last error's. */
export function explain(whole: Problem, context: Context): Message[] {
  const stranded = strandedRetailers(whole);
  const messages = explainStranded(whole, stranded);
  const retailers = whole.retailers.map((each, index) =>
    stranded.has(index) ? { ...each, demand: 0 } : each,
  );
  let problem: Problem = { ...whole, retailers };
  const unserved = { ...problem, fillRate: 0 };

  if (laneMinimum.isActive(problem) && trial(unserved, context) === false) {
    const { cures, eased } =
      easingOf(problem, [laneMinimum], aShare(context)) ??
      easingOf(unserved, [laneMinimum], aShare(context)) ??
      {};
    if (!cures || !eased) return messages;
    const text = `The lanes' minimums ask for more than can be supplied, passed on or sold. ${capitalised(inWords(cures))}.`;
    messages.push(withCures(error(text, cures[0].place), cures));
    problem = { ...eased, fillRate: problem.fillRate };
  }
  const isCured = problem.fillRate === 0 || (messages.length > 0 && trial(problem, context));
  return isCured ? messages : [...messages, ...explainFillRate(problem, context)];
}
