import stringWidth from "string-width";
import type { Shown, View } from "../models/presentation";
import { maxBy, maxOrZero, sum } from "../models/shared/numbers";
import { harmless, showNumber } from "./text";

const GUTTER = "  ";
/** Text is not wrapped more narrowly than this. */
const NARROWEST = 12;

interface TextColumn {
  /** The header first. */
  readonly texts: readonly string[];
  readonly isLabel: boolean;
  /** No number is ever broken. */
  readonly least: number;
  width: number;
}

/** Output to a file or a pipe has no width, unless COLUMNS gives one. */
const terminalWidth = () =>
  (process.stdout.isTTY && process.stdout.columns) || Number(process.env.COLUMNS) || Infinity;

/** Numbers that share a column share their decimals, so that the points line up. */
function alignPoints(cells: readonly Shown[], texts: string[]): string[] {
  const decimals = (text: string) => /\.(\d+)$/.exec(text)?.[1].length ?? 0;
  const numeric = (index: number) => typeof cells[index] === "number" && !texts[index].endsWith("%");
  const most = texts.reduce(
    (sofar, text, index) => (numeric(index) ? Math.max(sofar, decimals(text)) : sofar),
    0,
  );
  return texts.map((text, index) =>
    numeric(index) && decimals(text) < most
      ? text + (decimals(text) ? "" : ".") + "0".repeat(most - decimals(text))
      : text,
  );
}

function columnOf(view: View, index: number): TextColumn {
  const { header, format } = view.columns[index];
  const isLabel = format === "text" || format === "period";
  const cells = view.rows.map((row) => row[index]);
  const shown = cells.map((cell, row) =>
    typeof cell === "number"
      ? showNumber(cell, isLabel ? "text" : (view.rowFormats?.[row] ?? format))
      : harmless(cell),
  );
  const texts = [harmless(header), ...(isLabel || view.rowFormats ? shown : alignPoints(cells, shown))];
  const unbroken = (text: string) =>
    /\d/.test(text) ? stringWidth(text) : Math.min(stringWidth(text), 2 * NARROWEST);
  const width = maxOrZero(texts, stringWidth);
  const words = maxOrZero(texts, (text) => maxOrZero(text.split(" "), unbroken));
  return { texts, isLabel, width, least: Math.min(width, Math.max(words, isLabel ? NARROWEST : 1)) };
}

/** Breaks at spaces, and within a word only if it is too long for any line. */
function wrapped(text: string, width: number): string[] {
  if (stringWidth(text) <= width) return [text];
  const lines = [""];
  for (const word of text.split(" ")) {
    for (const [index, piece] of (stringWidth(word) > width ? [...word] : [word]).entries()) {
      const line = lines[lines.length - 1];
      const joined = line + (line && index === 0 ? " " : "") + piece;
      if (line && stringWidth(joined) > width) lines.push(piece);
      else lines[lines.length - 1] = joined;
    }
  }
  return lines;
}

const widthOf = (columns: readonly TextColumn[], which: "width" | "least") =>
  sum(columns, (column) => GUTTER.length + column[which]);

/** Columns that cannot fit side by side go on in another block, after the same leading labels. */
function blocksOf(columns: readonly TextColumn[], room: number): TextColumn[][] {
  const keys = columns.slice(0, 1);
  while (columns[keys.length]?.isLabel && widthOf(columns.slice(0, keys.length + 1), "least") <= 0.6 * room)
    keys.push(columns[keys.length]);
  const blocks = [[...keys]];
  for (const column of columns.slice(keys.length)) {
    const block = blocks[blocks.length - 1];
    if (block.length > keys.length && widthOf([...block, column], "least") > room)
      blocks.push([...keys, column]);
    else block.push(column);
  }
  return blocks;
}

function blockLines(block: readonly TextColumn[], room: number): string[] {
  const columns = block.map((column) => ({ ...column }));
  while (widthOf(columns, "width") > room) {
    const roomiest = maxBy(columns, ({ width, least }) => width - least);
    if (roomiest.width === roomiest.least) break;
    roomiest.width--;
  }
  const line = (texts: readonly string[]) =>
    columns
      .map(({ width, isLabel }, index) => {
        const spaces = " ".repeat(Math.max(0, width - stringWidth(texts[index])));
        return GUTTER + (isLabel ? texts[index] + spaces : spaces + texts[index]);
      })
      .join("")
      .trimEnd();
  return columns[0].texts.flatMap((_, row) => {
    const cells = columns.map(({ texts, width }) => wrapped(texts[row], width));
    const lines = maxBy(cells, ({ length }) => length).map((_, at) =>
      line(cells.map((cell) => cell[at] ?? "")),
    );
    return row === 0 ? [...lines, line(columns.map(({ width }) => "-".repeat(width)))] : lines;
  });
}

/** The view as a table no wider than `room`. Nothing is left out. */
export function tableText(view: View, room: number): string {
  if (view.rows.length === 0) return `${harmless(view.title)}: none.`;
  const blocks = blocksOf(
    view.columns.map((_, index) => columnOf(view, index)),
    room,
  );
  return `${harmless(view.title)}\n${blocks.map((block) => blockLines(block, room).join("\n")).join("\n\n")}`;
}

export const viewText = (view: View): string => tableText(view, terminalWidth());
