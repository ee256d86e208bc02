const { spawnSync } = require("node:child_process");
const os = require("node:os");
const { meetsTarget, MOST_GROWTH, targetOf } = require("./judge");

const BASELINES = { cbc: "CBC", highs: "HiGHS", javascript: "javascript-lp-solver" };
const SOLVERS = { lotwise: "Lotwise", ...BASELINES };

const shown = (value, format) => (Number.isFinite(value) ? format(value) : "-");
const digits = (value, count) => value.toLocaleString("en-US", { maximumSignificantDigits: count });
const seconds = (value) => shown(value, () => `${digits(value, 3)} s`);
const megabytes = (bytes) => shown(bytes, () => `${Math.round(bytes / 1e6)} MB`);
const amount = (value) => shown(value, () => digits(value, 10));

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median over the seeds, with the range. */
function ratios(values) {
  const known = values.filter(Number.isFinite);
  if (known.length < 2) return shown(known[0], (value) => digits(value, 3));
  return `${digits(median(known), 3)} (${digits(Math.min(...known), 3)} to ${digits(Math.max(...known), 3)})`;
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printHeading(title, about, headers) {
  console.log(`\n## ${title}\n\n${about}\n`);
  printRow(headers);
  printRow(headers.map(() => "---"));
}

/** `undefined` where there is no `cbc` command. */
function cbcVersion() {
  return /Version: (\S+)/.exec(spawnSync("cbc", ["-quit"], { encoding: "utf8" }).stdout ?? "")?.[1];
}

function printSetting({ cap, jobs }) {
  const [{ model: processor }] = os.cpus();
  console.log(
    `# Benchmark\n\n${processor.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ` +
      `${os.type()} ${os.arch()}, Node ${process.versions.node}, CBC ${cbcVersion() ?? "not installed"}. ` +
      `Cap ${cap} s, ${jobs} at a time, load average ${os.loadavg()[0].toFixed(1)} at the start.`,
  );
}

function printRunsHeading() {
  printHeading(
    "Runs",
    "Each run has a new process. Lotwise's time covers reading the tables, building, solving, the audit and the views. " +
      "Loading its engine is not counted, and has its own column. A baseline's time covers only solving the plain " +
      "formulation, and for CBC reading its LP file. A run that does not reach the gap counts as the cap.",
    [
      "Shape",
      "Seed",
      "Solver",
      "Status",
      "Time to gap",
      "First plan",
      "Final gap",
      "Objective",
      "Bound",
      "Peak memory",
      "Engine load",
      "Pricing it as a proposal",
    ],
  );
}

function printRun(name, seed, run) {
  const { objective, bound } = run;
  const gap =
    Number.isFinite(objective) && Number.isFinite(bound)
      ? Math.abs((objective - bound) / (objective || 1))
      : NaN;
  printRow([
    name,
    seed,
    SOLVERS[run.solver],
    run.failure ? `failed: ${run.failure}` : run.status,
    run.reached ? seconds(run.seconds) : `not reached${run.seconds ? ` in ${seconds(run.seconds)}` : ""}`,
    seconds(run.firstPlan),
    shown(gap, () => `${digits(100 * gap, 2)}%`),
    amount(objective),
    amount(bound),
    megabytes(run.memory),
    run.loading > 0.001 ? seconds(run.loading) : "-",
    seconds(run.pricing),
  ]);
}

function verdict(shape, trials) {
  const results = trials.map(({ runs }) => meetsTarget(shape, runs));
  if (results.includes(undefined)) return "not judged";
  const met = results.filter(Boolean).length;
  return met === results.length
    ? `met on ${met} of ${met}`
    : `MISSED on ${results.length - met} of ${results.length}`;
}

/** `groups` has each shape with its trials, and a trial has one seed's runs by solver. */
function printTargets(groups) {
  const measured = groups.filter(({ trials }) => trials.every(({ runs }) => runs.lotwise));
  const table = (title, about, chosen, headers, ratiosOf) => {
    if (chosen.length === 0) return;
    printHeading(title, about, [
      "Shape",
      "Lotwise",
      "Peak memory",
      ...headers,
      "Target, under 500 MB",
      "Seeds",
    ]);
    for (const { shape, trials } of chosen) {
      const ours = trials.map(({ runs }) => runs.lotwise);
      printRow([
        shape.name,
        seconds(median(ours.map(({ counted }) => counted))),
        megabytes(Math.max(...ours.map(({ memory }) => memory))),
        ...ratiosOf.map((ratioOf) => ratios(trials.map(({ runs }) => ratioOf(runs)))),
        targetOf(shape)?.text ?? "none",
        verdict(shape, trials),
      ]);
    }
  };
  table(
    "Times faster",
    "A baseline's time over Lotwise's: the median over the seeds, and the range.",
    measured.filter(({ shape }) => !shape.exact),
    Object.values(BASELINES),
    Object.keys(BASELINES).map(
      (solver) => (runs) => (runs[solver]?.failure ? NaN : runs[solver]?.counted / runs.lotwise.counted),
    ),
  );
  const scaled = measured.filter(({ shape }) => shape.firstPlanScales);
  if (scaled.length > 0) {
    const about = `The time to a first plan may grow at most ${MOST_GROWTH} times.`;
    printHeading("Ten times the items", about, [
      "Shape",
      "First plan",
      "Peak memory",
      "Time ratio",
      "Target",
    ]);
  }
  for (const { shape, trials } of scaled) {
    const large = trials.map(({ runs }) => runs.tenfold);
    const growths = trials.map(({ runs }) => runs.tenfold.firstPlan / runs.lotwise.firstPlan);
    printRow([
      shape.name,
      seconds(median(large.map(({ firstPlan }) => firstPlan))),
      megabytes(Math.max(...large.map(({ memory }) => memory))),
      ratios(growths),
      growths.every((growth) => growth <= MOST_GROWTH) ? "met" : "MISSED",
    ]);
  }
  const added = ({ memory, memoryBefore }) => memory - memoryBefore;
  table(
    "Exact algorithms",
    "The full size over a tenth of it. Added memory leaves out what the process held before it began to solve.",
    measured.filter(({ shape }) => shape.exact),
    ["Time ratio", "Peak memory ratio", "Added memory ratio"],
    [
      ({ lotwise, tenth }) => lotwise.seconds / tenth.seconds,
      ({ lotwise, tenth }) => lotwise.memory / tenth.memory,
      ({ lotwise, tenth }) => added(lotwise) / added(tenth),
    ],
  );
}

function printGrowthHeading() {
  printHeading(
    "Reading and building",
    "Reading the tables and building the plain formulation, at the shape's size and at ten times that. Each is the " +
      `best of three runs. Growth counts as linear up to ${MOST_GROWTH} times the time for ten times the cells.`,
    [
      "Shape",
      "Cells",
      "Reading",
      "Building",
      "Cells × 10",
      "Reading × 10",
      "Building × 10",
      "Time ratio",
      "Linear",
    ],
  );
}

function printGrowth(name, sizes) {
  const [small, large] = sizes;
  const total = ({ reading, building = 0 }) => reading + building;
  const ratio = total(large) / total(small);
  const linear = ratio / (large.cells / small.cells) <= MOST_GROWTH / 10;
  const failure = small.failure ?? large.failure;
  printRow([
    name,
    ...sizes.flatMap(({ cells, reading, building }) => [amount(cells), seconds(reading), seconds(building)]),
    ratios([ratio]),
    failure ? `failed: ${failure}` : linear ? "met" : "MISSED",
  ]);
}

function printAgreement(faults) {
  console.log("\n## Agreement\n");
  if (faults.length === 0)
    console.log("No baseline's plan is past Lotwise's bound, and no plan of Lotwise's is past a baseline's.");
  for (const fault of faults) console.log(`- ${fault}`);
}

module.exports = {
  cbcVersion,
  printAgreement,
  printGrowth,
  printGrowthHeading,
  printRun,
  printRunsHeading,
  printSetting,
  printTargets,
  SOLVERS,
};
