// Runs the property tests on fresh seeds, and on many times as many inputs.
const { spawnSync } = require("node:child_process");
const { randomInt } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { root } = require("./install");

const A_DAY = 86_400_000;

const { values, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: String(randomInt(1e9)) },
    times: { type: "string", default: "20" },
  },
  allowPositionals: true,
});
if (![values.seed, values.times].every((text) => /^[1-9]\d*$/.test(text))) {
  console.error("--seed and --times take a whole number from 1.");
  process.exit(2);
}

const files = fs
  .readdirSync(path.join(root, "tests"), { recursive: true })
  .map((file) => `tests/${file.replaceAll(path.sep, "/")}`)
  .filter(
    (file) =>
      file.endsWith(".test.js") &&
      (positionals.length === 0 || positionals.some((part) => file.includes(part))),
  )
  .filter((file) => fs.readFileSync(path.join(root, file), "utf8").includes("support/seeds"));
if (files.length === 0) {
  console.error("No property test has such a path.");
  process.exit(2);
}

const again = `To repeat this run: npm run test:deep -- ${[`--seed ${values.seed} --times ${values.times}`, ...positionals].join(" ")}`;
console.error(again);
const { status } = spawnSync(
  process.execPath,
  [require.resolve("jest/bin/jest"), `--testTimeout=${A_DAY}`, "--runTestsByPath", ...files],
  {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, LOTWISE_SEED: values.seed, LOTWISE_TIMES: values.times },
  },
);
if (status !== 0) console.error(again);
process.exit(status ?? 1);
