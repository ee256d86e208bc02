import { loadCases, solveTables, viewOf } from "../../support/solve";

export const SEEDED = { seed: 2007, numRuns: 60 };

export function expectNear(actual, expected, relative = 1e-9) {
  expect(typeof actual).toBe("number");
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(relative * Math.abs(expected));
}

export const caseNamed = (name) => loadCases().find((candidate) => candidate.name === name);
export const factOf = (result, label) => result.facts.find((fact) => fact.label === label)?.value;
export const columnOf = (result, view, header) => viewOf(result, view).map((row) => row[header]);
export const settingsOf = (settings) => [["Setting", "Value"], ...Object.entries(settings)];
export const errorsOf = (result) => result.messages.filter((message) => message.severity === "error");

export const warningsOf = (result) => result.messages.filter((message) => message.severity === "warning");
export const textOf = (messages) => messages.map(({ text }) => text).join(" ");

export const cyclesOf = (key, rows) => [[key, "Cycle"], ...rows];

/** There is no plan, the errors say why, and their changes together give one. */
export async function expectCured(model, tables, text, status = "infeasible") {
  const result = await solveTables(model, tables);
  expect([result.status, textOf(errorsOf(result))]).toEqual([status, expect.stringMatching(text)]);
  const changes = errorsOf(result).flatMap((message) => message.changes);
  const { objective, headline } = await solveTables(model, tables, { changes });
  expect([headline, objective]).toEqual([headline, expect.any(Number)]);
}

/** The limits view, by each limit's name. */
export async function limitsOf(model, tables) {
  const rows = viewOf(await solveTables(model, tables, { limits: true }), "limits");
  return new Map(rows.map((row) => [row.Limit, row]));
}

/** A search context whose time runs out after it has been asked so many times. */
export function contextEndingAfter(looks) {
  let left = looks;
  return { gap: 0, secondsLeft: () => (left-- > 0 ? 1 : 0), offer() {}, prove() {} };
}

export function auditedCost(model, problem, plan) {
  const { faults, parts } = model.audit(problem, plan);
  expect(faults).toEqual([]);
  return parts.reduce((total, part) => total + part.value, 0);
}

/** A search that is ended after so many looks at the clock has a plan that passes the audit, and a true bound. */
export function expectSoundWhenEnded(model, problem, looks) {
  const optimum = auditedCost(model, problem, model.solve(problem, contextEndingAfter(Infinity)).plan);
  const { plan, bound } = model.solve(problem, contextEndingAfter(looks));
  const slack = 1e-10 * Math.abs(optimum);
  expect(bound).toBeLessThanOrEqual(optimum + slack);
  expect(auditedCost(model, problem, plan)).toBeGreaterThanOrEqual(optimum - slack);
}
