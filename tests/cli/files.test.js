import fs from "node:fs";
import { exampleCommand } from "../../src/cli/commands/example";
import { ordersCommand } from "../../src/cli/commands/orders";
import { solveBook } from "../../src/cli/commands/solve";
import { checkExtension, checkOutput, extensionOfCopy, writeWhole } from "../../src/cli/files";
import { scratchFolder } from "./support";

const inScratch = scratchFolder();

afterEach(() => jest.restoreAllMocks());

test("a write that fails halfway leaves the old file and nothing else", async () => {
  const file = inScratch("result.xlsx");
  fs.writeFileSync(file, "old");
  const handle = await fs.promises.open(file);
  await handle.close();
  jest.spyOn(Object.getPrototypeOf(handle), "writeFile").mockImplementation(async function (content) {
    await this.write(content.slice(0, 3));
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  });
  await expect(writeWhole(file, "new content")).rejects.toThrow(/disk is full/);
  expect(fs.readdirSync(inScratch())).toEqual(["result.xlsx"]);
  expect(fs.readFileSync(file, "utf8")).toBe("old");
});

const withSymbolicLinks = process.platform === "win32" ? test.skip : test;

withSymbolicLinks("a link is refused if it leads to the input, and otherwise written through", async () => {
  const [target, link] = [inScratch("target.xlsx"), inScratch("link.xlsx")];
  fs.writeFileSync(target, "old", { mode: 0o600 });
  fs.symlinkSync(target, link);
  await expect(checkOutput(link, target)).rejects.toThrow(/is the input/);
  await expect(checkOutput(target, link)).rejects.toThrow(/is the input/);
  await writeWhole(link, "new");
  expect(fs.readFileSync(target, "utf8")).toBe("new");
  expect(fs.statSync(target).mode & 0o777).toBe(0o600);
});

test("no file is written under the extension of another kind", async () => {
  const [book, csv, xls] = ["in.xlsx", "o.csv", "o.xls"].map((name) => inScratch(name));
  await expect(solveBook(book, { out: csv })).rejects.toThrow(/End its name in \.xlsx\./);
  await expect(ordersCommand(book, { out: xls })).rejects.toThrow(/End its name in \.csv, \.txt or \.xlsx\./);
  await expect(exampleCommand(csv, {})).rejects.toThrow(/End its name in \.xlsx\./);
});

test("a workbook with macros keeps its extension", () => {
  expect(() => checkExtension("out.xlsx", [extensionOfCopy("in.XLSM")])).toThrow(/\.xlsm/i);
  expect(() => checkExtension("out.xlsm", [extensionOfCopy("in.xlsm")])).not.toThrow();
});
