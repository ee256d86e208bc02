import { evaluate } from "../../solver/program";
import type { Context } from "../model";
import { formulate, useOldestFirstIn, type Formulation } from "./formulation";
import type { Incumbent } from "./incumbent";
import { massScale } from "./plan";
import type { Problem } from "./problem";
import { usableAmounts } from "./usable";

/** In the program's unit of mass. */
const NEGLIGIBLE = 1e-7;

interface Units {
  readonly mass: number;
  readonly money: number;
}

const powerOfTen = (value: number) => 10 ** Math.round(Math.log10(value || 1));

/** Units in which the largest demand is near 1,000 and costs about 100,000, whatever the user's are. */
function unitsFor(problem: Problem): Units {
  const scale = massScale(problem);
  const delivered = problem.offers
    .map(({ price, trucks: [{ cost, load }] }) => price * scale + cost * Math.ceil(scale / load))
    .sort((a, b) => a - b);
  return { mass: powerOfTen(scale) / 1e3, money: powerOfTen(delivered[delivered.length >> 1]) / 1e5 };
}

/** Also cuts capacities and loads down to what is worth buying, which tightens the relaxation. */
function rescaled(problem: Problem, { mass, money }: Units): Problem {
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

/** The periods in which a solution uses an age while an older one remains. */
function outOfOrder({ problem, use, endStock }: Formulation, values: Float64Array): number[] {
  return problem.periods.flatMap(({ name }, period) => {
    let youngerUsed = false;
    for (let age = 1; age <= problem.lastAge; age++) {
      if (youngerUsed && evaluate(endStock.at(age, name), values) > NEGLIGIBLE) return [period];
      youngerUsed ||= evaluate(use.at(age, name), values) > NEGLIGIBLE;
    }
    return [];
  });
}

/** Solves with the engine, and adds the oldest-first rule to the periods that break it until none does. */
export function searchWithEngine(problem: Problem, incumbent: Incumbent, context: Context): void {
  const units = unitsFor(problem);
  const formulation = formulate(rescaled(problem, units));
  const { program, buy, trips, endStock, reaches } = formulation;

  const consider = (values: Float64Array) =>
    incumbent.consider(
      buy.map(({ index }, offer) => ({
        offer,
        quantity: Math.min(values[index] * units.mass, problem.offers[offer].capacity),
        trips: trips[offer].map((variable) => Math.round(values[variable.index])),
      })),
      problem.periods.map(({ name, holdingCost }) =>
        holdingCost.map((_, index) => evaluate(endStock.at(index + 1, name), values) * units.mass),
      ),
    );

  while (!incumbent.finished) {
    const { values, bound } = context.engine.solve(program, {
      gap: context.gap,
      seconds: context.secondsLeft(),
      onSolution: consider,
    });
    if (!values) return;
    consider(values);
    incumbent.prove(bound * units.money);
    const broken = outOfOrder(formulation, values).filter(
      (period) => !reaches.at(1, problem.periods[period].name),
    );
    if (!problem.oldestFirst || broken.length === 0) return;
    useOldestFirstIn(broken, formulation);
  }
}
