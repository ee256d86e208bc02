import jStat from "jstat";
import type { Distribution } from "./types";

/** Past this shape a gamma is all but normal, and its series takes ever longer to sum. */
const NEARLY_NORMAL = 400;
/** A standard deviation below this share of the mean is rounding. */
const CERTAIN = 1e-6;
/** One time in ten the variance is six times the usual. More holds stock for rare surges, and less for ordinary days. */
const WILD = { share: 0.1, variance: 6 };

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
function withQuantile(mean: number, variance: number, tail: Tail): Distribution {
  const quantile = (probability: number) => {
    // Cantelli's inequality bounds any distribution's quantile.
    let [low, high] = [0, mean + Math.sqrt((variance * probability) / (1 - probability))];
    for (let halving = 0; halving < 28; halving++) {
      const middle = (low + high) / 2;
      if (tail.cdf(middle) < probability) low = middle;
      else high = middle;
    }
    return low;
  };
  return { mean, variance, ...tail, quantile };
}

/** Never below 0, skewed for a slow or lumpy item, and near to normal for a fast one. */
export function gammaDistribution(mean: number, variance: number): Distribution {
  if (mean <= 0 || variance <= (CERTAIN * mean) ** 2)
    return { mean, variance: 0, ...certain(mean), quantile: () => mean };
  const isNormal = mean ** 2 > NEARLY_NORMAL * variance;
  return withQuantile(mean, variance, isNormal ? normal(mean, variance) : gamma(mean, variance));
}

/** Real errors are more often small, and more often very large, than a gamma's. This mixes a calm gamma with a wild one. */
export function demandDistribution(mean: number, variance: number): Distribution {
  const calm = gammaDistribution(mean, variance / (1 - WILD.share + WILD.share * WILD.variance));
  if (calm.variance === 0) return calm;
  const wild = gammaDistribution(mean, calm.variance * WILD.variance);
  const mixed = (part: keyof Tail) => (quantity: number) =>
    (1 - WILD.share) * calm[part](quantity) + WILD.share * wild[part](quantity);
  return withQuantile(mean, variance, {
    cdf: mixed("cdf"),
    shortage: mixed("shortage"),
    squaredShortage: mixed("squaredShortage"),
  });
}
