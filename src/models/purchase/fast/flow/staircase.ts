import type { Truck } from "../../problem";

/** With loads in units of the item. */
type Fleet = readonly Pick<Truck, "load" | "cost">[];

/** Over all suppliers. Past this, trucks are so small beside the lots that the engine does well unaided. */
const MOST_STEPS = 300_000;
/** The same, with a step counted once for each offer that reaches it. */
const MOST_OFFER_STEPS = 20_000_000;

/** The cheapest transport for any quantity: step s carries up to `loads[s]` for `costs[s]`. Step 0 is no trip. */
export interface Staircase {
  readonly trucks: Fleet;
  readonly loads: readonly number[];
  readonly costs: readonly number[];
  /** Step s is step `below[s]` and one more trip by `truckAdded[s]`. */
  readonly below: readonly number[];
  readonly truckAdded: readonly number[];
}

/** Each truck extends the lowest step that it can lift above the top, and the cheapest of these comes next. */
function climb(trucks: Fleet, height: number, mostSteps: number): Staircase | undefined {
  const [loads, costs, below, truckAdded] = [[0], [0], [0], [0]];
  const extending = trucks.map(() => 0);
  for (let top = 0; top < height; top = loads[loads.length - 1]) {
    if (loads.length > mostSteps) return undefined;
    let [chosen, chosenLoad, chosenCost] = [0, 0, Infinity];
    for (let truck = 0; truck < trucks.length; truck++) {
      while (loads[extending[truck]] + trucks[truck].load <= top * (1 + 1e-13)) extending[truck]++;
      const load = loads[extending[truck]] + trucks[truck].load;
      const cost = costs[extending[truck]] + trucks[truck].cost;
      if (cost < chosenCost || (cost === chosenCost && load > chosenLoad)) {
        [chosen, chosenLoad, chosenCost] = [truck, load, cost];
      }
    }
    loads.push(chosenLoad);
    costs.push(chosenCost);
    below.push(extending[chosen]);
    truckAdded.push(chosen);
  }
  return { trucks, loads, costs, below, truckAdded };
}

/** For each offer, a staircase that reaches its usable amount. None if they would be too long. */
export function staircasesFor(fleets: readonly Fleet[], usable: readonly number[]): Staircase[] | undefined {
  const heights = new Map<Fleet, number>();
  fleets.forEach((trucks, offer) => heights.set(trucks, Math.max(heights.get(trucks) ?? 0, usable[offer])));
  const staircases = new Map<Fleet, Staircase>();
  let stepsLeft = MOST_STEPS + 4 * fleets.length;
  for (const [trucks, height] of heights) {
    const staircase = climb(trucks, height, stepsLeft);
    if (!staircase) return undefined;
    stepsLeft -= staircase.loads.length;
    staircases.set(trucks, staircase);
  }
  const byOffer = fleets.flatMap((trucks) => staircases.get(trucks) ?? []);
  const steps = byOffer.reduce((total, staircase, offer) => total + stepFor(staircase, usable[offer]), 0);
  return steps <= MOST_OFFER_STEPS ? byOffer : undefined;
}

/** The lowest step that carries the quantity. */
export function stepFor({ loads }: Staircase, quantity: number): number {
  let low = 0;
  let high = loads.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (loads[middle] >= quantity) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A step's trips by each truck. */
export function tripsAt({ trucks, below, truckAdded }: Staircase, step: number): number[] {
  const trips = trucks.map(() => 0);
  for (let at = step; at > 0; at = below[at]) trips[truckAdded[at]]++;
  return trips;
}

/** A convex line through corners, which never rises above the staircase from step `first` to step `last`. */
export interface Hull {
  readonly first: number;
  readonly last: number;
  readonly quantities: readonly number[];
  readonly costs: readonly number[];
  /** From each corner to the next. */
  readonly slopes: readonly number[];
}

/** The lower convex hull of those steps, up to the quantity `most`. */
export function hullOf(
  { loads, costs: stepCosts }: Staircase,
  first: number,
  last: number,
  most: number,
): Hull {
  const quantities = [loads[Math.max(0, first - 1)]];
  const costs = [stepCosts[first]];
  const slopes: number[] = [];
  for (let step = Math.max(1, first); step <= last; step++) {
    const quantity = Math.min(loads[step], most);
    let corner = slopes.length;
    let slope = (stepCosts[step] - costs[corner]) / (quantity - quantities[corner]);
    while (corner > 0 && slope <= slopes[corner - 1] * (1 + 1e-13)) {
      quantities.pop();
      costs.pop();
      slopes.pop();
      corner--;
      slope = (stepCosts[step] - costs[corner]) / (quantity - quantities[corner]);
    }
    quantities.push(quantity);
    costs.push(stepCosts[step]);
    slopes.push(slope);
  }
  return { first, last, quantities, costs, slopes };
}

export function hullCost({ quantities, costs, slopes }: Hull, quantity: number): number {
  let corner = 0;
  while (corner < slopes.length && quantities[corner + 1] <= quantity) corner++;
  return costs[corner] + (corner < slopes.length ? slopes[corner] * (quantity - quantities[corner]) : 0);
}
