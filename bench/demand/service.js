const { readSet, withoutLast } = require("./data");
const { forecast, planner } = require("./lotwise");
const { coverRule, replay, ruleReaching } = require("./replay");

const WEEKLY = { unit: "week", leadTime: 2, window: 13 };
const MONTHLY = { unit: "month", leadTime: 1, window: 12 };

/** `every` takes each nth item. The target is for the stock over the rule's. */
const SETS = [
  { name: "vn2", ...WEEKLY, every: 1, scored: 26, target: 0.67 },
  { name: "hospital", ...MONTHLY, every: 3, scored: 18, target: 0.85 },
  { name: "car-parts", ...MONTHLY, every: 6, scored: 18, target: 0.9 },
  { name: "gift-shop", ...WEEKLY, every: 10, scored: 20, target: 0.8 },
  { name: "auto-parts", ...MONTHLY, every: 8, scored: 10, target: 1 },
];

/** The VN2 challenge's costs: of a lost sale, and of a unit that is left at a week's end. */
const COSTS = { "Shortage cost": 1, "Holding cost": 0.2 };

const percent = (share) => `${(100 * share).toFixed(1)}%`;

function itemsOf({ name, every, scored }, { folder, earlier }) {
  const sample = readSet(folder, name).filter((_, index) => index % every === 0);
  return withoutLast(sample, earlier ? scored : 0);
}

async function service(product, options) {
  console.log(
    "\n| Set | Items | Fill rate | With new items' first sales | Stock over the rule's | The rule's cover | Target |",
  );
  console.log("|---|---|---|---|---|---|---|");
  for (const set of SETS.filter(({ name }) => options.sets.includes(name))) {
    const items = itemsOf(set, options);
    // A short set leaves few earlier periods, and at least half of them must be history.
    const terms = {
      ...set,
      scored: Math.min(set.scored, Math.floor(items[0].sales.length / 2) - set.leadTime),
    };
    const policy = planner(product, set, 1, { "Holding cost": 0.01, "Service level": 0.95 });
    const { fillRate, served, lost, unforeseen, held } = await replay(items, terms, policy);
    const rule = await ruleReaching(fillRate, items, terms);
    const against = rule ? [(held / rule.held).toFixed(3), rule.cover.toFixed(1)] : ["None reaches it", ""];
    const cells = [set.name, items.length, percent(fillRate), percent(served / (served + lost + unforeseen))];
    console.log(`| ${[...cells, ...against, set.target].join(" | ")} |`);
  }
}

/** A safety stock of 0.967 · √forecast, which has the shape of the challenge winner's rule, on Lotwise's forecast. */
function rootRule(product, { unit, leadTime }) {
  return (items) =>
    forecast(product, items, unit, leadTime + 1).map((steps, item) => {
      const { stock, coming } = items[item];
      const left = coming.reduce((kept, arriving, step) => Math.max(0, kept + arriving - steps[step]), stock);
      return Math.max(0, Math.round(steps[leadTime] + 0.967 * Math.sqrt(steps[leadTime]) - left));
    });
}

/** The challenge's own weeks are not public, so its costs are applied to the last weeks that are. */
async function cost(product, options) {
  const [set] = SETS;
  const items = itemsOf(set, options);
  const policies = {
    "Lotwise, from the two costs": planner(product, set, 0, COSTS),
    "0.967 · √forecast": rootRule(product, set),
    ...Object.fromEntries(
      [3, 4, 5].map((cover) => [`${cover} weeks of cover`, coverRule(cover, set.window)]),
    ),
  };
  console.log(`\n| Policy on vn2 | Cost of ${set.scored} weeks | Fill rate |\n|---|---|---|`);
  for (const [name, policy] of Object.entries(policies)) {
    const { lost, unforeseen, held, fillRate } = await replay(items, set, policy);
    const total = COSTS["Shortage cost"] * (lost + unforeseen) + COSTS["Holding cost"] * held;
    console.log(`| ${name} | ${total.toFixed(0)} | ${percent(fillRate)} |`);
  }
}

module.exports = { cost, service };
