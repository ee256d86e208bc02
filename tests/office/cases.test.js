import { MODELS } from "../../src/models";
import { formulaText } from "../../src/workbook/formula";
import { capitalised } from "../../src/workbook/sheets/section";
import { closeAll } from "../host";
import { loadCases } from "../support/solve";
import { costOn, openModel, stated, WRITTEN } from "./support";

afterEach(closeAll);

describe.each(MODELS)("$name", (model) => {
  test.each(loadCases(model.name))(
    "$name gives its answer by formula and by Solve",
    async ({ tables, expect: wanted }) => {
      const { book, excel, pane, evaluate } = await openModel(model.name, tables);
      const formula = (view) => formulaText(model, Object.keys(tables), view);
      excel.type("Sheet1!A1", formula());
      excel.type("Sheet1!AA1", formula("total"));
      const summary = await evaluate(formula("summary"), "Sheet1!AC1");
      await pane.press("Solve");
      await pane.says(WRITTEN);

      const prefix = `${capitalised(model.name)}_Result`;
      const [plan, [[total]]] = [excel.spilled("Sheet1!A1"), excel.spilled("Sheet1!AA1")];
      expect(stated(summary, /^Status/)).toBe(wanted.status);
      expect(pane.status()).toBe(wanted.status);
      if (wanted.objective === undefined) {
        expect([plan[0][0].error, total.error]).toEqual(["#N/A", "#N/A"]);
        expect(total.message).toMatch(/\d/);
        expect(book.values(`${prefix}_Plan`)).toBeUndefined();
        return;
      }
      for (const objective of [total, costOn(book, `${prefix}_Summary`)]) {
        expect(Math.abs(objective / wanted.objective - 1)).toBeLessThan(1e-7);
      }
      const written = book.values(`${prefix}_Plan`).map((row) => row.map((cell) => cell ?? ""));
      expect(plan.slice(0, written.length).map((row) => row.slice(0, written[0].length))).toEqual(written);
    },
  );
});
