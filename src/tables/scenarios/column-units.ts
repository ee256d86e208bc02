import { denoise } from "../cells/numbers";
import type { Change } from "../change";
import { ofRecord, type Dataset } from "../dataset";
import { conversionOf, type Context } from "../units/convert";
import { isNumeric, mayConvert } from "../units/stated";
import { itemsOf } from "../units/working";
import { targetOf } from "./apply-changes";

/** A change whose number is in the model's units, with it in those of the column, as a rule must have it. */
export function inColumnUnits(change: Change, dataset: Dataset, context: Context): Change {
  const { value, operation } = change;
  const target =
    typeof value === "number" && operation !== "multiply" ? targetOf(dataset, change) : undefined;
  if (!target || typeof value !== "number") return change;
  const { data, field, column, record } = target;
  const unit = ofRecord(column.units, record);
  if (!unit || !mayConvert(unit) || !isNumeric(field)) return change;
  const { factor, inverse } = conversionOf(unit, column, field, itemsOf(data)?.[record], context);
  if (!inverse) return { ...change, value: denoise(value / factor) };
  const wanted = operation === "add" ? Number(column.values[record]) + value : value;
  return { ...change, operation: "set", value: wanted && denoise(1 / (wanted * factor)) };
}
