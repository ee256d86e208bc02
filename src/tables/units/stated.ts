import type { BaseUnit, Dimension, FamilyField, Field, NumberField } from "../declaration";
import { ANY_MONEY, ANY_PERIOD, ANY_UNIT, measureOf, ratio, sameCurrency, type Measure } from "./measures";
import { COUNTED_IN, parseUnit, segmentsOf, type Term } from "./parse";

export type NumericField = NumberField | FamilyField;

export const isNumeric = (field: Field): field is NumericField =>
  field.type === "number" || field.type === "family";

const BASES: Readonly<Record<BaseUnit, readonly [kind: Measure["kind"], words: string]>> = {
  money: ["money", "money"],
  share: ["share", "a share"],
  quantity: ["goods", "units"],
  mass: ["goods", "kg"],
  pack: ["goods", "containers"],
  size: ["goods", "units of room"],
  raw: ["goods", "raw units"],
  period: ["time", "periods"],
  year: ["time", "years"],
  week: ["time", "weeks"],
  day: ["time", "days"],
  time: ["time", "minutes"],
  hour: ["time", "hours"],
  minute: ["time", "minutes"],
  second: ["time", "seconds"],
};

/** The first is above the line, and the others are below it. */
export const basesOf = (dimension: Dimension | undefined) => (dimension?.split("/") ?? []) as BaseUnit[];

export const isShare = ({ dimension }: NumericField): boolean => dimension?.startsWith("share") === true;
export const isMoney = ({ dimension }: NumericField): boolean => dimension?.startsWith("money") === true;

/** `money per unit per year` */
export function dimensionWords(dimension: Dimension): string {
  return basesOf(dimension)
    .map((base, index) => (index === 0 ? BASES[base][1] : BASES[base][1].replace(/s\b/, "")))
    .join(" per ");
}

/** What the user wrote for one base of a dimension. */
export interface Part {
  readonly measure?: Measure;
  readonly count: number;
}

/** A written unit, laid against a field's dimension. */
export interface Stated {
  readonly text: string;
  /** One for each base. A field without a dimension has one, for a multiple. */
  readonly parts: readonly Part[];
  /** It is the dimension upside down, as units per hour is for a time per unit. */
  readonly inverse?: boolean;
  /** Once it is simplified, what its numbers were multiplied by. */
  readonly simplifiedBy?: number;
  /** Why it cannot be used, and the cure. */
  readonly fault?: string;
  /** What stood with it, and is no unit. */
  readonly remarks: readonly string[];
}

/** 1 if the part was written above the line, and -1 if below. */
export const powerOf = ({ inverse = false }: Stated, index: number): number =>
  (index === 0) !== inverse ? 1 : -1;

const sameMeasure = (a: Measure, b: Measure) => (a.kind === "money" ? sameCurrency(a, b) : ratio(a, b) === 1);
const isVague = (measure?: Measure) => !measure || [ANY_UNIT, ANY_PERIOD, ANY_MONEY].includes(measure.family);

/** The base that a term is about: its index, -1 if it is about none, or `undefined` if it changes nothing. */
function slotOf(
  { measure, below, word }: Term,
  bases: readonly BaseUnit[],
  inverse: boolean,
): number | undefined {
  const kinds = bases.map((base) => BASES[base][0]);
  const under = below !== inverse;
  if (!measure) return under ? kinds.indexOf("goods", 1) : 0;
  const [top, lower] = [kinds[0] === measure.kind, kinds.indexOf(measure.kind, 1)];
  if (!under) {
    // `Price (kg)` and `Demand (week)` leave out the word per.
    const span = measure.family === "calendar" && !word.endsWith("s");
    const flips =
      !inverse && lower > 0 && (top ? span : measure.kind === "goods" || measure.family === "calendar");
    if (measure.family === ANY_PERIOD && top && bases[0] !== "period") return lower;
    return flips ? lower : top ? 0 : -1;
  }
  if (lower > 0) return lower;
  if (measure.family === ANY_PERIOD) return undefined;
  // `Load (kg per truck)` and `Order cost (per order)` say what the field's name says.
  const each = measure.kind === "event" || (kinds[0] === "goods" && measure.pack !== undefined);
  return each && kinds.indexOf("goods", 1) < 0 ? undefined : -1;
}

/** `undefined` if the terms do not fit the bases. A string tells that they give one base two measures. */
function partsOf(
  terms: readonly Term[],
  bases: readonly BaseUnit[],
  inverse: boolean,
): Part[] | string | undefined {
  const parts: { measure?: Measure; counts: Set<number> }[] = bases.map(() => ({ counts: new Set() }));
  for (const term of terms) {
    const pounds = bases[0] === "money" && !term.below && term.word.startsWith("pound");
    const measure = pounds ? measureOf("gbp") : term.measure;
    const slot = slotOf({ ...term, measure }, bases, inverse);
    if (slot === undefined) continue;
    if (slot < 0) return undefined;
    const part = parts[slot];
    if (
      measure &&
      part.measure &&
      !isVague(measure) &&
      !isVague(part.measure) &&
      !sameMeasure(measure, part.measure)
    )
      return `${part.measure.name} or ${measure.name}`;
    if (measure && isVague(part.measure)) part.measure = measure;
    // `$000, thousands` says one thing twice.
    part.counts.add(term.count);
  }
  return parts.map(({ measure, counts }) => ({
    measure,
    count: [...counts].reduce((all, count) => all * count, 1),
  }));
}

function misfit(text: string, terms: readonly Term[], { name, dimension }: NumericField): string {
  if (terms.some(({ measure }) => measure?.kind === "share"))
    return `${name} is an amount, not a percentage. Enter the amounts, and take "${text}" away.`;
  const needed =
    dimension === "money"
      ? "plain amounts of money"
      : dimension
        ? dimensionWords(dimension)
        : "plain numbers";
  return `${name} is given in "${text}", but is needed in ${needed}. Convert the numbers, and change the unit to match.`;
}

/** `kg per unit` and `g per portion` are for one of the product, as a usage is anyway. */
const isPerProduct = ({ measure, below, count }: Term) =>
  below && count === 1 && (isVague(measure) || measure?.unknown === true || measure?.name === "pcs");

/** Lays the units in a header, a cell or a number format against a field. */
export function stateUnit(written: string, field: NumericField): Stated {
  const bases = basesOf(field.dimension);
  const [units, remarks, terms]: [string[], string[], Term[]] = [[], [], []];
  for (const segment of segmentsOf(written)) {
    // Where no time is measured, `min` is a minimum. A share may say what it is a share of.
    const minimum = /^min\.?$/i.test(segment) && BASES[bases[0] ?? "money"][0] !== "time";
    const own = minimum
      ? undefined
      : parseUnit(
          isShare(field)
            ? segment.replace(/^% ?(?:of )?(?!per |a |p\.?a\b)\p{L}+(?: (?:cost|price|value))?/iu, "%")
            : segment,
        );
    (own ? units : remarks).push(segment);
    terms.push(...(own ?? []));
  }
  const text = [...new Set(units)].join(", ").replace(`${COUNTED_IN} `, "").replace(", per ", " per ");
  const none = { text, parts: (bases.length > 0 ? bases : [0]).map(() => ({ count: 1 })), remarks };
  const unclear = remarks.find((remark) => /^(?:k\b|m$|m ?\/)/i.test(remark));
  if (unclear)
    return {
      ...none,
      fault: `The unit "${unclear}" is unclear. Write "thousands" or "millions" if that is meant, or else take it away.`,
    };
  if (bases.length === 0) {
    const measures = terms.flatMap(({ measure }) => measure ?? []);
    const odd =
      measures.some(({ kind }) => kind === "share") ||
      new Set(measures.filter((one) => !isVague(one)).map(({ size }) => size)).size > 1;
    const parts = partsOf(
      terms.filter(({ measure, below }) => !measure && !below),
      ["quantity"],
      false,
    );
    return odd || !Array.isArray(parts) ? { ...none, fault: misfit(text, terms, field) } : { ...none, parts };
  }
  const [{ measure: span, below } = { below: true }] = terms;
  if (field.cover && terms.length === 1 && span?.kind === "time" && !below)
    return { text, parts: [{ measure: span, count: 1 }], remarks };
  const own = field.perProduct ? terms.filter((term) => !isPerProduct(term)) : terms;
  if (field.perProduct && own.some((term) => term.below))
    return {
      ...none,
      fault: `${field.name} is given in "${text}", but is needed for one unit of the product. Convert the numbers, and name only the item's own unit.`,
    };
  const parts = partsOf(own, bases, false);
  if (Array.isArray(parts)) return { text, parts, remarks };
  if (parts) return { ...none, fault: `The unit of ${field.name} could be "${parts}". Name one.` };
  const isPace =
    bases.length === 2 &&
    terms.some(({ below }) => below) &&
    bases
      .map((base) => BASES[base][0])
      .sort()
      .join() === "goods,time" &&
    bases[1] !== "period";
  const inverse = isPace ? partsOf(terms, bases, true) : undefined;
  return Array.isArray(inverse)
    ? { text, parts: inverse, inverse: true, remarks }
    : { ...none, fault: misfit(text, terms, field) };
}

/** A cell's own unit, with its header's for whatever the cell leaves unsaid. */
export function overlay(cell: Stated, header: Stated): Stated {
  if (cell.inverse ?? header.inverse) return cell.parts.some(({ measure }) => measure) ? cell : header;
  const parts = cell.parts.map((part, index) => {
    const under = header.parts[index];
    if (part.count !== 1) return { ...part, measure: part.measure ?? under.measure };
    // `$30` under `$000` is still in thousands.
    return part.measure?.kind === "money" ? { ...under, measure: part.measure } : part.measure ? part : under;
  });
  return { ...cell, parts };
}

/** The measures of two units that say different things about one base, other than the currency. */
export function conflictOf(a: Stated, b: Stated): string | undefined {
  for (const [index, { measure }] of a.parts.entries()) {
    const other = b.parts[index].measure;
    if (
      measure &&
      other &&
      measure.kind !== "money" &&
      !isVague(measure) &&
      !isVague(other) &&
      !sameMeasure(measure, other)
    )
      return `${other.name} or ${measure.name}`;
  }
  return undefined;
}

/**
 * Takes out of a unit what needs no other table to convert: multiples, percent, and a mass that is needed in kg.
 * What is left is the column's unit, in which scenario rules count.
 */
export function simplify(stated: Stated, field: NumericField): { factor: number; unit: Stated } {
  const bases = basesOf(field.dimension);
  let factor = 1;
  const parts = stated.parts.map(({ measure, count }, index): Part => {
    const fixed = measure?.kind === "share" || (bases[index] === "mass" && measure?.family === "mass");
    const size = count * (fixed ? measure.size : 1);
    factor = powerOf(stated, index) > 0 ? factor * size : factor / size;
    return { count: 1, measure: fixed ? (measure.kind === "share" ? undefined : measureOf("kg")) : measure };
  });
  return { factor, unit: { ...stated, parts, simplifiedBy: factor } };
}

/** The measure of a part, unless it only says `units`, `period` or `money`. */
export const namedIn = ({ measure }: Part): Measure | undefined => (isVague(measure) ? undefined : measure);

/** The span of time that stands in place of a quantity, as days of cover do. */
export const coverIn = (unit: Stated | undefined, { cover }: NumericField): Measure | undefined =>
  cover && unit?.parts[0].measure?.kind === "time" ? unit.parts[0].measure : undefined;

/** Whether the numbers may still change on their way to the model. */
export const mayConvert = ({ parts, inverse }: Stated): boolean =>
  inverse === true || parts.some((part) => (namedIn(part)?.kind ?? "money") !== "money");

/** A simplified unit as a header would give it, such as `£ per L`. */
export function unitWords(unit: Stated): string {
  const side = (power: number) =>
    unit.parts.flatMap((part, index) => (powerOf(unit, index) === power ? (namedIn(part)?.name ?? []) : []));
  return [...side(1), ...side(-1).map((name) => `per ${name}`)].join(" ");
}

/** How many of one simplified unit are in another, if that follows from their words. What either leaves unsaid agrees. */
export function unitRatio(from: Stated, to: Stated): number | undefined {
  if (from.inverse !== to.inverse) return undefined;
  let factor = 1;
  for (const [index, part] of from.parts.entries()) {
    const [own, other] = [namedIn(part), namedIn(to.parts[index])];
    if (own?.kind === "money" || !own || !other) continue;
    factor *= (ratio(own, other) ?? NaN) ** powerOf(from, index);
  }
  return Number.isNaN(factor) ? undefined : factor;
}
