import { SHEET_ROWS } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { freeSheetName, requireUnprotected, valueAt } from "../outline";
import type { Block, Edit, Outline, Workbook } from "../workbook";

/** Raise it, and migrate, when the rows or the JSON in them change their meaning. */
const FORMAT_VERSION = 1;

const MARK = "Lotwise store";
const ABOUT = "Lotwise keeps data here. Do not edit this sheet.";
/** A cell holds 32,767 characters. */
const PART_LENGTH = 30_000;
const TEXT_COLUMN = 4;

interface Entry {
  readonly revision: number;
  /** The row of each part, in order. */
  readonly rows: readonly number[];
}

/** Plain ASCII without `_x`, which a file would read as an escape. */
function encode(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]|_(?=x)/g, escape);
}

/**
 * JSON values on a hidden sheet, which travels with the file. Row 1 is the mark and the format version. Each other
 * row is a key, a revision, a part's number, the count of parts, and that part of the text between two bars.
 *
 * A new value is written to free rows before the old one is cleared, so a failed write loses nothing. The edits
 * that a store returns must be applied in order.
 */
export class Store {
  private readonly entries = new Map<string, Entry>();
  /** The key on each row in use, also of values that were never finished. */
  private readonly keyOfRow = new Map<number, string>();
  private latestRevision = 0;

  private constructor(
    private readonly workbook: Workbook,
    private readonly outline: Outline,
    private readonly sheet: string,
    private exists: boolean,
  ) {}

  /** A sheet of the user's that has the same name is left alone. */
  static async open(workbook: Workbook, outline: Outline, name: string): Promise<Store> {
    const candidates = outline.sheets
      .filter((sheet) => sheet.name.replace(/ \d+$/, "") === name)
      .map((sheet) => ({ sheet: sheet.name, row: 0, column: 0, rows: SHEET_ROWS, columns: TEXT_COLUMN }));
    const blocks = candidates.length > 0 ? await workbook.read(candidates) : [];
    const index = blocks.find((block) => valueAt(block, 0, 0) === MARK);
    if (!index) return new Store(workbook, outline, freeSheetName(outline, name), false);

    const version = valueAt(index, 0, 1);
    if (version !== FORMAT_VERSION) {
      throw new Refusal(
        `The hidden sheet "${index.origin.sheet}" is in format version ${JSON.stringify(version)}, and this Lotwise ` +
          `reads version ${FORMAT_VERSION}. It was left as it is. Update Lotwise to use it.`,
      );
    }
    const store = new Store(workbook, outline, index.origin.sheet, true);
    store.readIndex(index);
    return store;
  }

  keys(): string[] {
    return [...this.entries]
      .sort(([, a], [, b]) => a.revision - b.revision)
      .map(([key]) => JSON.parse(key) as string);
  }

  async get<Value>(key: string): Promise<Value | undefined> {
    const entry = this.entries.get(encode(key));
    if (!entry) return undefined;
    const blocks = await this.workbook.read(
      entry.rows.map((row) => ({ ...this.areaOf(row), column: TEXT_COLUMN, columns: 1 })),
    );
    try {
      return JSON.parse(blocks.map(({ cells }) => (cells[0][0] as string).slice(1, -1)).join("")) as Value;
    } catch {
      throw new Refusal(
        `The hidden sheet "${this.sheet}" is damaged from row ${entry.rows[0] + 1}. Undo the change to it, or delete those rows.`,
      );
    }
  }

  put(name: string, value: unknown): Edit[] {
    const key = encode(name);
    const text = encode(value);
    const old = this.rowsOf(key);
    const revision = ++this.latestRevision;
    const count = Math.ceil(text.length / PART_LENGTH);
    const rows: number[] = [];
    for (let row = 1; rows.length < count; row++) if (!this.keyOfRow.has(row)) rows.push(row);

    const writes = rows.map((row, part): Edit => {
      this.keyOfRow.set(row, key);
      const piece = `|${text.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH)}|`;
      return { kind: "write", at: this.areaOf(row), cells: [[key, revision, part + 1, count, piece]] };
    });
    this.entries.set(key, { revision, rows });
    return [...this.create(), ...writes, ...this.clear(old)];
  }

  remove(name: string): Edit[] {
    const key = encode(name);
    this.entries.delete(key);
    return this.clear(this.rowsOf(key));
  }

  private create(): Edit[] {
    if (this.exists) return [];
    this.exists = true;
    return [
      { kind: "add sheet", sheet: this.sheet, hidden: true },
      { kind: "write", at: this.areaOf(0), cells: [[MARK, FORMAT_VERSION, ABOUT]] },
    ];
  }

  private clear(rows: readonly number[]): Edit[] {
    requireUnprotected(this.outline, this.sheet);
    for (const row of rows) this.keyOfRow.delete(row);
    return rows.map((row) => ({ kind: "clear", area: this.areaOf(row) }));
  }

  private rowsOf(key: string): number[] {
    return [...this.keyOfRow].filter(([, owner]) => owner === key).map(([row]) => row);
  }

  private areaOf(row: number): Area {
    return { sheet: this.sheet, row, column: 0, rows: 1, columns: TEXT_COLUMN + 1 };
  }

  private readIndex(index: Block): void {
    const partsByRevision = new Map<string, number[]>();
    for (const [row, [key, revision, part, count]] of index.cells.entries()) {
      if (row === 0 || key === null) continue;
      this.keyOfRow.set(row, String(key));
      if (typeof key !== "string" || typeof revision !== "number" || typeof part !== "number") continue;
      this.latestRevision = Math.max(this.latestRevision, revision);
      const rows = partsByRevision.get(key + revision) ?? [];
      partsByRevision.set(key + revision, rows);
      rows[part - 1] = row;
      const whole = rows.length === count && !(rows as unknown[]).includes(undefined);
      if (whole && revision > (this.entries.get(key)?.revision ?? 0))
        this.entries.set(key, { revision, rows });
    }
  }
}

/** Small values: the record of result sheets, and assigned headers. */
export const openNotes = (workbook: Workbook, outline: Outline) =>
  Store.open(workbook, outline, "Lotwise notes");
