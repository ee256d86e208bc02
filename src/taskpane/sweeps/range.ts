import type { Axis } from "../../models/model";
import type { InputDescription } from "../../tables/declaration";
import type { Numbers } from "../numbers";
import type { Target } from "../scenarios/target";

export const MOST_VALUES = 100;

/** An axis while it is being edited, with its numbers as they were typed. */
export interface Range extends Target {
  readonly operation: Axis["operation"];
  readonly from: string;
  readonly to: string;
  readonly count: string;
}

const cleanText = (value: number) => Number(value.toPrecision(12));

/** Around today's value, where the input has just one, and otherwise around a factor of 1. */
export function suggestRange(
  target: Target,
  input: InputDescription | undefined,
  numbers: Numbers,
  chosen?: Axis["operation"],
): Range {
  const [least, most] = input?.range ?? [0, 0];
  const operation = chosen ?? (least === most || input?.whole ? "set" : "multiply");
  // A share near 100%, such as a service level, is told by what it lacks.
  const isNearAll = input?.rate && least >= 0.9 && most < 1;
  const set = isNearAll ? [1 - 2 * (1 - least), 1 - (1 - most) / 5] : [least * 0.8, most * 1.2];
  const ends = { multiply: [0.8, 1.2], set, add: [0, most * 0.2] }[operation];
  const [from, to] = ends.map((end) => {
    if (operation === "multiply") return numbers.editable(end);
    if (most === 0 || !Number.isFinite(most)) return "";
    return numbers.editable(input?.whole ? Math.round(end) : cleanText(input?.rate ? Math.min(end, 1) : end));
  });
  return { table: target.table, field: target.field, where: target.where, operation, from, to, count: "5" };
}

export function countOf(range: Range, numbers: Numbers): number | undefined {
  const count = numbers.parse(range.count) ?? 0;
  return Number.isInteger(count) && count >= 2 && count <= MOST_VALUES ? count : undefined;
}

/** Evenly spaced values, or `undefined` while a box holds no usable number. */
export function axisOf(
  range: Range,
  input: InputDescription | undefined,
  numbers: Numbers,
): Axis | undefined {
  const { table, field, where, operation } = range;
  const [from, to, count] = [numbers.parse(range.from), numbers.parse(range.to), countOf(range, numbers)];
  if (from === undefined || to === undefined || count === undefined) return undefined;
  const round = input?.whole && operation !== "multiply" ? Math.round : cleanText;
  const at = (step: number) =>
    round((cleanText(from * (count - 1 - step)) + cleanText(to * step)) / (count - 1));
  return {
    table,
    field,
    where,
    operation,
    values: [...new Set(Array.from({ length: count }, (_, step) => at(step)))],
  };
}
