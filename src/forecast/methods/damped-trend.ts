import { ALPHAS, type Method } from "./smoothing";
import { thetaDrift } from "./theta";

/** More carries a recent rise further ahead, whether or not it lasts. */
const DAMPING = 0.8;
/** A quicker trend sees a turn sooner, and follows noise. */
const BETAS = [0, 0.05, 0.2];
const PAIRS = ALPHAS.flatMap((alpha) => BETAS.map((beta) => ({ alpha, beta })));

/** Gardner and McKenzie's damped trend. The recent trend fades into Theta's drift, and not into nothing. */
export const dampedTrend: Method = (evidence) => {
  const drift = thetaDrift(evidence);
  return PAIRS.map(({ alpha, beta }) => ({ alpha, drift, beta, damping: DAMPING }));
};
