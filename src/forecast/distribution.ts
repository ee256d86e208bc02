import jStat from "jstat";
import type { Distribution } from "./types";

/** Past this shape a gamma is all but normal, and its series takes ever longer to sum. */
const NEARLY_NORMAL = 400;
/** A standard deviation below this share of the mean is rounding. */
const CERTAIN = 1e-6;

type Tail = Pick<Distribution, "cdf" | "shortage" | "squaredShortage">;

function certain(mean: number): Tail {
  const shortage = (stock: number) => Math.max(0, mean - stock);
  return {
    cdf: (quantity) => Number(quantity >= mean),
    shortage,
    squaredShortage: (stock) => shortage(stock) ** 2,
  };
}

function normal(mean: number, variance: number): Tail {
  const deviation = Math.sqrt(variance);
  const cdf = (quantity: number) => jStat.normal.cdf(quantity, mean, deviation);
  const shortage = (stock: number) =>
    variance * jStat.normal.pdf(stock, mean, deviation) + (mean - stock) * (1 - cdf(stock));
  return {
    cdf,
    shortage,
    squaredShortage: (stock) => (mean - stock) * shortage(stock) + variance * (1 - cdf(stock)),
  };
}

/** E[Dⁿ; D > s] is E[Dⁿ] times the tail at s of a gamma whose shape is greater by n. */
function gamma(mean: number, variance: number): Tail {
  const scale = variance / mean;
  const tail = (stock: number, n: number) =>
    stock > 0 ? 1 - jStat.gamma.cdf(stock, mean / scale + n, scale) : 1;
  return {
    cdf: (quantity) => 1 - tail(quantity, 0),
    shortage: (stock) => mean * tail(stock, 1) - stock * tail(stock, 0),
    squaredShortage: (stock) =>
      (mean ** 2 + variance) * tail(stock, 2) -
      2 * stock * mean * tail(stock, 1) +
      stock ** 2 * tail(stock, 0),
  };
}

/** By bisection, since jStat's own inverse gives NaN at the small shapes that slow items have. */
function invert({ cdf }: Tail, probability: number, high: number): number {
  let low = 0;
  for (let halving = 0; halving < 32; halving++) {
    const middle = (low + high) / 2;
    if (cdf(middle) < probability) low = middle;
    else high = middle;
  }
  return low;
}

/** A gamma distribution: never below 0, skewed for a slow or lumpy item, and near to normal for a fast one. */
export function demandDistribution(mean: number, variance: number): Distribution {
  if (mean <= 0 || variance <= (CERTAIN * mean) ** 2)
    return { mean, variance: 0, ...certain(mean), quantile: () => mean };
  const tail = mean ** 2 > NEARLY_NORMAL * variance ? normal(mean, variance) : gamma(mean, variance);
  // Cantelli's inequality bounds any distribution's quantile.
  const bound = (probability: number) => mean + Math.sqrt((variance * probability) / (1 - probability));
  return {
    mean,
    variance,
    ...tail,
    quantile: (probability) => invert(tail, probability, bound(probability)),
  };
}
