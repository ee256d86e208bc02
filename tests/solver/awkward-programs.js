import { minus, Program, times } from "../../src/solver/program";

/** Labels that an LP or MPS reader could take for syntax, or for each other. */
const LABELS = [
  "ผู้ขาย",
  "Ферма 1",
  "供应商",
  "Café",
  "Cafe",
  "cafe",
  "A B",
  "A_B",
  "A-B",
  "=1+1",
  "-",
  "",
  "a\nEnd",
  "x: y <= 3",
  "\\",
  "*",
  "😀",
  "__proto__",
  "1",
  "001",
  `${"long ".repeat(40)}1`,
  `${"long ".repeat(40)}2`,
];

/** Each label has a whole variable that must reach its own number, so two that were merged would show. */
function labelled() {
  const program = new Program();
  LABELS.forEach((label, index) => {
    const name = ["buy", label, label, label, label, label];
    program.atLeast(name, program.variable(name, { integer: true, cost: 1 }), index + 0.5);
  });
  return program;
}

function keywords() {
  const program = new Program();
  for (const name of [
    "free",
    "End",
    "inflow",
    "nan",
    "e1",
    "2nd",
    "st",
    "bounds",
    "max",
    "cost",
    "constant",
    "constant",
  ]) {
    program.atLeast([name], program.variable([name], { cost: 1 }), 1);
  }
  program.addToObjective(0.5);
  return program;
}

function everyBound(sense) {
  const program = new Program(sense);
  const add = (name, options) => program.variable([name], options);
  const free = add("unsigned", { lower: -Infinity });
  const negative = add("negative", { lower: -Infinity, upper: -2 });
  const below = add("below", { lower: -7, upper: -3 });
  const fixed = add("fixed", { lower: 4, upper: 4 });
  const whole = add("whole", { integer: true });
  const above = add("above", { integer: true, lower: 2.5 });
  const tiny = add("tiny", { upper: 1e6 });
  add("unused", { integer: true, upper: 1 });
  program.between(["range"], -5, [free, 1], 9);
  program.between(["range", "top"], 1, times(2, whole), 41);
  program.between(["open"], -Infinity, whole, Infinity);
  program.atMost(["empty"], [fixed, minus(fixed)], 1);
  // −6 + 2 − 7 + 4 − 20 + 3 − 0.5 + 1000
  const cost = [free, minus(negative), below, fixed, minus(whole), above, times(-5e-7, tiny), 1000];
  program.addToObjective(sense === "minimise" ? cost : minus(cost));
  return program;
}

/** Each with its optimum. */
export const PROGRAMS = [
  ["labels in any script", labelled(), (LABELS.length * (LABELS.length + 1)) / 2],
  ["names that are keywords", keywords(), 12.5],
  ["every kind of bound and row", everyBound("minimise"), 975.5],
  ["a maximum with a constant", everyBound("maximise"), -975.5],
];

/** An MPS file always minimises. */
export const signIn = (format, { sense }) => (format === "mps" && sense === "maximise" ? -1 : 1);
