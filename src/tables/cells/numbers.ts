import { isBlank, cleanText } from "./cells";
import type { CellValue } from "../grid";
import { measureNamed } from "../units/measures";
import { isUnit } from "../units/parse";

/** Takes off the noise of binary arithmetic: 36.99 · 1.3 is 48.087, not 48.087000000000003. */
export function denoise(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15));
}

export type DecimalMark = "." | ",";

/** A number that was stored as text. */
export interface Numeral {
  /** Its value under each decimal mark that it can be read with. */
  readonly readings: Partial<Record<DecimalMark, number>>;
  /** It was written with `%`, and the readings are fractions. */
  readonly percent: boolean;
  /** A currency before it and a unit after it, such as `$ per t`. */
  readonly unit: string;
}

/** The zeros of Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const MARKS = new Map(
  Object.entries({ "٫": ".", "．": ".", "٬": " ", "，": ",", "٪": "%", "％": "%", "’": "'" }),
);

export function westernDigits(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((first) => code >= first && code <= first + 9);
    return zero ? String(code - zero) : (MARKS.get(character) ?? character);
  });
}

const SHAPE =
  /^'?([-+]?) ?(?:([\p{L}\p{M}]*\p{Sc}|[\p{L}\p{M}]+)\.?)? ?([-+]?) ?(-|[.,]?\d(?:[\d.,' ]*\d)?\.?)(e[-+]?\d+)?(-?) ?(.*)$/u;

/** Thousands are grouped in threes, or in the Indian way: `12,34,567`. */
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

const LONGEST_NUMERAL = 64;

export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > LONGEST_NUMERAL) return undefined;
  if (/^\d+$/.test(text))
    return { readings: { ".": Number(text), ",": Number(text) }, percent: false, unit: "" };
  const plain = westernDigits(cleanText(text))
    .toLowerCase()
    .replace(/[−–—]/g, "-")
    // A Swiss or German price has a dash for no cents.
    .replace(/(\d[.,])-+(?!\d)/, (_, units: string) => `${units}00`);
  const bracketed = /^([^\d(]*)\((.*)\)$/.exec(plain);
  const match = SHAPE.exec(bracketed ? bracketed[1] + bracketed[2] : plain);
  if (!match) return undefined;
  const [, before, currency = "", after, digits, exponent = "", trailing, suffix] = match;
  if (currency && measureNamed(currency)?.kind !== "money") return undefined;
  const percent = suffix === "%";
  if (suffix && !percent && (!isUnit(suffix) || /^\/? ?\d|%/.test(suffix))) return undefined;
  const signs = before + after + trailing + (bracketed ? "-" : "");
  if (signs.length > 1) return undefined;

  const readings: Numeral["readings"] = {};
  for (const mark of [".", ","] as const) {
    const parts = DIGITS[mark].exec(digits === "-" ? "0" : digits);
    if (!parts) continue;
    const value = Number(`${signs}0${parts[1].replace(/\D/g, "")}.${parts[3] ?? ""}0${exponent}`);
    if (Number.isFinite(value)) readings[mark] = percent ? denoise(value / 100) : value + 0;
  }
  return Object.keys(readings).length > 0
    ? { readings, percent, unit: percent ? "" : `${currency} ${suffix}`.trim() }
    : undefined;
}

/** The decimal mark that a numeral proves to be in use, as `36,99` and `1,234,567` do. */
export function markOf({ readings }: Numeral): DecimalMark | undefined {
  if (readings["."] === undefined) return ",";
  return readings[","] === undefined ? "." : undefined;
}

/** The decimal marks that other text proves to be in use. */
export interface Clues {
  readonly field: ReadonlySet<DecimalMark>;
  /** In the table or, if it has none, in the model's other tables. */
  readonly table: ReadonlySet<DecimalMark>;
}

export const NO_CLUES: Clues = { field: new Set(), table: new Set() };

/**
 * The one value that a numeral has, if it has only one. `1,350` is 1350 unless decimal commas are in use, and
 * 1.35 only where they are in use in the same field. `1.350` always needs a clue.
 */
export function settle(numeral: Numeral, clues: Clues): number | undefined {
  const { ".": point, ",": comma } = numeral.readings;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (clues.field.size === 1) return clues.field.has(".") ? point : comma;
  const writtenWithComma = Math.abs(point) > Math.abs(comma);
  if (writtenWithComma) return clues.table.has(",") ? undefined : point;
  if (clues.table.size === 1) return clues.table.has(".") ? point : comma;
  return undefined;
}

/** Whether a cell holds a number other than 0, as a number or as text. */
export function isNumber(value: CellValue): boolean {
  return (
    !isBlank(value) &&
    (typeof value === "string" ? parseNumeral(value) !== undefined : typeof value === "number")
  );
}
