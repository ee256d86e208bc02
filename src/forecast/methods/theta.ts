import { isKnown } from "../series";
import { ALPHAS, type Evidence, type Method } from "./smoothing";

/** A slope with this t-statistic counts by half. Less follows chance, and more misses slow growth. */
const HALF_BELIEVED = 2;

/** Half the slope of the least-squares line through the sales, shrunk where it could be chance. */
export function thetaDrift({ sales, exposure }: Evidence): number {
  let known = 0;
  let weight = 0;
  let t = 0;
  let y = 0;
  let tt = 0;
  let ty = 0;
  let yy = 0;
  for (let period = 0; period < sales.length; period++) {
    if (!isKnown(sales[period])) continue;
    known++;
    weight += exposure[period];
    t += exposure[period] * period;
    tt += exposure[period] * period ** 2;
    y += sales[period];
    ty += sales[period] * period;
    yy += sales[period] ** 2 / exposure[period];
  }
  const covariance = ty - (t * y) / weight;
  const slope = covariance / (tt - t ** 2 / weight);
  const explained = slope * covariance;
  const noise = Math.max(0, yy - y ** 2 / weight - explained) / (known - 2);
  return ((slope / 2) * explained) / (explained + HALF_BELIEVED ** 2 * noise) || 0;
}

/** The Theta method of Assimakopoulos and Nikolopoulos, in Hyndman and Billah's form: smoothing with a drift. */
export const theta: Method = (evidence) => {
  const drift = thetaDrift(evidence);
  return ALPHAS.map((alpha) => ({ alpha, drift }));
};
