import { readFileSync } from "node:fs";
import { wholeSheet } from "../../../src/tables/address";
import { emptyXlsx, openXlsx } from "../../../src/workbook/xlsx";

/** An .xlsx file with each table at A1 of a sheet with its name. */
export async function workbookOf(tables) {
  const workbook = emptyXlsx();
  await workbook.apply(
    Object.entries(tables).flatMap(([sheet, cells]) => [
      { kind: "add sheet", sheet },
      { kind: "write", at: { sheet, row: 0, column: 0 }, cells },
    ]),
  );
  return Buffer.from(await workbook.save());
}

/** The cells of each sheet of a downloaded file, by sheet name. */
export async function sheetsOf(download) {
  const workbook = await openXlsx(
    new Uint8Array(readFileSync(await download.path())),
    download.suggestedFilename(),
  );
  const { sheets } = await workbook.outline();
  const blocks = await workbook.read(sheets.map(({ name }) => wholeSheet(name)));
  return new Map(sheets.map(({ name }, index) => [name, blocks[index].cells]));
}
