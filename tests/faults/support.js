import fs from "node:fs";
import path from "node:path";
import { findModel } from "../../src/models";
import { solveTables } from "../support/solve";

const { tables } = JSON.parse(fs.readFileSync(path.join(__dirname, "cases/vendor-code-and-name.json")));

/** A bakery that buys three items over six weeks, at a cost of `COST`. */
export const BAKERY = { ...tables, Purchase_Offers: tables.Purchase_Offers.map((line) => line.slice(0, 3)) };
export const COST = 1134.7;

export const turned = (cells) => cells[0].map((_, column) => cells.map((line) => line[column] ?? null));

/** The bakery's demand under other headers. `line` gets the item, the week from 0, the quantity and the row from 0. */
export const demandAs = (headers, line) => [
  headers,
  ...BAKERY.Purchase_Demand.slice(1).map(([item, , quantity], row) => line(item, row % 6, quantity, row)),
];

/** The date so many days after the bakery's first Monday. */
export const dayAfter = (days) => new Date(Date.UTC(2027, 2, 1 + days)).toISOString().slice(0, 10);

/** A result with each message as a line, such as `warning B2 Price is …`. `doubts` are those that are no notes. */
export async function solved(changed, model = "purchase", base = model === "purchase" ? BAKERY : {}) {
  const all = Object.entries({ ...base, ...changed }).filter(([, cells]) => cells);
  const result = await solveTables(findModel(model), Object.fromEntries(all));
  const said = result.messages.map(
    ({ severity, cell = "", text }) => `${severity} ${cell.split("!").at(-1)} ${text}`,
  );
  return { ...result, said, doubts: said.filter((line) => !line.startsWith("note")) };
}

/** Holds a result to its cost, with no warning or error. */
export async function expectClean(changed, cost = COST, model) {
  const result = await solved(changed, model);
  expect(result.doubts).toEqual([]);
  expect(result.objective).toBeCloseTo(cost, 6);
  return result;
}

export const saying = (pattern) => expect.stringMatching(pattern);
