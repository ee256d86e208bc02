import { expose, transfer } from "comlink";
import { wholeSheet } from "../../tables/address";
import type { Area, Position } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import type { Edit, ReadOptions, Written } from "../../workbook/workbook";
import { emptyXlsx, openXlsx } from "../../workbook/xlsx";
import { tooLarge } from "../../workbook/xlsx/package/refusals";
import { rowsInParts, type Rows } from "./parts";
import { carryRefusals } from "./refusals";
import { Typing } from "./typing";

let workbook = emptyXlsx();
let typing = new Typing(workbook);
const waiting = new Map<number, Rows>();
let lastTicket = 0;

const service = {
  async open(file: File) {
    if (file.size > LIMITS.fileBytes) throw tooLarge(file.name, "file", file.size, LIMITS.fileBytes);
    workbook = await openXlsx(new Uint8Array(await file.arrayBuffer()), file.name);
    typing = new Typing(workbook);
  },
  outline: () => workbook.outline(),
  /** Each block with its first rows, and the tickets for the rest. */
  async read(areas: readonly Area[], options?: ReadOptions) {
    return (await workbook.read(areas, options)).map((whole) => {
      const [first, ...rest] = rowsInParts(typing.withoutOutdated(whole));
      return {
        block: { ...whole, ...first },
        tickets: rest.map((part) => (waiting.set(++lastTicket, part), lastTicket)),
      };
    });
  },
  collect(ticket: number) {
    const part = waiting.get(ticket) ?? { cells: [] };
    waiting.delete(ticket);
    return part;
  },
  apply: (edits: readonly Edit[]) => workbook.apply(edits),
  async extent(sheet: string) {
    const [{ origin, cells }] = await workbook.read([wholeSheet(sheet)]);
    return { rows: origin.row + cells.length, columns: origin.column + (cells.at(0)?.length ?? 0) };
  },
  type: (at: Position, cells: readonly (readonly Written[])[]) => typing.type(at, cells),
  async save() {
    const bytes = await workbook.save();
    return transfer(bytes, [bytes.buffer]);
  },
};

export type WorkbookWorker = typeof service;

carryRefusals();
expose(service);
