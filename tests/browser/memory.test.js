import { formatAddress } from "../../src/tables/address";
import { MODELS } from "../../src/models";
import { formulaText } from "../../src/workbook/formula";
import { newBook } from "../host";
import { memoryOf } from "./support/memory";
import { webPages } from "./support/page";

const openPage = webPages();

/** Code is still being compiled, and the store of recent results filled, during these. */
const SETTLING_SOLVES = 120;
const SOLVES = 500;
/** Keeping the inputs or the result of each solve would take several times this. */
const MOST_GROWTH = 2 * 2 ** 20;

/** For each model, a cost whose every value gives another problem that has a plan. */
const VARIED = {
  latex: ["Latex_Trucks", 1, 2],
  echelon: ["Echelon_Sites", 1, 2],
  depot: ["Depot_Settings", 5, 1],
  mix: ["Mix_Parameters", 12, 1],
  network: ["Network_Plants", 1, 3],
  rotation: ["Rotation_Products", 1, 4],
};

test("500 solves in a row grow neither the page, nor its worker, nor the engine", async () => {
  const book = newBook(Object.assign({}, ...MODELS.map(({ example }) => example.tables)));
  const { page, excel, evaluate } = await openPage({ book });
  let solves = 0;
  const totals = new Set();

  async function solveUntil(count) {
    for (; solves < count; solves++) {
      const model = MODELS[solves % MODELS.length];
      const [table, down, across] = VARIED[model.name];
      const { sheet, row, column } = book.resolve(table);
      const address = formatAddress({ sheet, row: row + down, column: column + across });
      excel.type("Sheet1!A1", "");
      excel.type(address, book.cell(address).value + 1);
      const [[total]] = await evaluate(formulaText(model, Object.keys(model.example.tables), "total"));
      expect(total).toEqual(expect.any(Number));
      totals.add(total);
    }
    return memoryOf(page);
  }

  const before = await solveUntil(SETTLING_SOLVES);
  const after = await solveUntil(SETTLING_SOLVES + SOLVES);
  console.log(JSON.stringify([before, after, totals.size]));
  expect(totals.size).toBe(solves);
  expect([before.workers.length, after.workers.length]).toEqual([1, 1]);
  expect(after.page - before.page).toBeLessThan(MOST_GROWTH);
  expect(after.workers[0].heap - before.workers[0].heap).toBeLessThan(MOST_GROWTH);
  expect(before.workers[0].engine).toBeGreaterThan(0);
  expect(after.workers[0].engine).toBe(before.workers[0].engine);
}, 600_000);
