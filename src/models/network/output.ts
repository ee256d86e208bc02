import { Fraction } from "./fraction";
import type { Plant, Process } from "./problem";

/** What a plant gets from whole units of each of its processes, exactly. */
export interface Output {
  fits(made: readonly number[]): boolean;
  /** In the worst case. */
  good(made: readonly number[]): Fraction;
}

export function outputOf({ capacity, processes }: Plant, budget: number): Output {
  const one = Fraction.of(1);
  const available = capacity < Infinity ? Fraction.of(capacity) : capacity;
  const times = processes.map((process) => Fraction.of(process.unitTime));
  const yields = processes.map((process) => one.minus(Fraction.of(process.defectRate)));
  const deviations = processes.map((process) => Fraction.of(process.deviation));
  const allowance = Fraction.of(Math.min(budget, processes.length));
  const terms = (rates: readonly Fraction[], made: readonly number[]) =>
    made.flatMap((units, process) => (units > 0 ? rates[process].times(units) : []));

  return {
    fits: (made) => Fraction.sum(terms(times, made)).compare(available) <= 0,
    good(made) {
      let good = Fraction.sum(terms(yields, made));
      let left = allowance;
      for (const loss of terms(deviations, made).sort((a, b) => b.compare(a))) {
        const share = left.compare(one) < 0 ? left : one;
        good = good.minus(loss.times(share));
        left = left.minus(share);
      }
      return good;
    },
  };
}

/**
 * The share of its deviation by which every defect rate rises in the worst case. There is none when the budget
 * must choose among materials, since the choice depends on the plan.
 */
export function fixedRise({ processes }: Plant, budget: number): number | undefined {
  const uncertain = processes.filter((process) => process.deviation > 0).length;
  return budget === 0 || uncertain <= 1 || budget >= uncertain ? Math.min(budget, 1) : undefined;
}

const lossOf = ({ defectRate, deviation }: Process, rise: number): Fraction =>
  Fraction.of(defectRate).plus(Fraction.of(deviation).times(rise));

export const yieldOf = (process: Process, rise: number): number =>
  Fraction.of(1).minus(lossOf(process, rise)).toNumber();
