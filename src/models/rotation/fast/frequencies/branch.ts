import type { Range } from "../../../shared/cycle/search";
import { reaches } from "../../../shared/cycle/time";
import { pack, shareOf, type Turn } from "./packing";
import { Relaxation, type Ends } from "./relaxation";
import type { Timetables } from "./timetables";

/** Work for one packing: of some of the products, where failing to decide costs only a cut, and of them all. */
const WORK_TO_CUT = 4000;
const WORK_TO_DECIDE = 200_000;
/** Once a packing is known, only one for a base period that is shorter by this share is of interest. */
const SHORTER_BY = 1e-9;

function packWithin({ work }: Timetables, turns: readonly Turn[], period: number, allowed: number) {
  const share = { left: allowed };
  const packing = pack(turns, period, share);
  work.left -= allowed - share.left;
  return packing;
}

/** Finds the best base period in the range at which all these turns fit. Returns a bound on what it leaves undecided. */
function settle(timetables: Timetables, turns: readonly Turn[], range: Range): number {
  const least = timetables.shortestFor(turns);
  if (!reaches(range.longest, least)) return Infinity;
  const ideal = timetables.price(turns, least, range);
  if (timetables.incumbent.prunes(ideal.cost)) return Infinity;
  const atIdeal = packWithin(timetables, turns, ideal.cycle, WORK_TO_DECIDE);
  if (typeof atIdeal === "object") timetables.consider(turns, ideal, atIdeal.firsts);
  if (typeof atIdeal === "object") return Infinity;

  // What fits a base period fits a longer one, so the shortest is found by working down from the longest.
  for (let period = range.longest; period > ideal.cycle;) {
    const packing = timetables.exhausted
      ? "undecided"
      : packWithin(timetables, turns, period, WORK_TO_DECIDE);
    if (typeof packing === "string") return packing === "impossible" ? Infinity : ideal.cost;
    const shortest = Math.max(least, Math.min(period, packing.shortest));
    timetables.consider(turns, timetables.price(turns, shortest, range), packing.firsts);
    period = shortest * (1 - SHORTER_BY);
  }
  return atIdeal === "impossible" ? Infinity : ideal.cost;
}

/**
 * Branch and bound on the spacings, in one range of base periods. The longest turns are chosen first, and a branch ends
 * when its bound meets the incumbent or its turns cannot be packed. Returns a bound on what it leaves undecided.
 */
export function branch(timetables: Timetables, range: Range): number {
  const { incumbent } = timetables;
  const relaxation = new Relaxation(timetables, range);
  const turns = relaxation.turns;
  const order = [...turns.keys()].sort(
    (a, b) => shareOf(turns[b], range.longest) - shareOf(turns[a], range.longest),
  );
  const choices = relaxation.choices.map((all) =>
    [...all].sort((a, b) => relaxation.valueOf(a, 1) - relaxation.valueOf(b, 1)),
  );
  // For each end and depth, the least that the products from there on add, and the least extra for one to run always.
  const rest = ([0, 1] as const).map((end) => {
    const sums = [{ least: -relaxation.price * relaxation.spare, toRunAlways: Infinity }];
    for (const product of [...order].reverse()) {
      const [own, after] = [relaxation.leastOf(product, end), sums[sums.length - 1]];
      sums.push({
        least: own.least + after.least,
        toRunAlways: Math.min(own.toRunAlways, after.toRunAlways),
      });
    }
    return sums.reverse();
  });

  const chosen: Turn[] = [];
  function extend(values: Ends, needsEveryPeriod: boolean): number {
    const depth = chosen.length;
    const [low, high] = rest.map(
      (sums, end) => values[end] + sums[depth].least + (needsEveryPeriod ? sums[depth].toRunAlways : 0),
    );
    const bound = Math.min(low, high);
    timetables.work.left--;
    if (bound === Infinity || incumbent.prunes(bound)) return Infinity;
    if (timetables.exhausted) return bound;
    if (depth === order.length) return Math.max(bound, settle(timetables, turns, range));
    if (depth > 1 && packWithin(timetables, chosen, range.longest, WORK_TO_CUT) === "impossible")
      return Infinity;

    let undecided = Infinity;
    for (const choice of choices[order[depth]]) {
      chosen.push((turns[order[depth]] = choice.turn));
      const next: Ends = [
        values[0] + relaxation.valueOf(choice, 0),
        values[1] + relaxation.valueOf(choice, 1),
      ];
      undecided = Math.min(undecided, extend(next, needsEveryPeriod && choice.turn.spacing > 1));
      chosen.pop();
    }
    return undecided;
  }
  return extend([0, 0], timetables.needsEveryPeriod);
}
