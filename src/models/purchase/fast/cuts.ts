import { times } from "../../../solver/program";
import { holds, type FastPath } from "../../shared/rule";
import { groupByIndex } from "../../shared/numbers";
import type { Formulation, Line } from "../formulation";
import type { Problem } from "../problem";
import { RULES } from "../rules";
import { needsOf } from "./needs";
import { GOODS_COME_BY_ORDERS } from "./supply";

/** Packs are compared to this many parts of a unit. */
const PARTS = 1000;

/** An order is set against the demand of up to this many periods. */
const REACH = 6;
/** That makes a dozen rows a line, which beyond this many lines would swamp the rest. */
const MOST_LINES = 2000;

const cuts: FastPath<Problem> = { name: "Cuts on packs and lot sizes", supports: GOODS_COME_BY_ORDERS };

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** The largest amount of which every order of these lines is a multiple, or 0. */
function commonPack(lines: readonly Line[]): number {
  const parts = lines.map(({ offer }) => offer.multiple * PARTS);
  return parts.every((part) => part > 0 && Number.isInteger(part))
    ? parts.reduce(commonDivisor, 0) / PARTS
    : 0;
}

/**
 * Σ an item's new orders up to t ≥ what it needs by then, rounded up to whole packs. Without it, the engine's bound
 * counts on the last pack being split.
 */
function roundNeedsToPacks(formulation: Formulation): void {
  const { problem, program } = formulation;
  const open = formulation.lines.filter((line) => formulation.mostOrdered(line) > 0);
  const lines = groupByIndex(open, problem.items.length, ({ offer }) => offer.item);
  needsOf(problem).forEach((needs, index) => {
    needs.forEach(({ ordered: need }, period) => {
      const earlier = lines[index].filter(({ offer }) => offer.period <= period);
      const pack = commonPack(earlier);
      if (pack === 0 || need === 0) return;
      const ordered = earlier.map(({ quantity }) => quantity);
      program.atLeast(["whole_need", index, period], ordered, pack * Math.ceil(need / pack - 1e-6));
    });
  });
}

/**
 * What a period's orders bring is used by a later period l, or is still there then:
 * Σ orders ≤ Σ demand from its arrival to l · ordered + end[l]. These are the (l, S) inequalities of lot sizing.
 * Without them, a fraction of a large order gets its price and pays a fraction of its fees, with nothing to hold.
 */
function tieOrdersToStock(formulation: Formulation): void {
  const { program, stock } = formulation;
  for (const line of formulation.lines) {
    const { item: index, period, expires } = line.offer;
    const { item } = stock[index][period];
    const switched = line.tiers.filter(({ chosen }) => chosen);
    if (item.backorderCost > 0 || switched.length === 0) continue;
    const last = Math.min(expires, item.demand.length - 1, period + REACH - 1);
    for (let until = period, demand = 0; until <= last; until++) {
      demand += item.demand[until];
      const { end } = formulation.cohortFor(index, { period: until, expires });
      const tiers = switched.filter((tier) => formulation.mostOf(tier) > demand);
      for (let from = 0; from < tiers.length; from++) {
        const surplus = tiers.slice(from).map(({ quantity, chosen }) => [quantity, times(-demand, chosen)]);
        program.atMost(["used_or_kept", line.offer.index, until, from], surplus, end);
      }
    }
  }
}

/** Adds rows that every plan keeps and that the linear relaxation would not. */
export function addCuts(formulation: Formulation): void {
  if (!holds(cuts, RULES, formulation.problem)) return;
  roundNeedsToPacks(formulation);
  if (formulation.lines.length <= MOST_LINES) tieOrdersToStock(formulation);
}
