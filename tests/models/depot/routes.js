import { SEARCHES } from "../../../src/models/depot/fast";
import { general } from "../../../src/models/depot/general";
import { incumbentFor } from "../../../src/models/depot/incumbent";
import { generalSolve } from "../../../src/models/shared/general-solve";
import { contextFor } from "../../support/solve";

/** The incumbent that the fast searches leave, with no general solve to finish their work. */
export async function fastRoute(problem, options) {
  const context = await contextFor(options);
  const incumbent = incumbentFor(problem, context);
  for (const search of SEARCHES) if (!incumbent.finished) search.run(problem, incumbent, context);
  return incumbent;
}

export async function generalRoute(problem) {
  const context = await contextFor();
  const incumbent = incumbentFor(problem, context);
  generalSolve(general, problem, incumbent, context);
  return incumbent;
}
