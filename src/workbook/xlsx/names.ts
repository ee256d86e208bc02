import { formatAddress, parseAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import type { NameInfo } from "../workbook";
import { sameText, type Book } from "./book";
import { excelTables, resizeTable } from "./excel-tables";
import type { Sheet } from "./sheet";
import { children, element, remove, textOf, type Element } from "./package/xml";

const definedNames = (book: Book) => children(book.view("definedNames"), "definedName");
const nameOf = (entry: Element) => entry.attributes.name ?? "";

export function listNames(book: Book): NameInfo[] {
  const tables = excelTables(book);
  const areaOf = (formula: string): Area | undefined => {
    const whole = /^(.+)\[#All\]$/i.exec(formula)?.[1];
    if (whole) return tables.find((table) => sameText(table.name, whole))?.area;
    const area = parseAddress(formula);
    const sheet = area && book.find(area.sheet);
    return sheet && { ...area, sheet: sheet.name };
  };
  const names = definedNames(book)
    .filter((entry) => !nameOf(entry).startsWith("_xl"))
    .map((entry): NameInfo => {
      const scope = book.sheets.at(Number(entry.attributes.localSheetId ?? Infinity))?.name;
      const area = areaOf(textOf(entry));
      const formula = `=${textOf(entry)}`;
      return { name: nameOf(entry), kind: "name", ...(scope && { scope }), ...(area && { area }), formula };
    });
  return [
    ...names,
    ...tables.map(({ name, area, totals }): NameInfo => ({
      name,
      kind: "table",
      area,
      ...(totals && { totals }),
      formula: `=${formatAddress(area, true)}`,
    })),
  ];
}

/** The workbook's name, or else a sheet's. */
function findName(book: Book, name: string): Element | undefined {
  const matches = definedNames(book).filter((entry) => sameText(nameOf(entry), name));
  return matches.find(({ attributes }) => attributes.localSheetId === undefined) ?? matches.at(0);
}

export function defineName(book: Book, name: string, area: Area): void {
  const table = excelTables(book).find((candidate) => sameText(candidate.name, name));
  if (table) return resizeTable(book, table, area);
  const address = formatAddress({ ...area, sheet: book.sheet(area.sheet).name }, true);
  const list = book.edit("definedNames");
  const entry = findName(book, name);
  if (entry) entry.children = [address];
  else list.children.push(element("definedName", { name }, [address]));
}

function removeNames(book: Book, unwanted: (entry: Element) => boolean): void {
  const list = book.edit("definedNames");
  remove(list, unwanted);
  // The schema allows no empty list.
  if (definedNames(book).length === 0) remove(book.parts.edit(book.path), (node) => node === list);
}

export function deleteName(book: Book, name: string): void {
  const entry = findName(book, name);
  if (entry) removeNames(book, (node) => node === entry);
}

/** Sets one of the names that Excel keeps for a sheet, such as `Print_Area`, or removes it. */
export function setBuiltInName(book: Book, sheet: Sheet, builtIn: string, formula?: string): void {
  const [name, localSheetId] = [`_xlnm.${builtIn}`, String(book.sheets.indexOf(sheet))];
  removeNames(book, (entry) => nameOf(entry) === name && entry.attributes.localSheetId === localSheetId);
  if (formula)
    book.edit("definedNames").children.push(element("definedName", { name, localSheetId }, [formula]));
}

/** As in Excel, the sheet's own names go, and names that refer to it break. */
export function forgetSheet(book: Book, name: string, index: number): void {
  removeNames(book, ({ attributes }) => attributes.localSheetId === String(index));
  for (const entry of definedNames(book)) {
    const scope = Number(entry.attributes.localSheetId);
    if (scope > index) entry.attributes.localSheetId = String(scope - 1);
    const area = parseAddress(textOf(entry));
    if (area && sameText(area.sheet, name)) entry.children = ["#REF!"];
  }
}
