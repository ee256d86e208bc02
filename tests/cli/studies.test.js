import fs from "node:fs";
import { parseAxis } from "../../src/cli/commands/axis";
import { lotwise, lotwiseJson, readBook, scratchFolder } from "./support";

const inScratch = scratchFolder();
const book = inScratch("book.xlsx");

beforeAll(async () => expect((await lotwise("example", book)).code).toBe(0));

function column([headers, ...rows], header) {
  return rows.map((row) => row[headers.indexOf(header)]);
}

test("lists scenarios and presets", async () => {
  const [{ views }] = (await lotwiseJson("scenarios", book, "--model", "latex")).results;
  expect(views.scenarios).toContainEqual(["Prices +30%", "Latex_Supply", "Price", "", "multiply", 1.3]);
  expect(column(views.presets, "Preset")).toContain("Prices");
});

test("compares a scenario with the base, and writes the sheet", async () => {
  const out = inScratch("compared.xlsx");
  const { code, results } = await lotwiseJson("compare", book, "--scenario", "With refill", "--out", out);
  expect({ code, results }).toMatchObject({ code: 0, results: [{ model: "depot", kind: "comparison" }] });
  expect(results[0].views.totals).toContainEqual(["Total cost", 2162, 2470]);
  expect((await (await readBook(out)).outline()).sheets.map(({ name }) => name)).toContain(
    "Depot comparison",
  );
});

test("sweeps two inputs", async () => {
  const vary = ["Latex_Supply.Price*=1,1.3", "Latex_Trucks.Trip cost[Supplier=1]+=0:100:100"];
  const { code, results } = await lotwiseJson("sweep", book, "--vary", vary[0], "--vary", vary[1]);
  const costs = column(results[0].views.cases, "Total cost");
  expect({ code, costs }).toEqual({
    code: 0,
    costs: [46463351, 60154589, expect.any(Number), expect.any(Number)],
  });
  expect(costs[2]).toBeGreaterThan(costs[0]);
});

test.each([
  [["sweep", book], 2, /one of --vary/],
  [["sweep", book, "--preset", "nothing"], 2, /The presets are/],
  [["sweep", book, "--model", "mix", "--vary", "Latex_Supply.Price=1"], 2, /not a table of the mix model/],
  [["sweep", book, "--vary", "Latex_Supply.Prize=1"], 1, /Price/],
  [["export", book], 2, /--model/],
  [["export", book, "--model", "mix", "--out", book], 2, /is the input/],
  [["export", book, "--model", "rotation"], 1, /rotation/],
])("refuses a request that cannot be met (%#)", async (words, code, text) => {
  expect(await lotwise(...words)).toEqual({ code, stdout: "", stderr: expect.stringMatching(text) });
});

test("exports in the format that the file's name asks for", async () => {
  expect((await lotwise("export", book, "--model", "mix")).stdout).toMatch(/^Maximize$/im);
  await lotwise("export", book, "--model", "mix", "--out", inScratch("mix.MPS"));
  expect(fs.readFileSync(inScratch("mix.MPS"), "utf8")).toMatch(/^ENDATA$/m);
});

describe("--vary", () => {
  test("takes conditions, an operation and a range", () => {
    expect(parseAxis("latex_supply.Price[Supplier=2; Period=3] += -0.3:0.3:0.1").axis).toEqual({
      table: "Latex_Supply",
      field: "Price",
      where: [
        { field: "Supplier", value: 2 },
        { field: "Period", value: 3 },
      ],
      operation: "add",
      values: [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3],
    });
    expect(parseAxis("Mix_Parameters.Fill rate=7.3%,1e-1").axis.values).toEqual([0.073, 0.1]);
  });

  test.each(["=1:2", "=1:2:0", "=2:1:1", "=0:1:1e-9", "=1,,2", "=1,000", "=0x10", "", "[a]=1"])(
    "refuses Price%s",
    (rest) => {
      expect(() => parseAxis(`Latex_Supply.Price${rest}`)).toThrow(/--vary|Where/);
    },
  );
});
