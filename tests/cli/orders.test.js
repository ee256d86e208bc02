import fs from "node:fs";
import { wholeSheet } from "../../src/tables/address";
import { lotwise, lotwiseJson, readBook, scratchFolder, writeBook } from "./support";

const inScratch = scratchFolder();

const TABLES = {
  Purchase_Offers: [
    ["Supplier", "Price (£ per kg)", "Capacity (kg)", "Lead time"],
    ["=Far, Ltd", 1.5, 100, 1],
    ["Near", 2, 500, 0],
  ],
  Purchase_Demand: [
    ["Period", "Demand (kg)"],
    ["2027-01-04", 40],
    ["2027-01-11", 100],
    ["2027-01-18", 70],
  ],
  Purchase_Settings: [
    ["Setting", "Value"],
    ["Holding cost", 0.01],
  ],
};
const CSV = [
  "Supplier,Item,Order in,Delivery,Quantity,Unit,Price,Value,Currency",
  `"'=Far, Ltd",,"2027-01-04","2027-01-11",100,"kg",1.5,150,"£"`,
  `"Near",,"2027-01-04","2027-01-04",40,"kg",2,80,"£"`,
];

test("gives the orders that are due now as CSV, as sheets and in JSON", async () => {
  const book = await writeBook(inScratch("book.xlsx"), TABLES);
  expect(await lotwise("orders", book)).toEqual({ code: 0, stdout: `${CSV.join("\n")}\n`, stderr: "" });

  await lotwise("orders", book, "--all", "--out", inScratch("orders.csv"));
  const later = `"'=Far, Ltd",,"2027-01-11","2027-01-18",70,"kg",1.5,105,"£"`;
  expect(fs.readFileSync(inScratch("orders.csv"), "utf8")).toBe(`\uFEFF${[...CSV, later].join("\r\n")}\r\n`);

  await lotwise("orders", book, "--out", inScratch("orders.xlsx"));
  const [sheet] = await (await readBook(inScratch("orders.xlsx"))).read([wholeSheet("Order Near")]);
  expect(sheet.cells).toContainEqual(["Total", null, null, null, 80]);

  const [{ orders }] = (await lotwiseJson("solve", book)).results;
  expect(orders.map(({ due, quantity }) => [due, quantity])).toEqual([
    [true, 100],
    [true, 40],
    [false, 70],
  ]);
});

test("gives no CSV without a plan", async () => {
  const demand = [...TABLES.Purchase_Demand, ["2027-01-25", 9000]];
  const book = await writeBook(inScratch("short.xlsx"), { ...TABLES, Purchase_Demand: demand });
  expect(await lotwise("orders", book)).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error: /),
  });
});
