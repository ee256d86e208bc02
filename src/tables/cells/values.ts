import { cellFault, isBlank, quoted, type CellId, type Cells } from "./cells";
import type { ChoiceField, FlagField, Table } from "../declaration";
import type { Extract, Heading, Source } from "../layout/extract";
import { memberName } from "../layout/families";
import type { CellValue } from "../grid";
import { figure } from "../message";
import { suggestion } from "../names";
import { formatKind, markOf, parseNumeral, settle, type Clues, type DecimalMark } from "./numbers";
import type { Report } from "../report";
import { conversion, denoise, type Conversion, type NumericField } from "../units/units";
import { parseWord } from "../words";

/** Why a cell cannot be read, and the cure. */
export class Fault {
  constructor(
    readonly kind: string,
    readonly text: string,
  ) {}
}

/** A cell holds 15 digits, so beyond this it cannot count in ones. */
const LARGEST = 1e15;

/** The rule of its field that a number breaks. */
export function ruleFault(value: number, field: NumericField): Fault | undefined {
  if (value > 0 && value <= LARGEST && !field.whole && field.unit !== "rate") return undefined;
  const fault = (kind: string, rest: string) =>
    new Fault(kind, `${field.name} is ${figure(value, 6)}, ${rest}`);
  if (!(Math.abs(value) <= LARGEST)) {
    if (value > 0 && field.unlimited) return undefined;
    return fault("size", "which is too large. Enter a number of at most 15 digits.");
  }
  if (value < 0 && !field.signed) return fault("negative", "but cannot be negative. Enter 0 or more.");
  if (value === 0 && field.positive)
    return new Fault("zero", `${field.name} is blank or 0, but must be above 0. Enter its value.`);
  if (field.whole && !Number.isInteger(value))
    return fault("fraction", "but must be a whole number. Round it.");
  if (field.unit === "rate" && value > 1) {
    return fault(
      "rate",
      `but a rate is at most 1, or 100%. For ${figure(value, 6)} percent, write ${figure(value, 6)}%.`,
    );
  }
  return undefined;
}

/** The decimal marks that each field's text, and the whole table's, prove to be in use. */
export function gatherClues(cells: Cells, table: Table, { sources }: Extract): Map<string, Clues> {
  const inTable = new Set<DecimalMark>();
  const clues = new Map<string, Clues>();
  for (const [key, { ids }] of sources) {
    if (table.fields[key].type === "label") continue;
    const inField = new Set<DecimalMark>();
    for (const id of ids) {
      const value = cells.value(id);
      const numeral = typeof value === "string" && /[.,]/.test(value) ? parseNumeral(value) : undefined;
      const mark = numeral && markOf(numeral);
      if (!mark) continue;
      inField.add(mark);
      inTable.add(mark);
    }
    clues.set(key, { field: inField, table: inTable });
  }
  return clues;
}

/** A number stored as text. `scaled` tells that the text has its own unit, so the header's does not apply. */
export function readNumeral(
  text: string,
  field: NumericField,
  clues: Clues,
): { value: number; scaled: boolean } | Fault {
  const word = field.unlimited && parseWord(text, field);
  if (typeof word === "number") return { value: word, scaled: true };
  const numeral = parseNumeral(text);
  if (!numeral) {
    const cure = `Enter a number${field.unlimited ? ' or "unlimited"' : ""}.`;
    return new Fault("text", `${field.name} is ${quoted(text)}, which is not a number. ${cure}`);
  }
  const value = settle(numeral, clues);
  if (value === undefined) {
    const [low, high] = Object.values(numeral.readings).sort((a, b) => Math.abs(a) - Math.abs(b));
    return new Fault(
      "two ways",
      `The text ${quoted(text)} could mean ${low} or ${high}. Enter it as a number.`,
    );
  }
  if (!numeral.unit) return { value, scaled: numeral.percent };
  const own = conversion(numeral.unit, field);
  if (own.fault) return new Fault("unit", own.fault);
  if (own.mass !== undefined && field.unit === undefined) {
    return new Fault(
      "unit",
      `${field.name} is ${quoted(text)}. Enter the number alone, in the unit of the other tables.`,
    );
  }
  const scaled = own.factor !== 1 || own.mass !== undefined;
  return { value: denoise(value * own.factor), scaled };
}

/** A number in the field's own unit, or why the cell gives none. */
function readNumber(cells: Cells, id: CellId, field: NumericField, unit: Conversion, clues: Clues) {
  const cell = cells.value(id);
  if (isBlank(cell)) return 0;
  const fault = cellFault(cell);
  if (fault) return new Fault("error", fault);
  if (typeof cell !== "number") {
    const read = readNumeral(typeof cell === "string" ? cell : quoted(cell), field, clues);
    if (read instanceof Fault) return read;
    return read.scaled ? read.value : denoise(read.value * unit.factor);
  }
  if (unit.percent) {
    const format = cells.format(id);
    if (format && formatKind(format) === "percent") return cell;
    if (!format && cell > 0 && cell <= 1) {
      const [points, fraction] = [`${cell}%`, `${denoise(cell * 100)}%`];
      return new Fault(
        "two ways",
        `${cell} beside the unit % could mean ${points} or ${fraction}, as the cell's format cannot be seen from ` +
          `here. Enter it as text, '${points} or '${fraction}, or take the unit away and give a fraction.`,
      );
    }
  }
  if (unit.factor !== 1) return denoise(cell * unit.factor);
  // A count that a formula computed may miss its whole number by a rounding error.
  return field.whole && Math.abs(cell - Math.round(cell)) < 1e-9 ? Math.round(cell) + 0 : cell;
}

/** Excel turns 1.5 or 1/2 into a date in some languages. */
function checkDateFormats(cells: Cells, { ids }: Source, field: NumericField, report: Report): void {
  let harmless: string | undefined;
  for (const id of ids) {
    const [format, value] = [cells.format(id), cells.value(id)];
    if (!format || format === harmless) continue;
    if (formatKind(format) !== "date") harmless = format;
    else if (typeof value === "number" && value !== 0) {
      const text = `${field.name} is shown as a date, and is read as ${figure(value)}. If Excel turned a number into a date, type the number again.`;
      report.warning("date", text, cells.place(id));
    }
  }
}

/** Beside `Percent defective` and no unit, 0.5 is read as a half, but was more likely meant as 0.5%. */
function checkLargeFractions(cells: Cells, { ids, headings }: Source, report: Report): void {
  ids.forEach((id, record) => {
    const [value, { text, unit }] = [cells.value(id), headings[record] ?? headings[0]];
    if (typeof value !== "number" || value < 0.5 || value > 1 || unit || !/percent/i.test(text)) return;
    if (formatKind(cells.format(id) ?? "General") === "percent") return;
    report.warning(
      "fraction",
      `${value} is read as ${figure(value * 100)}%. If ${value}% is meant, write ${value}%.`,
      cells.place(id),
    );
  });
}

/** Reads one field of every record. A cell that cannot be read gives NaN, and a message. */
export function readNumbers(
  cells: Cells,
  source: Source,
  field: NumericField,
  clues: Clues,
  report: Report,
): number[] {
  const above1 = (id: CellId) => typeof cells.value(id) === "number" && Number(cells.value(id)) > 1;
  // `Percent defective` heads fractions as often as not, unless one of its numbers cannot be a fraction.
  const inPercent = field.unit === "rate" && source.ids.some(above1);
  const impliedUnit = ({ text }: Heading) => (inPercent && /percent/i.test(text) ? "%" : "");
  const byHeading = new Map<Heading, Conversion>();
  const units = source.headings.map((heading) => {
    const unit = byHeading.get(heading) ?? conversion(heading.unit || impliedUnit(heading), field);
    if (unit.fault) report.error("unit", unit.fault, cells.place(heading.id));
    byHeading.set(heading, unit);
    return unit;
  });
  const values = source.ids.map((id, record) => {
    const unit = units[record] ?? units[0];
    const value = readNumber(cells, id, field, unit, clues);
    const member = field.type === "family" && source.members?.[record];
    const fault =
      value instanceof Fault
        ? value
        : ruleFault(value, member ? { ...field, name: memberName(field, member) } : field);
    if (fault) {
      report.error(`${fault.kind} ${field.name}`, fault.text, cells.place(id));
      return NaN;
    }
    return Number(value);
  });
  if (cells.grid.formats) checkDateFormats(cells, source, field, report);
  if (field.unit === "rate" && !inPercent) checkLargeFractions(cells, source, report);
  return values;
}

/** An option, or yes or no. A blank is `undefined`. */
export function readOption(
  cell: CellValue,
  field: ChoiceField | FlagField,
): string | boolean | undefined | Fault {
  if (isBlank(cell)) return undefined;
  const fault = cellFault(cell);
  if (fault) return new Fault("error", fault);
  const word = parseWord(String(cell), field);
  if (word !== undefined && typeof word !== "number") return word;
  const options = field.type === "choice" ? field.options : ["yes", "no"];
  return new Fault("option", `${field.name} cannot be ${quoted(cell)}. ${suggestion(String(cell), options)}`);
}
