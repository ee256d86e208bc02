import { demandDistribution, gammaDistribution } from "./distribution";
import type { Errors } from "./errors";
import type { Forecast } from "./types";

/** The chance that demand falls below the band, and that it falls above. So near the middle, a plain gamma fits. */
const OUTSIDE = 0.1;

/** Puts an item's errors around its means. */
export function outlookOf(
  own: (step: number) => number,
  { variance, correlation }: Errors,
): Pick<Forecast, "expected" | "band" | "over"> {
  return {
    expected: own,
    band(step) {
      const mean = own(step);
      // Under exponential smoothing the correlation is about alpha, and each step adds alpha² of the variance.
      const { quantile } = gammaDistribution(mean, variance(mean) * (1 + step * correlation ** 2));
      return { low: Math.min(mean, quantile(OUTSIDE)), high: Math.max(mean, quantile(1 - OUTSIDE)) };
    },
    over(first, last, expected = own) {
      let [mean, variances, deviations] = [0, 0, 0];
      for (let step = first; step <= last; step++) {
        const each = expected(step);
        mean += each;
        variances += variance(each);
        deviations += Math.sqrt(variance(each));
      }
      return demandDistribution(mean, variances + correlation * (deviations ** 2 - variances));
    },
  };
}
