import stringWidth from "string-width";
import type { Format } from "../models/presentation";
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

export function messagesText(messages: readonly Message[]): string {
  return messages.map((message) => `${message.severity}: ${harmless(describeMessage(message))}`).join("\n");
}

export function heading(text: string): string {
  return `${harmless(text)}\n${"=".repeat(stringWidth(harmless(text)))}`;
}

export const paragraphs = (parts: readonly string[]): string => parts.filter(Boolean).join("\n\n");
