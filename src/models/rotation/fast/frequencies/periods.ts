import type { Range } from "../../../shared/cycle/search";
import { maxOrZero, sum } from "../../../shared/numbers";
import { shortestFixed } from "../../rules/fixed-cycles";
import { SPACINGS, WIDEST_SPACING } from "../../rules/frequencies";
import { shipmentCycle } from "../../rules/whole-shipment";
import { combined } from "../costs";
import { Relaxation } from "./relaxation";
import type { Timetables } from "./timetables";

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

function open(timetables: Timetables, spans: readonly Span[]): Span[] {
  return spans.filter(({ bound }) => !timetables.incumbent.prunes(bound)).sort((a, b) => a.bound - b.bound);
}

const spanOf = (timetables: Timetables, range: Range, known = -Infinity): Span => ({
  range,
  bound: Math.max(known, new Relaxation(timetables, range).bound),
});

/** Ranges that hold every base period that is not ruled out, the lowest bound first. */
export function allSpans(timetables: Timetables): Span[] {
  const ranges =
    givenPeriods(timetables)?.map((period) => ({ shortest: period, longest: period })) ?? octaves(timetables);
  return open(
    timetables,
    ranges.map((range) => spanOf(timetables, range)),
  );
}

/** The same in narrower ranges, whose bounds are tighter, as far as the work allows. */
export function halved(timetables: Timetables, spans: readonly Span[], times: number): Span[] {
  const halves = open(timetables, spans).flatMap((span) => {
    const { shortest, longest } = span.range;
    if (times === 0 || shortest === longest || timetables.exhausted) return [span];
    const middle = Math.sqrt(shortest * longest);
    return [
      { shortest, longest: middle },
      { shortest: middle, longest },
    ].map((half) => spanOf(timetables, half, span.bound));
  });
  return times === 0 ? halves : halved(timetables, halves, times - 1);
}
