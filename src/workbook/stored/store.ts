import { SHEET_ROWS } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { fingerprint } from "../fingerprint";
import { freeSheetName, requireUnprotected, valueAt } from "../outline";
import type { Block, Edit, Outline, Workbook } from "../workbook";

/**
 * Raise it, and migrate, when the rows or the JSON in them change their meaning. Version 2 adds values typed once
 * for a table and units in assigned headers, which version 1 would pass over. All of version 1 means the same in it,
 * so a sheet of version 1 is migrated by raising its number at the first write.
 */
const FORMAT_VERSION = 2;
const VERSIONS_READ: readonly unknown[] = [1, FORMAT_VERSION];

const NOTES = "Lotwise notes";
const SAVED = "Lotwise saved";
const MARK = "Lotwise store";
const ABOUT = "Lotwise keeps data here. Do not edit this sheet.";
/** A cell holds 32,767 characters. */
const PART_LENGTH = 30_000;
const TEXT_COLUMN = 4;
/** The rows at which a value may start. More make a clash rarer, and each look at the store slower. */
const STARTING_ROWS = 2000;
const REVISION_FRACTIONS = 100_000;

interface Row {
  readonly sheet: string;
  readonly row: number;
  /** Also of a value that was never finished. */
  readonly key: string;
}

interface Entry {
  readonly revision: number;
  /** The row of each part, in order. */
  readonly rows: readonly Row[];
}

function areaOf({ sheet, row }: Pick<Row, "sheet" | "row">): Area {
  return { sheet, row, column: 0, rows: 1, columns: TEXT_COLUMN + 1 };
}

/**
 * The sheets of a store without their texts. There are several if co-authors each made one, and Excel renamed some. A
 * sheet of the user's that has such a name is not among them.
 */
async function indexesOf(
  workbook: Workbook,
  { sheets }: Outline,
  names: readonly string[],
): Promise<Block[]> {
  const candidates = sheets
    .filter((sheet) => names.some((name) => sheet.name.startsWith(name)))
    .map((sheet) => ({ sheet: sheet.name, row: 0, column: 0, rows: SHEET_ROWS, columns: TEXT_COLUMN }));
  const blocks = candidates.length > 0 ? await workbook.read(candidates) : [];
  return blocks.filter((block) => valueAt(block, 0, 0) === MARK);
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
 *
 * Co-authors plan their writes without seeing each other's, and Excel merges them cell by cell. So a value's first
 * row and the fraction of its revision come from a hash of the value, and not from the next that is free.
 */
export class Store {
  private readonly entries = new Map<string, Entry>();
  private used: Row[] = [];
  private latestRevision = 0;
  /** The sheet that takes new values. */
  private readonly sheet: string;
  /** What the first write must do to that sheet. */
  private readonly preparation: Edit[];

  private constructor(
    private readonly workbook: Workbook,
    private readonly outline: Outline,
    name: string,
    indexes: readonly Block[],
  ) {
    const first = indexes.at(0);
    const sheet = (this.sheet = first?.origin.sheet ?? freeSheetName(outline, name));
    const mark: Edit = {
      kind: "write",
      at: areaOf({ sheet, row: 0 }),
      cells: [[MARK, FORMAT_VERSION, ABOUT]],
    };
    if (first) this.preparation = valueAt(first, 0, 1) === FORMAT_VERSION ? [] : [mark];
    else this.preparation = [{ kind: "add sheet", sheet, hidden: true }, mark];
    for (const index of indexes) this.readIndex(index);
  }

  static async open(workbook: Workbook, outline: Outline, name: string): Promise<Store> {
    return new Store(workbook, outline, name, await indexesOf(workbook, outline, [name]));
  }

  keys(): string[] {
    return [...this.entries]
      .sort(([, a], [, b]) => a.revision - b.revision)
      .map(([key]) => JSON.parse(key) as string);
  }

  async get<Value>(key: string): Promise<Value | undefined> {
    const rows = this.entries.get(encode(key))?.rows;
    if (!rows) return undefined;
    const blocks = await this.workbook.read(
      rows.map((row) => ({ ...areaOf(row), column: TEXT_COLUMN, columns: 1 })),
    );
    try {
      return JSON.parse(blocks.map(({ cells }) => (cells[0][0] as string).slice(1, -1)).join("")) as Value;
    } catch {
      throw new Refusal(
        `The hidden sheet "${rows[0].sheet}" is damaged from row ${rows[0].row + 1}. Undo the change to it, or delete those rows.`,
      );
    }
  }

  put(name: string, value: unknown): Edit[] {
    const { sheet } = this;
    requireUnprotected(this.outline, sheet);
    const [key, text] = [encode(name), encode(value)];
    const hash = parseInt(fingerprint([key, text]).slice(0, 12), 16);
    const revision = Math.floor(this.latestRevision) + 1 + (hash % REVISION_FRACTIONS) / REVISION_FRACTIONS;
    const count = Math.ceil(text.length / PART_LENGTH);
    const taken = new Set(this.used.filter((each) => each.sheet === sheet).map(({ row }) => row));
    const rows: Row[] = [];
    for (let row = 1 + (Math.floor(hash / REVISION_FRACTIONS) % STARTING_ROWS); rows.length < count; row++)
      if (!taken.has(row)) rows.push({ sheet, row, key });

    const writes = rows.map((row, part): Edit => {
      const piece = `|${text.slice(part * PART_LENGTH, (part + 1) * PART_LENGTH)}|`;
      return { kind: "write", at: areaOf(row), cells: [[key, revision, part + 1, count, piece]] };
    });
    const clears = this.remove(name);
    this.used.push(...rows);
    this.entries.set(key, { revision, rows });
    this.latestRevision = revision;
    return [...this.preparation.splice(0), ...writes, ...clears];
  }

  remove(name: string): Edit[] {
    const key = encode(name);
    const rows = this.used.filter((row) => row.key === key);
    for (const { sheet } of rows) requireUnprotected(this.outline, sheet);
    this.entries.delete(key);
    this.used = this.used.filter((row) => row.key !== key);
    return rows.map((row) => ({ kind: "clear", area: areaOf(row) }));
  }

  private readIndex(index: Block): void {
    const { sheet } = index.origin;
    const version = valueAt(index, 0, 1);
    if (!VERSIONS_READ.includes(version)) {
      throw new Refusal(
        `The hidden sheet "${sheet}" is in format version ${JSON.stringify(version)}, and this Lotwise ` +
          `reads up to version ${FORMAT_VERSION}. It was left as it is. Update Lotwise to use it.`,
      );
    }
    const partsByRevision = new Map<string, Row[]>();
    for (const [row, [key, revision, part, count]] of index.cells.entries()) {
      if (row === 0 || key === null) continue;
      const place = { sheet, row, key: String(key) };
      this.used.push(place);
      if (typeof key !== "string" || typeof revision !== "number" || typeof part !== "number") continue;
      this.latestRevision = Math.max(this.latestRevision, revision);
      const rows = partsByRevision.get(key + revision) ?? [];
      partsByRevision.set(key + revision, rows);
      rows[part - 1] = place;
      const whole = rows.length === count && !(rows as unknown[]).includes(undefined);
      if (whole && revision > (this.entries.get(key)?.revision ?? 0))
        this.entries.set(key, { revision, rows });
    }
  }
}

/** The record of result sheets, and what the user told the pane. */
export const openNotes = (workbook: Workbook, outline: Outline) => Store.open(workbook, outline, NOTES);

export const openSaved = (workbook: Workbook, outline: Outline) => Store.open(workbook, outline, SAVED);

/** The stores' sheets that are not hidden yet. */
export async function storesInView(workbook: Workbook, outline: Outline): Promise<string[]> {
  const inView = { ...outline, sheets: outline.sheets.filter(({ hidden }) => !hidden) };
  return (await indexesOf(workbook, inView, [NOTES, SAVED])).map(({ origin }) => origin.sheet);
}
