import { Fraction, greatestCommonDivisor } from "../../fraction";
import type { Plant } from "../../problem";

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
