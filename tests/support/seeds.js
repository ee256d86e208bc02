import fc from "fast-check";

/* `npm run test:deep` sets these two. Without them every run draws the same few inputs. */
const SHIFT = Number(process.env.LOTWISE_SEED ?? 0);
const TIMES = Number(process.env.LOTWISE_TIMES ?? 1);

export const seeds = (from, count) =>
  Array.from({ length: count * TIMES }, (_, index) => SHIFT + from * TIMES + index);

export const assertProperty = (property, { seed, numRuns = 100, ...others }) =>
  fc.assert(property, { ...others, seed: seed + SHIFT, numRuns: numRuns * TIMES });
