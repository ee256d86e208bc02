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

describe("a list", () => {
  const network = () => recordsOf("network-small");

  test("passes over repeated headers and footnotes, and keeps a row of zeros", () => {
    const [header, ...rows] = cellsOf("network-small", "Network_Retailers");
    const cells = [header, ...rows.slice(0, 2), header, ...rows.slice(2), ["R6", 0], ["Source: ERP", null]];
    const { retailers } = recordsOf("network-small", { Network_Retailers: cells });
    expect(retailers).toEqual([...network().retailers, { retailer: "R6", demand: 0 }]);
  });

  test("takes its units from a row under the headers", () => {
    const cells = [
      ["Supplier", "Truck", "Trip cost", "Load"],
      [null, null, "baht", "t"],
      [1, "Trailer", 8605, 25],
    ];
    expect(recordsOf("latex-paper", { Latex_Trucks: cells }).trucks).toMatchObject([{ load: 25_000 }]);
  });

  test("on its side takes a blank corner, a Unit column and a title that names a field", () => {
    const cells = cellsOf("rotation-paper", "Rotation_Products").map((line, row) => [
      ...line,
      row ? "units" : "Unit",
    ]);
    const clean = recordsOf("rotation-paper");
    expect(recordsOf("rotation-paper", { Rotation_Products: [["Products"], ...cells] })).toEqual(clean);
    cells[0][0] = null;
    expect(recordsOf("rotation-paper", { Rotation_Products: cells })).toEqual(clean);
  });

  test("leaves out subtotals, but not a supplier called Total Oil", () => {
    const cells = cellsOf("network-small", "Network_Supply");
    cells.splice(4, 0, ["S2 Total", null, 35.43]);
    cells.push(["Total Oil", "M1", 30], ["Total", "M3", 23.22], ["Grand Total", null, 139.95]);
    const { supply } = recordsOf("network-small", { Network_Supply: cells });
    expect(supply).toEqual([...network().supply, { supplier: "Total Oil", material: "M1", price: 30 }]);
  });

  test("keeps a supplier called Total, and says so", () => {
    const cells = [...cellsOf("network-small", "Network_Supply"), ["Total", "M1", 30]];
    const { records, said } = read("network-small", { Network_Supply: cells });
    expect(records.supply.at(-1).supplier).toBe("Total");
    expect(said).toEqual(saying(/^warning A7 "Total" is taken as a name/));
  });

  test("refuses a row of values without any label", () => {
    const cells = [...cellsOf("network-small", "Network_Retailers"), [null, 1485]];
    expect(read("network-small", { Network_Retailers: cells }).said).toEqual(
      saying(/^error A7 .*no Retailer/),
    );
  });

  describe("with blanks where a blank means every plant", () => {
    const materials = (...rows) => ({
      Network_Materials: [
        ["Plant", "Material", "Unit time", "Defect rate"],
        ...rows.map((row) => [...row, 1, 0]),
      ],
    });

    test("continues them where the rows would otherwise repeat", () => {
      const merged = materials(["P1", "M1"], [null, "M2"], [null, "M3"], ["P2", "M1"], [null, "M2"]);
      expect(recordsOf("network-small", merged).materials.map(({ plant }) => plant)).toEqual([
        "P1",
        "P1",
        "P1",
        "P2",
        "P2",
      ]);
    });

    test("warns where they only look merged", () => {
      const { records, said } = read("network-small", materials(["P1", "M1"], [null, "M2"], ["P2", "M3"]));
      expect(records.materials.map(({ plant }) => plant)).toEqual(["P1", undefined, "P2"]);
      expect(said).toEqual(saying(/^warning A3 A blank Plant stands for every Plant/));
    });
  });
});

describe("headers", () => {
  const withHeader = (column, text, more) => {
    const cells = cellsOf("depot-paper", "Depot_Items");
    cells[0][column] = text;
    return read("depot-paper", { Depot_Items: { cells, ...more } });
  };

  test.each([
    [4, "Clsoing stock", /^error E1 .*Did you mean "Closing stock"/],
    [4, "Clos. qty", /^warning E1 .*not used. If they give Closing stock/],
    [4, null, /^warning E1 These values have no header/],
    [4, "Target", /^note E1 The values under "Target" are not used/],
    [4, "Unit cost ($)", /^error F1 .*both give Unit cost/],
    [5, "Kosten", /^error F1 The field "Unit cost" is missing.*"Kosten"/],
    [4, { error: "#NAME?" }, /^error E1 The cell shows the error/],
  ])("never lose column %d unnoticed under %j", (column, text, pattern) => {
    expect(withHeader(column, text).said).toEqual(saying(pattern));
  });

  test("can be assigned by hand, which beats a header of the field's own name", () => {
    expect(withHeader(5, "Kosten", { assigned: [["kosten", "Unit cost"]] }).records).toEqual(depot());
    const { records } = withHeader(4, "Kosten", { assigned: [["Kosten", "Unit cost"]] });
    expect(records.items[0]).toMatchObject({ unitCost: 40, closingStock: undefined });
  });

  test("do not let a synonym stand in for a mistyped name", () => {
    const cells = cellsOf("network-small", "Network_Supply").map((line, row) => [...line, row ? 1 : "Cost"]);
    expect(recordsOf("network-small", { Network_Supply: cells }).supply[0].price).toBe(32.79);
    cells[0][2] = "Prcie";
    expect(read("network-small", { Network_Supply: cells }).said).toEqual(
      saying(/^error C1 .*Did you mean "Price"/),
    );
  });
});
