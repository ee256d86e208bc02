// Times the way from a sales export, and from a matrix, to a forecast.
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const { createRandom } = require("./random");
const config = require("./webpack.config");

const REPEATS = 3;
const DAY = 86_400_000;
const START = Date.UTC(2024, 0, 1);

/** Invoice lines of two years, each with its own time as text, and one in fifty a return. */
function salesLines(count) {
  const random = createRandom(101);
  const lines = Array.from({ length: count }, (_, line) => {
    const time = new Date(START + (730 * DAY * line) / count).toISOString().slice(0, 19).replace("T", " ");
    const item = random.integer(1, count / 100);
    const quantity = random.integer(1, 24) * (random.integer(1, 50) === 1 ? -1 : 1);
    return [500_000 + line, `SKU-${item}`, `Article ${item}`, quantity, time, 2.5, "Ruritania"];
  });
  return [
    ["InvoiceNo", "StockCode", "Description", "Quantity", "InvoiceDate", "UnitPrice", "Country"],
    ...lines,
  ];
}

function weeklyMatrix(items) {
  const random = createRandom(101);
  const weeks = Array.from({ length: 156 }, (_, week) =>
    new Date(START + 7 * DAY * week).toISOString().slice(0, 10),
  );
  const rows = Array.from({ length: items }, (_, item) => [
    `SKU-${item}`,
    ...weeks.map(() => random.integer(0, 2 + (item % 60))),
  ]);
  return [["Item", ...weeks], ...rows];
}

const SHAPES = [
  ["10,000 sales lines", () => salesLines(10_000)],
  ["100,000 sales lines", () => salesLines(100_000), "Read in 3 s"],
  ["500 items by 156 weeks", () => weeklyMatrix(500)],
  ["5,000 items by 156 weeks", () => weeklyMatrix(5000), "Forecast in 5 s"],
];

function medianSeconds(work) {
  const times = Array.from({ length: REPEATS }, () => {
    const start = performance.now();
    const fault = work().messages.find(({ severity }) => severity === "error");
    if (fault) throw new Error(fault.text);
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[REPEATS >> 1].toFixed(2);
}

async function main() {
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  const { findModel, readTables, runForecast } = require(
    path.join(config.output.path, config.output.filename),
  );
  const { tables } = findModel("purchase");
  const offers = {
    cells: [
      ["Supplier", "Item", "Price"],
      ["Importer", "SKU-1", 1],
    ],
  };
  console.log("| History | Reading | Reading and forecast | Target |\n| --- | --- | --- | --- |");
  for (const [name, generate, target = ""] of SHAPES) {
    const inputs = { Purchase_History: { cells: generate() } };
    const reading = medianSeconds(() => readTables(tables, { ...inputs, Purchase_Offers: offers }));
    const all = medianSeconds(() => runForecast({ model: "purchase", inputs }));
    console.log(`| ${name} | ${reading} s | ${all} s | ${target} |`);
  }
}

main().catch((thrown) => {
  console.error(thrown.message);
  process.exitCode = 1;
});
