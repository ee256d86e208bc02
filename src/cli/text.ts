import stringWidth from "string-width";
import type { Format, Shown, View } from "../models/presentation";
import { describeMessage, figure, type Message } from "../tables/message";

/** Controls, and the marks that reverse the direction of text. Either could make a terminal show something else. */
const HARMFUL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const escaped = (mark: string) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;

export const harmless = (text: string): string => text.replace(/\r?\n|\t/g, " ").replace(HARMFUL, escaped);

/** JSON leaves some controls bare. Escaping them keeps the value. */
export const jsonText = (value: unknown): string => JSON.stringify(value).replace(HARMFUL, escaped);

export function showNumber(value: number, format: Format): string {
  if (format === "text") return String(value);
  if (format === "percent") return `${figure(value * 100)}%`;
  const text = figure(value, format === "precise" ? 4 : 2);
  return format === "money" ? text.replace(/\.\d$/, "$&0") : text;
}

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

function columnLines(view: View, index: number): string[] {
  const { header, format } = view.columns[index];
  const cells = view.rows.map((row) => row[index]);
  const shown = cells.map((cell, row) =>
    typeof cell === "number" ? showNumber(cell, view.rowFormats?.[row] ?? format) : harmless(cell),
  );
  const texts = [
    harmless(header),
    ...(format === "text" || view.rowFormats ? shown : alignPoints(cells, shown)),
  ];
  const widths = texts.map((text) => stringWidth(text));
  const width = widths.reduce((most, each) => Math.max(most, each));
  const padded = texts.map((text, row) => {
    const room = " ".repeat(width - widths[row]);
    return format === "text" ? text + room : room + text;
  });
  return [padded[0], "-".repeat(width), ...padded.slice(1)];
}

export function viewText(view: View): string {
  if (view.rows.length === 0) return `${harmless(view.title)}: none.`;
  const columns = view.columns.map((_, index) => columnLines(view, index));
  const lines = columns[0].map((_, line) =>
    `  ${columns.map((column) => column[line]).join("  ")}`.trimEnd(),
  );
  return [harmless(view.title), ...lines].join("\n");
}

export function messagesText(messages: readonly Message[]): string {
  return messages.map((message) => `${message.severity}: ${harmless(describeMessage(message))}`).join("\n");
}

export function heading(text: string): string {
  return `${harmless(text)}\n${"=".repeat(stringWidth(harmless(text)))}`;
}

export const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");
