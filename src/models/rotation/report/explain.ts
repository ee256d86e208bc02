import { error, figure, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { conflictsOf } from "../../shared/cycle/rule";
import { days, exactDays, inDays, stepsToReach } from "../../shared/cycle/time";
import { changeOf } from "../../shared/cycle/words";
import { maxBy, range } from "../../shared/numbers";
import { hasTimetable } from "../fast/frequencies";
import { tables } from "../input/tables";
import type { Problem, Product } from "../problem";
import { RULES } from "../rules";
import { fixedCycles } from "../rules/fixed-cycles";
import { frequencies } from "../rules/frequencies";
import { loadOf, withoutOverload } from "../rules/machine-time";
import { shortestCycle } from "../rules/shortest-cycle";

/** The multiples of the Base period that are tried. After these, each is half as long again. */
const EVERY_MULTIPLE_UP_TO = 4;

/** A multiple of the Base period that has a timetable. One that holds a common cycle always has. */
function workablePeriod(problem: Problem, base: number, context: Context): number {
  const enough = stepsToReach(shortestCycle(problem), base);
  const counts = range(1, EVERY_MULTIPLE_UP_TO);
  while (counts[counts.length - 1] < enough) counts.push(Math.ceil(1.5 * counts[counts.length - 1]));
  const works = (count: number) =>
    count < enough && hasTimetable({ ...problem, basePeriod: count * base }, context);
  return base * (counts.find(works) ?? enough);
}

/** `opening` says what is known of the Base period as it stands. */
function raiseBasePeriod(problem: Problem, base: number, opening: string, context: Context): Message[] {
  const longer = inDays(workablePeriod(problem, base, context));
  if (longer === inDays(base)) return [];
  const text = `${opening} Raise Base period to ${figure(longer, 8)} days, or clear it to have it chosen.`;
  const changes = [changeOf(tables.settings, tables.settings.fields.basePeriod, "set", longer)];
  return [{ ...error(text, problem.at("basePeriod")), changes }];
}

function whyTooShort({ products }: Problem, base: number): string {
  const timeOf = (product: Product) => product.setupTime + loadOf(product) * base;
  const longest = maxBy(products, timeOf);
  return timeOf(longest) > base
    ? `${longest.name} alone takes ${days(timeOf(longest), 2)} to set up and run`
    : "the products cannot be spread over them so that the setups and runs of each one fit";
}

const releaseSome = (opening: string) =>
  error(`${opening} keeps all the fixed cycles. Release those of the largest lots first.`, {
    table: tables.fixed.name,
  });

/** The rules' own conflicts, and what only the search for frequencies can find. The cures hold together. */
export function explain(given: Problem, context: Context): Message[] {
  const conflicts = conflictsOf(RULES, given);
  const { basePeriod: base } = given;
  if (!frequencies.isActive(given)) return conflicts;
  if (fixedCycles.isActive(given)) return conflicts.length > 0 ? conflicts : [releaseSome("No timetable")];
  if (base === undefined) return conflicts;
  const problem = withoutOverload(given);
  const opening = `No timetable has base periods of ${exactDays(base)}: ${whyTooShort(problem, base)}.`;
  return [...conflicts, ...raiseBasePeriod(problem, base, opening, context)];
}

/** For a search for frequencies that ended with neither a timetable nor a proof that there is none. */
export function advise(problem: Problem, context: Context): Message[] {
  const { basePeriod: base } = problem;
  if (fixedCycles.isActive(problem) || base === undefined)
    return [releaseSome("No timetable was found that")];
  const opening = `No timetable was found with base periods of ${exactDays(base)}, though one may exist.`;
  return raiseBasePeriod(problem, base, opening, context);
}
