const { byLastMonth, mean, readSet, withoutLast } = require("./data");
const { forecast } = require("./lotwise");

/** The error over that of repeating the sales of `lag` periods before, within the past. */
const scaledError = (lag, power) => (past, actual, forecasts) => {
  const size = (errors) => mean(errors.map((error) => Math.abs(error) ** power));
  const naive = size(past.slice(lag).map((sold, period) => sold - past[period]));
  return (size(actual.map((sold, step) => sold - forecasts[step])) / naive) ** (1 / power);
};
const MEASURES = { MASE: scaledError(12, 1), RMSSE: scaledError(1, 2) };

const SETS = [
  { name: "hospital", scored: 12, measure: "MASE", target: 0.745 },
  { name: "m3", scored: 18, measure: "MASE", target: 0.845 },
  { name: "car-parts", scored: 12, measure: "RMSSE", target: 0.71 },
];

function errorsOf(product, items, { scored, measure }) {
  const pasts = withoutLast(items, scored);
  const forecasts = forecast(product, pasts, "month", scored);
  return pasts.map(({ sales }, item) => {
    const errorOf = (steps) => MEASURES[measure](sales, items[item].sales.slice(-scored), steps);
    return { own: errorOf(forecasts[item]), plain: errorOf(Array(scored).fill(mean(sales.slice(-12)))) };
  });
}

function accuracy(product, { folder, sets, earlier }) {
  console.log(
    "\n| Set | Items | Measure | Lotwise | Mean of 12 months | Target |\n|---|---|---|---|---|---|",
  );
  for (const set of SETS.filter(({ name }) => sets.includes(name))) {
    const items = withoutLast(readSet(folder, set.name), earlier ? 18 : 0);
    // A past that never changed gives no scale.
    const errors = byLastMonth(items)
      .flatMap((group) => errorsOf(product, group, set))
      .filter(({ plain }) => Number.isFinite(plain));
    const [own, plain] = ["own", "plain"].map((key) => mean(errors.map((each) => each[key])).toFixed(4));
    console.log(`| ${set.name} | ${errors.length} | ${set.measure} | ${own} | ${plain} | ${set.target} |`);
  }
}

module.exports = { accuracy };
