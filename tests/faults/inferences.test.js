import { findModel } from "../../src/models";
import { readTables } from "../../src/tables/read";
import { inputsOf } from "../support/solve";
import { BAKERY, COST, dayAfter, demandAs, expectClean, saying, solved, turned } from "./support";

const [DEMAND_HEADERS, ...DEMAND] = BAKERY.Purchase_Demand;
const withColumn = (cells, header, value) =>
  cells.map((line, row) => [...line, row === 0 ? header : value(line, row)]);
const renamed = ([headers, ...rows], from, to) => [headers.map((one) => (one === from ? to : one)), ...rows];

describe("a name that begins with Total or Average", () => {
  test.each([
    ["Purchase_Items", "Opening stock", "Total on hand"],
    ["Purchase_Items", "Opening stock", "Stock total"],
    ["Purchase_Items", "Holding cost", "Average holding cost"],
    ["Purchase_Suppliers", "Lead time", "Avg lead time"],
    ["Purchase_Suppliers", "Order cost", "Total order cost"],
  ])("is warned of in %s where nothing else gives %s: %s", async (table, field, header) => {
    const { doubts } = await solved({ [table]: renamed(BAKERY[table], field, header) });
    expect(doubts).toContainEqual(saying(new RegExp(`^warning .*"${header}".*${field}`)));
  });

  test("is only noted beside its field", async () => {
    const { said } = await expectClean({
      Purchase_Items: withColumn(BAKERY.Purchase_Items, "Total stock", (line) => line[1] + 5),
    });
    expect(said).toContainEqual(saying(/"Total stock"/));
  });

  test.each(["Total budget", "Total storage capacity", "Average lead time"])(
    "is warned of as the setting %s",
    async (name) => {
      const { doubts } = await solved({
        Purchase_Settings: [
          ["Setting", "Value"],
          [name, 400],
        ],
      });
      expect(doubts).toEqual([saying(new RegExp(`^warning A2 "${name}" is not a setting`))]);
    },
  );

  test("is warned of in rotation too", async () => {
    const Rotation_Products = [
      ["Product", "Demand", "Production rate", "Setup cost", "Holding cost", "Total setup time"],
      ["A", 1000, 4000, 50, 4, 0.01],
    ];
    const { doubts } = await solved({ Rotation_Products }, "rotation");
    expect(doubts).toContainEqual(saying(/"Total setup time"/));
  });
});

describe("a blank label", () => {
  const groupsBy = (column) =>
    [...new Set(DEMAND.map((line) => line[column]))].map((label) =>
      DEMAND.filter((line) => line[column] === label),
    );
  const sumOf = (lines) => lines.reduce((sum, line) => sum + line[2], 0);
  const ofItem = (lines) => [lines[0][0], null, sumOf(lines)];

  test.each([
    ["above its item", groupsBy(0).flatMap((lines) => [ofItem(lines), ...lines])],
    ["at the end", [...DEMAND, ...groupsBy(0).map(ofItem)]],
    ["of a period", groupsBy(1).flatMap((lines) => [...lines, [null, lines[0][1], sumOf(lines)]])],
    [
      "before a grand total",
      [...groupsBy(0).flatMap((lines) => [...lines, ofItem(lines)]), ["Total", null, 994]],
    ],
  ])("marks a subtotal %s", async (_, rows) => {
    const { said } = await expectClean({ Purchase_Demand: [DEMAND_HEADERS, ...rows] });
    expect(said).toContainEqual(saying(/is the sum of its group, so it is left out/));
  });

  test("marks a subtotal in a history", () => {
    const sales = [0, 1, 2, 3].map((week) => ["Flour", dayAfter(7 * week), 10]);
    const tables = {
      Purchase_Offers: BAKERY.Purchase_Offers,
      Purchase_History: [["Item", "Date", "Qty"], ...sales, ["Flour", null, 40]],
    };
    const { records } = readTables(findModel("purchase").tables, inputsOf(tables));
    expect(records.history.items[0].totals).toEqual([10, 10, 10, 10]);
  });

  const blanked = (cells, row, column) => cells.with(row, cells[row].with(column, null));
  const ORDERS = [
    ["Supplier", "Item", "Due date", "Quantity"],
    ["Mill", "Flour", dayAfter(7), 20],
    ["Metro", "Sugar", dayAfter(14), 10],
  ];
  test.each([
    ["Purchase_Demand", "B8", "Period", blanked(BAKERY.Purchase_Demand, 7, 1)],
    ["Purchase_Demand", "A8", "Item", blanked(BAKERY.Purchase_Demand, 7, 0)],
    ["Purchase_Offers", "A6", "Supplier", blanked(BAKERY.Purchase_Offers, 5, 0)],
    ["Purchase_Orders", "C3", "Period", blanked(ORDERS, 2, 2)],
  ])("that seems forgotten in %s!%s is warned of", async (table, cell, field, cells) => {
    const { doubts } = await solved({ [table]: cells });
    expect(doubts).toContainEqual(saying(new RegExp(`^warning ${cell} The ${field} is blank here`)));
  });

  test.each([
    ["item", DEMAND.map((line, row) => (row % 6 ? line.with(0, null) : line))],
    ["period", groupsBy(1).flatMap((lines) => lines.map((line, row) => (row ? line.with(1, null) : line)))],
  ])("continues in a report that names each %s once", (_, rows) =>
    expectClean({ Purchase_Demand: [DEMAND_HEADERS, ...rows] }),
  );
});

describe("a header of a price matrix", () => {
  const PRICES = [
    ["Item", "Mill", "Metro"],
    ["Flour", 1, 1.3],
    ["Sugar", 2.2, 2],
    ["Yeast", null, 5],
  ];
  const lowest = ([, mill, metro]) => Math.min(mill ?? Infinity, metro);
  const WORDS = ["Lowest", "Min", "Last year", "Difference", "Target price", "Saving %", "2026 price"];

  test.each(WORDS)("%s is no supplier", async (header) => {
    const cells = withColumn(PRICES, header, () => 0.3);
    for (const Purchase_Offers of [cells, turned(cells)]) {
      const { said } = await expectClean({ Purchase_Offers });
      expect(said).toContainEqual(saying(`"${header}"`));
    }
  });

  test("may be followed by many that are none", () =>
    expectClean({
      Purchase_Offers: WORDS.reduce((cells, header) => withColumn(cells, header, lowest), PRICES),
    }));

  test("Total is left out with a warning", async () => {
    const { objective, doubts } = await solved({ Purchase_Offers: withColumn(PRICES, "Total", lowest) });
    expect(objective).toBeCloseTo(COST);
    expect(doubts).toEqual([saying(/"Total" is left out/)]);
  });

  test.each([
    ["no other table names it", BAKERY.Purchase_Suppliers],
    ["its values follow from the others", undefined],
  ])("is warned of if %s", async (why, Purchase_Suppliers) => {
    const { doubts } = await solved({
      Purchase_Offers: withColumn(PRICES, "Bestpreis", lowest),
      Purchase_Suppliers,
    });
    expect(doubts).toContainEqual(saying(`^warning D1 .*"Bestpreis" is taken for a supplier, though ${why}`));
  });

  test("is a supplier if the suppliers have it", () =>
    expectClean({
      Purchase_Offers: renamed(PRICES, "Mill", "Best Price"),
      Purchase_Suppliers: BAKERY.Purchase_Suppliers.with(1, ["Best Price", 40, 2]),
    }));

  test.each(["Direct Unit Cost", "Einkaufspreis"])("%s in a list is no period", async (header) => {
    const { doubts } = await solved({ Purchase_Offers: renamed(BAKERY.Purchase_Offers, "Price", header) });
    expect(doubts).toEqual([saying(`^error C1 The field "Price" is missing.*"${header}"`)]);
  });
});

describe("a matrix of lanes", () => {
  test.each([
    ["Plant", "Customer"],
    ["Warehouse", "Retailer"],
    ["Factory", "Shop"],
  ])("runs from %s 1 to %s 1 either way round", async (plant, retailer) => {
    const lanes = [
      [null, `${retailer} 1`, `${retailer} 2`],
      [`${plant} 1`, 1, 5],
      [`${plant} 2`, 7, 2],
    ];
    const Network_Plants = [
      ["Plant", "Capacity"],
      [`${plant} 1`, 30],
      [`${plant} 2`, 10],
    ];
    const Network_Retailers = [
      ["Retailer", "Demand"],
      [`${retailer} 1`, 10],
      [`${retailer} 2`, 20],
    ];
    for (const Network_Lanes of [lanes, turned(lanes)])
      await expectClean({ Network_Plants, Network_Retailers, Network_Lanes }, 10 + 50 + 20, "network");
  });
});

describe("two columns for one label", () => {
  const coded = (name) => `${name.toUpperCase()}-0001`;

  test.each([
    ["SKU", "Product", coded, (name) => name],
    ["Item code", "Item name", (name) => name, (name) => name[0]],
  ])("%s and %s: the one that the other tables use is read", async (first, second, one, other) => {
    const { said } = await expectClean({
      Purchase_Demand: demandAs([first, second, "Period", "Demand"], (item, week, quantity) => [
        one(item),
        other(item),
        dayAfter(7 * week),
        quantity,
      ]),
    });
    expect(said).toContainEqual(saying(/^note .1 Item is read under/));
  });

  test("the same one is read in every table that has both", () => {
    const both = (table) =>
      withColumn(renamed(BAKERY[table], "Supplier", "Vendor"), "Vendor name", ([name]) => `${name} Ltd`);
    return expectClean({
      Purchase_Offers: both("Purchase_Offers"),
      Purchase_Suppliers: both("Purchase_Suppliers"),
    });
  });

  test.each([
    ["Date", "Due date", (week, row) => [dayAfter(-row), dayAfter(7 * week)]],
    ["Week", "Date", (week) => [week + 9, dayAfter(7 * week)]],
  ])("%s gives way to %s", (first, second, cells) =>
    expectClean({
      Purchase_Demand: demandAs(["Item", first, second, "Qty"], (item, week, quantity, row) => [
        item,
        ...cells(week, row),
        quantity,
      ]),
    }),
  );

  test("an order arrives on its Due date, though its Date fits the periods better", () => {
    const Purchase_Orders = [
      ["Supplier", "Item", "Date", "Due date", "Qty"],
      ["Mill", "Flour", dayAfter(0), dayAfter(16), 50],
    ];
    const { records } = readTables(findModel("purchase").tables, inputsOf({ ...BAKERY, Purchase_Orders }));
    expect(records.orders[0].period).toBe(dayAfter(14));
  });

  test("are refused where nothing chooses between them", async () => {
    const { doubts } = await solved({
      Purchase_Demand: withColumn(
        renamed(BAKERY.Purchase_Demand, "Period", "Due date"),
        "Delivery date",
        () => dayAfter(3),
      ),
    });
    expect(doubts).toContainEqual(saying(/^error D1 .*both give Period/));
  });
});

describe("price breaks as ranges", () => {
  const offers = (end, last, header = "Max qty") => [
    ["Supplier", "Item", "Min qty", header, "Price"],
    ["Mill", "Flour", 300, last, 0.8],
    ["Mill", "Flour", 1, end, 1],
    ["Metro", "Sugar", 1, last, 2],
    ["Metro", "Yeast", 1, last, 5],
  ];
  test.each([
    [299, null],
    [300, 999],
    [299.99, "unlimited"],
  ])("may end at %s and at %s", (end, last) => expectClean({ Purchase_Offers: offers(end, last) }, 1050.7));

  test("keep the last end as the most to order", async () => {
    expect((await solved({ Purchase_Offers: offers(299, 310) })).objective).toBeGreaterThan(1050.71);
  });

  test("are not read into a Capacity", async () => {
    const { doubts } = await solved({ Purchase_Offers: offers(299, 999, "Capacity") });
    expect(doubts).toEqual([saying(/has one Capacity/)]);
  });
});

test.each([
  [
    "items",
    [
      ["Oats", 30],
      ["Jan 2027", 10],
      ["Feb 2027", 20],
      ["Rye", 12],
      ["Jan 2027", 5],
      ["Feb 2027", 7],
    ],
  ],
  [
    "months",
    [
      ["Jan 2027", 15],
      ["Oats", 10],
      ["Rye", 5],
      ["Feb 2027", 27],
      ["Oats", 20],
      ["Rye", 7],
    ],
  ],
])("a pivot table may group by %s", (_, rows) =>
  expectClean(
    {
      Purchase_Offers: [
        ["Item", "Price"],
        ["Oats", 2],
        ["Rye", 3],
      ],
      Purchase_Demand: [["Row Labels", "Sum of Qty"], ...rows],
      Purchase_Items: undefined,
      Purchase_Suppliers: undefined,
    },
    96,
  ),
);

describe("a hint", () => {
  const stockless = BAKERY.Purchase_Items.map(([item, , holding]) => [item, holding]);
  test.each([
    ["Max stock held", "Opening stock"],
    ["Stock value", "Opening stock"],
    ["Reserved stock", "Opening stock"],
    ["Days of stock", "Opening stock"],
    ["Selling price", "Price"],
    ["Unit margin", "Unit cost"],
    ["Order frequency", "Order cost"],
  ])("does not offer %s as %s", async (header, field) => {
    const { said } = await solved({ Purchase_Items: withColumn(stockless, header, () => 7) });
    expect(said).toContainEqual(saying(`"${header}"`));
    expect(said).not.toContainEqual(saying(`give ${field}|mean "${field}`));
  });

  test("does not offer Delivery days as Period", async () => {
    const Purchase_Orders = [
      ["Supplier", "Item", "Quantity", "Delivery days"],
      ["Mill", "Flour", 5, "Mon, Thu"],
    ];
    const { doubts } = await solved({ Purchase_Orders });
    expect(doubts).toContainEqual(saying(/"Period" is missing/));
    expect(doubts).not.toContainEqual(saying(/mean "Period"|"Delivery days" is that field/));
  });

  test("still offers Current stock as Opening stock", async () => {
    const { doubts } = await solved({ Purchase_Items: withColumn(stockless, "Current stock", () => 500) });
    expect(doubts).toContainEqual(saying(/If they give Opening stock/));
  });
});

describe("a unit of the price", () => {
  const priced = (header, unit, factor, others) =>
    withColumn(BAKERY.Purchase_Offers, header, (_, row) => (row === 1 ? unit : others)).with(1, [
      "Mill",
      "Flour",
      factor,
      unit,
    ]);
  test.each([
    ...["U/M", "Purchase unit", "Unit of Measure Code", "Order unit", "Price UOM"].map((header) => [
      header,
      "t",
      1000,
      "kg",
    ]),
    ["UoM", 100, 100, "EA"],
    ["UoM", "/100", 100, "EA"],
    ["UoM", "Box/12", 12, "EA"],
    ["UoM", "PK/6", 6, "EA"],
  ])("under %s may be %s", async (header, unit, factor, others) => {
    const counted = others === "kg" ? "Demand (kg)" : "Demand (pcs)";
    const { objective, doubts } = await solved({
      Purchase_Offers: priced(header, unit, factor, others),
      Purchase_Demand: renamed(BAKERY.Purchase_Demand, "Demand", counted),
    });
    expect(doubts).not.toContainEqual(saying(/^error/));
    expect(objective).toBeCloseTo(COST);
  });

  test.each([
    ["Per", 100, 1, /"Per"/],
    ["Per", "t", "kg", /"Per" are not used, though they are units/],
    ["Währung", "CZK", "EUR", /"Währung" are not used, though they are units or currencies/],
    ["UoM", 12, "EA", /12 names no unit/],
  ])("is warned of where it is not applied: %s %s", async (header, unit, others, text) => {
    const { doubts } = await solved({ Purchase_Offers: priced(header, unit, 25, others) });
    expect(doubts).toContainEqual(saying(text));
  });

  test.each(["Curr.", "Crcy", "Ccy", "Price currency", "Currency ID", "Cur"])(
    "may be a currency under %s",
    async (header) => {
      const { doubts } = await solved({ Purchase_Offers: priced(header, "CZK", 25, "EUR") });
      expect(doubts).toContainEqual(saying(/different currencies/));
    },
  );
});
