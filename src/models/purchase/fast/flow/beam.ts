import { groupByIndex } from "../../../shared/numbers";
import { leftoverCost } from "../../terms";
import type { Lot } from "./lots";
import { cohortIndex, type SingleItem } from "./single-item";
import type { Root } from "./tighten";

/** The steps that are tried for one lot. */
const MOST_OPTIONS = 6;
/** Stocks are told apart to this share of the smallest truck, and on no more levels than so many. */
const LEVEL = 1 / 4;
const MOST_LEVELS = 200;
const PER_LEVEL = 2;
/** In cohorts copied. A year by day with a week's shelf life takes about a tenth of it. */
const MOST_WORK = 50_000_000;

interface Option {
  readonly step: number;
  readonly quantity: number;
  /** What it costs above the lot's best step, with goods at the relaxation's values. */
  readonly loss: number;
}

/** The lots that do not take their best step, the latest first. */
interface Departure {
  readonly lot: Lot;
  readonly step: number;
  readonly before?: Departure;
}

interface State {
  /** By cohort. */
  stock: number[];
  total: number;
  /** Its cost so far less the value of its stock, but for a constant. */
  loss: number;
  readonly departures?: Departure;
}

/** The best first. Each fills its trucks, as far as the offer allows. */
function optionsOf(lot: Lot, value: number, room: number): Option[] {
  const { loads, costs } = lot.staircase;
  const quantityAt = (step: number) => Math.min(loads[step], lot.usable);
  const costAt = (step: number) => costs[step] + (lot.price - value) * quantityAt(step);
  let least = Infinity;
  for (let step = 0; step <= lot.whole.last; step++) least = Math.min(least, costAt(step));
  const options: Option[] = [];
  for (let step = 0; step <= lot.whole.last; step++) {
    const loss = costAt(step) - least;
    if (loss === 0 || loss <= room)
      options.push({ step, quantity: quantityAt(step) + (lot.offer.fixed?.quantity ?? 0), loss });
  }
  return options.sort((a, b) => a.loss - b.loss).slice(0, MOST_OPTIONS);
}

/** The best few at each level of stock, since a state's loss does not yet show whether it has too much or too little. */
function thinned(states: State[], level: number): State[] {
  const levels = new Map<number, State[]>();
  const kept: State[] = [];
  for (const state of states.sort((a, b) => a.loss - b.loss)) {
    const key = Math.round(state.total / level);
    let own = levels.get(key);
    if (!own && levels.size < MOST_LEVELS) levels.set(key, (own = []));
    if (!own || own.length >= PER_LEVEL) continue;
    if (own.some(({ stock }) => stock.every((amount, cohort) => amount === state.stock[cohort]))) continue;
    own.push(state);
    kept.push(state);
  }
  return kept;
}

/** Serves a period's demand, oldest first, and carries the rest over. Leaves out the states that fall short. */
function endPeriod(
  single: SingleItem,
  values: Root["values"],
  period: number,
  states: readonly State[],
): State[] {
  const { item, cohorts, noise } = single;
  const following = cohorts[period + 1] ?? [];
  const next = cohorts[period].map((expires) =>
    following.length > 0 && expires > period ? cohortIndex(single, period + 1, expires) : -1,
  );
  const carrying = cohorts[period].map(
    (expires, cohort) =>
      leftoverCost(item, period, expires) - (next[cohort] < 0 ? 0 : values[period + 1][next[cohort]]),
  );
  return states.filter((state) => {
    const { stock } = state;
    let wanted = item.demand[period];
    state.stock = following.map(() => 0);
    state.total = 0;
    for (let cohort = stock.length - 1; cohort >= 0; cohort--) {
      const left = Math.max(0, stock[cohort] - wanted);
      wanted -= stock[cohort] - left;
      state.loss += values[period][cohort] * stock[cohort] + carrying[cohort] * left;
      if (next[cohort] >= 0) state.total += state.stock[next[cohort]] = left;
    }
    return wanted <= noise;
  });
}

/**
 * A step for each lot, by a beam search through the periods over full trucks. Where stock is carried for long, it finds
 * the chains of exchanges that no window of periods holds. A step is tried if it loses at most `room` against the
 * relaxation.
 */
export function beamSearch(
  single: SingleItem,
  root: Root,
  room: number,
  interrupted: () => boolean,
): number[] | undefined {
  const { item, cohorts, staircases } = single;
  const level = LEVEL * staircases.reduce((least, { loads }) => Math.min(least, loads[1] ?? least), Infinity);
  const lots = groupByIndex(root.lots, cohorts.length, ({ offer }) => offer.period);
  const batches = groupByIndex(item.batches, cohorts.length, ({ period }) => period);
  const steps = root.lots.map(() => 0);
  let states: State[] = [{ stock: cohorts[0].map(() => 0), total: 0, loss: 0 }];
  let work = 0;
  function receive(cohort: number, quantity: number): void {
    for (const state of states) {
      state.stock[cohort] += quantity;
      state.total += quantity;
    }
  }

  for (let period = 0; period < cohorts.length; period++) {
    for (const { expires, quantity } of batches[period])
      receive(cohortIndex(single, period, expires), quantity);
    for (const lot of lots[period]) {
      const [best, ...others] = optionsOf(lot, root.values[period][lot.cohort], room);
      steps[lot.offer.index] = best.step;
      const departing = others.flatMap(({ step, quantity, loss }) =>
        states.map((state): State => {
          const stock = state.stock.slice();
          stock[lot.cohort] += quantity;
          const departures = { lot, step, before: state.departures };
          return { stock, total: state.total + quantity, loss: state.loss + loss, departures };
        }),
      );
      work += departing.length * cohorts[period].length;
      if (best.quantity > 0) receive(lot.cohort, best.quantity);
      if (departing.length > 0) states = thinned(states.concat(departing), level);
    }
    states = endPeriod(single, root.values, period, states);
    if (states.length === 0 || work > MOST_WORK || interrupted()) return undefined;
  }
  const [best] = states.sort((a, b) => a.loss - b.loss);
  for (let at = best.departures; at; at = at.before) steps[at.lot.offer.index] = at.step;
  return steps;
}
