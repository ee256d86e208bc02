import { MODELS } from "../../models";
import type { Axis, Model } from "../../models/model";
import { tidy } from "../../models/shared/numbers";
import { MOST_SWEEP_POINTS } from "../../planning/studies/sweep";
import { sameName, suggestion } from "../../tables/names";
import { parseWhere } from "../../tables/scenarios/scenarios";
import { asUsage, UsageError } from "../usage";

const FORM = /^([^.[]+)\.([^[]+?)\s*(?:\[(.*)\])?\s*([*+]?)=([^=]+)$/;
const OPERATION = { "": "set", "*": "multiply", "+": "add" } as const;

export const AXIS_EXAMPLE = "Latex_Supply.Price[Supplier=2]*=0.8:1.2:0.1";

function numberOf(text: string): number {
  const digits = text.trim().replace(/%$/, "");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(digits) || !Number.isFinite(Number(digits))) {
    throw new UsageError(`"${text}" in --vary is not a number. Write numbers like 1500, 0.25 or 5%.`);
  }
  return digits === text.trim() ? Number(digits) : tidy(Number(digits) / 100);
}

function valuesOf(text: string): number[] {
  if (/(^|,)\s*[-+]?[1-9]\d{0,2},0\d\d(?![\d.])/.test(text)) {
    throw new UsageError(
      `Commas part the values in --vary, so write "${text}" without thousands separators.`,
    );
  }
  if (!text.includes(":")) return text.split(",").map(numberOf);
  const numbers = text.split(":").map(numberOf);
  const [from, to, step] = numbers;
  const steps = Math.floor((to - from) / step + 1e-9);
  if (numbers.length !== 3 || !(steps >= 0 && steps < MOST_SWEEP_POINTS)) {
    throw new UsageError(
      `"${text}" in --vary is not a range. Write FROM:TO:STEP, with a step that reaches TO in fewer than ${MOST_SWEEP_POINTS} steps.`,
    );
  }
  // Rounding at the step's scale lets a range pass through exactly 0.
  return Array.from({ length: steps + 1 }, (_, index) =>
    Math.abs(from / step + index) < 1e-9 ? 0 : tidy(from + index * step),
  );
}

/** Reads `Table.Field[conditions]=values`, with `*=` to multiply and `+=` to add. The table says which model. */
export function parseAxis(text: string): { model: Model; axis: Axis } {
  const match = FORM.exec(text.trim());
  if (!match)
    throw new UsageError(`--vary takes Table.Field=values, as in "${AXIS_EXAMPLE}", and not "${text}".`);
  const [, typed, field, where = "", sign, values] = match;
  const tables = MODELS.flatMap((model) => Object.values(model.tables).map(({ name }) => ({ model, name })));
  const table = tables.find(({ name }) => sameName(name, typed));
  if (!table) {
    const names = tables.map(({ name }) => name);
    throw new UsageError(`No model has a table "${typed}". ${suggestion(typed, names)}`);
  }
  const operation = OPERATION[sign as keyof typeof OPERATION];
  const conditions = asUsage(() => parseWhere(where));
  return {
    model: table.model,
    axis: { table: table.name, field, where: conditions, operation, values: valuesOf(values) },
  };
}
