const { createRandom } = require("../random");
const { forecast } = require("./lotwise");

const WEEKS = 156;
const REPEATS = 3;

/** From one sale a month to hundreds a week, each with a trend and a season of its own. */
function inventedItems(count) {
  const random = createRandom(101);
  return Array.from({ length: count }, (_, item) => {
    const level = Math.exp(random.between(-1.5, 6));
    const [growth, swing, peak] = [random.between(-0.3, 0.6), random.between(0, 0.6), random.integer(0, 51)];
    const sales = Array.from({ length: WEEKS }, (_, week) => {
      const season = 1 + swing * Math.cos((2 * Math.PI * (week - peak)) / 52);
      return Math.floor(
        level * (1 + (growth * week) / WEEKS) * season * random.between(0.5, 1.5) + random.next(),
      );
    });
    return { name: `Item-${item + 1}`, sales };
  });
}

function processorSeconds(work) {
  const times = Array.from({ length: REPEATS }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return times.sort((a, b) => a - b)[REPEATS >> 1];
}

function speed(product) {
  const [few, many] = [500, 5000]
    .map(inventedItems)
    .map((items) => processorSeconds(() => forecast(product, items, "week", 13)));
  console.log("\n| Three years of weeks | Processor time | Target |\n|---|---|---|");
  console.log(`| 5,000 items | ${many.toFixed(2)} s | 5 s |`);
  console.log(`| Over 500 items | ${(many / few).toFixed(1)} times | 12 times |`);
}

module.exports = { speed };
