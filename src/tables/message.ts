import type { Change } from "./change";
import type { Place } from "./grid";

export type { Place };

/** A value for a setting, under the words of its button. */
export interface Choice {
  readonly label: string;
  readonly table: string;
  readonly setting: string;
  readonly value: string;
}

/** `text` says what is wrong and what to do; the place says where. */
export interface Message extends Place {
  readonly severity: "error" | "warning" | "note";
  readonly text: string;
  /** The cure that `text` suggests, in a form that can be applied. */
  readonly changes?: readonly Change[];
  /** Roughly the money that hangs on a warning, where that is known. */
  readonly stake?: number;
  /** How many others of its kind it stands for, which its text does not yet say. */
  readonly more?: number;
  /** Settings that would each be a lasting cure. The pane has a button for each. */
  readonly choices?: readonly Choice[];
}

export const error = (text: string, place?: Place): Message => ({ severity: "error", text, ...place });
export const warning = (text: string, place?: Place): Message => ({ severity: "warning", text, ...place });
export const note = (text: string, place?: Place): Message => ({ severity: "note", text, ...place });

export function hasErrors(messages: readonly Message[]): boolean {
  return messages.some((message) => message.severity === "error");
}

/** The message as one line, place first. */
export function describeMessage({ table, cell, text }: Message): string {
  const place = [table, cell].filter(Boolean).join(", ");
  return place ? `${place}: ${text}` : text;
}

/** Thrown when a request cannot be met for a reason that the user can mend. */
export class Refusal extends Error {
  readonly messages: readonly Message[];

  constructor(reason: string | readonly Message[]) {
    const messages = typeof reason === "string" ? [error(reason)] : reason;
    super(messages.map(describeMessage).join("\n"));
    this.name = "Refusal";
    this.messages = messages;
  }
}

/** What to tell the user about anything thrown. */
export function messagesOf(thrown: unknown): readonly Message[] {
  if (thrown instanceof Refusal) return thrown.messages;
  const text = typeof thrown === "object" && thrown !== null && "message" in thrown ? thrown.message : thrown;
  return [error(String(text))];
}

/** A number inside a sentence: `1,677,000` or `0.0732`. Small numbers keep three significant digits. */
export function figure(value: number, decimals = 2): string {
  const small = value !== 0 && Math.abs(value) < 1 && decimals > 0;
  const digits = small ? Math.max(decimals, 2 - Math.floor(Math.log10(Math.abs(value)))) : decimals;
  // By hand, since Intl takes longer to start than a small model takes to solve.
  const [whole, fraction = ""] = value.toFixed(Math.min(digits, 20)).split(".");
  const kept = /e/.test(fraction) ? fraction : fraction.replace(/0+$/, "");
  return (whole.replace(/\B(?=(\d{3})+$)/g, ",") + (kept && `.${kept}`)).replace(/^-0$/, "0");
}

/** An amount of money inside a sentence: `13,420` or `43,279.50`. */
export function amount(value: number): string {
  return figure(value).replace(/\.\d$/, "$&0");
}
