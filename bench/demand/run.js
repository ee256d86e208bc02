const path = require("node:path");
const { promisify } = require("node:util");
const { Option, program } = require("commander");
const webpack = require("webpack");
const config = require("../webpack.config");
const { accuracy } = require("./accuracy");
const { cost, service } = require("./service");
const { speed } = require("./speed");

const PARTS = { accuracy, service, cost, speed };
const SETS = ["hospital", "m3", "car-parts", "vn2", "gift-shop", "auto-parts"];

const choice = (flags, about, names) => new Option(flags, about).choices(names).default(names);

program
  .name("npm run bench:demand --")
  .description("Scores Lotwise's forecasts and service levels on real sales, and prints Markdown tables.")
  .argument("<folder>", "holds a CSV file for each set")
  .addOption(choice("--parts <names...>", "what to measure", Object.keys(PARTS)))
  .addOption(choice("--sets <names...>", "the sets for accuracy and service", SETS))
  .option("--earlier", "cut the scored periods off and score those before: use this for all tuning");

async function main() {
  const options = { ...program.parse().opts(), folder: program.args[0] };
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  const product = require(path.join(config.output.path, config.output.filename));
  for (const part of options.parts) await PARTS[part](product, options);
}

main().catch((thrown) => {
  console.error(thrown.message);
  process.exitCode = 1;
});
