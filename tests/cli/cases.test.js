import { expectAnswer, loadCases } from "../support/solve";
import { lotwiseJson, scratchFolder, writeBook } from "./support";

const inScratch = scratchFolder();

/** A workbook holds one case of each model, so that a few runs cover them all. */
const books = [];
for (const each of loadCases()) {
  const book = books.find((cases) => cases.every(({ model }) => model !== each.model));
  if (book) book.push(each);
  else books.push([each]);
}

test.each(books.map((cases, index) => [cases.map(({ name }) => name).join(", "), cases, index]))(
  "%s",
  async (_, cases, index) => {
    const tables = Object.assign({}, ...cases.map((each) => each.tables));
    const { code, results } = await lotwiseJson("solve", await writeBook(inScratch(`${index}.xlsx`), tables));

    expect(results).toHaveLength(cases.length);
    for (const { model, expect: wanted } of cases) {
      expectAnswer(
        results.find((each) => each.model === model),
        wanted,
      );
    }
    expect(code).toBe(cases.some((each) => ["infeasible", "invalid"].includes(each.expect.status)) ? 1 : 0);
  },
);
