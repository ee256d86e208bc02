import { columnLetters } from "../../tables/address";
import { isError, NO_SAVED_VALUE, type CellValue } from "../../tables/grid";
import type { Content } from "../workbook";
import { storedFormula } from "./formulas";
import { encodeText, escapeXml, writeAttributes, type Element } from "./package/xml";

export interface Formula {
  /** As the file holds it, without `=`. */
  text: string;
  /** Those of `<f>`, which mark array and shared formulas. */
  attributes: Element["attributes"];
}

export interface Cell {
  /** An index into the workbook's cell formats. */
  readonly style: number;
  readonly value: CellValue;
  readonly formula?: Formula;
  /** The file's markup after the address and the style, so that a cell that we did not write is saved as it was. */
  readonly markup?: string;
}

export interface Row {
  /** Markup for its height, outline level and so on. */
  attributes: string;
  readonly cells: Map<number, Cell>;
}

/** The errors that a file may hold. Excel itself saves newer ones, such as `#SPILL!`, as `#VALUE!`. */
const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

export const isBlank = (cell: Cell): boolean => cell.value === null && !cell.formula;

export function cellOf(written: Content, before: Cell | undefined): Cell {
  const style = before?.style ?? 0;
  if (typeof written !== "object" || written === null || !("formula" in written)) {
    return { style, value: written === "" ? null : written };
  }
  const text = storedFormula(written.formula);
  const value = written.value === undefined ? { error: NO_SAVED_VALUE } : (written.value ?? "");
  // An array formula that is written back must stay one.
  const attributes = before?.formula?.text === text ? before.formula.attributes : {};
  return { style, value, formula: { text, attributes } };
}

function contentMarkup({ value, formula }: Cell): string {
  const start = formula ? `><f${writeAttributes(formula.attributes)}>${escapeXml(formula.text)}</f>` : ">";
  const typed = (type: string, text: string | number) =>
    `${type && ` t="${type}"`}${start}<v>${text}</v></c>`;
  if (value === null || (formula && isError(value) && value.error === NO_SAVED_VALUE)) return `${start}</c>`;
  if (isError(value)) return typed("e", STORED_ERRORS.includes(value.error) ? value.error : "#VALUE!");
  if (typeof value === "number") return Number.isFinite(value) ? typed("", value) : typed("e", "#NUM!");
  if (typeof value === "boolean") return typed("b", Number(value));
  const text = escapeXml(encodeText(value));
  return formula ? typed("str", text) : ` t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

const inOrder = <Item>(items: ReadonlyMap<number, Item>) => [...items].sort(([a], [b]) => a - b);

export function rowsMarkup(rows: ReadonlyMap<number, Row>): string {
  const lines = inOrder(rows).map(([row, { attributes, cells }]) => {
    const written = inOrder(cells).map(([column, cell]) => {
      const style = cell.style ? ` s="${cell.style}"` : "";
      return `<c r="${columnLetters(column)}${row + 1}"${style}${cell.markup ?? contentMarkup(cell)}`;
    });
    return `<row r="${row + 1}"${attributes}>${written.join("")}</row>`;
  });
  return lines.join("");
}
