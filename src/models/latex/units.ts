import { massScale } from "./plan";
import type { Problem } from "./problem";
import { usableAmounts } from "./usable";

export interface Units {
  readonly mass: number;
  readonly money: number;
}

const powerOfTen = (value: number) => 10 ** Math.round(Math.log10(value || 1));

/** Units in which the largest demand is near 1,000 and costs about 100,000, whatever the user's are. */
export function unitsFor(problem: Problem): Units {
  const scale = massScale(problem);
  const delivered = problem.offers
    .map(({ price, trucks: [{ cost, load }] }) => price * scale + cost * Math.ceil(scale / load))
    .sort((a, b) => a - b);
  return { mass: powerOfTen(scale) / 1e3, money: powerOfTen(delivered[delivered.length >> 1]) / 1e5 };
}

/** Also cuts capacities and loads down to what is worth buying, which tightens the relaxation. */
export function rescaled(problem: Problem, { mass, money }: Units): Problem {
  const perMass = (cost: number) => (cost * mass) / money;
  const usable = usableAmounts(problem);
  return {
    ...problem,
    periods: problem.periods.map((period) => ({
      ...period,
      demand: period.demand / mass,
      expiryCost: perMass(period.expiryCost),
      holdingCost: period.holdingCost.map(perMass),
      openingStock: period.openingStock.map((stock) => stock / mass),
    })),
    offers: problem.offers.map((offer, index) => ({
      ...offer,
      price: perMass(offer.price),
      capacity: usable[index] / mass,
      trucks: offer.trucks.map((truck) => ({
        ...truck,
        load: Math.min(truck.load, usable[index] || Infinity) / mass,
        cost: truck.cost / money,
      })),
    })),
  };
}
