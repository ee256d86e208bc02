import { MODELS, OFFERED_MODELS } from "../../src/models";
import { describeMessage } from "../../src/tables/message";
import { readTables } from "../../src/tables/read";
import { inputsOf, loadCases } from "../support/solve";

export const DECLARED = Object.fromEntries(MODELS.map(({ name, tables }) => [name, tables]));

export const CASES = loadCases();

const caseNamed = (name) => CASES.find((candidate) => candidate.name === name);

/** A copy of one table of a case, to edit. */
export const cellsOf = (name, table) => structuredClone(caseNamed(name).tables[table]);

export const turned = (cells) => cells[0].map((_, column) => cells.map((line) => line[column]));

/** A case's inputs, with some tables replaced by cells, by parts of a grid, or by `undefined`. */
export function inputsFor(name, replaced = {}) {
  const inputs = inputsOf(caseNamed(name).tables);
  for (const [table, given] of Object.entries(replaced)) {
    const origin = { sheet: table, row: 0, column: 0 };
    inputs[table] = given && { origin, ...(Array.isArray(given) ? { cells: given } : given) };
  }
  return inputs;
}

/** Reads a case. `said` has each message as a line, such as `error B2 Price is …`. */
export function read(name, replaced, changes) {
  const reading = readTables(
    DECLARED[caseNamed(name).model],
    inputsFor(name, replaced),
    changes,
    OFFERED_MODELS,
  );
  const said = reading.messages.map(
    ({ severity, cell = "", text }) => `${severity} ${cell.split("!").at(-1)} ${text}`,
  );
  return { ...reading, said };
}

/** The records of a case that must read without an error or a warning. */
export function recordsOf(name, replaced, changes) {
  const { records, messages } = read(name, replaced, changes);
  expect(messages.filter(({ severity }) => severity !== "note").map(describeMessage)).toEqual([]);
  return records;
}

export const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
