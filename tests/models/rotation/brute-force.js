const total = (list, valueOf) => list.reduce((sum, item, index) => sum + valueOf(item, index), 0);

/** A product's yearly cost at the cycle T with m raw orders, as the manual states it. */
export function costOf({ P, DF: D, K0, KS, HR, HF, f, x, I0, Ts: setupTime }, m, T, power = 1) {
  const Ts = x > 0 ? setupTime : 0;
  return (
    (D * D * HR * T ** power) / (2 * m * f * P) +
    (m * K0) / T +
    (T * D * HF * (1 - D / P)) / 2 +
    (KS - (I0 * HF * (I0 + x - 2 * D * Ts)) / (2 * D)) / T +
    (HF * (4 * I0 + x + D * (I0 / P - 2 * Ts))) / 2
  );
}

export function leastCostOf(product, T, power) {
  let m = 1;
  while (costOf(product, m + 1, T, power) < costOf(product, m, T, power)) m++;
  return costOf(product, m, T, power);
}

function combinations(choices) {
  return choices.reduce((partial, own) => partial.flatMap((some) => own.map((one) => [...some, one])), [[]]);
}

/** The shortest base period at which these spacings fill the shipments and fit, over every choice of first periods. */
export function shortestPeriod(products, spacings) {
  const upTo = (count) => [...Array(count).keys()];
  const periods = upTo(Math.max(...spacings));
  // Any timetable can be turned so that the first product starts it.
  const fits = combinations(spacings.map((spacing, index) => upTo(index === 0 ? 1 : spacing))).map((firsts) =>
    Math.max(
      ...periods.map((period) => {
        const runs = (index) => Number(period % spacings[index] === firsts[index]);
        const load = total(products, ({ DF, P }, index) => (runs(index) * spacings[index] * DF) / P);
        return load < 1 ? total(products, ({ Ts }, index) => runs(index) * Ts) / (1 - load) : Infinity;
      }),
    ),
  );
  return Math.max(
    Math.min(...fits),
    ...products.map(({ x, I0, DF }, index) => (x + I0) / DF / spacings[index]),
  );
}

/** Every choice of spacings up to `widest`, with its shortest base period and its cost at any other. */
export function timetables(products, widest) {
  const allowed = [1, 2, 4, 8, 16, 32, 64].filter((spacing) => spacing <= widest);
  return combinations(products.map(({ DF, P }) => allowed.filter((spacing) => spacing * DF < P))).map(
    (spacings) => ({
      spacings,
      shortest: shortestPeriod(products, spacings),
      costAt: (period) => total(products, (product, index) => leastCostOf(product, period * spacings[index])),
    }),
  );
}
