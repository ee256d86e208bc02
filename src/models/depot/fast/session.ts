import type { Engine, Session } from "../../../solver/engine";
import type { Program } from "../../../solver/program";

/** On an engine without sessions, each change is made to the program and each solve starts afresh. */
export function withSession<Result>(
  engine: Engine,
  program: Program,
  work: (session: Session) => Result,
): Result {
  if (engine.withSession) return engine.withSession(program, work);
  return work({
    solve: (options) => engine.solve(program, options),
    setBounds: ({ index }, lower, upper) => ([program.lower[index], program.upper[index]] = [lower, upper]),
    setRowBounds: (row, lower, upper) => ([program.rowLower[row], program.rowUpper[row]] = [lower, upper]),
    setCost: ({ index }, cost) => (program.cost[index] = cost),
    setInteger: ({ index }, integer) => (program.integer[index] = integer),
  });
}
