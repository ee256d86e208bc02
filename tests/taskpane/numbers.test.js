import fc from "fast-check";
import { numbersFor } from "../../src/taskpane/numbers";
import { assertProperty } from "../support/seeds";

const english = numbersFor("en-US");
const german = numbersFor("de-DE");
const LOCALES = ["en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "en-IN", "ar-EG", "fa-IR", "he-IL", "th-TH"];

describe("showing numbers", () => {
  test.each([
    [46463351.2, "money", "46,463,351", "46.463.351"],
    [53552.073, "money", "53,552.07", "53.552,07"],
    [35.7, "money", "35.70", "35,70"],
    [0.000123, "money", "0.000123", "0,000123"],
    [0.0711425, "precise", "0.0711", "0,0711"],
    [0.685, "percent", "68.5%", "68,5\u00a0%"],
    [2026, "text", "2026", "2026"],
    [-0, "quantity", "0", "0"],
    ["001", "count", "001", "001"],
  ])("%p as %s", (value, format, inEnglish, inGerman) => {
    expect([english.show(value, format), german.show(value, format)]).toEqual([inEnglish, inGerman]);
  });

  test("a column lines up its decimals, and hides no small value", () => {
    const values = [1, 2.5, "", 0.0004];
    expect(values.map(english.column(values, "quantity"))).toEqual(["1.00", "2.50", "", "0.0004"]);
  });

  test("a malformed locale falls back to the default", () => {
    expect(numbersFor("not a locale").locale).toBe(numbersFor().locale);
  });
});

describe("reading typed numbers", () => {
  test.each([
    ["en-US", "1,350.5", 1350.5],
    ["en-US", " 7.3% ", 0.073],
    ["en-US", ".5", 0.5],
    ["en-US", "-1e3", -1000],
    ["de-DE", "1.350", 1350],
    ["de-DE", "1,350", 1.35],
    ["fr-FR", "1 350,5", 1350.5],
    ["de-CH", "1'350.5", 1350.5],
    ["en-IN", "12,34,567", 1234567],
  ])("%s reads %p", (locale, text, value) => {
    expect(numbersFor(locale).parse(text)).toBe(value);
  });

  test.each([
    ["en-US", "1,3"],
    ["en-US", "0,100"],
    ["de-DE", "1.3"],
    ["de-DE", "0.100"],
    ["fr-FR", "1.3"],
    ["en-US", ""],
    ["en-US", "."],
    ["en-US", "12 kg"],
    ["en-US", "1e999"],
  ])("%s refuses %p rather than guess", (locale, text) => {
    expect(numbersFor(locale).parse(text)).toBeUndefined();
  });

  test.each(LOCALES)("%s reads back what it writes", (locale) => {
    const numbers = numbersFor(locale);
    const hundredths = fc.integer({ min: -99_999_999, max: 99_999_999 }).map((count) => count / 100);
    assertProperty(
      fc.property(hundredths, (value) => {
        expect(numbers.parse(numbers.editable(value))).toBe(value);
        expect(numbers.parse(numbers.show(value, "quantity"))).toBe(value);
      }),
      { seed: 1 },
    );
  });
});

describe("figures in sentences", () => {
  test("follow the locale", () => {
    expect(german.sentence("Buy 1,350 kg at 35.70, in periods 1, 2 and 2026: 68.5%.")).toBe(
      "Buy 1.350 kg at 35,70, in periods 1, 2 and 2026: 68,5%.",
    );
  });

  test("stay as typed in quotes, labels, codes and dates", () => {
    const text = 'Milk 3.5% has "1.350" for A1.5 on 01.03.2026';
    expect(german.sentence(text, ["Milk 3.5%"])).toBe(text);
  });
});

test("Excel's separators outrank the language's", () => {
  const { parse, show, editable, sentence } = numbersFor("en-US", { decimal: ",", thousands: "." });
  expect(["1,125", "1.125", "1.125,5", "1.12", "2,5%"].map(parse)).toEqual([
    1.125,
    1125,
    1125.5,
    undefined,
    0.025,
  ]);
  expect([show(1234.5, "money"), editable(1.125)]).toEqual(["1.234,50", "1,125"]);
  expect(sentence("It costs 1,234.5 at v1.2.")).toBe("It costs 1.234,5 at v1.2.");
});

test("a period that is a date is shown in words, also in a sentence", () => {
  const { show, column, sentence } = numbersFor("en-GB");
  expect(["2027-01-04", "W1", 202_701].map((label) => show(label, "period"))).toEqual([
    "4 Jan 2027",
    "W1",
    "202701",
  ]);
  expect([column([], "period")("2027-01-04"), show("2027-01-04", "text")]).toEqual([
    "4 Jan 2027",
    "2027-01-04",
  ]);
  expect(sentence('Order LOT-2027-01-04 and "2027-01-04" by 2027-01-04.')).toBe(
    'Order LOT-2027-01-04 and "2027-01-04" by 4 Jan 2027.',
  );
});
