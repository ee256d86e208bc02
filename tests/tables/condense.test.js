import { condensed } from "../../src/tables/condense";
import { error, note, warning } from "../../src/tables/message";
import { Report } from "../../src/tables/report";

const at = (cell) => ({ table: "Offers", cell });
const texts = (messages) => condensed(messages).map(({ text }) => text);

test("messages that differ in names, numbers and cells alone become one, with the others' cells", () => {
  expect(
    texts([
      note('Price is converted from "per 6": 12 becomes 2.', at("Prices!D2")),
      note('Lead time is converted from "days": 7 becomes 1 period.', at("Prices!E1")),
      note('Price is converted from "per 24": 1,200.50 becomes 50.02.', at("Prices!D3")),
      note('Price is converted from "per 6": 18 becomes 3.', at("'Old list'!D9")),
    ]),
  ).toEqual([
    `Price is converted from "per 6": 12 becomes 2. Likewise D3 ("per 24") and 'Old list'!D9.`,
    'Lead time is converted from "days": 7 becomes 1 period.',
  ]);
});

test("a flood is counted in full", () => {
  const report = new Report();
  for (let row = 1; row <= 100; row++) report.warning("blank", `Row ${row} is blank.`, at(`A!A${row}`));
  expect(texts(report.messages)).toEqual([
    "Row 1 is blank. Likewise A2, A3, A4, A5, A6, A7, A8 and 92 more.",
  ]);
});

test("errors stay apart and come first, and warnings follow by their stake", () => {
  const stake = (text, amount) => ({ ...warning(text), stake: amount });
  const messages = [
    note("Note."),
    stake("Cheap.", 1),
    error("Bad.", at("A!A1")),
    stake("Dear.", 9),
    warning("Unknown."),
    error("Bad.", at("A!A2")),
  ];
  expect(texts(messages)).toEqual(["Bad.", "Bad.", "Unknown.", "Dear.", "Cheap.", "Note."]);
});
