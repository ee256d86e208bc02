import { cellsOf, read, recordsOf, saying, turned } from "./support";

const sum = (cells) => cells.reduce((total, cell) => total + (Number(cell) || 0), 0);
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
const withTotalRow = (cells, label) => [
  ...cells,
  cells[0].map((_, at) => (at ? sum(cells.slice(1).map((line) => line[at])) : label)),
];
const withTotalColumn = (cells, label) => turned(withTotalRow(turned(cells), label));

describe("a total is known by its sums", () => {
  test.each([
    "Gesamtergebnis",
    "Total Keseluruhan",
    "ผลรวมทั้งหมด",
    "総計",
    "Overall Result",
    "Kokku",
    "All shops",
  ])("as the row %s", (label) => {
    const cells = withTotalRow(cellsOf("network-small", "Network_Retailers"), label);
    for (const listed of [cells, [cells[0], cells.at(-1), ...cells.slice(1, -1)], turned(cells)]) {
      const { records, said } = read("network-small", { Network_Retailers: listed });
      expect(records).toEqual(recordsOf("network-small"));
      expect(said).toEqual(saying(/^note .*left out as a total/));
    }
  });

  test.each(["Full year", "YTD", "FY27", "Gesamtergebnis", "Q1", "2027 plan"])(
    "as the column %s, with a row beside it, in every table",
    (label) => {
      const both = (table) => withTotalRow(withTotalColumn(cellsOf("depot-paper", table), label), "Alle");
      expect(
        recordsOf("depot-paper", { Depot_Demand: both("Depot_Demand"), Depot_Stages: both("Depot_Stages") }),
      ).toEqual(recordsOf("depot-paper"));
    },
  );

  test("as quarters among months", () => {
    const cells = [
      ["Period", "Jan", "Feb", "Mar", "Q1", "Apr", "May", "Jun", "Q2", "H1"],
      ["Demand", 1, 2, 3, 6, 4, 5, 6, 15, 21],
    ];
    expect(
      recordsOf("purchase-lot-sizing", { Purchase_Demand: cells }).demand.map(({ demand }) => demand),
    ).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("as subtotals in a list", () => {
    const demand = [
      ["Item", "Period", "Demand"],
      ["Item 1", 1, 5],
      [null, 2, 6],
      ["Item 1 Ergebnis", null, 11],
      ["Item 2", 1, 7],
      [null, 2, 9],
      ["Item 2 Ergebnis", null, 16],
      ["Gesamtergebnis", null, 27],
    ];
    const read = recordsOf("depot-paper", {
      Depot_Demand: demand,
      Depot_Stages: [
        ["Stage", 1, 2],
        [1, 9, 9],
        [2, 9, 9],
      ],
    });
    expect(read.demand.map((row) => row.demand)).toEqual([5, 6, 7, 9]);
  });

  test("or by a word beside it, in a table whose rows need no label", () => {
    const stock = (word) => ({
      Purchase_Stock: [
        ["Bay", "Quantity"],
        ["North", 5],
        ["South", 7],
        [word, 12],
      ],
    });
    expect(recordsOf("purchase-lot-sizing", stock("Total")).stock).toHaveLength(2);
    expect(read("purchase-lot-sizing", stock(null)).said).toContainEqual(
      expect.stringMatching(/^warning B4 .*sum of the others/),
    );
  });

  test("in a table that no other refers to, by many sums", () => {
    const cells = withTotalRow(cellsOf("rotation-paint", "Rotation_Products"), "Zusammen");
    expect(recordsOf("rotation-paint", { Rotation_Products: cells })).toEqual(recordsOf("rotation-paint"));
  });
});

describe("a sum by chance stays", () => {
  test("in a period, or in a name that another table has", () => {
    const demand = [
      ["Period", "Demand"],
      ["Jan", 100],
      ["Feb", 200],
      ["Mar", 300],
    ];
    expect(recordsOf("purchase-lot-sizing", { Purchase_Demand: demand }).demand).toHaveLength(3);
    const retailers = [
      ["Retailer", "Demand"],
      ["Leeds", 100],
      ["York", 200],
      ["Hull", 300],
    ];
    const lanes = [["From", "To", "Cost"], ...retailers.slice(1).map(([name]) => ["P1", name, 4])];
    expect(
      recordsOf("network-small", { Network_Retailers: retailers, Network_Lanes: lanes }).retailers,
    ).toHaveLength(3);
  });

  test("in a stage that holds as much as the others", () => {
    const items = [
      ["Item", "Stage", "Opening stock"],
      ...["Item 1", "Item 2", "Item 3"].flatMap((item) => [
        [item, "Depot", 20],
        [item, 1, 10],
        [item, 2, 10],
      ]),
    ];
    expect(recordsOf("depot-paper", { Depot_Items: items }).items).toHaveLength(9);
  });

  test("with a warning, where nothing tells", () => {
    const cells = [
      ["Product", "Demand", "Setup cost", "Holding cost"],
      ["Red", 100, 10, 1],
      ["Blue", 200, 20, 1],
      ["Green", 300, 30, 2],
    ];
    const { records, said } = read("rotation-order-quantity", { Rotation_Products: cells });
    expect(records.products).toHaveLength(3);
    expect(said).toEqual(saying(/^warning A4 "Green" is the sum of the others, but is planned/));
  });
});

describe("ordinary layouts", () => {
  const [[, ...periods], ...rows] = cellsOf("depot-paper", "Depot_Demand");
  const isClean = (cells) =>
    expect(sorted(recordsOf("depot-paper", { Depot_Demand: cells }).demand)).toEqual(
      sorted(recordsOf("depot-paper").demand),
    );

  test.each([
    ["Row Labels", "Sum of Demand", "Grand Total"],
    ["Zeilenbeschriftungen", "Summe von Demand", "Gesamtergebnis"],
    ["Rivien otsikot", "Sum of Qty", "Kaikki yhteensä"],
  ])("a pivot list under %s", (labels, values, total) => {
    const cells = [
      ["Region", "(All)"],
      ...withTotalRow([[labels, values], ...cellsOf("network-small", "Network_Retailers").slice(1)], total),
    ];
    expect(recordsOf("network-small", { Network_Retailers: cells })).toEqual(recordsOf("network-small"));
  });

  test("a pivot matrix", () => {
    const body = withTotalRow(
      withTotalColumn([["Row Labels", ...periods], ...rows], "Grand Total"),
      "Grand Total",
    );
    isClean([["Sum of Qty", "Column Labels"], ...body]);
  });

  test("a compact pivot table, with either key outside", () => {
    const nested = ([[, ...inner], ...lines]) => [
      ["Row Labels", "Sum of Qty"],
      ...lines.flatMap(([outer, ...values]) => [
        [outer, sum(values)],
        ...values.map((value, at) => [inner[at], value]),
      ]),
      ["Grand Total", sum(lines.flatMap((line) => line.slice(1)))],
    ];
    isClean(nested(cellsOf("depot-paper", "Depot_Demand")));
    isClean(nested(turned(cellsOf("depot-paper", "Depot_Demand"))));
  });

  test("repeated lines of demand, which are added up before a rule applies", () => {
    const cells = [
      ["Order no", "Period", "Demand"],
      [71, 1, 10],
      [72, 2, 12],
      [73, 2, 8],
    ];
    const demands = (changes) =>
      recordsOf("purchase-lot-sizing", { Purchase_Demand: cells }, changes).demand.map(
        ({ demand }) => demand,
      );
    expect(demands()).toEqual([10, 20]);
    expect(
      demands([{ table: "Purchase_Demand", field: "Demand", where: [], operation: "set", value: 5 }]),
    ).toEqual([5, 5]);
  });

  test.each([[true], [false]])("week numbers and dates in two header rows, dates first: %s", (datesFirst) => {
    const headers = [periods.map((period) => `W${period}`), periods.map((period) => 46_384 + 7 * period)];
    if (datesFirst) headers.reverse();
    const stages = cellsOf("depot-paper", "Depot_Stages").with(0, [
      "Stage",
      ...periods.map((period) => `Week ${period}`),
    ]);
    const records = recordsOf("depot-paper", {
      Depot_Demand: [["Item", ...headers[0]], [null, ...headers[1]], ...rows],
      Depot_Stages: stages,
      Depot_Transit: undefined,
    });
    expect(records.demand[1]).toEqual({ item: "Item 1", period: "2027-01-11", demand: 30 });
    expect(records.stages[1].period).toBe("2027-01-11");
  });

  test.each(["From \\ To", "From", "Cost", "Plant/Customer", null])(
    "a from-to matrix with the corner %s, either way up",
    (corner) => {
      const lanes = cellsOf("network-small", "Network_Lanes").slice(1);
      const [froms, tos] = [0, 1].map((end) => [...new Set(lanes.map((lane) => lane[end]))]);
      const costOf = (from, to) => lanes.find((lane) => lane[0] === from && lane[1] === to)?.[2] ?? 0;
      const cells = [[corner, ...tos], ...froms.map((from) => [from, ...tos.map((to) => costOf(from, to))])];
      for (const matrix of [cells, turned(cells)]) {
        const { records, said } = read("network-small", { Network_Lanes: matrix });
        expect(sorted(records.lanes)).toEqual(sorted(recordsOf("network-small").lanes));
        expect(said).toEqual(saying(/^warning .*a blank means no lane, and so does 0/));
      }
    },
  );

  test("prices by supplier and item", () => {
    const offers = [
      ["Supplier", "Salt", "Oil"],
      ["A", 1, 2],
      ["B", null, 3],
    ];
    const demand = [
      ["Week", "Salt", "Oil"],
      ["2027-01-04", 1, 2],
      ["2027-01-11", 3, 5],
    ];
    const records = recordsOf("purchase-lot-sizing", {
      Purchase_Offers: offers,
      Purchase_Demand: demand,
      Purchase_Suppliers: undefined,
    });
    expect(records.offers.map(({ supplier, item, price }) => [supplier, item, price])).toEqual([
      ["A", "Salt", 1],
      ["A", "Oil", 2],
      ["B", "Oil", 3],
    ]);
    expect(records.demand[3]).toEqual({ item: "Oil", period: "2027-01-11", demand: 5 });
  });

  test("a matrix under a title that only looks like a unit", () => {
    const lanes = [["Rate card, per pallet"], [null, "R1", "R2"], ["P1", 6, 24]];
    expect(read("network-small", { Network_Lanes: lanes }).records.lanes).toHaveLength(2);
  });

  test.each(["Source", "Reference", "Info", "Max"])("a supplier named %s", (name) => {
    const offers = [["Supplier", "Price", "Capacity"], [name, 0, "unlimited"], ["B", 2, 5], ["Source: ERP"]];
    const records = recordsOf("purchase-lot-sizing", {
      Purchase_Offers: offers,
      Purchase_Suppliers: [
        ["Supplier", "Order cost"],
        [name, 0],
      ],
    });
    expect([records.offers.length, records.suppliers.length]).toEqual([2, 1]);
  });
});
