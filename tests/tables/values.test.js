import { NO_SAVED_VALUE } from "../../src/tables/grid";
import { LIMITS } from "../../src/tables/limits";
import { readTables } from "../../src/tables/read";
import { cellsOf, DECLARED, read, recordsOf, saying } from "./support";

const offers = (rows, price = "Price", capacity = "Capacity") => ({
  Latex_Supply: [
    ["Supplier", "Period", "Age", price, capacity],
    ...rows.map((row, index) => [1 + (index % 2), 1, index + 1, ...row]),
  ],
  Latex_Trucks: cellsOf("latex-paper", "Latex_Trucks").slice(0, 2),
});
const supplyOf = (...given) => recordsOf("latex-paper", offers(...given)).supply;
const saidOf = (...given) => read("latex-paper", offers(...given)).said;

describe("numbers stored as text", () => {
  test.each([
    ["1,350", 1350],
    ["1 350", 1350],
    ["1\u00A0350,5", 1350.5],
    ["1'350.5", 1350.5],
    ["1.350,25", 1350.25],
    ["1.350.000", 1_350_000],
    ["13,50,000", 1_350_000],
    ["36,99", 36.99],
    ["0.350", 0.35],
    ["0,350", 0.35],
    ["1234.567", 1234.567],
    ["$30", 30],
    ["30 baht", 30],
    ["7.3%", 0.073],
    ["1.5E+3", 1500],
    ["๑๒๓", 123],
    ["12 t", 12_000],
    ["–", 0],
    [" $ - ", 0],
    ["unlimited", Infinity],
  ])("%j is %d", (text, expected) => {
    expect(supplyOf([[1, text]])[0].capacity).toBe(expected);
  });

  test.each(["n/a", "1-2", "1/2", "10²", "1,35,0", "12 34", "1.2.3", "about 5", "5k", "0x10", "1e999", true])(
    "%j is no number",
    (text) => {
      expect(saidOf([[1, text]])).toEqual(saying(/^error E2 Capacity is .*not a number/));
    },
  );

  test.each(["(30)", "−30", "30-", "-฿30", -30])("%j is negative", (text) => {
    expect(saidOf([[text, 1]])).toEqual(saying(/^error D2 Price is -30, but cannot be negative/));
  });

  test("that read two ways follow the table's other text, or are refused", () => {
    expect(saidOf([[1, "1.350"]])).toEqual(saying(/^error E2 .*could mean 1.35 or 1350/));
    expect(supplyOf([["36,99", "1.350"]])[0].capacity).toBe(1350);
    expect(supplyOf([["36.99", "1.350"]])[0].capacity).toBe(1.35);
    expect(
      supplyOf([
        ["36,99", 1],
        ["1,350", 1],
      ])[1].price,
    ).toBe(1.35);
    expect(saidOf([["36,99", "1,350"]])).toEqual(saying(/^error E2 .*could mean/));
  });
});

describe("units", () => {
  test.each([
    ["Capacity (t)", 2000],
    ["Capacity [Tonnes/period]", 2000],
    ["Capacity in tons", 2000],
    ["capacity_kg", 2],
    ["Capacity, t", 2000],
    ["Capacity (1,000 kg)", 2000],
    ["Capacity (thousand t)", 2_000_000],
    ["Capacity (lb)", 0.90718474],
    ["Capacity (short tons)", 1814.36948],

    ["Capacity (C) (t)", 2000],
    ["Capacity (2026)", 2],
  ])("2 under %s is %d", (header, expected) => {
    expect(supplyOf([[1, 2]], "Price", header)[0].capacity).toBe(expected);
  });

  test.each([
    ["Price (baht)", 36_990],
    ["Price (baht/t)", 36.99],
    ["Price per ton", 36.99],
    ["Price (baht per 100 kg)", 369.9],
    ["Price (baht/1000 kg)", 36.99],
  ])("36990 under %s is %d for a kg", (header, expected) => {
    expect(supplyOf([[36_990, 2]], header)[0].price).toBe(expected);
  });

  const renamed = (name, table, row, column, header) => {
    const cells = cellsOf(name, table);
    cells[row][column] = header;
    return { [table]: cells };
  };

  test.each([
    ["rotation-paper", "Rotation_Products", 6, 0, "Holding cost (%)", /^error A7 .*not a percentage/],
    [
      "latex-paper",
      "Latex_Trucks",
      0,
      2,
      "Trip cost (baht/t)",
      /^error C1 .*needed in plain amounts of money/,
    ],
    ["latex-paper", "Latex_Trucks", 0, 2, "Trip cost (USD)", /^warning C1 .*different currencies/],
    ["latex-paper", "Latex_Trucks", 0, 3, "Load (drums)", /^error D1 .*"drums", but Demand .* counts in kg/],
    ["latex-paper", "Latex_Periods", 5, 0, "D(t)", /^error A6 .*could be "kg or t"/],
    ["latex-paper", "Latex_Trucks", 0, 2, "Trip cost (k)", /^error C1 .*unclear/],
  ])("in %s, %s, at %d, %d, %s is not passed over", (name, table, row, column, header, pattern) => {
    expect(read(name, renamed(name, table, row, column, header)).said).toEqual(saying(pattern));
  });

  test("litres throughout are as good as kg", () => {
    const inLitres = (table) => [
      table,
      cellsOf("latex-paper", table).map((line) =>
        line.map((cell) => cell?.replace?.(/\((kg|ton)\)/, "(litres)") ?? cell),
      ),
    ];
    const replaced = Object.fromEntries(["Latex_Supply", "Latex_Periods", "Latex_Trucks"].map(inLitres));
    expect(recordsOf("latex-paper", replaced).supply[0].capacity).toBe(1350);
  });

  test("a field's own symbol is no unit", () => {
    for (const header of ["Raw holding cost (HR)", "Raw holding cost (HR, $/unit/year)"]) {
      const replaced = renamed("rotation-paper", "Rotation_Products", 5, 0, header);
      expect(recordsOf("rotation-paper", replaced)).toEqual(recordsOf("rotation-paper"));
    }
  });

  test("a unit in a title is not passed over, and one in a Unit column is applied", () => {
    const trucks = [
      ["Supplier", "Truck", "Trip cost", "Load"],
      [1, "Trailer", 8605, 25],
    ];
    const titled = [["Weights in tonnes"], ...trucks];
    expect(read("latex-paper", { Latex_Trucks: titled }).said).toEqual(
      saying(/^warning A1 .*"Load \(tonnes\)"/),
    );
    const beside = trucks.map((line, row) => [...line, row ? "t" : "UoM"]);
    expect(recordsOf("latex-paper", { Latex_Trucks: beside }).trucks[0].load).toBe(25_000);
  });
});

describe("messages", () => {
  test("come all at once, each with its cell", () => {
    const cells = cellsOf("depot-paper", "Depot_Items");
    cells[1][2] = 1.5;
    cells[2][3] = { error: "#DIV/0!" };
    cells[3][5] = { error: NO_SAVED_VALUE };
    cells[4][6] = "#N/A";
    cells[5][7] = 2;
    cells.push(cells[9]);
    const origin = { sheet: "My data", row: 10, column: 1 };
    const { said, messages, records } = read("depot-paper", {
      Depot_Items: { cells, origin },
      Depot_Demand: undefined,
    });
    expect(records).toBeUndefined();
    expect(said).toEqual(
      saying(
        /The table is missing. Give the name Depot_Demand/,
        /^error D12 .*whole number/,
        /^error E13 .*#DIV\/0!/,
        /^error G14 .*no saved value.*save it again/,
        /^error H15 .*#N\/A/,
        /^error B21 Item "Item 3", Stage 2 is given twice, here and at 'My data'!B20/,
        /^error I16 Item "Item 2" has one Size, but it is 2 here and 1 at 'My data'!I13/,
      ),
    );
    expect(messages[1]).toMatchObject({ table: "Depot_Items", cell: "'My data'!D12" });
  });

  test("count a flood instead of listing it", () => {
    const rows = Array.from({ length: 4020 }, (_, index) => ["P1", `X${index}`, 1]);
    const { said } = read("network-small", { Network_Lanes: [["From", "To", "Cost"], ...rows] });
    expect(said).toHaveLength(21);
    expect(said[20]).toMatch(/and 4,000 more/);
  });

  test("name a computed array's cell by row and column", () => {
    const inputs = { Rotation_Products: { cells: cellsOf("rotation-epq", "Rotation_Products") } };
    inputs.Rotation_Products.cells[1][2] = 0;
    const [message] = readTables(DECLARED.rotation, inputs).messages;
    expect(message).toMatchObject({
      cell: "row 2, column 3",
      text: expect.stringMatching(/must be above 0/),
    });
  });

  test.each([
    [
      [
        [null, ""],
        [0, 0],
      ],
      /The table is empty/,
    ],
    [[["Retailer", "Demand"]], /headers but no data/],
    [[[{ error: "#REF!" }]], /#REF!/],
  ])("say what is wrong with the table %j, and nothing that follows from it", (cells, pattern) => {
    expect(read("network-small", { Network_Retailers: cells }).said).toEqual(saying(pattern));
  });

  test("name the limit on cells, which counts only the part in use", () => {
    const line = Array(2500).fill(1);
    const cells = Array(LIMITS.tableCells / line.length + 1).fill(line);
    expect(read("network-small", { Network_Lanes: cells }).said).toEqual(
      saying(/limit on cells in a table is 5,000,000/),
    );
  });

  test("warn of a number that is shown as a date", () => {
    const cells = [["Retailer", "Demand"], ...["R1", "R2", "R3", "R4", "R5"].map((name) => [name, 46_143])];
    const formats = cells.map((_, row) => ["General", row === 2 ? "d-mmm" : "#,##0 [$€-de-DE];[Red]0"]);
    expect(read("network-small", { Network_Retailers: { cells, formats } }).said).toEqual(
      saying(/^warning B3 .*shown as a date/),
    );
  });
});
