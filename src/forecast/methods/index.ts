import { count, sum, type Series } from "../series";
import { dampedTrend } from "./damped-trend";
import { smooth, type Evidence, type Method, type Settings } from "./smoothing";
import { steadyRate } from "./steady-rate";
import { theta } from "./theta";

export type { Evidence } from "./smoothing";
export { waitsBeforeFirstSale } from "./steady-rate";

/** An item's demand with its season taken out. */
export interface Level {
  /** Its sales are too sparse or too few for a trend. */
  readonly steady: boolean;
  /** By period, as it was forecast one period before. It is NaN up to the first sale. */
  readonly past: Series;
  at(step: number): number;
}

/** Beyond either, a trend is more often noise than not. */
const TREND_NEEDS = { periods: 6, shareSelling: 0.75 };
/** The power on a likelihood. At 1 the best setting takes nearly all, by luck too; at 0 the sales count for nothing. */
const TEMPERING = 0.4;
/** Rounds in which the firm's items teach each other which settings work. More make all items alike. */
const POOLING_ROUNDS = 2;
/** Items that favour no setting, so that a small firm's few do not decide for each other. */
const NEUTRAL_ITEMS = 10;
/** A setting with less weight is not worth its time. */
const NEGLIGIBLE = 0.002;

function methodsFor({ sales }: Evidence): Method[] {
  const known = count(sales);
  const selling = count(sales, (sold) => sold > 0);
  if (known === 0) return [];
  const showsTrend = known >= TREND_NEEDS.periods && selling >= TREND_NEEDS.shareSelling * known;
  return showsTrend ? [theta, dampedTrend] : [steadyRate];
}

/** The settings that a method offers an item, and how much each counts. */
interface Trial {
  readonly method: Method;
  readonly settings: readonly Settings[];
  weights: readonly number[];
}

function trialOf(method: Method, evidence: Evidence): Trial {
  const settings = method(evidence);
  const logs = settings.map((each) => smooth(evidence, each).logLikelihood);
  const best = Math.max(...logs);
  return { method, settings, weights: logs.map((log) => Math.exp(TEMPERING * (log - best))) };
}

function posterior(prior: readonly number[], likelihoods: readonly number[]): number[] {
  const weights = likelihoods.map((likelihood, setting) => likelihood * prior[setting]);
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** Empirical Bayes: a setting's prior is its mean weight among the items that use the method. */
function pooledPrior(items: readonly (readonly number[])[]): number[] {
  let prior = items[0].map(() => 1);
  for (let round = 0; round < POOLING_ROUNDS; round++) {
    const next = prior.map(() => NEUTRAL_ITEMS / prior.length);
    for (const likelihoods of items)
      posterior(prior, likelihoods).forEach((weight, setting) => (next[setting] += weight));
    prior = next;
  }
  return prior;
}

function average(evidence: Evidence, trials: readonly Trial[]): Level {
  const chosen: { settings: Settings; weight: number }[] = [];
  for (const { settings, weights } of trials)
    weights.forEach(
      (weight, index) => weight > NEGLIGIBLE && chosen.push({ settings: settings[index], weight }),
    );
  const total = sum(chosen.map(({ weight }) => weight));
  const past = new Float64Array(evidence.sales.length).fill(NaN, 0, evidence.first + 1);
  const levels = new Float64Array(past.length);
  const parts = chosen.map(({ settings, weight }) => {
    const { levelAt } = smooth(evidence, settings, levels);
    const share = weight / total;
    for (let period = 0; period < past.length; period++) past[period] += share * levels[period];
    return { levelAt, share };
  });
  const ahead: number[] = [];
  return {
    steady: !trials.some(({ method }) => method === theta),
    past,
    at: (step) => (ahead[step] ??= sum(parts.map(({ levelAt, share }) => share * levelAt(step)))),
  };
}

/** An item's methods count equally. Within a method, each setting counts by how well it forecast the item's past. */
export function fitLevels(items: readonly Evidence[]): Level[] {
  const trials = items.map((evidence) => methodsFor(evidence).map((method) => trialOf(method, evidence)));
  for (const method of [theta, dampedTrend, steadyRate]) {
    const users = trials.flat().filter((trial) => trial.method === method);
    if (users.length === 0) continue;
    const prior = pooledPrior(users.map(({ weights }) => weights));
    for (const trial of users) trial.weights = posterior(prior, trial.weights);
  }
  return items.map((evidence, item) => average(evidence, trials[item]));
}
