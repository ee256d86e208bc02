import loadHighs from "highs";
import { latex } from "../../src/models/latex";
import { writeProgram } from "../../src/solver/export";
import { Program } from "../../src/solver/program";
import { loadCases, problemOf } from "../support/solve";
import { PROGRAMS, signIn } from "./awkward-programs";

let highs;
beforeAll(async () => {
  highs = await loadHighs();
});

function readBack(program, format) {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.readModel({ format, data: writeProgram(program, format) });
    expect(model.run().modelStatus).toBe(highs.constants.modelStatus.optimal);
    return signIn(format, program) * model.getObjectiveValue();
  } finally {
    model.dispose();
  }
}

describe.each(["lp", "mps"])("HiGHS reads %s", (format) => {
  test.each(PROGRAMS)("%s", (_, program, optimum) => {
    expect(readBack(program, format)).toBeCloseTo(optimum, 6);
  });

  test("a model whose binaries bind", () => {
    const { tables } = loadCases("latex").find(({ name }) => name === "latex-oldest-first");
    expect(readBack(latex.program(problemOf(latex, tables)), format)).toBeCloseTo(13_200_000, 2);
  });

  test("a program without variables", () => {
    const program = new Program();
    program.addToObjective(7);
    expect(readBack(program, format)).toBe(7);
  });
});

test("names are the user's words, and a comment explains each that had to change", () => {
  const program = new Program();
  for (const supplier of ["North farm", "Café", "Ферма", "ผู้ขาย"])
    program.variable(["buy", supplier, 3], { cost: 2 });
  const text = writeProgram(program, "lp");
  expect(text).toContain("+ 2 buy(North_farm,3) + 2 buy(Cafe,3) + 2 buy(label,3) + 2 buy(label#2,3)");
  expect(text).toContain('\\ Cafe = "Café"\n\\ label = "Ферма"\n\\ label#2 = "ผู้ขาย"\n');
});

test("an MPS file says when its sign is turned", () => {
  expect(writeProgram(new Program("maximise"), "mps")).toMatch(/^\* This file minimises minus_profit/m);
});
