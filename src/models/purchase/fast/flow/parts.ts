import type { Incumbent } from "../../../shared/incumbent";
import type { Plan } from "../../plan";
import { searchLots, type Searched } from "./branch";
import { relax, type Flow } from "./flow";
import { sever, type Arc } from "./network";
import { SAME_COST, type SingleItem } from "./single-item";

/** Some periods in a row, with their own search. */
interface Part {
  readonly from: number;
  readonly to: number;
  found?: Searched & {
    /** What whole trucks add to the relaxation's cost here, at the least. */
    readonly lift: number;
    /** Whether the best flow buys stock at the part's start, and sells stock at its end. */
    readonly buys: boolean;
    readonly sells: boolean;
  };
}

/** The arcs that carry stock into a period from the one before. */
function arcsInto({ network: { endStock, outside } }: Flow, period: number): Arc[] {
  return (endStock[period - 1] ?? []).filter(({ to }) => to !== outside);
}

/** A part ends wherever the relaxation carries no stock over. */
function partsOf(flow: Flow): Part[] {
  const starts = [...flow.network.demand.keys()].filter((period) =>
    arcsInto(flow, period).every((arc) => arc.flow <= flow.noise),
  );
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? flow.network.demand.length }));
}

/**
 * In place of carrying stock between parts, one may sell it and the next buy it, at prices that leave the flow
 * optimal. That only adds choices, so the cost remains a bound, and the parts' lifts add up.
 */
function searchParts(flow: Flow, parts: readonly Part[], work: number, incumbent: Incumbent<Plan>): void {
  const trades = parts.map(({ from }) => arcsInto(flow, from).map((arc) => sever(arc, flow.network.outside)));
  let bound = parts.reduce((total, { found }) => total + (found?.lift ?? 0), flow.cost);
  for (const [index, part] of parts.entries()) {
    if (part.found) continue;
    if (incumbent.finished || !flow.balance()) return;
    const relaxed = flow.cost;
    const enough = incumbent.cutoff * (1 + SAME_COST / 10) - bound;
    const budget = { cutoff: relaxed + enough, work, interrupted: () => incumbent.outOfTime };
    let [buys, sells] = [false, false];
    const searched = searchLots(flow, flow.lotsIn(part.from, part.to), budget, () => {
      buys = trades[index].some(({ purchase }) => purchase.flow > flow.noise);
      sells = trades[index + 1]?.some(({ sale }) => sale.flow > flow.noise) ?? false;
    });
    part.found = { ...searched, lift: searched.bound - relaxed, buys, sells };
    incumbent.prove((bound += part.found.lift));
  }
}

/** Neighbours become one part if either trades with the other, unless one was already too hard alone. */
function joinTraders(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const [before, after] = [joined.at(-1)?.found, part.found];
    const join = before?.complete && after?.complete && (before.sells || after.buys);
    joined.push(join ? { from: joined.pop()?.from ?? 0, to: part.to } : part);
  }
  return joined;
}

/** Tries each part's best trips in the plan, and keeps those that lower its cost. */
function adopt(held: Flow, parts: readonly Part[], incumbent: Incumbent<Plan>): void {
  const fitting = parts.flatMap(({ from, to, found }) =>
    found?.steps && !found.buys && !found.sells ? [{ lots: held.lotsIn(from, to), steps: found.steps }] : [],
  );
  for (const group of [fitting, ...fitting.map((part) => [part])]) {
    held.holdIfCheaper(
      group.flatMap(({ lots }) => lots),
      group.flatMap(({ steps }) => steps),
    );
  }
  incumbent.consider(held.plan());
}

/**
 * Searches parts of the horizon apart, so that their work adds up where one tree's would multiply. Once every part
 * is solved and none trades, their trips together are the optimum, but for the oldest-first rule.
 * `held` is a flow that is held on whole trucks. Each call of the result goes on with so much work for each part.
 */
export function searchByParts(
  single: SingleItem,
  held: Flow,
  incumbent: Incumbent<Plan>,
): (work: number) => void {
  let parts: Part[] | undefined;
  return (work) => {
    parts = parts?.map((part) => (part.found?.complete ? part : { from: part.from, to: part.to }));
    while (!incumbent.finished && (!parts || parts.some(({ found }) => !found))) {
      const flow = relax(single, () => incumbent.outOfTime);
      if (!flow) return;
      parts ??= partsOf(flow);
      searchParts(flow, parts, work, incumbent);
      adopt(held, parts, incumbent);
      parts = joinTraders(parts);
    }
  };
}
