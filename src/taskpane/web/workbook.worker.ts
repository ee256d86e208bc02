import { expose, transfer } from "comlink";
import { wholeSheet } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import type { Edit, ReadOptions } from "../../workbook/workbook";
import { emptyXlsx, openXlsx } from "../../workbook/xlsx";
import { tooLarge } from "../../workbook/xlsx/package/refusals";
import { carryRefusals } from "./refusals";

let workbook = emptyXlsx();

const service = {
  async open(file: File) {
    if (file.size > LIMITS.fileBytes) throw tooLarge(file.name, "file", file.size, LIMITS.fileBytes);
    workbook = await openXlsx(new Uint8Array(await file.arrayBuffer()), file.name);
  },
  outline: () => workbook.outline(),
  read: (areas: readonly Area[], options?: ReadOptions) => workbook.read(areas, options),
  apply: (edits: readonly Edit[]) => workbook.apply(edits),
  async extent(sheet: string) {
    const [{ origin, cells }] = await workbook.read([wholeSheet(sheet)]);
    return { rows: origin.row + cells.length, columns: origin.column + (cells.at(0)?.length ?? 0) };
  },
  async hasFormulas() {
    const { sheets } = await workbook.outline();
    const blocks = await workbook.read(
      sheets.map(({ name }) => wholeSheet(name)),
      { formulas: true },
    );
    return blocks.some(({ formulas }) => formulas?.some((row) => row.some((formula) => formula !== null)));
  },
  async save() {
    const bytes = await workbook.save();
    return transfer(bytes, [bytes.buffer]);
  },
};

export type WorkbookService = typeof service;

carryRefusals();
expose(service);
