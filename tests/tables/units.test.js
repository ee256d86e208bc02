import { readTables } from "../../src/tables/read";
import { changedGrid } from "../../src/tables/scenarios/changed-grid";
import { DECLARED, inputsFor, read, recordsOf, saying } from "./support";

const CASE = "purchase-lot-sizing";

/** A purchase over two weeks, with one more column in its offers or its items. */
const purchase = ({
  offer = ["Price", 1],
  item = ["Holding cost", 0],
  demand = "Demand (kg)",
  periods = ["W1", "W2"],
  settings = [],
  format,
} = {}) => ({
  Purchase_Offers: {
    cells: [
      ["Supplier", "Item", offer[0]],
      ["A", "Salt", offer[1]],
    ],
    formats: format && [[], ["General", "General", format]],
  },
  Purchase_Demand: [["Item", "Period", demand], ...periods.map((period) => ["Salt", period, 70])],
  Purchase_Items: [
    ["Item", item[0]],
    ["Salt", item[1]],
  ],
  Purchase_Suppliers: undefined,
  Purchase_Settings: [["Setting", "Value"], ...settings],
});
const complaintsOf = (given) => read(CASE, purchase(given)).said.filter((line) => !line.startsWith("note"));

test.each([
  ["Price (£/t)", 2000, 2],
  ["Price per tonne (£)", 2000, 2],
  ["Price (EUR/100kg)", 200, 2],
  ["Price (pence per kg)", 200, 2],
  ["Price (p/kg)", 200, 2],
  ["Price (TEUR/t)", 2, 2],
  ["Price (€ pro Tonne)", 2000, 2],
  ["Price (USD per tonne CIF)", 2000, 2],
  ["Price (£/t, excl. 20% VAT)", 2000, 2],
  ["Price (per 25 kg bag)", 50, 2],
  ["Price (per sack of 25kg)", 50, 2],
  ["Price ($/lb)", 0.90718474, 2],
  ["Price (pounds per kilo)", 2, 2],
  ["Price (MOQ 1,000)", 2, 2],
  ["Price (over 5 t)", 2, 2],
  ["Price (1000+)", 2, 2],
  ["Price (≥ 500 kg)", 2, 2],
  ["Price (incl. 7% VAT)", 2, 2],
  ["Price (2% discount)", 2, 2],
  ["Price (list 2027)", 2, 2],
  ["Price (30 days net)", 2, 2],
  ["Price (as of 1/1/2027)", 2, 2],
  ["Price (min)", 2, 2],
  ["Price", "£2,000/t", 2],
  ["Price (per t)", "CHF 2'000.–", 2],
  ["Price (per t)", "£2 per kg", 2],
])("%s of %j is %d for a kg", (header, value, price) => {
  expect(recordsOf(CASE, purchase({ offer: [header, value] })).offers[0].price).toBeCloseTo(price, 12);
});

test.each([
  ["Shelf life (days)", 20, { shelfLife: 2 }],
  ["Shelf life (months)", 1, { shelfLife: 4 }],
  ["Shelf life in days", 21, { shelfLife: 3 }],
  ["Shelf life", "14 days", { shelfLife: 2 }],
  ["Shelf life (periods)", 5, { shelfLife: 5 }],
  ["Holding cost (£/t/year)", 365_000, { holdingCost: 7 }],
  ["Holding cost per kg per day", 1, { holdingCost: 7 }],
  ["Holding cost (£/kg p.a.)", 365, { holdingCost: 7 }],
  ["Annual holding cost", 365, { holdingCost: 7 }],
  ["Opening stock (dry tonnes)", 2, { openingStock: 2000 }],
  ["Opening stock ('000 kg)", 2, { openingStock: 2000 }],
  ["Opening stock (bags of 25 kg)", 2, { openingStock: 50 }],
])("%s of %j, by weeks and kg, gives %j", (header, value, expected) => {
  expect(
    recordsOf(CASE, purchase({ offer: ["Price (per kg)", 1], item: [header, value] })).items[0],
  ).toMatchObject(expected);
});

test.each([
  [{ offer: ["Price (per litre)", 1] }, /^error C1 .*"per litre", but Demand .* counts in kg/],
  [{ offer: ["Price per pallet", 1] }, /^error C1 .*"pallet of 12"/],
  [{ offer: ["Price (per carboy)", 1] }, /^error C1 .*"per carboy"/],
  [{ offer: ["Price per delivery", 1] }, /^error C1 .*needed in money per unit/],
  [{ offer: ["Price (£/km)", 1] }, /^error C1 .*needed in money per unit/],
  [{ offer: ["Price per kg (£/t)", 1] }, /^error C1 .*could be "t or kg"/],
  [{ offer: ["Price (per tonne at the gate)", 1] }, /^warning C1 .*remark.*"tonne"/],
  [
    { offer: ["Price (per kg)", 1], format: '0.00" £/t"' },
    /^error C2 The header and the number format disagree/,
  ],
  [
    { offer: ["Price", 1], format: "[$€-407] 0.00", item: ["Holding cost (£)", 1] },
    /^warning B1 .*different currencies/,
  ],
  [{ offer: ["Price", 0.2], format: "0%" }, /^warning C2 .*shown as a percentage/],
  [{ offer: ["Price (USD)", 1], item: ["Holding cost (CAD)", 1] }, /^warning B1 .*different currencies/],
  [{ item: ["Closing stock (days)", 3] }, /^error B1 .*"days", but is needed in units/],
  [{ item: ["Opening stock (£)", 3] }, /^error B1 .*needed in units/],
  [{ item: ["Opening stock (firkins)", 3] }, /^warning B1 "firkins" is taken as a remark/],
  [{ item: ["Shelf life (days)", 5] }, /^error B2 .*less than one period/],
  [
    { item: ["Shelf life (days)", 14], periods: [1, 2] },
    /^warning B1 .*taken as one day. Add the setting Period length/,
  ],
  [{ item: ["Shelf life (working days)", 10] }, /^warning B1 .*10 becomes 2 periods.*5 working days/],
  [
    { item: ["Shelf life (days)", 3], periods: ["2027-01-07", "2027-01-08", "2027-01-11"] },
    /^warning B1 .*leaves out some days/,
  ],
  [{ demand: "Demand (units)", offer: ["Price (per case)", 1] }, /^error C1 .*nothing says what one holds/],
  [
    { demand: "Demand", offer: ["Price (per t)", 1], item: ["Holding cost", 1] },
    /^warning C1 .*Demand and Holding cost name no unit/,
  ],
  [
    { offer: ["Price (per t)", 1], item: ["Opening stock", 1] },
    /^warning C1 .*Opening stock names no unit, and is taken to count in kg/,
  ],
])("%j is queried", (given, pattern) => {
  expect(complaintsOf(given)).toEqual(saying(pattern));
});

test("a lead time rounds up, by the labels or by Period length", () => {
  const leadTime = (periods, ...more) =>
    recordsOf(CASE, purchase({ periods, settings: [["Lead time (days)", 8], ...more] })).settings.leadTime;
  expect(leadTime(["W1", "W2"])).toBe(2);
  expect(leadTime(["Jan", "Feb"])).toBe(1);
  expect(leadTime([1, 2], ["Period length", 4])).toBe(2);
});

test("a format's unit counts, unless the format only shows thousands", () => {
  const price = (format) => recordsOf(CASE, purchase({ offer: ["Price", 2000], format })).offers[0].price;
  expect(price('#,##0 "€/t";-#,##0 "€/t"')).toBe(2);
  expect(price("0\\ \\€\\/\\t")).toBe(2);
  expect(price('#,##0,"k€"')).toBe(2000);
  expect(price('_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)')).toBe(2000);
});

test("a unit over a period's column is that of the numbers under it", () => {
  const demand = [
    ["Item", "W1 (kg)", "W2 (t)"],
    ["Salt", 500, 2],
  ];
  expect(
    recordsOf(CASE, { ...purchase({ offer: ["Price (per kg)", 1] }), Purchase_Demand: demand }).demand.map(
      (row) => row.demand,
    ),
  ).toEqual([500, 2000]);
});

test("results get the user's unit and currency", () => {
  const { units } = read(
    CASE,
    purchase({ demand: "Demand (litres)", offer: ["Price", 1], format: "[$£-809]0.00" }),
  );
  expect(units).toMatchObject({ quantity: "L", currency: "£" });
  expect(read("latex-paper").units).toMatchObject({ quantity: "kg", currency: "฿" });
});

test("a Unit column counts each item in its own way, and a Currency column is heeded", () => {
  const tables = (currency) => ({
    ...purchase(),
    Purchase_Offers: [
      ["Supplier", "Item", "Price", "UoM", "Currency"],
      ["A", "Salt", 2000, "t", "EUR"],
      ["A", "Oil", 3, "L", currency],
      ["A", "Cups", 4, "BX", "EUR"],
    ],
    Purchase_Demand: [
      ["Item", "Unit", "W1", "W2"],
      ["Salt", "kg", 1, 2],
      ["Oil", "litres", 3, 4],
      ["Cups", "BX", 5, 7],
    ],
  });
  expect(recordsOf(CASE, tables("€")).offers.map(({ price }) => price)).toEqual([2, 3, 4]);
  const { units, said } = read(CASE, tables("USD"));
  expect([units.quantity, ...["Salt", "Oil", "Cups"].map(units.quantityOf)]).toEqual([
    undefined,
    "kg",
    "L",
    "box",
  ]);
  expect(said).toContainEqual(expect.stringMatching(/^warning E3 Price is in USD here/));
});

test("the items' Unit column leads where the demand names no unit, and a load follows it", () => {
  const tables = (oil) => ({
    Purchase_Offers: [
      ["Supplier", "Item", "Price"],
      ["A", "Flour", 1],
      ["A", "Oil", 3],
    ],
    Purchase_Demand: [
      ["Item", "W1"],
      ["Flour", 9],
      ["Oil", 5],
    ],
    Purchase_Items: [
      ["Item", "Unit", "Holding cost"],
      ["Flour", "kg", 1],
      ["Oil", oil, 1],
    ],
    Purchase_Suppliers: undefined,
    Purchase_Settings: undefined,
  });
  const stock = [
    ["Item", "Quantity", "Unit"],
    ["Oil", 12_000, "ml"],
  ];
  const { records, units } = read(CASE, { ...tables("L"), Purchase_Stock: stock });
  expect([records.stock[0].quantity, units.quantityOf("Oil"), units.quantityOf("Flour")]).toEqual([
    12,
    "L",
    "kg",
  ]);
  const trucks = [
    ["Supplier", "Trip cost", "Load (t)"],
    ["A", 5, 2],
  ];
  expect(recordsOf(CASE, { ...tables("kg"), Purchase_Suppliers: trucks }).suppliers[0].load).toBe(2000);
  expect(read(CASE, { ...tables("L"), Purchase_Items: undefined, Purchase_Stock: stock }).said).toEqual(
    saying(/^warning C2 .*Demand and Price name no unit/),
  );
});

describe("machine time", () => {
  const paint = (settings) => ({ Rotation_Settings: settings && [["Setting", "Value"], settings] });

  test.each([
    ["Working hours", 80],
    ["Working hours (per year)", (80 * 365) / 7],
    ["Working hours (minutes per week)", 4800],
  ])("becomes calendar time by %s", (...setting) => {
    const [white] = recordsOf("rotation-paint", paint(setting)).products;
    expect(white.productionRate).toBeCloseTo((500 * 80 * 365) / 7, 4);
    expect(white.setupTime).toBeCloseTo((2 * 7) / 80 / 365, 12);
  });

  test("takes 168 hours a week without it, and warns", () => {
    expect(read("rotation-paint", paint()).said).toContainEqual(
      expect.stringMatching(/^warning C1 .*168 hours a week. Add the setting Working hours/),
    );
    expect(read("rotation-paint", paint(["Working hours", 2000])).said).toContainEqual(
      expect.stringMatching(/^error B2 .*at most 168/),
    );
  });
});

describe("a rule", () => {
  const rule = (table, field, operation, value) => ({ table, field, where: [], operation, value });
  const days = purchase({ item: ["Shelf life (days)", 14] });

  test.each([
    ["set", 28, 4],
    ["add", 7, 3],
    ["multiply", 1.6, 3],
    ["set", "5 weeks", 5],
    ["add", "1 week", 3],
  ])("counts in the unit of its column: %s %j", (operation, value, periods) => {
    expect(
      recordsOf(CASE, days, [rule("Purchase_Items", "Shelf life", operation, value)]).items[0].shelfLife,
    ).toBe(periods);
  });

  test("that changes Working hours changes what they convert", () => {
    const rate = (changes) => recordsOf("rotation-paint", {}, changes).products[0].productionRate;
    expect(rate([rule("Rotation_Settings", "Working hours", "multiply", 1.5)]) / rate([])).toBeCloseTo(
      1.5,
      12,
    );
  });

  test("that a model suggests in its own units is restated in the column's", () => {
    const { restate } = readTables(DECLARED.purchase, inputsFor(CASE, days));
    const cure = { severity: "error", text: "", changes: [rule("Purchase_Items", "Shelf life", "set", 3)] };
    expect(restate(cure).changes[0].value).toBe(21);
  });

  test("leaves the unit in the header of a changed grid", () => {
    const changes = [rule("Purchase_Items", "Shelf life", "add", 7)];
    expect(changedGrid(DECLARED.purchase, "Purchase_Items", { cells: days.Purchase_Items }, changes)).toEqual(
      [
        ["Item", "Shelf life (day)"],
        ["Salt", 21],
      ],
    );
  });
});
