import path from "node:path";
import { dist } from "../../config/webpack.shared";
import { invoiceLines, PRICE_LIST } from "../support/sales";
import { lotwise, lotwiseJson, namedCells, scratchFolder, writeBook } from "./support";

const inScratch = scratchFolder();
const tables = { Purchase_History: invoiceLines() };

test("forecast needs no offers, and gives the same in JSON, in a copy and to a script", async () => {
  const [book, out] = [await writeBook(inScratch("sales.xlsx"), tables), inScratch("out.xlsx")];
  const { code, results } = await lotwiseJson("forecast", book, "--out", out);
  expect([code, results]).toMatchObject([0, [{ status: "forecast", objective: null }]]);
  const { views } = results[0];
  expect(Object.keys(views)).toEqual(["forecast", "accuracy", "messages"]);
  expect(await namedCells(out, "Purchase_Forecast_Forecast")).toEqual(views.forecast);
  const script = await require(path.join(dist, "node/index.js")).forecast(tables);
  expect([script.views.forecast, script.views.accuracy]).toEqual([views.forecast, views.accuracy]);
  expect((await lotwise("forecast", book, "--view", "accuracy")).stdout).toMatch(/Method/);
  expect((await lotwise("forecast", book, "--view", "plan")).code).toBe(2);
});

test("forecast fails without a history, and says which table is missing", async () => {
  const book = await writeBook(inScratch("prices.xlsx"), { Purchase_Offers: PRICE_LIST });
  expect(await lotwiseJson("forecast", book)).toMatchObject({
    code: 1,
    results: [{ status: "invalid", messages: [{ table: "Purchase_History" }] }],
  });
});

test("a sweep of the default Service level shows that a higher one costs more", async () => {
  const book = await writeBook(inScratch("shop.xlsx"), { ...tables, Purchase_Offers: PRICE_LIST });
  const { code, results } = await lotwiseJson(
    "sweep",
    book,
    "--vary",
    "Purchase_Settings.Service level=0.95,0.999",
  );
  const [header, usual, high] = Object.values(results[0].views)[0];
  const cost = header.findIndex((text) => /Total cost/.test(text));
  expect([code, high[cost] > usual[cost]]).toEqual([0, true]);
});
