import { findModel } from "../../src/models";
import { openWorkbookService } from "../../src/workbook/service";
import { withExample } from "./support";

/** The print setup and the charts of an example's result sheet, and its first column. */
async function printed(name) {
  const model = findModel(name);
  const { workbook, service, sheet } = await withExample(model);
  const edits = [];
  const watched = Object.assign(Object.create(workbook), {
    apply: (more) => (edits.push(...more), workbook.apply(more)),
  });
  const placed = await openWorkbookService(watched).writeResult(await service.solve(model));
  return {
    ...edits.find(({ kind }) => kind === "print"),
    charts: edits.findLast(({ kind }) => kind === "charts").charts,
    firstColumn: (await sheet(placed.sheet)).cells.map(([cell]) => cell),
  };
}

test.each(["latex", "echelon", "depot", "rotation"])(
  "the %s result prints each chart whole, and none of its numbers",
  async (name) => {
    const { area, breaks, charts } = await printed(name);
    expect(breaks.length).toBeGreaterThan(0);
    for (const { cover, data } of charts) {
      expect(breaks.filter((row) => row > cover.row && row < cover.row + cover.rows)).toEqual([]);
      expect(cover.row + cover.rows).toBeLessThanOrEqual(area.rows);
      expect(cover.columns).toBeLessThanOrEqual(area.columns);
      expect(data.row).toBeGreaterThan(area.rows);
    }
  },
);

test("a long table repeats its header, which no other table is printed under", async () => {
  const { area, titleRows, firstColumn } = await printed("echelon");
  expect(firstColumn.slice(titleRows.row - 1, titleRows.row + 1)).toEqual(["Lots through the year", "Site"]);
  const after = firstColumn.slice(firstColumn.indexOf(null, titleRows.row), area.rows);
  expect(after.filter(Boolean).join(" ")).toMatch(
    /^Further down, and not printed: "[^"]+" and "[^"]+"\. .*Print Selection\.$/,
  );
});
