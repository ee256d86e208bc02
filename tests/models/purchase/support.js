import { purchase } from "../../../src/models/purchase";
import { solveTables } from "../../support/solve";

/** A table from its header, which is split at commas, and its rows. */
export const table = (header, ...rows) => [header.split(", "), ...rows];

export const demandOf = (...amounts) =>
  table("Period, Demand", ...amounts.map((amount, index) => [index + 1, amount]));

/** `tables` are by their names without the prefix, and `Settings` is an object. */
export function tablesFrom({ Settings = {}, ...tables }) {
  const all = {
    Offers: table("Supplier, Price", ["Mill", 2]),
    Demand: demandOf(10, 10),
    ...tables,
    Settings: table("Setting, Value", ...Object.entries({ Gap: 0, ...Settings })),
  };
  return Object.fromEntries(Object.entries(all).map(([name, cells]) => [`Purchase_${name}`, cells]));
}

/** By default, 10 are needed in each of two periods, and cost 2 each. */
export const solve = (tables, options) => solveTables(purchase, tablesFrom(tables), options);

export const said = (severity, text, cell) =>
  expect.objectContaining({
    severity,
    text: expect.stringMatching(text),
    ...(cell && { cell: `Purchase_${cell}` }),
  });
