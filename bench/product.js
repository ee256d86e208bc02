import { baselineProgram as latex } from "../src/models/latex/baseline";

export { findModel } from "../src/models";
export { runForecast } from "../src/planning/forecast";
export { prepare } from "../src/planning/prepare";
export { runModel } from "../src/planning/run";
export { writeProgram } from "../src/solver/export";
export { loadEngine } from "../src/solver/load";
export { readTables } from "../src/tables/read";

/** What the other solvers are given: the model as plainly written, less what would only slow them. */
export function baselineProgram(model, problem) {
  return model.name === "latex" ? latex(problem) : model.program(problem);
}
