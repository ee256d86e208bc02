import { SaxesParser } from "saxes";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import { NO_SAVED_VALUE, type CellValue } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import type { Cell, Formula, Row } from "./cells";
import { shiftFormula } from "./formulas";
import { crowded } from "./package/refusals";
import { decodeText, localName, parseXml, writeAttributes, type Element } from "./package/xml";

/** What the workbook knows that a sheet's cells depend on. */
export interface SheetContext {
  readonly strings: () => readonly string[];
  readonly date1904: boolean;
  /** The program that wrote the file puts 0 where it has not calculated a formula. */
  readonly zeroIsUncalculated: boolean;
}

type Attributes = Element["attributes"];

const DAY_MILLISECONDS = 86_400_000;

/** Gathers the text of values and strings, without the phonetic guides that East Asian text carries. */
function gatherText(parser: SaxesParser) {
  const gathered = { text: "", take };
  let [inside, phonetic] = [false, false];
  const add = (text: string) => void (inside && (gathered.text += text));
  parser.on("text", add);
  parser.on("cdata", add);
  function take(name: string, open: boolean) {
    if (name === "rPh") phonetic = open;
    inside = open && !phonetic && (name === "t" || name === "v" || name === "f");
  }
  return gathered;
}

export function readStrings(xml: string): string[] {
  const strings: string[] = [];
  const parser = new SaxesParser();
  const gathered = gatherText(parser);
  parser.on("opentag", ({ name }) => gathered.take(localName(name), true));
  parser.on("closetag", ({ name }) => {
    gathered.take(localName(name), false);
    if (localName(name) !== "si") return;
    strings.push(decodeText(gathered.text));
    gathered.text = "";
  });
  parser.write(xml).close();
  return strings;
}

function serialOf(date: string, date1904: boolean): number {
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const zoned = date.includes("T") && !/(Z|[+-]\d\d:\d\d)$/.test(date) ? `${date}Z` : date;
  return (Date.parse(zoned) - epoch) / DAY_MILLISECONDS;
}

function valueOf(
  type: string,
  text: string | undefined,
  calculated: boolean,
  context: SheetContext,
): CellValue {
  if (text !== undefined && (type === "str" || type === "inlineStr")) return decodeText(text) || null;
  if (!text?.trim()) return calculated ? { error: NO_SAVED_VALUE } : null;
  if (type === "e") return { error: text };
  if (type === "b") return text === "1" || text === "true";
  if (type === "s") {
    const shared = context.strings()[Number(text)] as string | undefined;
    if (shared === undefined) throw new Error("a cell refers to text that is missing");
    return shared || null;
  }
  const number = type === "d" ? serialOf(text, context.date1904) : Number(text);
  if (!Number.isFinite(number)) return { error: "#NUM!" };
  return calculated && number === 0 && context.zeroIsUncalculated ? { error: NO_SAVED_VALUE } : number;
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function checked(index: number, count: number): number {
  if (!(Number.isInteger(index) && index >= 0 && index < count))
    throw new Error("a cell lies outside the sheet");
  return index;
}

/** Gives every cell of a shared formula its own text, so that writing one cell cannot orphan the rest. */
function unshare(shared: readonly { row: number; column: number; formula: Formula }[]): void {
  const masters = new Map(
    shared
      .filter(({ formula }) => formula.attributes.ref && formula.text)
      .map(({ row, column, formula }) => [formula.attributes.si, { row, column, text: formula.text }]),
  );
  for (const { row, column, formula } of shared) {
    const master = masters.get(formula.attributes.si);
    if (master) formula.text ||= shiftFormula(master.text, row - master.row, column - master.column);
    formula.attributes = { ...formula.attributes, t: undefined, si: undefined, ref: undefined };
  }
}

/** Counting tags takes a small part of the time and none of the memory that reading the cells does. */
function checkSize(sheet: string, xml: string): void {
  const cellTag = /<(?:[\w.-]+:)?c[\s/>]/g;
  for (let count = 1; cellTag.test(xml); count++) if (count > LIMITS.tableCells) throw crowded(sheet);
}

/** Streams the cells, since a tree of them would take many times the memory. */
export function readRows(sheet: string, xml: string, context: SheetContext): Map<number, Row> {
  checkSize(sheet, xml);
  const rows = new Map<number, Row>();
  const shared: Parameters<typeof unshare>[0][number][] = [];
  const parser = new SaxesParser();
  const gathered = gatherText(parser);
  let [row, column, start, inData] = [-1, -1, 0, false];
  let cells = new Map<number, Cell>();
  let text: string | undefined;
  let formula: Formula | undefined;

  function endCell({ s, t = "n", ...others }: Attributes, empty: boolean) {
    const value = valueOf(t, text, formula !== undefined, context);
    const attributes = (t === "n" ? "" : ` t="${t}"`) + writeAttributes({ ...others, r: undefined });
    const content = empty ? "" : xml.slice(start, xml.lastIndexOf("<", parser.position - 1));
    const isShared = formula?.attributes.t === "shared";
    if (formula && isShared) shared.push({ row, column, formula });
    const markup = isShared ? undefined : `${attributes}>${content}</c>`;
    cells.set(column, { style: Number(s ?? 0), value, formula, markup });
  }

  parser.on("opentag", (tag) => {
    const name = localName(tag.name);
    const attributes: Attributes = tag.attributes;
    if (name === "sheetData") inData = true;
    if (!inData) return;
    gathered.take(name, true);
    if (name === "row") {
      row = checked(attributes.r ? Number(attributes.r) - 1 : row + 1, SHEET_ROWS);
      column = -1;
      cells = rows.get(row)?.cells ?? new Map<number, Cell>();
      rows.set(row, {
        attributes: writeAttributes({ ...attributes, r: undefined, spans: undefined }),
        cells,
      });
    } else if (name === "c") {
      column = checked(attributes.r ? columnOf(attributes.r) : column + 1, SHEET_COLUMNS);
      [start, text, formula] = [parser.position, undefined, undefined];
    }
  });
  parser.on("closetag", ({ name: fullName, attributes, isSelfClosing }) => {
    const name = localName(fullName);
    if (name === "sheetData") inData = false;
    if (!inData) return;
    gathered.take(name, false);
    if (name === "c") return endCell(attributes, isSelfClosing);
    if (name === "f") formula = { text: gathered.text, attributes };
    else if (name === "v" || name === "is") text = gathered.text;
    else return;
    gathered.text = "";
  });
  parser.write(xml).close();
  unshare(shared);
  return rows;
}

/** The sheet without its cells. */
export function readFrame(xml: string): Element {
  const opening = /<([\w.-]+:)?sheetData\s*>/.exec(xml);
  if (!opening) return parseXml(xml);
  const end = xml.lastIndexOf(`</${opening[1] ?? ""}sheetData`);
  return parseXml(end < 0 ? xml : xml.slice(0, opening.index + opening[0].length) + xml.slice(end));
}
