import { searchProgram } from "../../../src/models/shared/general-solve";
import { Incumbent } from "../../../src/models/shared/incumbent";
import { Program } from "../../../src/solver/program";
import { contextFor } from "../../support/solve";

test("the search goes on with a tighter tolerance when the audit rejects the engine's plan", async () => {
  const program = new Program();
  program.atLeast(["enough"], program.variable(["units"], { integer: true, cost: 1 }), 6 + 5e-8);
  const context = await contextFor();
  const incumbent = new Incumbent("cost", (units) => (units > 6 ? units : undefined), context);
  searchProgram(program, ([units]) => Math.round(units), incumbent, context);
  expect(incumbent.outcome).toEqual({ kind: "plan", plan: 7, bound: 7 });
});
