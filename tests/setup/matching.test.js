import { findModel } from "../../src/models";
import { openMapper } from "../../src/workbook/mapping/mapper";
import { usesOf } from "../../src/workbook/mapping/mapping";
import { bookOf, date, datesFrom } from "./books";

const WEEKS = datesFrom("2027-03-01", 3, 7).map(date);
const PRICES = [
  ["Supplier", "Item", "Price"],
  ["North", "Oats", 2],
  ["South", "Rye", 3],
];
const FORECAST = [
  ["Item", ...WEEKS],
  ["Oats", 5, 6, 9],
  ["Rye", 4, 8, 3],
];

const mapperOf = async (sheets) =>
  openMapper(await bookOf({ Prices: PRICES, Forecast: FORECAST, ...sheets }), findModel("purchase"));
const fieldsOn = ({ proposal }, sheet) =>
  Object.fromEntries(
    proposal
      .filter(({ block }) => block?.area.sheet === sheet)
      .flatMap(usesOf)
      .flatMap(({ column, name }) => (name ? [[column.header, name]] : [])),
  );

test.each([
  ["Keep at least", "Safety stock"],
  ["SS", "Safety stock"],
  ["Lbs in warehouse", "Opening stock"],
  ["Cold store (£/tub/year)", "Holding cost"],
  ["Max stock", "Maximum stock"],
  ["Reorder point", undefined],
  ["Stock value (£)", undefined],
  ["Stock last year", undefined],
  ["Stock no.", undefined],
])("beside an item, %s gives %s", async (header, field) => {
  const Goods = [
    ["Item", header],
    ["Oats", 12],
    ["Rye", 30],
  ];
  expect(fieldsOn(await mapperOf({ Goods }), "Goods")[header]).toBe(field);
});

test("the numbers that tell repeated offers apart are price breaks, and the day of a quote is no period", async () => {
  const Prices = [
    ["Supplier", "Item", "Valid from", "Scale", "List price", "Net price"],
    ["North", "Oats", date("2027-01-01"), 10, 3, 2],
    ["North", "Oats", date("2027-01-01"), 100, 3, 1.8],
    ["South", "Rye", date("2027-02-01"), 10, 4, 3],
  ];
  expect(fieldsOn(await mapperOf({ Prices }), "Prices")).toEqual({
    Supplier: "Supplier",
    Item: "Item",
    "Valid from": "Valid from",
    Scale: "Minimum order",
    "Net price": "Price",
  });
});

test("a price list's packs, dates and delivery days are its own fields, and a second price is no Price per", async () => {
  const Prices = [
    ["Supplier", "Item", "Starting date", "Case price", "List price", "Units per case", "Delivery days"],
    ["North", "Oats", date("2027-01-01"), 20, 30, 12, "Tue"],
    ["South", "Rye", date("2027-02-01"), 30, 40, 6, "Mon, Thu"],
  ];
  expect(fieldsOn(await mapperOf({ Prices }), "Prices")).toEqual({
    Supplier: "Supplier",
    Item: "Item",
    "Starting date": "Valid from",
    "Case price": "Price",
    "Units per case": "Pack size",
    "Delivery days": "Delivery days",
  });
});

test("an order arrives on the later of its dates, and a supplier's fee is for each order", async () => {
  const mapper = await mapperOf({
    "On order": [
      ["Supplier", "Item", "Placed", "Expected", "Qty"],
      ["North", "Oats", date("2027-02-24"), WEEKS[1], 12],
      ["South", "Rye", date("2027-02-25"), WEEKS[2], 5],
    ],
    Terms: [
      ["Supplier", "Dry ice fee"],
      ["North", 45],
      ["South", 70],
    ],
  });
  expect(fieldsOn(mapper, "On order")).toEqual({
    Supplier: "Supplier",
    Item: "Item",
    Expected: "Period",
    Qty: "Quantity",
  });
  expect(fieldsOn(mapper, "Terms")["Dry ice fee"]).toBe("Order cost");
});

test("settings under a list are no rows of it", async () => {
  const Prices = [...PRICES, [], ["Budget", 500], ["Storage", 80]];
  const { blocks } = await mapperOf({ Prices });
  expect(blocks.filter(({ area }) => area.sheet === "Prices").map(({ area }) => area.rows)).toEqual([3, 2]);
});

test("a second supplier's price list is named as overlooked, and an old list or a rota is not", async () => {
  const list = (price) => [
    ["Item", "Price"],
    ["Oats", price],
    ["Rye", price + 1],
  ];
  const Rota = [
    ["Name", "Hours"],
    ["Early", 8],
    ["Late", 6],
  ];
  const mapper = await mapperOf({ East: list(2), "Old prices": list(1), Rota });
  expect(mapper.overlooked(mapper.proposal).map(({ area }) => area.sheet)).toEqual(["East"]);
});
