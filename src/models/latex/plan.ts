import type { Offer, Problem } from "./problem";

/** Part of an offer, on one kind of truck. */
export interface Shipment {
  /** Indices into the problem's offers, and into that offer's trucks. */
  readonly offer: number;
  readonly truck: number;
  readonly trips: number;
  readonly quantity: number;
}

export interface Stock {
  readonly start: number;
  readonly bought: number;
  readonly used: number;
  /** At the last age, this is what expires. */
  readonly end: number;
}

export interface Plan {
  readonly shipments: readonly Shipment[];
  /** By period, then by age with age 1 first. */
  readonly stock: readonly (readonly Stock[])[];
}

export interface Purchase {
  readonly offer: number;
  readonly quantity: number;
  /** For each of the offer's trucks. */
  readonly trips: readonly number[];
}

/** The largest demand or opening stock, which sets the size of rounding noise. */
export function massScale({ periods }: Problem): number {
  const largest = periods.reduce(
    (most, { demand, openingStock }) => openingStock.reduce((a, b) => Math.max(a, b), Math.max(most, demand)),
    0,
  );
  return largest || 1;
}

/** Masses closer than this share of the scale are the same. */
export const NOISE = 1e-11;

/** Rounds masses to the twelve digits that survive the arithmetic. */
export function massRounder(problem: Problem): (mass: number) => number {
  const decimals = 12 - Math.ceil(Math.log10(massScale(problem)));
  const power = 10 ** Math.abs(decimals);
  return decimals >= 0
    ? (mass) => Math.round(mass * power) / power + 0
    : (mass) => Math.round(mass / power) * power + 0;
}

/** Fills the largest trucks first, and leaves out trips that would run empty. */
function load(
  { trucks }: Offer,
  { offer, quantity, trips }: Purchase,
  round: (mass: number) => number,
): Shipment[] {
  let left = quantity;
  return trucks
    .map((_, truck) => truck)
    .sort((a, b) => trucks[b].load - trucks[a].load)
    .flatMap((truck) => {
      const carried = round(Math.min(left, trips[truck] * trucks[truck].load));
      left -= carried;
      if (carried <= 0) return [];
      const needed = Math.min(trips[truck], Math.ceil(carried / trucks[truck].load));
      return [{ offer, truck, trips: needed, quantity: carried }];
    });
}

/** Masses by period, then by age with age 1 first. */
export type ByAge = readonly (readonly number[])[];

/** Uses the oldest stock first, apart from what is `spared`. */
function useStock(problem: Problem, bought: ByAge, spared?: ByAge): Stock[][] {
  const round = massRounder(problem);
  const noise = NOISE * massScale(problem);
  let previous: Stock[] = [];
  return problem.periods.map(({ demand, openingStock }, period) => {
    const stock: Stock[] = [];
    let wanted = demand;
    for (let index = problem.lastAge - 1; index >= 0; index--) {
      const start = round(openingStock[index] + (previous[index - 1]?.end ?? 0));
      const onHand = round(start + bought[period][index]);
      const free = Math.max(0, round(onHand - (spared?.[period][index] ?? 0)));
      const used = free <= wanted + noise ? free : wanted > noise ? round(wanted) : 0;
      wanted -= used;
      stock.push({ start, bought: round(bought[period][index]), used, end: round(onHand - used) });
    }
    return (previous = stock.reverse());
  });
}

/** Adds up quantities of offers by period and age. */
export function byPeriodAndAge(problem: Problem, amounts: readonly Omit<Purchase, "trips">[]): number[][] {
  const totals = problem.periods.map(() => Array<number>(problem.lastAge).fill(0));
  for (const { offer, quantity } of amounts) {
    const { period, age } = problem.offers[offer];
    totals[period][age - 1] += quantity;
  }
  return totals;
}

/**
 * Under the oldest-first rule, purchases decide everything else, and `endStock` is not needed.
 * There is no plan if they fall short.
 */
export function planFrom(
  problem: Problem,
  purchases: readonly Purchase[],
  endStock: ByAge,
): Plan | undefined {
  const round = massRounder(problem);
  const shipments = purchases.flatMap((purchase) => load(problem.offers[purchase.offer], purchase, round));
  const stock = useStock(
    problem,
    byPeriodAndAge(problem, shipments),
    problem.oldestFirst ? undefined : endStock,
  );
  const noise = 2 * NOISE * massScale(problem);
  const met = problem.periods.every(
    ({ demand }, period) => stock[period].reduce((left, { used }) => left - used, demand) <= noise,
  );
  return met ? { shipments, stock } : undefined;
}

export function costOf({ offers, periods, lastAge }: Problem, { shipments, stock }: Plan): number {
  let cost = 0;
  for (const { offer, truck, trips, quantity } of shipments) {
    cost += offers[offer].price * quantity + offers[offer].trucks[truck].cost * trips;
  }
  periods.forEach(({ holdingCost, expiryCost }, period) => {
    stock[period].forEach(({ start }, index) => (cost += holdingCost[index] * start));
    cost += expiryCost * stock[period][lastAge - 1].end;
  });
  return cost;
}
