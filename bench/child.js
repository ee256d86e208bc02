// One measurement, in a process of its own. Each line of output adds to what is known, so a kill loses little.
const fs = require("node:fs");
const { peakMemory } = require("./memory");
const { output } = require("./webpack.config");

const product = require(`${output.path}/${output.filename}`);

const BUILD_REPEATS = 3;
const BOUND_INTERVAL_SECONDS = 0.25;

const now = () => performance.now() / 1000;
const tell = (findings) => fs.writeSync(1, `${JSON.stringify({ ...findings, memory: peakMemory() })}\n`);

function problemOf(model, request) {
  const { problem, messages } = product.prepare(model, request);
  if (problem === undefined) throw new Error(messages.find(({ severity }) => severity === "error").text);
  return problem;
}

function baselineOf(model, request) {
  const problem = problemOf(model, request);
  return { program: product.baselineProgram(model, problem), gap: model.search(problem).accepted };
}

async function lotwise(model, request, { cap }) {
  const loading = now();
  if (model.search) await product.loadEngine("auto");
  const search = model.search && ((problem) => ({ ...model.search(problem), seconds: cap }));
  tell({ running: true, loading: now() - loading, memoryBefore: process.memoryUsage.rss() });
  const start = now();
  let planned = false;
  const result = await product.runModel({ ...model, search }, request, product.loadEngine, ({ draft }) => {
    if (draft && !planned) tell({ firstPlan: now() - start });
    planned ||= Boolean(draft);
  });
  const { status, seconds, objective, bound, headline } = result;
  if (status === "error" || status === "invalid") throw new Error(headline);
  const reached = status === "optimal" || status === "within gap";
  tell({ status, seconds, objective, bound, goal: result.goal, reached });
  if (result.decisionTable) tell({ pricing: await pricingTime(model, request, result.decisionTable) });
}

/** The plan that was found, handed back as a proposal. */
async function pricingTime(model, request, { columns, rows }) {
  const cells = [columns.map(({ header }) => header), ...rows];
  const inputs = { ...request.inputs, [model.tables.proposal.name]: { cells } };
  const priced = await product.runModel(model, { ...request, inputs, task: "proposal" }, product.loadEngine);
  if (priced.objective === null) throw new Error(`Its own plan was not priced: ${priced.headline}`);
  return priced.seconds;
}

async function firstPlan(model, request) {
  await product.loadEngine("auto");
  tell({ running: true });
  const start = now();
  await product.runModel(model, request, product.loadEngine, ({ draft }) => {
    if (!draft) return;
    tell({ firstPlan: now() - start });
    process.exit();
  });
}

async function library(model, request, { solver, cap }) {
  const { program, gap } = baselineOf(model, request);
  const engine = await product.loadEngine(solver);
  tell({ running: true });
  const start = now();
  let firstPlan;
  let boundToldAt = start;
  const onSolution = (_, objective) => tell({ objective, firstPlan: (firstPlan ??= now() - start) });
  const onBound = (bound) => {
    if (now() - boundToldAt < BOUND_INTERVAL_SECONDS) return;
    boundToldAt = now();
    tell({ bound });
  };
  try {
    const { status, objective, bound } = engine.solve(program, { gap, seconds: cap, onSolution, onBound });
    const reached = status === "solved";
    const words = { solved: "within gap", stopped: "time limit" };
    tell({ status: words[status] ?? status, seconds: now() - start, objective, bound, reached });
  } catch (thrown) {
    if (thrown.name !== "Refusal") throw thrown;
    tell({ status: "too large" });
  }
}

function writeForCbc(model, request, { lpFile }) {
  const { program, gap } = baselineOf(model, request);
  fs.writeFileSync(lpFile, product.writeProgram(program, "lp"));
  tell({ gap, maximise: program.sense === "maximise" });
}

/** The best of several runs, since a cold start would flatter the larger size. */
function growth(model, request) {
  let [reading, building] = [Infinity, Infinity];
  for (let repeat = 0; repeat < BUILD_REPEATS; repeat++) {
    const start = now();
    const problem = problemOf(model, request);
    const read = now();
    model.program?.(problem);
    [reading, building] = [Math.min(reading, read - start), Math.min(building, now() - read)];
  }
  tell({ reading, building: model.program ? building : undefined });
}

async function main(job) {
  const { model: name, tables } = JSON.parse(fs.readFileSync(job.file, "utf8"));
  const inputs = Object.fromEntries(
    Object.entries(tables).map(([sheet, cells]) => [sheet, { cells, origin: { sheet, row: 0, column: 0 } }]),
  );
  const task = { lotwise, highs: library, javascript: library, cbc: writeForCbc, growth, firstPlan }[
    job.solver
  ];
  await task(product.findModel(name), { model: name, inputs }, job);
}

main(JSON.parse(process.argv[2])).catch((thrown) => tell({ failure: thrown.message }));
