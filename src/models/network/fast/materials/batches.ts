import { Fraction, greatestCommonDivisor } from "../../fraction";
import { reachOf, yieldOf } from "../../output";
import type { Plant, Problem } from "../../problem";

/** Materials are compared in pairs. */
const MOST_COMPARED = 200;

/**
 * Under exact balance a plant's scrap is whole. So the part of a defect rate's denominator that no other material
 * shares must divide the units made: at 7.3% beside a material without defects, they come in thousands.
 */
export function batchesOf({ processes }: Plant, exactBalance: boolean): number[] {
  if (!exactBalance || processes.length > MOST_COMPARED) return processes.map(() => 1);
  const denominators = processes.map(({ defectRate }) => Fraction.of(defectRate).denominator);
  return denominators.map((own, index) => {
    const unshared = (batch: bigint, other: bigint, at: number) =>
      at === index ? batch : greatestCommonDivisor(batch, own / greatestCommonDivisor(own, other));
    return Number(denominators.reduce(unshared, own));
  });
}

/** The same problem without the materials of which one batch is more than a plant can make or sell. */
export function withoutOversizedBatches(problem: Problem): Problem {
  if (!problem.exactBalance) return problem;
  const reach = reachOf(problem);
  const plants = problem.plants.map((whole, index) => {
    for (let plant = whole; ;) {
      const batches = batchesOf(plant, true);
      const processes = plant.processes.filter(
        (process, at) =>
          batches[at] * yieldOf(process, 0) <= reach[index] + 1 &&
          Fraction.of(process.unitTime).times(batches[at]).compare(plant.hours) <= 0,
      );
      if (processes.length === plant.processes.length) return plant;
      plant = { ...plant, processes };
    }
  });
  return { ...problem, plants };
}
