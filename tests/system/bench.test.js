import { spawnSync } from "node:child_process";
import path from "node:path";

const root = path.join(__dirname, "../..");
const bench = (...args) =>
  spawnSync(process.execPath, ["bench/run.js", ...args], { cwd: root, encoding: "utf8" });

test.each([
  ["latex-paper", "46,46\\d,\\d{3}"],
  ["mix-awkward-rate", "14,200"],
])("every solver reaches the gap on %s, and they agree", (name, objective) => {
  const { status, stdout } = bench("--file", `tests/cases/${name}.json`, "--cap", "20");
  for (const solver of ["Lotwise", "CBC", "HiGHS", "javascript-lp-solver"]) {
    expect(stdout).toMatch(new RegExp(`\\| ${solver} \\| (optimal|within gap) \\|.*% \\| ${objective} \\|`));
  }
  expect(status).toBe(0);
});

test("an unknown shape is refused with the list", () => {
  const { status, stderr } = bench("--shapes", "latex");
  expect(stderr).toContain("latex-monthly, latex-weekly");
  expect(status).toBe(1);
});
