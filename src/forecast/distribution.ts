import jStat from "jstat";
import type { Distribution } from "./types";

export function demandDistribution(mean: number, variance: number): Distribution {
  if (mean <= 0 || variance <= 0)
    return {
      mean,
      variance: 0,
      cdf: (quantity) => (quantity >= mean ? 1 : 0),
      shortage: (stock) => Math.max(0, mean - stock),
      quantile: () => mean,
    };
  const scale = variance / mean;
  const shape = mean / scale;
  const cdf = (quantity: number) => jStat.gamma.cdf(quantity, shape, scale);
  return {
    mean,
    variance,
    cdf,
    shortage: (stock) => mean * (1 - jStat.gamma.cdf(stock, shape + 1, scale)) - stock * (1 - cdf(stock)),
    quantile: (probability) => jStat.gamma.inv(probability, shape, scale),
  };
}
