import { formatAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import { figure, Refusal } from "../../tables/message";
import { withSerialDates } from "../dates";
import type { Block, Content, Edit, Outline, ReadOptions, Workbook } from "../workbook";
import { readArchive } from "./package/archive";
import { Book } from "./book";
import type { Cell } from "./cells";
import { replaceCharts } from "./drawing";
import { excelTables, matchColumnsToHeaders } from "./excel-tables";
import { shownFormula } from "./formulas";
import { defineName, deleteName, forgetSheet, listNames } from "./names";
import { freezeRows, setUpPrint } from "./page";
import { Parts } from "./package/parts";
import { otherFormat } from "./package/refusals";
import { Styles } from "./styles";
import { removeValidations, validate } from "./validation";
import { element, localName, NAMESPACE } from "./package/xml";

/** An .xlsx file in memory. Saving rewrites only the parts that were edited. */
export interface XlsxWorkbook extends Workbook {
  save(): Promise<Uint8Array>;
}

/** A row like the one above becomes that row, which then is stored, and copied between threads, only once. */
function sharingRepeats(rows: string[][]): string[][] {
  rows.forEach((row, index) => {
    if (index > 0 && row.every((each, column) => each === rows[index - 1][column]))
      rows[index] = rows[index - 1];
  });
  return rows;
}

class FileWorkbook implements XlsxWorkbook {
  private readonly book: Book;
  private readonly styles: Styles;

  constructor(parts: Parts, path: string) {
    this.book = new Book(parts, path);
    this.styles = new Styles(parts, path);
  }

  async outline(): Promise<Outline> {
    return { sheets: this.book.describeSheets(), names: listNames(this.book) };
  }

  async read(areas: readonly Area[], options: ReadOptions = {}): Promise<Block[]> {
    return areas.map((area) => this.readArea(area, options));
  }

  private readArea(area: Area, options: ReadOptions): Block {
    const sheet = this.book.sheet(area.sheet);
    const { rows, columns, ...origin } = sheet.used(area) ?? { ...area, rows: 0, columns: 0 };
    if (rows * columns > LIMITS.tableCells) {
      throw new Refusal(
        `${formatAddress({ ...origin, rows, columns })} spans ${figure(rows * columns)} cells, and the limit for ` +
          `one table is ${figure(LIMITS.tableCells)} cells. Delete stray cells far from the data, or name a smaller range.`,
      );
    }
    const grid = <Item>(pick: (cell: Cell | undefined) => Item) =>
      Array.from({ length: rows }, (_, down) =>
        Array.from({ length: columns }, (_, across) =>
          pick(sheet.cell(origin.row + down, origin.column + across)),
        ),
      );
    const formats = options.formats && this.styles.numberFormats();
    return {
      origin,
      cells: grid((cell) => cell?.value ?? null),
      date1904: this.book.context.date1904,
      ...(formats && { formats: sharingRepeats(grid((cell) => formats[cell?.style ?? 0] ?? "General")) }),
      ...(formats && sheet.hiddenIn({ ...origin, rows, columns })),
      ...(formats && sheet.marksIn({ ...origin, rows, columns }, this.styles.struckFormats())),
      ...(options.spills && { spills: sheet.spills({ ...origin, rows, columns }) }),
      ...(options.formulas && {
        formulas: grid((cell) => (cell?.formula?.text ? shownFormula(cell.formula.text) : null)),
      }),
    };
  }

  async apply(edits: readonly Edit[]): Promise<void> {
    const { parts, path } = this.book;
    if (parts.view(path).attributes.xmlns !== NAMESPACE.sheet) {
      throw otherFormat(parts.fileName, "a Strict Open XML file, which Lotwise reads but cannot change");
    }
    if (edits.some(({ kind }) => kind === "write" || kind === "clear" || kind === "delete sheet")) {
      this.book.askForRecalculation();
    }
    for (const edit of withSerialDates(edits, this.book.context.date1904)) this.make(edit);
  }

  private make(edit: Edit<Content>): void {
    const { book } = this;
    switch (edit.kind) {
      case "add sheet":
        return book.addSheet(edit.sheet, edit.hidden);
      case "delete sheet": {
        const sheet = book.sheet(edit.sheet);
        const index = book.sheets.indexOf(sheet);
        book.deleteSheet(sheet);
        return forgetSheet(book, sheet.name, index);
      }
      case "clear":
        removeValidations(book.writable(edit.area.sheet), edit.area);
        return book.writable(edit.area.sheet).clear(edit.area);
      case "write":
        return book.writable(edit.at.sheet).write(edit.at, edit.cells);
      case "style": {
        const sheet = book.writable(edit.area.sheet);
        if (edit.style.wrap) sheet.wrapped.push(edit.area);
        return sheet.restyle(edit.area, this.styles.restyler(edit.style));
      }
      case "widths":
        return book.writable(edit.sheet).setWidths(edit.widths);
      case "name":
        return defineName(book, edit.name, edit.area);
      case "delete name":
        return deleteName(book, edit.name);
      case "charts":
        return replaceCharts(book.parts, book.writable(edit.sheet), edit.charts);
      case "validate":
        return validate(book.writable(edit.area.sheet), edit);
      case "print":
        return setUpPrint(book, edit);
      case "freeze":
        return freezeRows(book.sheet(edit.sheet), edit.rows);
      case "select":
        return book.select(edit.area);
    }
  }

  async save(): Promise<Uint8Array> {
    for (const table of excelTables(this.book))
      if (table.sheet.changed) matchColumnsToHeaders(this.book, table);
    this.book.flush();
    return this.book.parts.save();
  }
}

/** Rejects with a Refusal that says what to do when the bytes are not a sound .xlsx file within the limits. */
export async function openXlsx(bytes: Uint8Array, fileName: string): Promise<XlsxWorkbook> {
  const parts = new Parts(fileName, readArchive(bytes, fileName));
  const path = parts.links("", "officeDocument").at(0)?.path;
  if (parts.has("content.xml") && !path) throw otherFormat(fileName, "an OpenDocument file");
  if (path?.endsWith(".bin")) throw otherFormat(fileName, "a binary workbook (.xlsb)");
  if (!path || localName(parts.view(path).name) !== "workbook")
    throw otherFormat(fileName, "damaged or not a workbook");
  return new FileWorkbook(parts, path);
}

/** A workbook with no sheets. */
export function emptyXlsx(): XlsxWorkbook {
  const parts = Parts.empty();
  const root = element("workbook", { xmlns: NAMESPACE.sheet }, [element("sheets")]);
  return new FileWorkbook(parts, parts.add("", "officeDocument", root).path);
}
