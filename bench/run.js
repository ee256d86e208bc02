const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { promisify } = require("node:util");
const { InvalidArgumentError, program } = require("commander");
const webpack = require("webpack");
const { contradictions } = require("./judge");
const { measure } = require("./measure");
const report = require("./report");
const config = require("./webpack.config");

const SHAPES = fs
  .readdirSync(path.join(__dirname, "shapes"))
  .filter((file) => file.endsWith(".js"))
  .flatMap((file) => require(`./shapes/${file}`));
const SHAPE_NAMES = SHAPES.map(({ name }) => name);
const USUAL_SHAPES = SHAPES.filter(({ onRequest }) => !onRequest).map(({ name }) => name);
const SOLVER_NAMES = Object.keys(report.SOLVERS);

const listOf = (parse) => (text) => [...new Set(text.split(",").map((item) => parse(item.trim())))];
const oneOf = (names) => (name) => {
  if (!names.includes(name)) throw new InvalidArgumentError(`Choose from ${names.join(", ")}.`);
  return name;
};
const positive = (text) => {
  if (!(Number(text) > 0 && Number(text) < Infinity))
    throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
};
const count = (text) => {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
};

program
  .name("npm run bench --")
  .description("Times Lotwise beside the plain formulation on other solvers, and prints Markdown tables.")
  .option("--shapes <names>", "the shapes to generate", listOf(oneOf(SHAPE_NAMES)), USUAL_SHAPES)
  .option("--seeds <numbers>", "the seeds for each shape", listOf(count), [101, 102, 103])
  .option("--solvers <names>", "the solvers to time", listOf(oneOf(SOLVER_NAMES)), SOLVER_NAMES)
  .option("--cap <seconds>", "the time allowed for each run", positive, 60)
  .option("--jobs <number>", "runs at a time; more than one disturbs the timings", count, 1)
  .option("--file <case.json>", "time a file of {model, tables} in place of the shapes");

async function bundleProduct() {
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  return require(path.join(config.output.path, config.output.filename));
}

/** A file that is named after a shape is held to that shape's target. */
function shapeOfFile(file) {
  const { model, tables } = JSON.parse(fs.readFileSync(file, "utf8"));
  if (!model || !tables) throw new Error(`${file} needs the fields "model" and "tables".`);
  return { name: path.basename(file, ".json"), model, generate: () => tables };
}

function writeCase(folder, { name, model, generate }, seed, scale) {
  const tables = generate(seed, scale);
  const file = path.join(folder, `${name}-${seed}-${scale}.json`);
  fs.writeFileSync(file, JSON.stringify({ model, tables }));
  return { file, cells: Object.values(tables).reduce((total, rows) => total + rows.flat().length, 0) };
}

async function inParallel(tasks, jobs) {
  const queue = tasks.values();
  const work = async () => {
    for (const task of queue) await task();
  };
  await Promise.all(Array.from({ length: jobs }, work));
}

/** The measurements of one seed, each of which fills in its entry of `runs`. */
function tasksOf({ shape, model }, { seed, runs }, { solvers, cap }, folder) {
  const task = (key, solver, file, label) => async () => {
    runs[key] = await measure({ file, solver, cap });
    report.printRun(label, seed, runs[key]);
  };
  const { file } = writeCase(folder, shape, seed, 1);
  const tasks = solvers
    .filter((solver) => solver === "lotwise" || model.program)
    .map((solver) => task(solver, solver, file, shape.name));
  if (shape.firstPlanScales && solvers.includes("lotwise")) {
    const tenfold = writeCase(folder, shape, seed, 10).file;
    tasks.push(async () => (runs.tenfold = await measure({ file: tenfold, solver: "firstPlan", cap })));
  }
  if (!shape.exact || tasks.length === 0) return tasks;
  return [
    ...tasks,
    task("tenth", "lotwise", writeCase(folder, shape, seed, 0.1).file, `${shape.name} × 0.1`),
  ];
}

async function measureGrowth(shape, seed, folder) {
  const sizes = [];
  for (const scale of [1, 10])
    sizes.push(await measure({ ...writeCase(folder, shape, seed, scale), solver: "growth" }));
  report.printGrowth(shape.name, sizes);
  return sizes;
}

/** Returns whether all went well. A missed target is a finding, where a failed run or a contradiction is a fault. */
async function benchmark(options, folder) {
  if (options.solvers.includes("cbc") && !report.cbcVersion()) {
    throw new Error("CBC is not installed. Install it (Debian: coinor-cbc), or leave it out with --solvers.");
  }
  const shapes = options.file
    ? [shapeOfFile(options.file)]
    : SHAPES.filter(({ name }) => options.shapes.includes(name));
  const { findModel } = await bundleProduct();
  const groups = shapes.map((shape) => ({
    shape,
    model: findModel(shape.model),
    trials: (options.file ? ["file"] : options.seeds).map((seed) => ({ seed, runs: {} })),
  }));

  report.printSetting(options);
  report.printRunsHeading();
  const tasks = groups.flatMap((group) =>
    group.trials.flatMap((trial) => tasksOf(group, trial, options, folder)),
  );
  await inParallel(tasks, options.jobs);
  report.printTargets(groups);

  const measurements = groups.flatMap(({ trials }) => trials.flatMap(({ runs }) => Object.values(runs)));
  if (!options.file && options.solvers.includes("lotwise")) {
    report.printGrowthHeading();
    for (const shape of shapes) measurements.push(...(await measureGrowth(shape, options.seeds[0], folder)));
  }

  const faults = groups.flatMap(({ shape, model, trials }) =>
    trials.flatMap(({ seed, runs }) =>
      contradictions(runs.lotwise?.goal ?? model.objective, runs).map(
        (text) => `${shape.name}, seed ${seed}: ${text}.`,
      ),
    ),
  );
  const compared =
    options.solvers.includes("lotwise") &&
    options.solvers.length > 1 &&
    groups.some(({ model }) => model.program);
  if (compared) report.printAgreement(faults);
  return faults.length === 0 && !measurements.some(({ failure }) => failure);
}

async function main() {
  const options = program.parse().opts();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lotwise-bench-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  process.on("SIGINT", () => process.exit(130));
  process.exitCode = (await benchmark(options, folder)) ? 0 : 1;
}

main().catch((thrown) => {
  console.error(thrown.message);
  process.exitCode = 1;
});
