import type { Range } from "../../../shared/cycle/search";
import { givenPeriods, type Span } from "./periods";
import { FULL, quickPacking, type Turn } from "./packing";
import { Relaxation } from "./relaxation";
import type { Timetables } from "./timetables";

const ANY_PERIOD: Range = { shortest: 0, longest: Infinity };
const MOST_LENGTHENINGS = 6;
/** What it costs to overfill a base period by all its length, as a multiple of the yearly cost. Each is tried in turn. */
const PENALTIES = [0.25, 1, 4, 16, 256, 65_536];

/** Turns by product, which may not fit. */
export interface Trial {
  readonly turns: readonly Turn[];
  readonly range: Range;
  readonly period: number;
  readonly cost: number;
  /** The share by which the fullest base period overruns. */
  readonly excess: number;
}

/**
 * Prices the turns with the quick packing, and lengthens the base period until that fits. So a timetable from here is
 * packed again at once when it comes back as a proposal. It gives up when the cost reaches `ceiling`.
 */
function attempt(
  timetables: Timetables,
  turns: readonly Turn[],
  range: Range,
  ceiling: number,
): Trial | undefined {
  if (timetables.needsEveryPeriod && !turns.some(({ spacing }) => spacing === 1)) return undefined;
  let least = timetables.shortestFor(turns);
  if (least === Infinity) return undefined;
  for (let lengthenings = 0; ; lengthenings++) {
    const priced = timetables.price(turns, least, range);
    if (priced.cost >= ceiling) return undefined;
    const { firsts, fullest, shortest } = quickPacking(turns, priced.cycle, timetables.work);
    const trial = {
      turns,
      range,
      period: priced.cycle,
      cost: priced.cost,
      excess: Math.max(0, fullest - FULL),
    };
    if (trial.excess === 0) timetables.consider(turns, priced, firsts);
    const stuck = shortest === Infinity || shortest > range.longest || lengthenings === MOST_LENGTHENINGS;
    if (trial.excess === 0 || stuck) return trial;
    least = shortest;
  }
}

/** Doubles or halves one product's spacing while that helps, with a rising penalty on what does not fit. */
export function descend(timetables: Timetables, start: Trial): void {
  let current = start;
  for (const penalty of PENALTIES) {
    const score = ({ cost, excess }: Trial) => cost + penalty * Math.abs(start.cost) * excess;
    for (
      let product = 0, unchanged = 0;
      unchanged < start.turns.length;
      product = (product + 1) % start.turns.length
    ) {
      if (timetables.exhausted) return;
      unchanged++;
      const { turns, range, period } = current;
      const { spacing } = turns[product];
      // A period that may move can stretch to suit a turn that the present one does not allow.
      for (const turn of timetables.choices(product, Math.min(range.longest, 2 * period))) {
        if (turn.spacing !== 2 * spacing && 2 * turn.spacing !== spacing) continue;
        const moved = turns.map((each, index) => (index === product ? turn : each));
        const trial = attempt(timetables, moved, range, score(current));
        if (trial && score(trial) < score(current)) [current, unchanged] = [trial, 0];
      }
    }
    if (current.excess === 0 && penalty > PENALTIES[0]) return;
  }
}

/** Packs each span's relaxed turns. Returns what came of it, the most promising first. */
export function packRelaxed(timetables: Timetables, spans: readonly Span[]): Trial[] {
  const given = givenPeriods(timetables) !== undefined;
  const starts = new Map<string, Trial>();
  for (const { range, bound } of spans) {
    if (timetables.incumbent.prunes(bound) || timetables.exhausted) break;
    const { turns, choices } = new Relaxation(timetables, range);
    // A given base period may be too short for the cheapest lots, and yet hold the smallest.
    for (const start of given ? [turns, choices.map(([first]) => first.turn)] : [turns]) {
      const trial = attempt(timetables, start, given ? range : ANY_PERIOD, Infinity);
      if (trial) starts.set(`${trial.period} ${trial.cost}`, trial);
    }
  }
  const promise = ({ cost, excess }: Trial) => cost + Math.abs(cost) * excess;
  return [...starts.values()].sort((a, b) => promise(a) - promise(b));
}
