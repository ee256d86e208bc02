import { error, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { Incumbent } from "../../shared/incumbent";
import { groupBy, maxBy, maxOrZero, powerOfTwoNear, sum } from "../../shared/numbers";
import { listed } from "../../shared/words";
import { audit } from "../audit";
import { searchWithLazyUse, withFreeUse } from "../fast/lazy-use";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { withScaling } from "../scaling";
import { solve } from "../solve";
import { CEILINGS, type Ceiling, type Spot } from "./ceilings";
import { cure, fewOf, printable } from "./cures";

/** With more, the engine would not improve on the first plan in the time that an explanation has. */
const MOST_LINES = 2000;
/** A ceiling that is passed by less than this share is kept, as in the audit. */
const ROUNDING = 1e-9;

/** A ceiling that is lifted in some of the user's cells. Each cell has the indexes of its spots. */
interface Lifted {
  readonly ceiling: Ceiling;
  readonly spots: readonly Spot[];
  readonly cells: readonly (readonly number[])[];
}

/** The same context, with a share of the time that is left. */
function shareOf({ engine, secondsLeft }: Context, share: number, gap: number): Context {
  const spared = secondsLeft() * (1 - share);
  return { engine, gap, secondsLeft: () => Math.max(0, secondsLeft() - spared) };
}

export function anyPlan(problem: Problem, context: Context): Plan | undefined {
  const outcome = solve(problem, shareOf(context, 1 / 3, Infinity));
  return "plan" in outcome ? outcome.plan : undefined;
}

/** The same rules, with the stock that counts towards a lifted cell so dear to hold that a search buys late and little. */
function lean(problem: Problem, lifts: readonly Lifted[]): Problem {
  const dearest = maxOrZero(problem.offers, ({ breaks }) => breaks[0].price);
  const inputs = lifts.flatMap(({ spots, cells }) => cells.flat().map((spot) => spots[spot].input));
  const own = new Set(inputs.flatMap((input) => ("item" in input ? input.item : [])));
  const isShared = inputs.some((input) => !("item" in input));
  return {
    ...problem,
    items: problem.items.map((item, index) =>
      isShared || own.has(index) ? { ...item, holdingCost: 100 * dearest * item.size } : item,
    ),
  };
}

function lift(problem: Problem, ceiling: Ceiling, where?: readonly boolean[]): Lifted {
  const spots = ceiling.spots(problem);
  const limited = [...spots.keys()].filter(
    (index) => spots[index].allowed < Infinity && (where?.[index] ?? true),
  );
  const cells = groupBy(limited, (index) => `${spots[index].place.table} ${spots[index].place.cell}`);
  return { ceiling, spots, cells: [...cells.values()] };
}

/** The problem with each cell raised to its value. */
function raised(problem: Problem, { ceiling, spots, cells }: Lifted, values: readonly number[]): Problem {
  const allowed = spots.map((spot) => spot.allowed);
  cells.forEach((cell, index) =>
    cell.forEach((spot) => (allowed[spot] = Math.max(allowed[spot], values[index]))),
  );
  return ceiling.with(problem, allowed);
}

/** Of the plans of a problem in which the ceiling is lifted, the one found that passes it by the least, over all its cells. */
function tightest(problem: Problem, { ceiling, spots, cells }: Lifted, start: Plan, context: Context): Plan {
  if (problem.offers.length > MOST_LINES) return start;
  const excessOf = (plan: Plan) => {
    const used = ceiling.usedBy(problem, plan);
    return sum(cells, (cell) => maxOrZero(cell, (spot) => used[spot] - spots[spot].allowed));
  };
  const within = shareOf({ ...context, engine: withScaling(context.engine) }, 1 / 8, 0.01);
  const valueOf = (plan: Plan) => (audit(problem, plan).faults.length > 0 ? undefined : excessOf(plan));
  const incumbent = new Incumbent("cost", valueOf, within);
  incumbent.prove(0);
  incumbent.consider(start);
  const formulation = withFreeUse(problem);
  const used = ceiling.usedIn(formulation);
  const { program } = formulation;
  program.cost.fill(0);
  program.offset = 0;
  program.money = powerOfTwoNear((excessOf(start) + spots[cells[0][0]].allowed) / 1e3);
  cells.forEach((cell, index) => {
    const excess = program.variable(["excess", index], { cost: 1 });
    program.units[excess.index] = program.money;
    for (const spot of cell) program.atMost(["ceiling", spot], used[spot], [spots[spot].allowed, excess]);
  });
  searchWithLazyUse(formulation, incumbent, within);
  return incumbent.plan ?? start;
}

/** The cures if a plan is found with these ceilings lifted. Each is brought down in turn. */
function cureByLifting(problem: Problem, lifts: readonly Lifted[], context: Context): Message[] | undefined {
  let cured = lifts.reduce(
    (each, lifted) =>
      raised(
        each,
        lifted,
        lifted.cells.map(() => Infinity),
      ),
    problem,
  );
  const usual = anyPlan(cured, context);
  if (!usual) return undefined;
  // Beside minimum values, a lean plan can take far longer to find.
  let plan = anyPlan(lean(cured, lifts), context) ?? usual;
  return lifts.flatMap((lifted) => {
    const { ceiling, spots, cells } = lifted;
    plan = tightest(cured, lifted, plan, context);
    const used = ceiling.usedBy(cured, plan);
    const needOf = (spot: number) => (used[spot] > spots[spot].allowed * (1 + ROUNDING) ? used[spot] : 0);
    const worst = cells.map((cell) => maxBy(cell, needOf));
    const needs = worst.map((spot) => printable(needOf(spot), Math.ceil, ceiling.decimals));
    cured = raised(cured, lifted, needs);
    const messages = worst.flatMap((spot, index) => {
      const { text, place, input } = spots[spot];
      return needs[index] > 0 ? cure(problem, text(needs[index], plan), place, input, needs[index]) : [];
    });
    return fewOf(messages, (others) => `The ${ceiling.name} is too low in ${others} more rows.`);
  });
}

export const hasCeilings = (problem: Problem): boolean =>
  CEILINGS.some((ceiling) => lift(problem, ceiling).cells.length > 0);

/** Raises one kind of ceiling, or else all of them, to what a plan is seen to need. */
export function cureCeilings(problem: Problem, context: Context): readonly Message[] {
  const isUsed = ({ cells }: Lifted) => cells.length > 0;
  const active = CEILINGS.map((ceiling) => lift(problem, ceiling)).filter(isUsed);
  const suspected = active.flatMap(({ ceiling }) =>
    ceiling.suspects ? lift(problem, ceiling, ceiling.suspects(problem)) : [],
  );
  const tries = [...suspected.filter(isUsed), ...active].map((lifted) => [lifted]);
  for (const lifts of active.length > 1 ? [...tries, active] : tries) {
    const messages = cureByLifting(problem, lifts, context);
    if (messages) return messages;
  }
  const names = listed(active.map(({ ceiling }) => ceiling.name)).replace(" and ", " or ");
  const [{ spots, cells }] = active;
  return [
    error(
      `${names} is too tight, and time ran out before it was found by how much. Raise it.`,
      spots[cells[0][0]].place,
    ),
  ];
}
