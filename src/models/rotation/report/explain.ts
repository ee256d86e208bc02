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

function tooShortBase(given: Problem, base: number, context: Context): Message[] {
  const problem = withoutOverload(given);
  const longer = workablePeriod(problem, base, context);
  if (longer === base) return [];
  const turnOf = (product: Product) => product.setupTime + loadOf(product) * base;
  const longest = maxBy(problem.products, turnOf);
  const reason =
    turnOf(longest) > base
      ? `${longest.name} alone takes ${days(turnOf(longest), 2)} to set up and run`
      : "the products cannot be spread over them so that each one's setups and runs fit";
  const text =
    `No timetable has base periods of ${exactDays(base)}: ${reason}. Raise Base period to ` +
    `${figure(inDays(longer), 8)} days, or clear it to have it chosen.`;
  const changes = [changeOf(tables.settings, tables.settings.fields.basePeriod, "set", inDays(longer))];
  return [{ ...error(text, problem.at("basePeriod")), changes }];
}

/** The rules' own conflicts, and what only the search for frequencies can find. The cures hold together. */
export function explain(problem: Problem, context: Context): Message[] {
  const conflicts = conflictsOf(RULES, problem);
  if (!frequencies.isActive(problem)) return conflicts;
  if (fixedCycles.isActive(problem)) {
    const text = "No timetable keeps all the fixed cycles. Release those of the largest lots first.";
    return conflicts.length > 0 ? conflicts : [error(text, { table: tables.fixed.name })];
  }
  const { basePeriod } = problem;
  return basePeriod === undefined ? conflicts : [...conflicts, ...tooShortBase(problem, basePeriod, context)];
}
