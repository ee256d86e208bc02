import { cellFault, isBlank, isPlaceholder, quoted, type CellId, type Cells } from "../cells/cells";
import { formatKind, unitInFormat } from "../cells/formats";
import { denoise, type Clues } from "../cells/numbers";
import { cellUnit, Fault, isStrayMoney, readNumeral, ruleFault } from "../cells/values";
import type { Column } from "../dataset";
import type { Heading, Source } from "../layout/extract";
import { memberName } from "../layout/families";
import { figure } from "../message";
import type { Report } from "../report";
import { unitWordIn } from "../units/parse";
import {
  basesOf,
  conflictOf,
  isMoney,
  isShare,
  mayConvert,
  overlay,
  simplify,
  stateUnit,
  type NumericField,
  type Stated,
} from "../units/stated";

/** How the numbers under one header, in one format, become the column's. */
interface Scale {
  readonly factor: number;
  readonly unit: Stated;
  /** As it was written, before `simplify`. */
  readonly stated: Stated;
  /** The field, without the rules that can only be checked once it is converted. */
  readonly field: NumericField;
}

const HOURS_A_DAY = 24;

const isPercent = ({ parts }: Stated) => parts[0].measure?.name === "%";

/** Reads the numbers of one field, each in the unit that its header, its format and its own text give it. */
class NumberReader {
  private readonly scales = new Map<Heading, Map<string, Scale>>();
  private readonly formats = new Map<
    string,
    { kind: ReturnType<typeof formatKind>; own?: Stated; stray: boolean }
  >();
  private doubtedMoney = false;
  /** `Percent defective` heads fractions as often as not, unless one of its numbers cannot be a fraction. */
  private readonly inPercent: boolean;

  constructor(
    private readonly cells: Cells,
    private readonly field: NumericField,
    private readonly clues: Clues,
    private readonly report: Report,
    ids: readonly CellId[],
  ) {
    this.inPercent =
      isShare(field) && ids.some((id) => typeof cells.value(id) === "number" && Number(cells.value(id)) > 1);
  }

  /** `own` is the unit in the cell's text or format. */
  scaleOf(heading: Heading, own?: Stated): Scale {
    const known = this.scales.get(heading) ?? new Map<string, Scale>();
    const found = known.get(own?.text ?? "");
    if (found) return found;
    const stated = own ? overlay(own, this.scaleOf(heading).stated) : this.headerUnit(heading);
    const { factor, unit } = simplify(stated, this.field);
    // Percent, and tonnes in a header of the latex tables, are how those fields are usually given.
    const usual = isShare(this.field) || (!own && stated.parts.every(({ count }) => count === 1));
    if (factor !== 1 && !usual) {
      const text = `${this.field.name} is given in "${stated.text}", so its numbers are ${factor > 1 ? `multiplied by ${figure(factor, 6)}` : `divided by ${figure(1 / factor, 6)}`}.`;
      this.report.note(`multiple ${stated.text}`, text, this.cells.place(heading.id));
    }
    const scale = {
      factor,
      unit,
      stated,
      field: mayConvert(unit) ? { ...this.field, whole: false } : this.field,
    };
    this.scales.set(heading, (this.scales.get(heading) ?? known).set(own?.text ?? "", scale));
    return scale;
  }

  isPlain(id: CellId, { factor }: Scale): boolean {
    if (factor !== 1 || isShare(this.field)) return false;
    const { kind, own, stray } = this.shownBy(this.cells.format(id) ?? "General");
    return kind === "number" && !own && !stray;
  }

  /** The number in the column's unit, or why the cell gives none. */
  read(id: CellId, heading: Heading, plain: Scale): readonly [number | Fault, Scale] {
    const cell = this.cells.value(id);
    if (isBlank(cell)) return [0, plain];
    const fault = cellFault(cell);
    if (fault) return [new Fault("error", fault), plain];
    if (typeof cell === "number") return this.readNumber(cell, id, heading, plain);
    const read = readNumeral(typeof cell === "string" ? cell : quoted(cell), this.field, this.clues);
    if (read instanceof Fault) return [read, plain];
    if (read.percent && this.countsGoods) return [this.percentFault(), plain];
    if (read.stray) this.warnOfMoney(id, read.value);
    if (read.percent && isMoney(this.field)) this.warnOfPercent(id, read.value);
    const scale = read.unit ? this.scaleOf(heading, read.unit) : plain;
    return [read.percent ? read.value : denoise(read.value * scale.factor), scale];
  }

  private readNumber(
    cell: number,
    id: CellId,
    heading: Heading,
    plain: Scale,
  ): readonly [number | Fault, Scale] {
    const { field } = this;
    const format = this.cells.format(id);
    const { kind, own, stray } = this.shownBy(format ?? "General");
    if (stray) this.warnOfMoney(id, cell);
    if (kind === "percent" && this.countsGoods) return [this.percentFault(), plain];
    if (kind === "date") {
      const text = `${field.name} is shown as a date, and is read as ${figure(cell)}. If Excel turned a number into a date, type the number again.`;
      this.report.warning("date", text, this.cells.place(id));
    }
    if (kind === "percent" && isShare(field)) return [cell, plain];
    if (kind === "percent" && isMoney(field)) this.warnOfPercent(id, cell);
    if (own?.fault) return [new Fault("unit", `By its number format, ${own.fault}`), plain];
    // Excel holds a time as a part of a day, whatever the header calls it.
    if (own && kind === "duration") return [denoise(cell * HOURS_A_DAY), this.scaleOf(heading, own)];
    const conflict = own && conflictOf(own, plain.stated);
    if (conflict) {
      const text = `The header and the number format disagree, so ${field.name} could be in ${conflict}. Make them alike.`;
      return [new Fault("unit", text), plain];
    }
    if (isShare(field) && !own && cell > 0 && cell <= 1) {
      const doubt = this.doubtOfShare(cell, id, heading, isPercent(plain.stated) && !format);
      if (doubt) return [doubt, plain];
    }
    const scale = own ? this.scaleOf(heading, own) : plain;
    if (scale.factor !== 1) return [denoise(cell * scale.factor), scale];
    // A count that a formula computed may miss its whole number by a rounding error.
    return [field.whole && Math.abs(cell - Math.round(cell)) < 1e-9 ? Math.round(cell) + 0 : cell, scale];
  }

  private shownBy(format: string) {
    let shown = this.formats.get(format);
    if (!shown) {
      const kind = formatKind(format);
      const unit = kind === "duration" ? "hours" : unitInFormat(format);
      shown = { kind, own: cellUnit(unit, this.field), stray: isStrayMoney(unit, this.field) };
      this.formats.set(format, shown);
    }
    return shown;
  }

  /** 0.5 may be a half, or half a percent. */
  private doubtOfShare(
    cell: number,
    id: CellId,
    { text, unit }: Heading,
    unseen: boolean,
  ): Fault | undefined {
    const [points, fraction] = [`${cell}%`, `${denoise(cell * 100)}%`];
    if (unseen) {
      return new Fault(
        "two ways",
        `${cell} beside the unit % could mean ${points} or ${fraction}, as the cell's format cannot be seen from ` +
          `here. Enter it as text, '${points} or '${fraction}, or take the unit away and give a fraction.`,
      );
    }
    const place = this.cells.place(id);
    if (cell >= 0.5 && !unit && !this.inPercent && /percent/i.test(text))
      this.report.warning(
        "fraction",
        `${cell} is read as ${fraction}. If ${points} is meant, write ${points}.`,
        place,
      );
    // Nobody's money costs less than 1% a year.
    if (this.field.dimension === "share/year" && /^%$/.test(unit))
      this.report.warning(
        "fraction",
        `${cell} beside the unit % is read as ${points}. If ${fraction} is meant, write ${fraction}.`,
        place,
      );
    return undefined;
  }

  /** A recipe may well take 20% of an item. */
  private get countsGoods(): boolean {
    return basesOf(this.field.dimension)[0] === "quantity" && !this.field.perProduct;
  }

  private percentFault(): Fault {
    const { name, cover } = this.field;
    return new Fault(
      "percent",
      `${name} is a quantity, not a percentage. Enter it in units${cover ? ', or as "14 days" of demand' : ""}.`,
    );
  }

  /** Beside most quantities it is a slip of formatting, but a supplier's minimum is as often an amount of money. */
  private warnOfMoney(id: CellId, value: number): void {
    if (!this.field.byPack || this.doubtedMoney) return;
    this.doubtedMoney = true;
    const { name, key } = this.field;
    const cure = key
      ? "For the least that a delivery must be worth, use Minimum value."
      : "Enter the quantity.";
    const text = `${name} is shown as money, but is a quantity, and is read as ${figure(value)} units. ${cure}`;
    this.report.warning("money", text, this.cells.place(id));
  }

  private warnOfPercent(id: CellId, value: number): void {
    const text = `${this.field.name} is shown as a percentage, but is an amount of money, and is read as ${figure(value, 6)}. Enter the amount.`;
    this.report.warning("percent", text, this.cells.place(id));
  }

  private headerUnit(heading: Heading): Stated {
    const { field, report } = this;
    const implied = this.inPercent && /percent/i.test(heading.text) ? "%" : "";
    const stated = stateUnit(heading.unit || implied, field);
    const place = this.cells.place(heading.id);
    if (stated.fault) report.error("unit", stated.fault, place);
    for (const remark of stated.fault ? [] : stated.remarks) {
      const counted =
        ["quantity", "mass", "size"].includes(basesOf(field.dimension)[0]) && /^\p{L}{2,}s$/u.test(remark);
      const word = unitWordIn(remark) ?? (counted ? remark : undefined);
      const text = `${quoted(remark)} is taken as a remark, and does not change ${field.name}.`;
      const cure =
        counted && word === remark
          ? "Lotwise knows no such unit, so give all the quantities in one."
          : `If "${word}" is its unit, put the unit in a bracket of its own.`;
      if (word) report.warning("remark", `${text} ${cure}`, place);
      else report.note("remark", text, place);
    }
    return stated;
  }
}

/** Reads one field of every record. A cell that cannot be read gives NaN, and a message. */
export function readNumbers(
  cells: Cells,
  source: Source,
  field: NumericField,
  clues: Clues,
  report: Report,
): Column {
  const { ids, headings, members } = source;
  const reader = new NumberReader(cells, field, clues, report, ids);
  const scales = headings.map((heading) => reader.scaleOf(heading));
  let units = scales.map(({ unit }) => unit);
  const values = ids.map((id, record) => {
    const own = headings.length > 1 ? record : 0;
    const cell = cells.value(id);
    // Nearly every cell is an ordinary number that needs nothing done to it.
    if (typeof cell === "number" && reader.isPlain(id, scales[own]) && !ruleFault(cell, field))
      return cell + 0;
    if (isPlaceholder(cell)) return NaN;
    const [value, scale] = reader.read(id, headings[own], scales[own]);
    if (scale !== scales[own]) {
      if (units.length < ids.length) units = ids.map(() => units[0]);
      units[record] = scale.unit;
    }
    const rules =
      field.type === "family" && members
        ? { ...scale.field, name: memberName(field, members[record]) }
        : scale.field;
    const fault = value instanceof Fault ? value : ruleFault(value, rules);
    if (!fault) return value as number;
    report.error(`${fault.kind} ${field.name}`, fault.text, cells.place(id));
    return NaN;
  });
  return { ids, values, units, headings, dimension: field.dimension };
}
