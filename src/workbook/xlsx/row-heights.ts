import type { Row } from "./cells";

const LINE_POINTS = 15;
const TALLEST_POINTS = 409;
/** A column's width counts digits, and bold letters are wider. */
const LETTERS_PER_DIGIT = 0.85;

/** Sets the height that a row has until Excel fits it again. One that the user chose stays. */
export function setHeight(row: Row, lines?: number): void {
  if (/ customHeight="(1|true)"/.test(row.attributes)) return;
  const height = lines === undefined ? "" : ` ht="${Math.min(lines * LINE_POINTS, TALLEST_POINTS)}"`;
  row.attributes = row.attributes.replace(/ ht="[^"]*"/, "") + height;
}

/** An estimate, since LibreOffice does not always fit a row to wrapped text when it opens a file. */
export function linesOf(text: string, width: number): number {
  const letters = Math.max(1, Math.floor(width * LETTERS_PER_DIGIT));
  return text.match(new RegExp(String.raw`\S.{0,${letters - 1}}(?!\S)|\S+`, "g"))?.length ?? 1;
}
