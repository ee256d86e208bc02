import { MODELS } from "../../src/models";
import { describeMessage } from "../../src/tables/message";
import { readTables } from "../../src/tables/read";
import { inputsOf } from "../support/solve";
import { CASES, cellsOf, DECLARED, read, recordsOf, saying } from "./support";

test("the cases and the examples get no warning", () => {
  const samples = [...CASES, ...MODELS.map(({ name, example }) => ({ model: name, tables: example.tables }))];
  const messages = samples.flatMap(
    ({ model, tables }) => readTables(DECLARED[model], inputsOf(tables)).messages,
  );
  expect(messages.filter(({ severity }) => severity !== "note").map(describeMessage)).toEqual([]);
});

describe("a further column", () => {
  const trucks = (header, value, more) => ({
    Latex_Trucks: {
      cells: cellsOf("latex-paper", "Latex_Trucks").map((line, row) => [...line, row ? value : header]),
      ...more,
    },
  });

  test.each([
    ["Lead time", 2, /^warning E1 .*"Lead time" are not used.*obeyed by the purchase model/],
    ["MOQ", 500, /^warning E1 .*purchase model \(Minimum order in Purchase_Offers\)/],
    ["Holding cost", 1, /^warning E1 .*This model reads Holding cost in Latex_Periods/],
    ["Min", 2, /^warning E1 .*"Min" are not used/],
    ["Rabatt", "5%", /^warning E1 .*"Rabatt" are not used/],
    ["Valid until", "2027-01-04", /^warning E1 .*"Valid until" are not used/],
    ["Status", "OK", /^note E1 .*"Status" are not used/],
    ["Freigabe", true, /^note E1 .*"Freigabe" are not used/],
    ["Flag", "Blocked", /^warning E1 .*every row counts/],
    ["Colour", "red", /^note E1 .*"Colour" are not used/],
    ["Contract no", 4500, /^note E1 .*"Contract no" are not used/],
  ])("%s of %j is named", (header, value, pattern) => {
    expect(read("latex-paper", trucks(header, value)).said).toEqual(saying(pattern));
  });

  test.each([
    ["Status", "OK", "Trial"],
    ["Freigabe", true, false],
  ])("%s gets a warning where it sets some rows apart", (header, one, other) => {
    const cells = [
      ["Supplier", "Truck", "Trip cost", "Load", header],
      [1, "Van", 5, 9, one],
      [2, "Van", 6, 9, other],
    ];
    expect(read("latex-paper", { Latex_Trucks: cells }).said).toEqual(
      saying(/^warning E1 .*every row counts/),
    );
  });

  test("is named in a matrix too, unless it was left out on purpose", () => {
    const cells = cellsOf("depot-paper", "Depot_Demand").map((line, row) => [...line, row ? 7 : "Max"]);
    const said = (assigned) => read("depot-paper", { Depot_Demand: { cells, assigned } }).said;
    expect(said()).toEqual(saying(/^warning G1 .*"Max" are not used/));
    expect(said([["Max", ""]])).toEqual(saying(/^note G1 .*as chosen/));
    expect(said([["Max", "Notes"]])).toEqual([]);
  });

  test("that tells two rows apart is no reason to merge them", () => {
    const cells = [
      ["Supplier", "Truck", "Trip cost", "Load", "Region"],
      [1, "Van", 5, 9, "North"],
      [1, "Van", 6, 9, "South"],
    ];
    const [error] = read("latex-paper", { Latex_Trucks: cells }).said.filter((line) =>
      line.startsWith("error"),
    );
    expect(error).toMatch(/differ in "Region"/);
    expect(error).not.toMatch(/merge/);
  });

  test("is offered for a missing field only if it is likely to be that field", () => {
    const said = (...headers) =>
      read("latex-paper", { Latex_Trucks: [headers, [1, "Van", 5, 9]] }).said.filter((line) =>
        line.startsWith("error"),
      );
    expect(said("Supplier", "Truck", "Kosten", "Load")).toEqual(
      saying(/"Trip cost" is missing.*if "Kosten" is that field/),
    );
    expect(said("Supplier", "Truck", "Kosten", "Menge")).toEqual(
      saying(/check that the range/, /check that the range/),
    );
    expect(said("Supplier", "Notes", "Trip cost", "Delivery charge")[0]).toMatch(
      /"Truck" is missing. Add it, and check/,
    );
  });
});

describe("choices made in the pane", () => {
  test.each([
    ["Max litres per day", "Capacity", 700],
    ["Max hl", "Capacity (hL per week)", 10_000],
    ["Limit", "Capacity (per day)", 700],
  ])("%s, assigned to %s, keeps its unit", (header, field, capacity) => {
    const cells = [
      ["Supplier", "Price per L", header],
      ["A", 1, 100],
    ];
    expect(
      recordsOf("purchase-bakery", { Purchase_Offers: { cells, assigned: [[header, field]] } }).offers[0]
        .capacity,
    ).toBe(capacity);
  });

  test("a value given once stands for a column, or for a setting", () => {
    const { records, said } = read("latex-paper", {
      Latex_Trucks: {
        cells: [
          ["Supplier", "Trip cost"],
          [1, 5],
          [2, 6],
        ],
        given: [
          ["Truck", "Van"],
          ["Load (t)", 2],
          ["Trip cost", 9],
        ],
      },
      Latex_Settings: { cells: [], given: [["Shelf life", 4]] },
    });
    expect(records.trucks[1]).toEqual({ supplier: 2, truck: "Van", tripCost: 6, load: 2000 });
    expect(records.settings.shelfLife).toBe(4);
    expect(said).toEqual(
      saying(/^note.*Shelf life is 4, as typed/, /^note.*Truck is "Van" for all rows/, /^note.*Load is 2/),
    );
  });

  test("a template's marks are one error for each field", () => {
    const cells = [
      ["Supplier", "Truck", "Trip cost", "Load"],
      [1, "Van", "?", 1],
      [2, "Van", "?", 1],
    ];
    expect(read("latex-paper", { Latex_Trucks: cells }).said).toEqual([
      "error C2:C3 Fill in Trip cost here.",
    ]);
  });
});

describe("a field that is given once in the settings", () => {
  const tables = (...headers) => ({
    Latex_Trucks: [
      ["Supplier", "Truck", "Trip cost", ...headers],
      ...[1, 2].map((supplier) => [supplier, "Van", 5, ...headers.map(() => 7)]),
    ],
    Latex_Settings: [["Load (t)", 2]],
  });
  const loads = (changes) => recordsOf("latex-paper", tables(), changes).trucks.map(({ load }) => load);
  const rule = (table, where = []) => ({ table, field: "Load", where, operation: "add", value: 1 });

  test("holds for every row, and points at the setting", () => {
    expect(loads()).toEqual([2000, 2000]);
    expect(recordsOf("latex-paper", tables()).trucks[1].at("load").cell).toBe("Latex_Settings!B1");
  });

  test("can be changed there or in its table", () => {
    expect(loads([rule("Latex_Settings")])).toEqual([2001, 2001]);
    expect(loads([rule("Latex_Trucks", [{ field: "Supplier", value: 2 }])])).toEqual([2000, 2001]);
  });

  test("gives way to a column, with a warning", () => {
    expect(read("latex-paper", tables("Load")).said).toEqual(
      saying(/^warning B1 Latex_Trucks gives Load row by row/),
    );
  });
});

test("a blank cost is warned of, and a typed 0 is not", () => {
  const trucks = (cost) => ({
    Latex_Trucks: [
      ["Supplier", "Truck", "Trip cost", "Load"],
      [1, "Van", 5, 9],
      [2, "Van", cost, 9],
    ],
  });
  expect(read("latex-paper", trucks(null)).said).toEqual(
    saying(/^warning C3 Trip cost is blank for Supplier 2/),
  );
  expect(read("latex-paper", trucks(0)).said).toEqual([]);
});
