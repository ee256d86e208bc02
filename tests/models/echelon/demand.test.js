import fc from "fast-check";
import { echelon } from "../../../src/models/echelon";
import { solveTables, viewOf } from "../../support/solve";
import { columnOf, errorsOf, expectNear, factOf, SEEDED, textOf } from "../cycle/support";
import { PAIR, tablesOf } from "./support";
import { assertProperty } from "../../support/seeds";

const NAMES = "January February March April May June July August September October November December".split(
  " ",
);
const NUMBERS = NAMES.map((_, index) => index + 1);
const SEASON = [120, 90, 100, 140, 200, 260, 300, 280, 210, 150, 130, 170];
const firstOf = (month) => new Date(Date.UTC(2026, month, 1));
const serial = (date) => date / 86_400_000 + 25_569;
const total = (values) => values.reduce((sum, value) => sum + value, 0);

function solveWith(headers, values, settings) {
  const Echelon_Demand = [
    ["Site", ...headers],
    ["S1", ...values],
  ];
  return solveTables(echelon, { ...tablesOf(PAIR, settings), Echelon_Demand });
}

test.each([
  ["names", NAMES],
  ["short names", NAMES.map((name) => name.slice(0, 3).toUpperCase())],
  ["German names", "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez".split(" ")],
  [
    "Spanish names",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(" "),
  ],
  ["names with a unit", NAMES.map((name) => `${name.slice(0, 4)}. (t)`)],
  ["years and months run together", NUMBERS.map((number) => 202_700 + number)],
  ["numbered names", NUMBERS.map((number) => `Month ${number}`)],
  ["names with a year", NAMES.map((name) => `${name.slice(0, 3)}-26`)],
  ["serial dates", NUMBERS.map((number) => serial(firstOf(number - 1)))],
  ["serial dates from 1904", NUMBERS.map((number) => serial(firstOf(number - 1)) - 1462)],
  ["months' last days", NUMBERS.map((number) => serial(firstOf(number)) - 1)],
  [
    "ISO dates from July",
    NUMBERS.map((number) =>
      firstOf(number + 5)
        .toISOString()
        .slice(0, 10),
    ),
  ],
])("months as %s, in any order, read as 1 to 12 do", async (_, headers) => {
  const lotsWith = async (...demand) => viewOf(await solveWith(...demand), "lots").map(Object.values);
  expect(await lotsWith(headers.toReversed(), SEASON.toReversed())).toEqual(await lotsWith(NUMBERS, SEASON));
});

test("a long list of months reads as the wide table does", async () => {
  const Echelon_Demand = [
    ["Retailer", "Month", "Quantity"],
    ...NAMES.map((name, month) => ["S1", name, SEASON[month]]),
  ];
  const long = await solveTables(echelon, { ...tablesOf(PAIR), Echelon_Demand });
  expect(viewOf(long, "lots")).toEqual(viewOf(await solveWith(NUMBERS, SEASON), "lots"));
});

test("powers may be written in several ways, and some left out", async () => {
  const expected = await solveWith(["Constant", "t", "t^2", "t^3"], [900, 0, 300, 400]);
  expect(factOf(expected, "Yearly demand")).toBe(1100);
  const result = await solveWith(["T ^ 3", "t²", "intercept"], [400, 300, 900]);
  expect(viewOf(result, "lots")).toEqual(viewOf(expected, "lots"));
});

test("the months of the paper's curve are fitted back to that curve", async () => {
  const curve = await solveWith(
    ["t^4", "t^3", "t^2", "t", "Constant"],
    [82_590, -144_900, 79_830, -16_690, 2885],
  );
  const fitted = await solveWith(NUMBERS, columnOf(curve, "months", "On the curve"));
  expect(viewOf(fitted, "fit")[0]).toMatchObject({ Curve: "degree 4", "Largest error": 0 });
  const lots = columnOf(curve, "lots", "Quantity");
  columnOf(fitted, "lots", "Quantity").forEach((quantity, index) => expectNear(quantity, lots[index]));
});

test("a straight line is the least-squares line, and its error is shown", async () => {
  const result = await solveWith(NUMBERS, SEASON, { "Fit degree": 1 });
  const slope = total(SEASON.map((quantity, month) => quantity * (month - 5.5))) / 143;
  const errors = SEASON.map((quantity, month) => total(SEASON) / 12 + slope * (month - 5.5) - quantity);
  columnOf(result, "months", "Error").forEach((error, month) => expectNear(error, errors[month]));
  expectNear(
    viewOf(result, "fit")[0]["Error (share of demand)"],
    total(errors.map(Math.abs)) / total(SEASON),
  );
  expect(result.messages[0]).toMatchObject({
    severity: "warning",
    text: expect.stringMatching("Raise Fit degree"),
  });
});

test("any months at any degree keep the yearly total, in lots that are never negative", async () => {
  const months = fc.array(fc.integer({ min: 0, max: 500 }), { minLength: 12, maxLength: 12 });
  await assertProperty(
    fc.asyncProperty(
      months,
      fc.constantFrom(1, 3000),
      fc.integer({ min: 0, max: 11 }),
      async (drawn, base, degree) => {
        const values = drawn.map((quantity) => quantity + base);
        const result = await solveWith(NUMBERS, values, { "Fit degree": degree });
        const lots = viewOf(result, "lots").filter((lot) => lot.Site === "S1");
        expectNear(total(lots.map((lot) => lot.Quantity)), total(values));
        if (degree === 11) expect(columnOf(result, "months", "On the curve")).toEqual(values);
      },
    ),
    SEEDED,
  );
});

test("a fit that dips below zero gives way to the months themselves", async () => {
  const harvest = [0, 0, 0, 0, 0, 600, 900, 0, 0, 0, 0, 0];
  const result = await solveWith(NUMBERS, harvest, { Cycle: 1 / 12, "Production rate": 1800 });
  const runs = viewOf(result, "lots").filter((lot) => lot.Site === "S0");
  runs.forEach((lot, month) => expect(lot.Quantity).toBeCloseTo(harvest[month], 8));
  expect(viewOf(result, "fit")[0]).toMatchObject({ Curve: "level within each month", "Largest error": 0 });
  expect(textOf(result.messages)).toMatch("would fall below zero at S1");
  // By the end of July 1,500 are sold and 1,050 made.
  expectNear(factOf(result, "Stock to build beforehand"), 450);
});

test.each([
  [
    "a rate below zero within the year",
    ["Constant", "t", "t^2"],
    [240, -1000, 1000],
    /-10 a year at t = 0\.5/,
  ],
  ["a negative month", NUMBERS, SEASON.with(3, -5), /negative demand/],
  ["a missing month", NAMES.slice(1), SEASON.slice(1), /month 1 is missing/],
  ["months beside coefficients", ["Constant", "March"], [5, 5], /not of the same kind/],
  ["one power twice", ["t^0", "Constant"], [5, 5], /the same term/],
  [
    "thirteen dates",
    [0, ...NUMBERS].map((month) => serial(firstOf(month))),
    [1, ...SEASON],
    /a year or more/,
  ],
  ["no demand at all", ["Constant"], [0], /No retailer has any demand/],
])("%s is refused", async (_, headers, values, text) => {
  const result = await solveWith(headers, values);
  expect(result.status).toBe("invalid");
  expect(errorsOf(result)).toEqual([
    expect.objectContaining({ table: "Echelon_Demand", text: expect.stringMatching(text) }),
  ]);
});

test("a degree that twelve months cannot settle is refused", async () => {
  const [message] = errorsOf(await solveWith(NUMBERS, SEASON, { "Fit degree": 12 }));
  expect(message).toMatchObject({ cell: "Echelon_Settings!B3", text: expect.stringMatching("11 or less") });
});
