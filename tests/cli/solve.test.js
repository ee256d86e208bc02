import fs from "node:fs";
import { version } from "../../package.json";
import { findModel, MODELS } from "../../src/models";
import { editBook, lotwise, lotwiseJson, namedCells, scratchFolder, writeBook } from "./support";

const inScratch = scratchFolder();
const book = inScratch("book.xlsx");
const latex = findModel("latex").example.tables;

beforeAll(async () => expect((await lotwise("example", book)).code).toBe(0));

test("solves the examples, and writes a copy with their results", async () => {
  const [before, out] = [fs.readFileSync(book), inScratch("result.xlsx")];
  const { code, stderr, results } = await lotwiseJson("solve", book, "--out", out);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  expect(results.map(({ model, status }) => `${model} ${status}`)).toEqual(
    MODELS.map(({ name }) => `${name} optimal`),
  );
  const report = results.find(({ model }) => model === "latex");
  expect(report).toEqual({
    model: "latex",
    status: "optimal",
    objective: 46463351,
    bound: 46463351,
    gap: 0,
    seconds: expect.any(Number),
    headline: expect.any(String),
    views: expect.objectContaining({ total: [[46463351]] }),
    messages: expect.any(Array),
  });
  expect(await namedCells(out, "Latex_Result_Plan")).toEqual(report.views.plan);
  expect(fs.readFileSync(book)).toEqual(before);
});

test("prints readable tables, with control characters made harmless", async () => {
  const trucks = latex.Latex_Trucks.map((row) =>
    row.map((cell) => (cell === "Trailer" ? "トレーラー\u001b[2J\u009b" : cell)),
  );
  const file = await writeBook(inScratch("labels.xlsx"), { ...latex, Latex_Trucks: trucks });
  const { code, stdout } = await lotwise("solve", file);
  expect(code).toBe(0);
  expect(stdout).toMatch(/optimal, total cost ฿46,463,351/);
  expect(stdout).toContain("トレーラー\\u001b[2J\\u009b");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("a scenario solves the models that it changes, with the views asked for", async () => {
  const { results } = await lotwiseJson(
    "solve",
    book,
    "--scenario",
    "prices +30%",
    "--view",
    "Total",
    "--view",
    "limits",
  );
  expect(results).toMatchObject([{ model: "latex", objective: 60154589 }]);
  expect(Object.keys(results[0].views)).toEqual(["limits", "total"]);
});

test("--limits adds its view to those that are asked for", async () => {
  const file = await writeBook(inScratch("limits.xlsx"), latex);
  const { results } = await lotwiseJson("solve", file, "--view", "total", "--limits");
  expect(Object.keys(results[0].views)).toEqual(["limits", "total"]);
});

test("solves saved inputs after the current ones have changed", async () => {
  const file = await writeBook(inScratch("saved.xlsx"), latex);
  await editBook(file, async (service, workbook) => {
    await service.saveInputs(findModel("latex"), "March");
    await workbook.apply([
      { kind: "write", at: { sheet: "Latex_Trucks data", row: 2, column: 3 }, cells: [["dear"]] },
    ]);
  });
  expect(await lotwiseJson("solve", file, "--saved", "March")).toMatchObject({
    code: 0,
    results: [{ objective: 46463351 }],
  });
  expect(await lotwiseJson("solve", file)).toMatchObject({
    code: 1,
    results: [
      {
        status: "invalid",
        objective: null,
        messages: [{ severity: "error", cell: "'Latex_Trucks data'!D3" }],
      },
    ],
  });
});

test.each([
  [["solve"], 2, /missing required argument/],
  [["solve", book, "--modle", "mix"], 2, /Did you mean --model/],
  [["solve", book, "--model", "latx"], 2, /Did you mean "latex"/],
  [["solve", book, "--view", "sumary"], 2, /Did you mean "summary"/],
  [["solve", book, "--scenario", "Robust mix", "--view", "kanbans"], 2, /no view "kanbans"/],
  [["solve", book, "--scenario", "a", "--scenario", "b"], 2, /once/],
  [["solve", book, "--scenario", "a", "--saved", "b"], 2, /not both/],
  [["solve", book, "--scenario", "Prises +30%"], 1, /Did you mean "Prices \+30%"/],
  [["solve", inScratch("absent.xlsx")], 1, /no such file/],
  [["solve", inScratch()], 1, /not a file/],
  [["solve", __filename], 1, /text file/],
  [["solve", book, "--out", inScratch("absent/out.xlsx")], 1, /Cannot write/],
])("a failure is JSON too (%#)", async (words, code, text) => {
  expect(await lotwiseJson(...words)).toMatchObject({
    code,
    stderr: "",
    results: [
      {
        model: null,
        status: "invalid",
        messages: [{ severity: "error", text: expect.stringMatching(text) }],
      },
    ],
  });
});

test("says what to do with a workbook that has no tables", async () => {
  const file = await writeBook(inScratch("none.xlsx"), { Notes: [["hello"]] });
  expect(await lotwise("solve", file)).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/Define Name/),
  });
});

test("never replaces the input, through links either", async () => {
  const before = fs.readFileSync(book);
  fs.linkSync(book, inScratch("hard.xlsx"));
  fs.symlinkSync(inScratch(), inScratch("folder"), "junction");
  for (const out of [book, inScratch("hard.xlsx"), inScratch("folder/book.xlsx")]) {
    expect(await lotwise("solve", book, "--out", out)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is the input/),
    });
  }
  expect(fs.readFileSync(book)).toEqual(before);
});

test("example replaces a file only when forced", async () => {
  const file = inScratch("mine.xlsx");
  fs.writeFileSync(file, "mine");
  expect(await lotwise("example", file)).toMatchObject({ code: 1, stderr: expect.stringMatching(/--force/) });
  expect(fs.readFileSync(file, "utf8")).toBe("mine");
  expect((await lotwise("example", file, "--force", "--model", "mix")).code).toBe(0);
  expect((await namedCells(file, "Mix_Parameters"))[1]).toContain(480);
});

test("has help and a version", async () => {
  expect(await lotwise("--version")).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await lotwise("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/solve[^]*rotation[^]*Exit codes/),
  });
  expect(await lotwise()).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(/Usage/) });
});
