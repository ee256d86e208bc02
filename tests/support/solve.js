import fs from "node:fs";
import path from "node:path";
import { solveBeside } from "../../src/planning/decisions/beside";
import { prepare } from "../../src/planning/prepare";
import { runModel } from "../../src/planning/run";
import { loadEngine } from "../../src/solver/load";
import { Refusal } from "../../src/tables/message";

const CASES = path.join(__dirname, "../cases");

/** Each table sits at A1 of a sheet with its name. */
export function inputsOf(tables) {
  return Object.fromEntries(
    Object.entries(tables).map(([name, cells]) => [
      name,
      { cells, origin: { sheet: name, row: 0, column: 0 } },
    ]),
  );
}

export function solveTables(model, tables, { changes, limits } = {}) {
  const request = { model: model.name, inputs: inputsOf(tables), changes, limits };
  return solveBeside(request, (each) => runModel(model, each, loadEngine));
}

export function problemOf(model, tables, changes) {
  const { problem, messages } = prepare(model, { model: model.name, inputs: inputsOf(tables), changes });
  if (problem === undefined) throw new Refusal(messages);
  return problem;
}

/** A search context that records what it is given, in `offers` and `bounds`. */
export async function contextFor({ gap = 0, seconds = 60, solver = "highs" } = {}) {
  const engine = await loadEngine(solver);
  const deadline = performance.now() + seconds * 1000;
  const [offers, bounds] = [[], []];
  return {
    engine,
    gap,
    offers,
    bounds,
    secondsLeft: () => Math.max(0, (deadline - performance.now()) / 1000),
    offer: (plan) => void offers.push(plan),
    prove: (bound) => void bounds.push(bound),
  };
}

export function loadCases(modelName) {
  return fs
    .readdirSync(CASES)
    .filter((file) => file.endsWith(".json"))
    .map((file) => ({
      name: path.basename(file, ".json"),
      ...JSON.parse(fs.readFileSync(path.join(CASES, file))),
    }))
    .filter(({ model }) => modelName === undefined || model === modelName);
}

/** Holds an answer to what its case expects: a status, an objective or a bracket for it, and the proposal's price. */
export function expectAnswer({ status, objective, proposal }, wanted) {
  const near = (value, to) => expect(Math.abs(value - to)).toBeLessThanOrEqual(1e-7 * Math.abs(to));
  if (wanted.status) expect(status).toBe(wanted.status);
  if (wanted.atMost !== undefined) {
    expect(objective).toBeLessThanOrEqual(wanted.atMost * (1 + 1e-7));
    expect(objective).toBeGreaterThanOrEqual(wanted.atLeast * (1 - 1e-7));
  } else if (wanted.objective === undefined) expect(objective ?? null).toBeNull();
  else near(objective, wanted.objective);
  expect(proposal?.feasible).toBe(wanted.proposal?.feasible);
  if (wanted.proposal?.feasible) near(proposal.objective, wanted.proposal.objective);
}

/** Holds a whole result to the rest of what its case expects: a warning or an error, and each new order. */
export function expectDetails(result, { warns, arrivals }) {
  const said = result.messages.filter(({ severity }) => severity !== "note").map(({ text }) => text);
  if (warns) expect(said).toContainEqual(expect.stringMatching(new RegExp(warns, "i")));
  if (!arrivals) return;
  const orders = result.routine.orders.map(({ arrives, quantity }) => [arrives, quantity]);
  expect(orders).toEqual(arrivals);
}

/** A view's rows as objects, by header. */
export function viewOf(result, name) {
  const view = result.views.find((candidate) => candidate.name === name);
  if (!view) throw new Error(`No ${name} view: ${result.status}. ${result.headline}`);
  return view.rows.map((row) =>
    Object.fromEntries(view.columns.map(({ header }, index) => [header, row[index]])),
  );
}
