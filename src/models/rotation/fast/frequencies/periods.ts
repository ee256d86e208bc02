import type { Range } from "../../../shared/cycle/search";
import { maxOrZero, sum } from "../../../shared/numbers";
import { shortestFixed } from "../../rules/fixed-cycles";
import { SPACINGS, WIDEST_SPACING } from "../../rules/frequencies";
import { shipmentCycle } from "../../rules/whole-shipment";
import { combined } from "../costs";
import { Relaxation } from "./relaxation";
import type { Timetables } from "./timetables";

/** A narrower range has a tighter bound, which matters more as more products come close to a tie. */
const FEW_PRODUCTS = 20;
const HALVINGS_OF_AN_OCTAVE = { few: 4, many: 6 };

/** Base periods, with what their relaxation says. */
export interface Span {
  readonly range: Range;
  readonly bound: number;
}

/** The base periods that are allowed, where the Base period or a fixed cycle leaves only a few. */
export function givenPeriods({ problem }: Timetables): number[] | undefined {
  if (problem.basePeriod !== undefined) return [problem.basePeriod];
  const fixed = shortestFixed(problem);
  return fixed === undefined ? undefined : SPACINGS.map((spacing) => fixed / spacing);
}

/** Octaves that cover every base period at which a timetable could beat the incumbent, of which there is one. */
function octaves({ problem, terms, incumbent }: Timetables): Range[] {
  const { finished, raw, constant } = combined(terms);
  const room = incumbent.value - constant;
  const credits = sum(terms, (each) => Math.min(0, each.finished.ordering));
  // Without a setup time or a shipment to keep the period from 0, each product's setups and orders cost something.
  const ordering = finished.ordering + sum(raw, (each) => each.ordering);
  const least =
    maxOrZero(problem.products, (product) =>
      Math.max(product.setupTime, shipmentCycle(problem, product) / WIDEST_SPACING),
    ) || ordering / (WIDEST_SPACING * room);

  let longest = incumbent.plan?.period ?? 0;
  while (finished.holding * longest + credits / longest < room) longest *= 2;
  const ranges = [];
  for (; longest >= least; longest /= 2) ranges.push({ shortest: longest / 2, longest });
  return ranges;
}

/** The narrow ranges of base periods that are not yet ruled out, the lowest bound first. */
export function openSpans(timetables: Timetables): Span[] {
  const { problem, incumbent } = timetables;
  function narrowed(range: Range, halvings: number): Span[] {
    const { bound } = new Relaxation(timetables, range);
    if (bound === Infinity || incumbent.prunes(bound)) return [];
    if (halvings === 0 || incumbent.outOfTime) return [{ range, bound }];
    const middle = Math.sqrt(range.shortest * range.longest);
    return [
      ...narrowed({ ...range, longest: middle }, halvings - 1),
      ...narrowed({ ...range, shortest: middle }, halvings - 1),
    ];
  }
  const halvings = HALVINGS_OF_AN_OCTAVE[problem.products.length <= FEW_PRODUCTS ? "few" : "many"];
  const spans =
    givenPeriods(timetables)?.flatMap((period) => narrowed({ shortest: period, longest: period }, 0)) ??
    octaves(timetables).flatMap((octave) => narrowed(octave, halvings));
  return spans.sort((a, b) => a.bound - b.bound);
}
