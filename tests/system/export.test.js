import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { findModel } from "../../src/models";
import { writeProgram } from "../../src/solver/export";
import { PROGRAMS, signIn } from "../solver/awkward-programs";
import { loadCases, problemOf } from "../support/solve";

let folder;
beforeAll(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "lotwise-export-"));
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

function solveWithCbc(program, format) {
  const [file, answer] = [`model.${format}`, "answer.txt"].map((name) => path.join(folder, name));
  fs.writeFileSync(file, writeProgram(program, format));
  fs.rmSync(answer, { force: true });
  const log = execFileSync("cbc", [file, "-ratioGap", "0", "-solve", "-solution", answer], {
    encoding: "utf8",
  });
  expect(log).not.toMatch(/###|[1-9]\d* errors|illegal|invalid/i);
  const text = fs.readFileSync(answer, "utf8");
  const [, status, objective] = /^(.*) - objective value (\S+)/.exec(text);
  return { status, objective: signIn(format, program) * Number(objective), text };
}

const CASES = loadCases().filter(
  ({ model, expect: { status } }) => findModel(model).program && status !== "invalid",
);

describe.each(["lp", "mps"])("CBC reads %s", (format) => {
  test.each(PROGRAMS)("%s", (_, program, optimum) => {
    expect(solveWithCbc(program, format)).toMatchObject({
      status: "Optimal",
      objective: expect.closeTo(optimum, 6),
    });
  });

  test.each(CASES)("$name", ({ model: name, tables, expect: expected }) => {
    const model = findModel(name);
    const { status, objective } = solveWithCbc(model.program(problemOf(model, tables)), format);
    if (expected.status === "infeasible") {
      expect(status).toMatch(/infeasible/i);
    } else {
      expect(status).toBe("Optimal");
      expect(objective / expected.objective).toBeCloseTo(1, 7);
    }
  });

  test("its answer keeps the names", () => {
    const latex = findModel("latex");
    const { text } = solveWithCbc(latex.program(problemOf(latex, latex.example.tables)), format);
    expect(text).toMatch(/buy\(1,3,Period_1\)\s+344000\s/);
  });
});
