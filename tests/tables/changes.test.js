import { findModel } from "../../src/models";
import { MODELS } from "../../src/models";
import { changedGrid } from "../../src/tables/scenarios/changed-grid";
import { describeTables } from "../../src/tables/describe";
import { readTables } from "../../src/tables/read";
import { comparable } from "../support/forms";
import { inputsOf } from "../support/solve";
import { CASES, cellsOf, DECLARED, inputsFor, read, recordsOf, saying } from "./support";

const source = { table: "Scenarios", cell: "Scenarios!C2" };
const rule = (table, field, operation, value, where = {}) => ({
  table,
  field,
  operation,
  value,
  source,
  where: Object.entries(where).map(([name, label]) => ({ field: name, value: label })),
});
const changed = (name, ...changes) => recordsOf(name, {}, changes);

describe("changes", () => {
  test("apply in order, without noise, to the rows that they name", () => {
    const { supply } = changed(
      "latex-paper",
      rule("latex supply", "PRICE", "multiply", 1.3),
      rule("Latex_Supply", "Price", "add", -0.087, { Vendor: "1", Period: 1, Age: 2 }),
      rule("Latex_Supply", "Capacity", "set", "2 t", { Supplier: 2 }),
    );
    expect(supply.slice(0, 3).map(({ price }) => price)).toEqual([48.087, 47.272, 46.41]);
    expect([supply[0].capacity, supply[12].capacity]).toEqual([1_350_000, 2000]);
  });

  test("subtract without noise", () => {
    const { supply } = changed(
      "latex-paper",
      rule("Latex_Supply", "Price", "add", -36.9, { Supplier: 1, Period: 1, Age: 1 }),
    );
    expect(supply[0].price).toBe(0.09);
  });

  test("leave the input cells alone", () => {
    const cells = cellsOf("latex-paper", "Latex_Trucks");
    recordsOf("latex-paper", { Latex_Trucks: cells }, [rule("Latex_Trucks", "Load", "set", 1)]);
    expect(cells).toEqual(cellsOf("latex-paper", "Latex_Trucks"));
  });

  test("change a value that belongs to a group once, for the whole group", () => {
    const { periods } = changed(
      "latex-paper",
      rule("Latex_Periods", "Demand", "add", 1000, { Period: 2, Age: 3 }),
    );
    expect(periods.slice(3, 9).map(({ demand }) => demand)).toEqual([
      457_000, 427_000, 427_000, 427_000, 427_000, 442_000,
    ]);
  });

  test("round a count that is multiplied", () => {
    expect(changed("depot-paper", rule("Depot_Demand", "Demand", "multiply", "110%")).demand[2].demand).toBe(
      39,
    );
  });

  test("set what is absent, and then point at the rule", () => {
    const { settings } = changed(
      "rotation-paper",
      rule("Rotation_Settings", "Cycle", "set", 0.32),
      rule("Rotation_Settings", "Whole shipment", "set", "no"),
    );
    expect(settings).toEqual({ cycle: 0.32, wholeShipment: false });
    expect(settings.at("cycle")).toEqual(source);
    const { supply } = changed(
      "network-small",
      rule("Network_Supply", "Capacity", "set", 50, { Supplier: "S2" }),
    );
    expect(supply.map(({ capacity }) => capacity)).toEqual([undefined, 50, 50, undefined, undefined]);
  });

  test("reach one member of a family, or all", () => {
    const { parameters } = changed(
      "mix-paper",
      rule("Mix_Parameters", "Defect deviation of material B", "set", "2%"),
      rule("Mix_Parameters", "Cost of material", "multiply", 2),
      rule("Mix_Parameters", "Cost of", "add", 1, { Material: "a" }),
    );
    expect([...parameters.deviation]).toEqual([["b", 0.02]]);
    expect([...parameters.price]).toEqual([
      ["a", 61],
      ["b", 20],
    ]);
  });

  test("test and set labels that are not keys", () => {
    const { sites } = changed(
      "echelon-paper-1",
      rule("Echelon_Sites", "Supplied by", "set", "distributor 2", { "Supplied by": "Distributor 1" }),
    );
    expect(sites.filter(({ suppliedBy }) => suppliedBy === "Distributor 2")).toHaveLength(5);
  });

  test.each([
    ["latex-paper", rule("Latex_Suply", "Price", "set", 1), /Did you mean "Latex_Supply"/],
    ["latex-paper", rule("Latex_Supply", "Prize", "set", 1), /Did you mean "Price"/],
    ["latex-paper", rule("Latex_Supply", "Price", "set", 1, { Suplier: 1 }), /Did you mean "Supplier"/],
    [
      "latex-paper",
      rule("Latex_Supply", "Price", "set", 1, { Period: 9 }),
      /No row of Latex_Supply has Period 9/,
    ],
    [
      "latex-paper",
      rule("Latex_Supply", "Price", "add", -40),
      /After this rule, for Supplier 1, .*cannot be negative/,
    ],
    ["latex-paper", rule("Latex_Supply", "Price", "add", "30%"), /use multiply with a factor/],
    ["latex-paper", rule("Latex_Supply", "Price", "multiply", "+30%"), /use multiply with a factor/],
    ["latex-paper", rule("Latex_Supply", "Price", "set", "dear"), /not a number/],
    ["latex-paper", rule("Latex_Supply", "Capacity (t)", "set", 5), /field's own unit/],
    ["latex-paper", rule("Latex_Supply", "Supplier", "set", 2), /cannot change it/],
    ["latex-paper", rule("Latex_Settings", "Shelf life", "add", 1), /nothing to add. Use set/],
    ["latex-paper", rule("Latex_Settings", "Solver", "multiply", 2), /not a number/],
    [
      "network-small",
      rule("Network_Supply", "Price", "set", 1, { Supplier: "S1", Material: "M2" }),
      /has Supplier=S1; Material=M2/,
    ],
    ["depot-paper", rule("Depot_Safety", "Safety stock", "set", 1), /No row of Depot_Safety/],
    ["depot-paper", rule("Depot_Settings", "Lead time", "add", 0.5), /whole number/],
    ["mix-paper", rule("Mix_Parameters", 'Cost of material "c"', "set", 1), /no material "c"/],
    ["mix-paper", rule("Mix_Parameters", "Fill rate", "set", 60), /at most 1/],
  ])("that cannot apply to %s are errors at the rule (%#)", (name, change, pattern) => {
    const { records, messages } = read(name, {}, [change]);
    expect(records).toBeUndefined();
    expect(messages).toEqual([{ severity: "error", ...source, text: saying(pattern)[0] }]);
  });
});

describe("a changed grid", () => {
  function checkRoundTrip(declared, tables, changes) {
    const grids = Object.values(declared).flatMap(({ name, layout }) => {
      const cells = tables[name] ?? (layout === "settings" && [[null]]);
      return cells ? [[name, changedGrid(declared, name, { cells }, changes)]] : [];
    });
    const direct = readTables(declared, inputsOf(tables), changes);
    expect(comparable(declared, readTables(declared, inputsOf(Object.fromEntries(grids))))).toEqual(
      comparable(declared, direct),
    );
  }

  test.each(CASES)("of $name without rules reads back as the same records", ({ model, tables }) => {
    checkRoundTrip(DECLARED[model], tables, []);
  });

  test("reads back as the changed records in every example's scenarios", () => {
    for (const { tables, example } of MODELS) {
      for (const { changes } of example.scenarios) checkRoundTrip(tables, example.tables, changes);
    }
  });

  test("is a plain list in kg, and skips rules for other tables", () => {
    const changes = [rule("Latex_Supply", "Price", "multiply", 1.3), rule("Depot_Items", "Size", "set", 2)];
    const cells = changedGrid(
      DECLARED.latex,
      "latex supply",
      { cells: cellsOf("latex-paper", "Latex_Supply") },
      changes,
    );
    expect(cells.slice(0, 2)).toEqual([
      ["Supplier", "Period", "Age", "Price", "Capacity"],
      [1, "Period 1", 1, 48.087, 1_350_000],
    ]);
  });

  test("keeps the other offers unlimited when one gets a capacity", () => {
    const changes = [rule("Network_Supply", "Capacity", "set", 5, { Supplier: "S1" })];
    const cells = changedGrid(
      DECLARED.network,
      "Network_Supply",
      { cells: cellsOf("network-small", "Network_Supply") },
      changes,
    );
    expect(cells.slice(0, 3).map((line) => line[3])).toEqual(["Capacity", 5, "unlimited"]);
  });

  test("carries a column that the model does not use, so that it is still warned of", () => {
    const cells = [
      ["Supplier", "Truck", "Lead time", "Trip cost", "Load", "Notes"],
      [1, "Van", 2, 5, 9, "new"],
    ];
    expect(changedGrid(DECLARED.latex, "Latex_Trucks", { cells }, [])).toEqual([
      ["Supplier", "Truck", "Trip cost", "Load", "Lead time"],
      [1, "Van", 5, 9, 2],
    ]);
  });

  test("finds the periods of a table on its side without the other tables", () => {
    const cells = [
      ["Item", "Bolt", "Nut"],
      [1, 30, 40],
      [2, 31, 41],
    ];
    expect(changedGrid(DECLARED.depot, "Depot_Demand", { cells }, [])).toContainEqual(["Nut", 1, 40]);
  });

  test("is refused for a rule that matches nothing", () => {
    const grid = { cells: cellsOf("latex-paper", "Latex_Trucks") };
    expect(() =>
      changedGrid(DECLARED.latex, "Latex_Trucks", grid, [rule("Latex_Trucks", "Laod", "set", 1)]),
    ).toThrow(/Did you mean "Load"/);
  });
});

describe("a description", () => {
  test("shows the header taken for each field, even when one is missing", () => {
    const cells = [
      ["Vendor", "Truck", "Kosten", "Payload (t)"],
      [1, "Small", 5, 12],
      [2, "Large", 6, 25],
    ];
    const trucks = describeTables(DECLARED.latex, inputsFor("latex-paper", { Latex_Trucks: cells }))[2];
    expect(trucks.fields.map(({ header }) => header)).toEqual([
      "Vendor",
      "Truck",
      undefined,
      "Payload (t)",
      undefined,
    ]);
    expect(trucks.unused).toEqual(["Kosten"]);
    expect(trucks.keys).toEqual([
      { field: "Supplier", values: [1, 2] },
      { field: "Truck", values: ["Small", "Large"] },
    ]);
    expect(trucks.inputs).toMatchObject([
      { field: "Trip cost", range: undefined },
      { field: "Load", range: [12_000, 25_000] },
    ]);
  });

  test("lists a family once for each member, under names that a rule accepts", () => {
    const [{ inputs }] = describeTables(DECLARED.mix, inputsFor("mix-paper"));
    expect(inputs).toContainEqual({
      field: 'Percent defective of material "b"',
      type: "number",
      whole: false,
      rate: true,
      range: [0.1, 0.1],
    });
    const changes = inputs.map(({ field, options }) =>
      rule("Mix_Parameters", field, "set", options?.[0] ?? 1),
    );
    expect(changed("mix-paper", ...changes).parameters.deviation.size).toBe(2);
  });
});

test("every unused column of numbers goes along with a changed table, so that its reader warns of each", () => {
  const cells = [
    ["Supplier", "Price", "Rebate", "Colour", "Duty"],
    ["Mill", 2, 5, "red", 7],
  ];
  const origin = { sheet: "Offers", row: 0, column: 0 };
  const [headers] = changedGrid(findModel("purchase").tables, "Purchase_Offers", { cells, origin }, []);
  expect(headers).toEqual(["Supplier", "Price", "Rebate", "Duty"]);
});
