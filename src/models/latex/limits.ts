import type { Limit } from "../model";
import { groupBy, sum } from "../shared/numbers";
import { named } from "../shared/words";
import { massScale, NOISE, type Plan } from "./plan";
import type { Offer, Problem } from "./problem";
import { deliveriesOf, massOf, type Delivery } from "./totals";
import { kg } from "./words";

const STEP = 1.1;
/** Beyond this many offers that are bought out, each supplier's are eased together. */
const MOST_SINGLE_OFFERS = 20;

const tenPercentMore = (mass: number) => `10% more (${kg(mass * STEP)})`;

function withMoreOf(problem: Problem, eased: readonly Offer[]): Problem {
  const chosen = new Set(eased);
  const offers = problem.offers.map((offer) =>
    chosen.has(offer) ? { ...offer, capacity: offer.capacity * STEP } : offer,
  );
  return { ...problem, offers };
}

function capacityLimits(problem: Problem, deliveries: readonly Delivery[], noise: number): Limit<Problem>[] {
  const boughtOut = [...groupBy(deliveries, ({ offer }) => offer)]
    .filter(([{ capacity }, parts]) => massOf(parts) >= capacity - noise)
    .map(([offer]) => offer);
  const singly = boughtOut.length <= MOST_SINGLE_OFFERS;
  const groups = groupBy(boughtOut, (offer) => (singly ? offer : offer.supplier));
  return [...groups.values()]
    .map((offers) => {
      const [{ supplier, age, period, capacityCell }] = offers;
      const capacity = sum(offers.map((offer) => offer.capacity));
      const which =
        offers.length === 1
          ? `age ${age}, ${named("period", problem.periods[period].name)}`
          : `${offers.length} offers bought out`;
      return {
        ...capacityCell,
        name: `Capacity of ${named("supplier", supplier)}, ${which}`,
        value: capacity,
        relaxation: tenPercentMore(capacity),
        relaxed: () => withMoreOf(problem, offers),
      };
    })
    .sort((a, b) => b.value - a.value);
}

/** A load binds where the quantity takes a full truck or more. */
function loadLimits(problem: Problem, deliveries: readonly Delivery[], noise: number): Limit<Problem>[] {
  const full = deliveries.filter(({ truck, quantity }) => quantity >= truck.load - noise);
  const kinds = [...groupBy(full, ({ offer }) => offer.supplier).values()].flatMap((own) => [
    ...groupBy(own, ({ truck }) => truck.name).values(),
  ]);
  const spent = (kind: readonly Delivery[]) => sum(kind.map(({ truck, trips }) => truck.cost * trips));
  return kinds
    .sort((a, b) => spent(b) - spent(a))
    .map(([{ offer, truck }]) => ({
      ...truck.loadCell,
      name: `Load of ${named("truck", truck.name)} from ${named("supplier", offer.supplier)}`,
      value: truck.load,
      relaxation: tenPercentMore(truck.load),
      relaxed() {
        const own = problem.offers.filter(({ supplier }) => supplier === offer.supplier);
        const eased = new Map(
          own.map(({ trucks }) => [
            trucks,
            trucks.map((other) =>
              other.name === truck.name ? { ...other, load: other.load * STEP } : other,
            ),
          ]),
        );
        const offers = problem.offers.map((other) => ({
          ...other,
          trucks: eased.get(other.trucks) ?? other.trucks,
        }));
        return { ...problem, offers };
      },
    }));
}

/** The shelf life binds where stock reaches it before the last period, or expires in it. */
function shelfLifeLimit(problem: Problem, { stock }: Plan): Limit<Problem>[] {
  const { lastAge, periods } = problem;
  const reached = stock.some((ages, period) => {
    const { used, end } = ages[lastAge - 1];
    return end > 0 || (used > 0 && period < periods.length - 1);
  });
  if (!reached) return [];
  const relaxed = (): Problem => ({
    ...problem,
    lastAge: lastAge + 1,
    periods: periods.map((period) => ({
      ...period,
      holdingCost: [...period.holdingCost, period.holdingCost[lastAge - 1]],
      openingStock: [...period.openingStock, 0],
    })),
  });
  const relaxation = `Keep stock one period longer (${lastAge + 1})`;
  return [{ ...problem.shelfLifeCell, name: "Shelf life", value: lastAge, relaxation, relaxed }];
}

/** The rule binds where it has a period use one age while it keeps a younger one. */
function oldestFirstLimit(problem: Problem, { stock }: Plan): Limit<Problem>[] {
  const chooses = stock.some((ages) => {
    const youngestKept = ages.findIndex(({ end }) => end > 0);
    return youngestKept >= 0 && ages.slice(youngestKept + 1).some(({ used }) => used > 0);
  });
  if (!chooses) return [];
  const relaxed = () => ({ ...problem, oldestFirst: false });
  return [{ name: "Oldest first", value: "", relaxation: "Use stock in any order", relaxed }];
}

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  const deliveries = deliveriesOf(problem, plan);
  const noise = NOISE * massScale(problem);
  return [
    ...shelfLifeLimit(problem, plan),
    ...oldestFirstLimit(problem, plan),
    ...capacityLimits(problem, deliveries, noise),
    ...loadLimits(problem, deliveries, noise),
  ];
}
