import type { Label } from "../../../tables/declaration";
import { amount } from "../../../tables/message";
import type { Shown, View } from "../../presentation";
import { tidy } from "../../shared/numbers";
import { percent } from "../../shared/words";
import { dominatedSources } from "../fast/reductions";
import { landedCost } from "../money";
import type { Problem } from "../problem";
import { leastDeliveries } from "../quantities";

/** The paper's case: a fast material a without defects, and a cheap material b. */
interface Pair {
  readonly a: Label;
  readonly b: Label;
  /** Price, transport in and the plant's unit cost. */
  readonly costA: number;
  readonly costB: number;
  readonly timeA: number;
  readonly timeB: number;
  /** Of b, in the worst case. */
  readonly defectRate: number;
  readonly hourCost: number;
  /** Selling price + shortage cost − transport out. */
  readonly margin: number;
  readonly hours: number;
  readonly demand: number;
  readonly least: number;
}

/** The pair, or why there is none. */
function pairOf(whole: Problem): Pair | string {
  const problem = dominatedSources.apply(whole);
  const { plants, routes, retailers, offers, budget } = problem;
  if (plants.length !== 1 || retailers.length !== 1 || routes.length !== 1) {
    return "They hold for one plant that serves one market. Sweep an input to see where this plan changes.";
  }
  const { processes, capacity: hours, hourCost, unitCost, fixedCost, sellingPrice } = plants[0];
  if (problem.goal === "cost") return "They weigh what an hour earns, and here there is no selling price.";
  if (
    fixedCost > 0 ||
    problem.laneMinimums.length + problem.laneCapacities.length + problem.fixed.length > 0
  ) {
    return "They hold where nothing is fixed, and here there is a fixed cost, a fixed row or a limit on a lane.";
  }
  if (processes.length !== 2) return `They compare two materials, and the plant can use ${processes.length}.`;
  if (processes.some(({ sources }) => offers[sources[0].offer].capacity < Infinity)) {
    return "They hold where supply is unlimited, and here a supplier has a capacity.";
  }
  const [a, b] = processes
    .map((process) => ({
      ...process,
      worst: tidy(process.defectRate + Math.min(budget, 1) * process.deviation),
    }))
    .sort((first, second) => first.worst - second.worst || first.unitTime - second.unitTime);
  if (a.worst > 0) return "They need one material without defects, and here both have some.";
  if (a.unitTime === 0 || b.unitTime === 0) return "They need a time above 0 for both materials.";
  if (a.unitTime * (1 - b.worst) > b.unitTime) {
    return `They need the material without defects to be the faster, and ${b.material} gives more good units an hour than ${a.material}.`;
  }
  const margin = sellingPrice + problem.shortageCost - routes[0].cost;
  if (margin <= 0) return "They need a delivery to earn more than its transport costs.";
  return {
    a: a.material,
    b: b.material,
    costA: landedCost(problem, a.sources[0]) + unitCost,
    costB: landedCost(problem, b.sources[0]) + unitCost,
    timeA: a.unitTime,
    timeB: b.unitTime,
    defectRate: b.worst,
    hourCost,
    margin,
    hours,
    demand: retailers[0].demand,
    least: leastDeliveries(problem)[0],
  };
}

/** Equations 11 and 13 to 15. A point that does not exist is `""`. */
function pointRows({ a, b, costA, costB, timeA, timeB, defectRate, hourCost, margin }: Pair): Shown[][] {
  const [fullA, fullB, good] = [costA + hourCost * timeA, costB + hourCost * timeB, 1 - defectRate];
  const row = (name: string, value: number, now: number, meaning: string, otherwise: string): Shown[] =>
    Number.isFinite(value) && value >= 0 ? [name, tidy(value), now, meaning] : [name, "", now, otherwise];
  return [
    row(
      `Upper defect rate of ${b}`,
      Math.max(0, 1 - fullB / fullA),
      defectRate,
      `Above it, a good unit costs less from ${a}.`,
      "There is none: both materials are free.",
    ),
    row(
      `Lower defect rate of ${b}`,
      Math.max(0, 1 - ((timeB / timeA) * (margin - costA) + costB) / margin),
      defectRate,
      `Below it, an hour earns more with ${b}.`,
      "There is none.",
    ),
    row(
      `Lower time of ${a}`,
      (fullB / good - costA) / hourCost,
      timeA,
      `Below it, a good unit costs less from ${a}.`,
      "There is none: no time would change which material costs less.",
    ),
    row(
      `Upper time of ${a}`,
      good * margin > costB ? (timeB * (margin - costA)) / (good * margin - costB) : NaN,
      timeA,
      `Above it, an hour earns more with ${b}.`,
      "There is none: a material costs more than its output earns.",
    ),
  ];
}

function adviceOn(pair: Pair): readonly [choice: string, reason: string] {
  const { a, b, timeA, timeB, defectRate, hourCost, margin, hours, demand, least } = pair;
  const good = 1 - defectRate;
  const [unitA, unitB] = [pair.costA + hourCost * timeA, (pair.costB + hourCost * timeB) / good];
  const [hourA, hourB] = [(margin - unitA) / timeA, ((margin - unitB) * good) / timeB];
  const [mostA, mostB] = [hours / timeA, (hours * good) / timeB];
  const [onlyA, onlyB, both] = [`Only ${a}`, `Only ${b}`, `Both ${a} and ${b}`];
  const pays = Math.min(unitA, unitB) < margin;
  const wanted = pays ? demand : least;
  const aim = pays ? "demand" : "the fill rate";
  const costs = `a good unit costs ${amount(unitA)} from ${a} and ${amount(unitB)} from ${b}`;
  const earnings = `an hour earns ${amount(hourA)} with ${a} and ${amount(hourB)} with ${b}`;

  if (demand === 0 || hours === 0)
    return ["Neither", "Make nothing: there is no demand, or there are no hours."];
  if (wanted === 0) return ["Neither", `Make nothing: ${costs}, and earns only ${amount(margin)}.`];
  if (unitA <= unitB)
    return [onlyA, `Use only ${a}: it is the faster, and ${costs} at ${percent(defectRate)} defective.`];
  if (mostB >= wanted)
    return [onlyB, `Use only ${b}: ${costs}, and the hours are enough to meet ${aim} with ${b}.`];
  if (pays && hourB >= hourA) {
    return mostB >= least
      ? [onlyB, `Use only ${b}, and leave some demand unmet: hours are short, and ${earnings}.`]
      : [both, `Use as little ${a} as meets the fill rate, and ${b} for the rest: ${earnings}.`];
  }
  if (mostA <= wanted)
    return [onlyA, `Use only ${a}: even with it the hours cannot exceed ${aim}, and ${earnings}.`];
  return [
    both,
    `Mix them: ${costs}, but ${b} alone cannot meet ${aim} in the hours, so use just enough ${a} to meet it.`,
  ];
}

function rowsOf(problem: Problem): Shown[][] {
  const pair = pairOf(problem);
  if (typeof pair === "string")
    return [["Switch points", "", "", `Switch points do not apply here. ${pair}`]];
  const [choice, reason] = adviceOn(pair);
  const rounding = problem.exactBalance
    ? " Balance is exact, which may rule this out: see the plan."
    : " Whole units may move the plan a little from this.";
  const caveat = problem.divisible ? "" : rounding;
  return [...pointRows(pair), ["Material to use", choice, "", reason + caveat]];
}

export function switchPointsView(problem: Problem): View {
  const rows = rowsOf(problem);
  return {
    name: "switch points",
    title: "Where the best material changes",
    columns: [
      { header: "Switch point", format: "text" },
      { header: "Value", format: "precise" },
      { header: "Now", format: "precise" },
      { header: "Meaning", format: "text" },
    ],
    rows,
    rowFormats: rows.map((_, row) => (row < 2 ? "percent" : "precise")),
  };
}
