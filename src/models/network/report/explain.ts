import type { Change } from "../../../tables/change";
import { error, figure, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { maxOrZero, sum, tidy } from "../../shared/numbers";
import { counted, named } from "../../shared/words";
import { listed, percent } from "../../shared/words";
import { Fraction } from "../fraction";
import { mixTables } from "../input/mix-tables";
import { networkTables } from "../input/network-tables";
import { withoutDominated, yieldOf } from "../output";
import { isRobust, leastDeliveries, type Problem } from "../problem";
import { hasPlan } from "../solve";

/** Fill rates are tried in steps of 0.01%. */
const FILL_STEPS = 10_000;
const MOST_RETAILERS_NAMED = 20;

interface Boundary {
  readonly possible: number;
  /** Whether the next whole number is known to be impossible. */
  readonly proven: boolean;
}

/** Bisects the whole numbers between one that gives a plan and one that does not. */
function boundary(
  possible: number,
  impossible: number,
  gives: (value: number) => boolean | undefined,
): Boundary {
  let proven = true;
  while (Math.abs(possible - impossible) > 1) {
    const middle = Math.floor((possible + impossible) / 2);
    const verdict = gives(middle);
    if (verdict) possible = middle;
    else [impossible, proven] = [middle, verdict === false];
  }
  return { possible, proven };
}

/** One hard trial must leave time for the others. */
function trial(problem: Problem, context: Context): boolean | undefined {
  const reserved = 0.75 * context.secondsLeft();
  if (reserved <= 0) return undefined;
  const secondsLeft = () => Math.max(0, context.secondsLeft() - reserved);
  return hasPlan(problem, { engine: context.engine, gap: context.gap, secondsLeft });
}

/** The retailers with demand that no plant can make anything for, however many hours it has. */
function strandedRetailers(problem: Problem): Set<number> {
  const { plants, routes, retailers } = withoutDominated(problem);
  const stranded = new Set([...retailers.keys()].filter((retailer) => retailers[retailer].demand > 0));
  for (const { plant, retailer } of routes) if (plants[plant].processes.length > 0) stranded.delete(retailer);
  return stranded;
}

function explainStranded(problem: Problem, retailer: number): Message {
  const { name, demand, place } = problem.retailers[retailer];
  const { name: table, fields } = networkTables.retailers;
  const where = [{ field: fields.retailer.name, value: name }];
  const text =
    `${named("Retailer", name)} must get ${percent(problem.fillRate)} of its ${figure(demand)} units, but no lane reaches it ` +
    `from a plant that has a usable material. Add such a lane, or set its demand to 0.`;
  return {
    ...error(text, place),
    changes: [{ table, field: fields.demand.name, where, operation: "set", value: 0 }],
  };
}

/** The other cure: the fewest hours that meet the fill rate, in words. */
function cureByHours(problem: Problem, context: Context): string {
  const { plants, retailers } = problem;
  const demand = sum(retailers, (retailer) => retailer.demand);
  const slowest = maxOrZero(
    plants.flatMap((plant) => plant.processes),
    (process) => process.unitTime / (yieldOf(process, Math.min(problem.budget, 1)) || Infinity),
  );
  const withExtra = (extra: number) =>
    trial(
      { ...problem, plants: plants.map((plant) => ({ ...plant, hours: tidy(plant.hours + extra) })) },
      context,
    );
  const ample = Math.ceil(slowest * (demand + 1));
  const helps = withExtra(ample);
  if (helps === undefined) return "";
  if (helps) {
    const { possible } = boundary(ample, 0, withExtra);
    const hours = counted(possible, "more hour");
    return plants.length === 1
      ? ` Or give the plant ${hours}, ${figure(plants[0].hours + possible)} in all.`
      : ` Or give every plant ${hours}.`;
  }
  const limited = problem.offers.filter(({ capacity }) => capacity < Infinity);
  const unlimited = problem.offers.map((offer) => ({ ...offer, capacity: Infinity }));
  const roomy = plants.map((plant) => ({ ...plant, hours: plant.hours + ample }));
  if (limited.length === 0 || !trial({ ...problem, offers: unlimited, plants: roomy }, context)) return "";
  const names = listed(limited.map(({ material, supplier }) => `${material} from ${supplier}`));
  return ` More hours alone would not help: the suppliers' capacities (${names}) are too low.`;
}

function cureByRule(problem: Problem, context: Context): string {
  if (problem.exactBalance && trial({ ...problem, exactBalance: false }, context)) {
    return " Or set Balance to at most.";
  }
  return isRobust(problem) && trial({ ...problem, budget: 0 }, context) ? " Or set Robust budget to 0." : "";
}

function explainFillRate(problem: Problem, context: Context): Message {
  const { possible, proven } = boundary(
    0,
    Fraction.of(problem.fillRate).times(FILL_STEPS).ceiling(),
    (steps) => trial({ ...problem, fillRate: steps / FILL_STEPS }, context),
  );
  const highest = possible / FILL_STEPS;
  const table = problem.form === "mix" ? mixTables.parameters : networkTables.settings;
  const change: Change = {
    table: table.name,
    field: table.fields.fillRate.name,
    where: [],
    operation: "set",
    value: highest,
  };
  const needed = sum(leastDeliveries(problem), (units) => units);
  const text =
    (proven
      ? `The highest fill rate possible is ${percent(highest)}`
      : `The highest fill rate found in the time is ${percent(highest)}`) +
    `, and ${percent(problem.fillRate)} (${figure(needed)} units) is asked. ` +
    `Lower Fill rate to ${percent(highest)}.${cureByHours(problem, context)}${cureByRule(problem, context)}`;
  return { ...error(text, problem.places.fillRate), changes: [change] };
}

/** Making nothing keeps every rule but the fill rate, so that is always the one that fails. */
export function explain(problem: Problem, context: Context): Message[] {
  const stranded = problem.form === "network" ? strandedRetailers(problem) : new Set<number>();
  if (stranded.size === 0) return [explainFillRate(problem, context)];

  const each = [...stranded].map((retailer) => explainStranded(problem, retailer));
  const messages = each.slice(0, MOST_RETAILERS_NAMED);
  const others = each.slice(MOST_RETAILERS_NAMED);
  if (others.length > 0) {
    const text = `The same holds for ${figure(others.length)} more of the retailers, from this one on.`;
    messages.push({ ...others[0], text, changes: others.flatMap((message) => message.changes ?? []) });
  }
  const retailers = problem.retailers.map((retailer, index) =>
    stranded.has(index) ? { ...retailer, demand: 0 } : retailer,
  );
  const rest = { ...problem, retailers };
  return trial(rest, context) ? messages : [...messages, explainFillRate(rest, context)];
}
