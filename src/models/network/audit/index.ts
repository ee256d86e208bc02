import { figure } from "../../../tables/message";
import type { Audit, Fault } from "../../model";
import { counted, listed, named, percent } from "../../shared/words";
import type { Flows, Plan } from "../plan";
import type { LaneLimit, Problem } from "../problem";
import { leastDeliveries } from "../quantities";
import { goods, laneWords, workload, quantityFigure } from "../words";
import { ledgerOf, turnoverOf, type Ledger, type PlantAccount } from "./ledger";

function capacityFault(problem: Problem, { plant, hours }: PlantAccount, { compare }: Ledger): Fault[] {
  if (compare(hours, plant.capacity) <= 0) return [];
  const text =
    `${named("Plant", plant.name)} ${problem.plainGoods ? "handles" : "works"} ${workload(problem, hours.toNumber())} ` +
    `of ${figure(plant.capacity, 6)}. Put less through it, or raise its capacity.`;
  return [{ text, decision: { [problem.hasSuppliers ? "to" : "from"]: plant.name }, place: plant.place }];
}

function balanceFault(
  problem: Problem,
  { plant, good, worstGood, shipped }: PlantAccount,
  { compare }: Ledger,
): Fault[] {
  const surplus = compare(worstGood, shipped);
  if (surplus === 0 || (surplus > 0 && !problem.exactBalance)) return [];
  const available = figure(worstGood.toNumber(), 6);
  const when = good.compare(worstGood) > 0 ? ", if defect rates rise as far as allowed" : "";
  const cure = surplus > 0 ? "Balance is exact, so ship them all." : "Ship less, or make more there.";
  const text = problem.plainGoods
    ? `receives ${available} and ships ${goods(problem, shipped)}. Goods pass through, so make the two equal.`
    : `ships ${quantityFigure(shipped)} of ${available} good ${problem.quantity ?? "units"}${when}. ${cure}`;
  const decision = { [shipped > 0 ? "from" : "to"]: plant.name };
  return [{ text: `${named("Plant", plant.name)} ${text}`, decision, place: plant.place }];
}

function offerFaults(problem: Problem, { bought, compare }: Ledger): Fault[] {
  return problem.offers.flatMap(({ supplier, material, capacity, place }, offer) => {
    if (compare(bought[offer], capacity) <= 0) return [];
    const text =
      `${named("Supplier", supplier)} sells ${goods(problem, bought[offer])}${problem.plainGoods ? "" : ` of ${material}`}, ` +
      `and its capacity is ${quantityFigure(capacity)}. Buy ${quantityFigure(bought[offer] - capacity)} less there.`;
    return { text, decision: problem.plainGoods ? { from: supplier } : { from: supplier, material }, place };
  });
}

function retailerFaults(problem: Problem, { delivered, compare }: Ledger): Fault[] {
  const leastOf = leastDeliveries(problem);
  return problem.retailers.flatMap(({ name, demand, place }, retailer) => {
    const units = delivered[retailer];
    const least = leastOf[retailer];
    if (units <= demand && compare(units, least) >= 0) return [];
    const share = least < demand ? `the fill rate, ${percent(problem.fillRate)} of ` : "";
    const fault =
      units > demand
        ? `more than its demand of ${quantityFigure(demand)}. Deliver ${quantityFigure(units - demand)} less.`
        : `less than ${share}its demand of ${quantityFigure(demand)}. Deliver ${quantityFigure(least - units)} more.`;
    const text = `${named("Retailer", name)} gets ${goods(problem, units)}, which is ${fault}`;
    return { text, decision: { to: name }, place };
  });
}

function laneFaults(problem: Problem, { carriedOn, compare }: Ledger): Fault[] {
  const check = (lanes: readonly LaneLimit[], rule: string, breaks: (excess: number) => boolean) =>
    lanes.flatMap((lane): Fault[] => {
      const { from, to, material, units, place } = lane;
      const carried = carriedOn(lane);
      if (!breaks(compare(carried, units))) return [];
      const text =
        `The ${laneWords(lane)} carries ${goods(problem, carried)}, and ${rule} ${quantityFigure(units)}. ` +
        `Send ${quantityFigure(Math.abs(carried - units))} ${carried > units ? "less" : "more"} on it.`;
      return [{ text, decision: material === undefined ? { from, to } : { material, from, to }, place }];
    });
  return [
    ...check(problem.laneMinimums, "its minimum is", (excess) => excess < 0),
    ...check(problem.laneCapacities, "its capacity is", (excess) => excess > 0),
    ...check(problem.fixed, "it is fixed at", (excess) => excess !== 0),
  ];
}

function mostPlantsFault({ mostPlants, places }: Problem, { plants }: Ledger): Fault[] {
  const working = plants.filter(({ works }) => works).map(({ plant }) => plant.name);
  if (working.length <= mostPlants) return [];
  const text =
    `The plan uses ${counted(working.length, "plant")} (${listed(working)}), and Most plants is ${figure(mostPlants)}. ` +
    `Close ${figure(working.length - mostPlants)} of them.`;
  return [{ text, place: places.mostPlants }];
}

function faultsOf(problem: Problem, ledger: Ledger): Fault[] {
  return [
    ...ledger.strays,
    ...ledger.plants.flatMap((account) => [
      ...capacityFault(problem, account, ledger),
      ...balanceFault(problem, account, ledger),
    ]),
    ...[offerFaults, retailerFaults, laneFaults, mostPlantsFault].flatMap((check) => check(problem, ledger)),
  ];
}

/** The profit, or the negative of the cost. There is none if the flows break a rule. */
export function auditedProfit(problem: Problem, flows: Flows): number | undefined {
  const ledger = ledgerOf(problem, flows);
  return faultsOf(problem, ledger).length > 0 ? undefined : ledger.profit;
}

export function audit(problem: Problem, plan: Plan): Audit {
  const ledger = ledgerOf(problem, plan);
  const faults = faultsOf(problem, ledger);
  if (plan.nominal) {
    const unguarded = { ...problem, budget: 0 };
    const nominal = ledgerOf(unguarded, plan.nominal);
    const texts = faultsOf(unguarded, nominal).map(({ text }) => text);
    if (nominal.profit - plan.nominal.bound > 1e-7 * turnoverOf(nominal))
      texts.push("It beats its own bound.");
    faults.push(...texts.map((text) => ({ text: `In the nominal plan: ${text}` })));
  }
  return { faults, parts: ledger.parts };
}
