// Corrupts clean purchase tables by one slip at a time, and counts how many of the slips that change the plan get a message.
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs, promisify } = require("node:util");
const webpack = require("webpack");
const { createRandom } = require("../random");
const config = require("../webpack.config");
const { cleanFirm } = require("./firm");
const { SLIPS } = require("./slips");

/** A slip matters if it moves the cost by this share, which is well above the gap of the two solves. */
const MATTERS = 0.02;
const GAP = 0.01;

const { values: options } = parseArgs({
  options: {
    from: { type: "string", default: "101" },
    firms: { type: "string", default: "20" },
    cases: { type: "string" },
  },
});

/** With `--cases`, each purchase case in that folder is a firm, and is corrupted several times. */
function firms() {
  const seeds = Array.from({ length: Number(options.firms) }, (_, index) => Number(options.from) + index);
  if (!options.cases) return seeds.map((seed) => ({ seed, tables: cleanFirm(seed) }));
  const cases = fs
    .readdirSync(options.cases)
    .filter((file) => file.endsWith(".json"))
    .map((file) => JSON.parse(fs.readFileSync(path.join(options.cases, file), "utf8")))
    .filter(({ model }) => model === "purchase");
  return seeds.map((seed, index) => ({ seed, tables: cases[index % cases.length].tables }));
}

const share = (part, whole) => (whole > 0 ? `${Math.round((100 * part) / whole)}%` : "");

async function main() {
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  const { findModel, loadEngine, runModel } = require(path.join(config.output.path, config.output.filename));
  async function solve(tables) {
    const inputs = Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, { cells }]));
    const changes = Object.entries({ Gap: GAP, "Time limit": 1 }).map(([field, value]) => {
      return { table: "Purchase_Settings", field, where: [], operation: "set", value };
    });
    const { objective, messages } = await runModel(
      findModel("purchase"),
      { model: "purchase", inputs, changes },
      loadEngine,
    );
    const isOfSearch = ({ text }) => /^This is the best plan|^Time ran out/.test(text);
    return {
      objective,
      alarms: messages.filter((each) => each.severity !== "note" && !isOfSearch(each)).length,
    };
  }

  const counts = Object.fromEntries(
    Object.keys(SLIPS).map((name) => [name, { tried: 0, matter: 0, caught: 0 }]),
  );
  const all = firms();
  let alarmed = 0;
  for (const { seed, tables } of all) {
    const clean = await solve(tables);
    if (clean.alarms > 0) alarmed++;
    const random = createRandom(seed);
    for (const [name, slip] of Object.entries(SLIPS)) {
      const corrupted = structuredClone(tables);
      if (slip(corrupted, random) === false) continue;
      const { objective, alarms } = await solve(corrupted);
      counts[name].tried++;
      if (objective !== null && Math.abs(objective / clean.objective - 1) < MATTERS) continue;
      counts[name].matter++;
      if (alarms > clean.alarms) counts[name].caught++;
    }
  }

  const total = (key) => Object.values(counts).reduce((sum, each) => sum + each[key], 0);
  const rows = {
    ...counts,
    All: { tried: total("tried"), matter: total("matter"), caught: total("caught") },
  };
  console.log("| Slip | Tried | Changed the cost | Caught | Share |\n| --- | --- | --- | --- | --- |");
  for (const [name, { tried, matter, caught }] of Object.entries(rows))
    console.log(`| ${name} | ${tried} | ${matter} | ${caught} | ${share(caught, matter)} |`);
  console.log(`\n${alarmed} of the ${all.length} clean firms got a warning.`);
}

main().catch((thrown) => {
  console.error(thrown.message);
  process.exitCode = 1;
});
