import type { ChoiceField, FlagField } from "../declaration";
import type { CellValue } from "../grid";
import { figure } from "../message";
import { suggestion } from "../names";
import { pricePer } from "../prices/fields";
import { parseUnit, unitInCell } from "../units/parse";
import { isMoney, isShare, stateUnit, type NumericField, type Stated } from "../units/stated";
import { parseWord } from "../words";
import { cellFault, isBlank, quoted } from "./cells";
import { parseNumeral, settle, type Clues } from "./numbers";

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
  if (value > 0 && value <= (isShare(field) ? 1 : LARGEST) && !field.whole) return undefined;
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
  if (isShare(field) && value > 1) {
    return fault(
      "rate",
      `but a rate is at most 1, or 100%. For ${figure(value, 6)} percent, write ${figure(value, 6)}%.`,
    );
  }
  return undefined;
}

/** A currency sign beside a number that is no money changes nothing. */
export const isStrayMoney = (unit: string, field: NumericField): boolean =>
  !isMoney(field) && (parseUnit(unit)?.every(({ measure }) => measure?.kind === "money") ?? false);

/** The unit that a cell's text or format gives it. */
export function cellUnit(text: string, field: NumericField): Stated | undefined {
  return text === "" || isStrayMoney(text, field) ? undefined : stateUnit(text, field);
}

/** A number stored as text, with the unit that the text gives it. With `%` it is a fraction already. */
export function readNumeral(
  text: string,
  field: NumericField,
  clues: Clues,
): { value: number; percent?: boolean; unit?: Stated; stray?: boolean } | Fault {
  const word = field.unlimited && parseWord(text, field);
  if (typeof word === "number") return { value: word };
  // A length of time may be given as `week`.
  const span = field.dimension === "day" && !/\d/.test(text) ? parseUnit(text)?.at(0)?.measure : undefined;
  // A price may be per `kg`, as well as per `100 kg`.
  const basis = field.name === pricePer.name ? unitInCell(text).replace(/^per /i, "") : text;
  const isOne = field.name === pricePer.name && !/^\d/.test(basis);
  const numeral = parseNumeral(span?.kind === "time" ? `1 ${span.name}` : isOne ? `1 ${basis}` : basis);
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
  const unit = cellUnit(numeral.unit, field);
  return unit?.fault
    ? new Fault("unit", unit.fault)
    : { value, percent: numeral.percent, unit, stray: isStrayMoney(numeral.unit, field) };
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
