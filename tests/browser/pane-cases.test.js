import { MODELS } from "../../src/models";
import { loadCases } from "../support/solve";
import { webPages } from "./support/page";

const openPage = webPages();

test.each(MODELS.map(({ name }) => name))(
  "each %s case gives its answer from a dropped workbook",
  async (model) => {
    const web = await openPage();
    const [found, expected] = [{}, {}];
    for (const { name, tables, expect: answer } of loadCases(model)) {
      await web.openTables(model, tables, `${name}.xlsx`);
      const { status, objective } = await web.solve();
      const close = Math.abs(objective / answer.objective - 1) < 1e-7;
      found[name] = { status, objective: close ? answer.objective : objective };
      expected[name] = { status: answer.status, objective: answer.objective };
    }
    expect(Object.keys(found).length).toBeGreaterThan(0);
    expect(found).toEqual(expected);
  },
);
