import fs from "node:fs";
import path from "node:path";
import { root } from "../../config/webpack.shared";
import { execute, lotwiseJson, scratchFolder } from "../cli/support";
import { partsOf } from "../xlsx/support";

const inScratch = scratchFolder();
const example = (name) => path.join(root, "examples", name);

test('the example workbooks are as "npm run examples" writes them, without formulas', async () => {
  expect(
    await execute(process.execPath, [path.join(root, "scripts/examples.js"), inScratch()]),
  ).toMatchObject({ code: 0 });
  for (const name of ["papers.xlsx", "dairy.xlsx", "shop.xlsx"]) {
    const parts = partsOf(fs.readFileSync(example(name)));
    expect(parts).toEqual(partsOf(fs.readFileSync(inScratch(name))));
    expect(Object.values(parts).join()).not.toMatch(/<f[ >]/);
  }
});

test.each([
  ["papers.xlsx", ["latex", "echelon", "depot", "mix", "network", "rotation", "purchase"]],
  ["dairy.xlsx", ["latex", "echelon", "network", "rotation"]],
  ["shop.xlsx", ["purchase"]],
])("%s solves", async (name, models) => {
  const { code, results } = await lotwiseJson("solve", example(name));
  expect(code).toBe(0);
  expect(results).toMatchObject(
    models.map((model) => ({ model, status: expect.stringMatching(/optimal|within gap/) })),
  );
});
