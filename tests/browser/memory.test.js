import { formatAddress } from "../../src/tables/address";
import { MODELS } from "../../src/models";
import { formulaText } from "../../src/workbook/formula";
import { newBook } from "../host";
import { memoryOf, watchEngines } from "./support/memory";
import { webPages } from "./support/page";

const openPage = webPages();

/** Code is still being compiled, and the store of recent results filled, during these. */
const SETTLING_SOLVES = 120;
const SOLVES = 500;
/** Keeping the inputs or the result of each solve would take several times this. */
const MOST_GROWTH = 2 * 2 ** 20;

/** For each model, a cost whose every value gives another problem that has a plan. */
const VARIED = {
  purchase: ["Purchase_Offers", 6, 3],
  latex: ["Latex_Trucks", 1, 2],
  echelon: ["Echelon_Sites", 1, 2],
  depot: ["Depot_Settings", 5, 1],
  mix: ["Mix_Parameters", 12, 1],
  network: ["Network_Plants", 1, 3],
  rotation: ["Rotation_Products", 1, 4],
};

async function withTwoWatchedWorkers(context) {
  await context.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await watchEngines(context);
}

test("500 solves in a row grow neither the page, nor its workers, nor their engines", async () => {
  const book = newBook(Object.assign({}, ...MODELS.map(({ example }) => example.tables)));
  const { page, excel, settled } = await openPage({ book, prepare: withTwoWatchedWorkers });
  const cells = MODELS.map((_, index) => `Sheet1!A${index + 1}`);
  MODELS.forEach((model, index) =>
    excel.type(cells[index], formulaText(model, Object.keys(model.example.tables), "total")),
  );
  let solves = 0;
  const totals = new Set();

  async function solveUntil(count) {
    for (; solves < count; solves += MODELS.length) {
      for (const [table, down, across] of MODELS.map(({ name }) => VARIED[name])) {
        const { sheet, row, column } = book.resolve(table);
        const address = formatAddress({ sheet, row: row + down, column: column + across });
        excel.type(address, book.cell(address).value + 1);
      }
      await settled();
      for (const [[total]] of cells.map((cell) => excel.spilled(cell))) {
        expect(total).toEqual(expect.any(Number));
        totals.add(total);
      }
    }
    return memoryOf(page);
  }

  const before = await solveUntil(SETTLING_SOLVES);
  const after = await solveUntil(solves + SOLVES);
  expect(totals.size).toBe(solves);
  expect(after.page - before.page).toBeLessThan(MOST_GROWTH);
  expect(after.workers - before.workers).toBeLessThan(MOST_GROWTH);
  expect(before.engines).toEqual([expect.any(Number), expect.any(Number)]);
  expect(after.engines).toEqual(before.engines);
}, 600_000);
