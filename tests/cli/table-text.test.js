import stringWidth from "string-width";
import { tableText } from "../../src/cli/table-text";

const view = {
  title: "Plan",
  columns: [
    { header: "Supplier", format: "text" },
    ...["Quantity bought (kg)", "Purchase cost", "Transport cost", "Holding cost"].map((header) => ({
      header,
      format: "money",
    })),
    { header: "Remark", format: "text" },
  ],
  rows: [
    [
      "Hillside Dairy and Creamery",
      1_234_567.89,
      2_000_000,
      199,
      270,
      "Arrives on the first truck of the week, with room to spare",
    ],
    ["北海道の牧場と酪農協同組合連合会", 380, 4, 5, 6, ""],
  ],
};

test.each([40, 60, 80, 120])("a table fits %i columns, and breaks no number", (room) => {
  const text = tableText(view, room);
  expect(Math.max(...text.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(room);
  for (const whole of ["1,234,567.89", "2,000,000", "199", "270", "380", "spare"])
    expect(text).toContain(whole);
});

test("without a width, each row is one line", () =>
  expect(tableText(view, Infinity).split("\n")).toHaveLength(5));
