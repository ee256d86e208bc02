import { cellsOf, read, recordsOf, saying, turned } from "./support";

const latex = () => recordsOf("latex-paper");
const depot = () => recordsOf("depot-paper");
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

describe("the latex paper's wide tables", () => {
  test("give a record for each supplier, period and age, in kg", () => {
    const { supply, periods, trucks } = latex();
    expect(supply).toHaveLength(24);
    expect(supply[19]).toEqual({
      supplier: 2,
      period: "Period 2",
      age: 4,
      price: 33.86,
      capacity: 1_420_000,
    });
    expect(supply[19].at("capacity")).toEqual({ table: "Latex_Supply", cell: "Latex_Supply!J6" });
    expect(periods[1]).toEqual({
      period: "Period 1",
      age: 2,
      demand: 457_000,
      holdingCost: 5,
      expiryCost: 11,
      openingStock: 13_000,
    });
    expect(periods[1].at("demand").cell).toBe("Latex_Periods!B6");
    expect(trucks[3]).toEqual({ supplier: 2, truck: "Trailer", tripCost: 21_877, load: 25_000 });
  });

  test("read with the paper's own headings", () => {
    const supply = cellsOf("latex-paper", "Latex_Supply");
    supply[0].splice(0, 2, "Supplier i", "Age j");
    supply[1][1] = null;
    for (const row of [2, 4]) [supply[row][1], supply[row + 1][1]] = ["P _{ijt} (baht)", "C _{ijt} (Ton)"];
    const periods = cellsOf("latex-paper", "Latex_Periods");
    ["Period", "Age j", "I (kg.)", "H _{ikt} (Baht)", "E _t (Baht)", "D _t (kg.)"].forEach(
      (name, row) => (periods[row][0] = name),
    );
    const trucks = cellsOf("latex-paper", "Latex_Trucks");
    trucks[0] = ["Supplier i", "Transportation type", "T _{ikt} (Bath)", "W _k (kg./Round)"];
    expect(
      recordsOf("latex-paper", { Latex_Supply: supply, Latex_Periods: periods, Latex_Trucks: trucks }),
    ).toEqual(latex());
  });

  test("read without corner cells, and with a Unit column", () => {
    const supply = cellsOf("latex-paper", "Latex_Supply").map(([supplier, name, ...rest], row) => [
      supplier,
      row < 2 ? null : name.split(" ")[0],
      ["Unit", null, "baht/kg", "t", "baht/kg", "t"][row],
      ...rest,
    ]);
    const periods = cellsOf("latex-paper", "Latex_Periods");
    periods[0][0] = periods[1][0] = null;
    expect(recordsOf("latex-paper", { Latex_Supply: supply, Latex_Periods: periods })).toEqual(latex());
  });

  test("read with a total before each period's ages", () => {
    const supply = cellsOf("latex-paper", "Latex_Supply");
    for (const column of [10, 6, 2]) {
      supply.forEach((line, row) =>
        line.splice(row === 0 ? column + 1 : column, 0, [null, "Total"][row] ?? (row && 99)),
      );
    }
    expect(recordsOf("latex-paper", { Latex_Supply: supply })).toEqual(latex());
  });

  test("read with the fields side by side under each period", () => {
    const { supply } = recordsOf("latex-paper", {
      Latex_Supply: [
        ["Supplier", "Age", "Period 1", null, "Period 2", null],
        [null, null, "Price", "Capacity (t)", "Price", "Capacity (t)"],
        [1, 1, 30, 5, 31, 6],
        [2, 1, 32, 7, 33, 8],
      ],
    });
    expect(supply).toHaveLength(4);
    expect(supply).toContainEqual({ supplier: 1, period: "Period 2", age: 1, price: 31, capacity: 6000 });
  });

  test("say which supplier lacks a row, and which has two", () => {
    const cells = cellsOf("latex-paper", "Latex_Supply");
    expect(read("latex-paper", { Latex_Supply: cells.slice(0, 5) }).said).toEqual(
      saying(/^error A5 .*no row for Capacity/),
    );
    cells[4][0] = null;
    expect(read("latex-paper", { Latex_Supply: cells }).said.slice(0, 1)).toEqual(
      saying(/^error B5 Price is given twice/),
    );
  });
});

describe("an item-by-period table", () => {
  test.each(["Item", "Period", "Item \\ Period", "Demand", null])(
    "reads both ways up with the corner %s",
    (corner) => {
      const cells = cellsOf("depot-paper", "Depot_Demand");
      cells[0][0] = corner;
      expect(recordsOf("depot-paper", { Depot_Demand: cells })).toEqual(depot());
      expect(sorted(recordsOf("depot-paper", { Depot_Demand: turned(cells) }).demand)).toEqual(
        sorted(depot().demand),
      );
    },
  );

  test("of bare numbers is turned the way that the other tables allow", () => {
    const stages = turned(cellsOf("depot-paper", "Depot_Stages"));
    expect(sorted(recordsOf("depot-paper", { Depot_Stages: stages }).stages)).toEqual(sorted(depot().stages));
  });

  test("that fits both ways is read by its Stage header, and refused without one", () => {
    const square = (corner) => ({
      Depot_Stages: [
        [corner, 1, 2],
        [1, 500, 600],
        [2, 700, 800],
      ],
    });
    expect(recordsOf("depot-paper", square("Stage")).stages[1]).toEqual({
      stage: 1,
      period: 2,
      operatingTime: 600,
    });
    for (const corner of [null, "Period"]) {
      expect(read("depot-paper", square(corner)).said).toEqual(saying(/can be read in two ways/));
    }
  });

  test("reads under a merged caption, with descriptions, and with its columns in any order", () => {
    const [, ...rows] = cellsOf("depot-paper", "Depot_Demand");
    const captioned = [
      ["Item", "Colour", "Period", null, null, null, null],
      [null, null, 1, 2, 3, 4, 5],
      ...rows.map(([item, ...rest]) => [item, "red", ...rest]),
    ];
    expect(recordsOf("depot-paper", { Depot_Demand: captioned })).toEqual(depot());
    const mixed = cellsOf("depot-paper", "Depot_Demand").map((line) =>
      [5, 2, 0, 1, 4, 3].map((column) => line[column]),
    );
    const reading = read("depot-paper", { Depot_Demand: mixed });
    expect(sorted(reading.records.demand)).toEqual(sorted(depot().demand));
    expect(reading.domains.get("period")).toEqual([1, 2, 3, 4, 5]);
  });

  test.each([
    ["Budget", /^error G1 "Budget" stands among periods that are numbers/],
    [null, /^error G1 The Period is missing/],
    [5, /^error G1 Item "Item 1", Period 5 is given twice/],
    [{ error: "#REF!" }, /^error G1 The cell shows the error #REF!/],
  ])("does not drop a column of numbers under %j", (header, pattern) => {
    const cells = cellsOf("depot-paper", "Depot_Demand").map((line, row) => [...line, row ? 7 : header]);
    expect(read("depot-paper", { Depot_Demand: cells }).said).toEqual(saying(pattern));
  });

  test("does not take a row of data for its headers", () => {
    const transit = [
      ["Item", 7],
      ["Item 1", 1],
      ["Item 2", 2],
    ];
    expect(read("depot-paper", { Depot_Transit: transit }).said).toEqual(
      saying(/^error B1 Period 7 is not in Depot_Demand/),
    );
  });

  test("does not take a mistyped item for the period of its number", () => {
    const transit = [
      ["Item", 1],
      ["Itme 1", 50],
    ];
    expect(read("depot-paper", { Depot_Transit: transit }).said).toEqual(
      saying(/^error A2 Item "Itme 1" .*Did you mean "Item 1"/),
    );
  });

  test("reads under a title with a date, or one that names its field", () => {
    const transit = [["Updated", 46_000], ...cellsOf("depot-paper", "Depot_Transit")];
    expect(recordsOf("depot-paper", { Depot_Transit: transit })).toEqual(depot());
    const demand = [["Demand"], ...turned(cellsOf("depot-paper", "Depot_Demand"))];
    expect(sorted(recordsOf("depot-paper", { Depot_Demand: demand }).demand)).toEqual(sorted(depot().demand));
  });

  test("may be left as a bare template where it is optional", () => {
    expect(recordsOf("depot-paper", { Depot_Transit: [["Item", 1, 2]] }).transit).toEqual([]);
  });

  test("is not made out of a list that lacks a field", () => {
    const demand = [
      ["Item", "Period", "Demnad"],
      ["Item 1", 1, 30],
    ];
    expect(read("depot-paper", { Depot_Demand: demand }).said).toEqual(
      saying(/^error C1 .*Did you mean "Demand"/),
    );
  });
});

describe("echelon demand", () => {
  const months = ["Jan", "Feb", "Mar"];
  const wide = [
    ["Site", ...months, "Total", "Notes"],
    ["Retailer 1", 10, 0, 30, 40, "new"],
  ];
  const long = [
    ["Site", "Month", "Quantity"],
    ["Retailer 1", "Jan", 10],
    [null, "Feb", null],
    [null, "Mar", 30],
  ];

  test.each([[wide], [turned(wide)], [long]])("reads by month", (cells) => {
    const { demand } = recordsOf("echelon-paper-1", { Echelon_Demand: cells });
    expect(demand).toEqual(
      months.map((term, month) => ({ site: "Retailer 1", term, demand: [10, 0, 30][month] })),
    );
  });

  test("does not drop a mistyped term", () => {
    const cells = cellsOf("echelon-paper-1", "Echelon_Demand");
    cells[0][5] = "Constnat";
    expect(read("echelon-paper-1", { Echelon_Demand: cells }).said).toEqual(
      saying(/^error F1 "Constnat" is not a valid Term/),
    );
  });
});
