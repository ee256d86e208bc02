import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { LIMITS } from "../../src/tables/limits";
import { Refusal } from "../../src/tables/message";
import { openXlsx } from "../../src/workbook/xlsx";
import { area, blockAt, fileOf, opened, relationships, worksheet } from "./support";
import { assertProperty } from "../support/seeds";

const file = { sheets: { Data: worksheet('<row r="1"><c r="A1"><v>12345</v></c></row>') } };
const zipOf = (name, text) => zipSync({ [name]: strToU8(text) });
const readAll = async (bytes) => (await blockAt(await openXlsx(bytes, "book.xlsx"), "Data!A:Z")).cells;

function compoundFile(stream) {
  const bytes = Buffer.alloc(1536);
  bytes.write("d0cf11e0a1b11ae1", "hex");
  bytes.write(stream, 1152, "utf16le");
  return bytes;
}

/** Changes the unpacked size that the archive states for the sheet. */
function withStatedSize(size) {
  const bytes = Buffer.from(fileOf(file));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
  return bytes;
}

test.each([
  ["an empty file", new Uint8Array(), /is empty/],
  ["an .xls file", compoundFile("Workbook"), /old \.xls format.*save it as/],
  ["an encrypted file", compoundFile("EncryptedPackage"), /encrypted.*remove the password/],
  ["a .csv file", strToU8("PK,Price\n1,2\n"), /\.csv.*save it as/],
  ["an .ods file", zipOf("content.xml", "<a/>"), /OpenDocument/],
  ["an .xlsb file", zipOf("_rels/.rels", relationships(["officeDocument", "xl/workbook.bin"])), /\.xlsb/],
  ["another archive", zipOf("notes.txt", "hello"), /not a workbook/],
  ["a cut file", fileOf(file).subarray(0, 700), /damaged.*repair/],
  ["broken XML", fileOf({ sheets: { Data: worksheet("<row><c></row>") } }), /damaged.*sheet1\.xml/],
  ["a cell off the sheet", fileOf({ sheets: { Data: worksheet('<row r="2000000"/>') } }), /damaged/],
  ["a file past the limit", new Uint8Array(LIMITS.fileBytes + 1), /limit on file size is 100 MB/],
  [
    "a file that unpacks past the limit",
    withStatedSize(LIMITS.unpackedBytes),
    /limit on unpacked size is 500 MB/,
  ],
  ["a part that understates its size", withStatedSize(10), /larger than it says/],
])("refuses %s", async (_, bytes, advice) => {
  const refusal = await readAll(bytes).catch((thrown) => thrown);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toMatch(advice);
});

test("notices a changed digit", async () => {
  const bytes = Buffer.from(fileOf(file, { level: 0 }));
  bytes.write("9", bytes.indexOf("12345"));
  await expect(readAll(bytes)).rejects.toThrow(/checksum/);
});

test("a damaged byte gives the same cells or a refusal", async () => {
  const sound = fileOf(file);
  const property = fc.asyncProperty(
    fc.nat(sound.length - 1),
    fc.integer({ min: 1, max: 255 }),
    async (at, flip) => {
      const bytes = sound.slice();
      bytes[at] ^= flip;
      const outcome = await readAll(bytes).catch((thrown) => thrown);
      if (!(outcome instanceof Refusal)) expect(outcome).toEqual([[12345]]);
    },
  );
  await assertProperty(property, { seed: 1, numRuns: 500 });
});

test("changes nothing that is protected", async () => {
  const workbook = await opened({
    sheets: { Data: worksheet("", '<sheetProtection sheet="true"/>') },
    before: '<workbookProtection lockStructure="1"/>',
  });
  await expect(workbook.apply([{ kind: "write", at: area("Data!A1"), cells: [[1]] }])).rejects.toThrow(
    /Unprotect/,
  );
  await expect(workbook.apply([{ kind: "add sheet", sheet: "New" }])).rejects.toThrow(/Protect Workbook/);
});

test.each([
  [{ kind: "add sheet", sheet: "DATA" }, /already has a sheet/],
  [{ kind: "add sheet", sheet: "a/b" }, /cannot name a sheet/],
  [{ kind: "write", at: area("Data!A1048576"), cells: [[1], [2]] }, /does not fit/],
  [{ kind: "write", at: area("Data!B2"), cells: [["x".repeat(32_768)]] }, /Data!B2 can hold 32,767/],
  [{ kind: "clear", area: area("Missing!A1") }, /no sheet called "Missing"/],
])("refuses an edit that Excel could not open (%#)", async (edit, advice) => {
  await expect((await opened(file)).apply([edit])).rejects.toThrow(advice);
});
