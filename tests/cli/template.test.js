import fs from "node:fs";
import { FIRMS } from "../setup/firms";
import { confirmAsUser } from "../setup/user";
import { lotwise, lotwiseJson, scratchFolder } from "./support";

const inScratch = scratchFolder();

test("a template is written once, and solving it names the cells to fill", async () => {
  const book = inScratch("template.xlsx");
  const words = [
    "template",
    book,
    "--model",
    "purchase",
    "--names",
    "supplier=Hill,Vale",
    "--rule",
    "Lead time",
  ];
  expect((await lotwise(...words)).code).toBe(0);
  expect(await lotwise(...words)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("already exists"),
  });

  const { code, stdout, stderr } = await lotwise("solve", book);
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(/Suppliers!B6:B7: Fill in Lead time/);
});

test.each([
  [[], "Give --model"],
  [["--model", "depot", "--rule", "Contaner"], 'Did you mean "Container"?'],
  [["--model", "depot", "--periods", "many"], "The number of periods"],
])("template %j is wrong usage", async (words, text) => {
  const book = inScratch("never.xlsx");
  expect(await lotwise("template", book, ...words)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(text),
  });
  expect(fs.existsSync(book)).toBe(false);
});

test("the command line honours the choices that were made in the pane", async () => {
  for (const firm of FIRMS.filter(({ model }) => model === "purchase" || model === "rotation")) {
    fs.writeFileSync(inScratch("firm.xlsx"), await (await confirmAsUser(firm)).workbook.save());
    const { results } = await lotwiseJson("solve", inScratch("firm.xlsx"));
    expect(results.map(({ objective }) => objective)).toEqual([expect.closeTo(firm.objective, 3)]);
  }
});
