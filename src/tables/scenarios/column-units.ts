import { denoise } from "../cells/numbers";
import type { Change } from "../change";
import { ofRecord, type Dataset } from "../dataset";
import { figure, type Message } from "../message";
import { joinNames } from "../names";
import { conversionOf, type Context } from "../units/convert";
import { coverIn, isNumeric, mayConvert } from "../units/stated";
import { itemsOf } from "../units/working";
import { targetOf } from "./apply-changes";

/** A change whose number is in the model's units, with it in those of the column, as a rule must have it. */
function inColumnUnits(change: Change, dataset: Dataset, context: Context): Change {
  const { value, operation } = change;
  const target =
    typeof value === "number" && operation !== "multiply" ? targetOf(dataset, change) : undefined;
  if (!target || typeof value !== "number") return change;
  const { data, field, column, record } = target;
  const [unit, foreign] = [ofRecord(column.units, record), column.foreign?.get(record)];
  if (foreign) return { ...change, value: denoise(value / foreign.rate) };
  if (!unit || !isNumeric(field)) return change;
  if (coverIn(unit, field)) return { ...change, value: `${value} units` };
  if (!mayConvert(unit)) return change;
  const { factor, inverse } = conversionOf(unit, column, field, itemsOf(data)?.[record], context);
  if (!inverse) return { ...change, value: denoise(value / factor) };
  const wanted = operation === "add" ? Number(column.values[record]) + value : value;
  return { ...change, operation: "set", value: wanted && denoise(1 / (wanted * factor)) };
}

const PRINTED_DIGITS = 5;

/** What to type for a value that was restated. It is rounded away from the old one, so that the cure still works. */
function toType(before: Change, after: Change, dataset: Dataset): string | undefined {
  const target = before.operation === "set" && before.value !== after.value && targetOf(dataset, before);
  const unit = target && ofRecord(target.column.units, target.record);
  if (!target || !unit) return undefined;
  if (typeof after.value === "string") return `"${after.value}"`;
  const foreign = target.column.foreign?.get(target.record);
  const rises = Number(before.value) > Number(target.column.values[target.record]) !== Boolean(unit.inverse);
  const exact = Number(after.value) / (unit.simplifiedBy ?? 1);
  const decimals = Math.max(0, PRINTED_DIGITS - 1 - Math.floor(Math.log10(exact)));
  const rounded = (rises ? Math.ceil : Math.floor)(denoise(exact * 10 ** decimals)) / 10 ** decimals;
  return `${figure(rounded, decimals)} (${foreign ? (foreign.currency ?? "the supplier's currency") : unit.text})`;
}

/** A cure in the model's units, with its changes in those of their columns, and with what to type there. */
export function restated(message: Message, dataset: Dataset, context: Context): Message {
  const { changes: own, text } = message;
  if (!own) return message;
  const changes = own.map((change) => inColumnUnits(change, dataset, context));
  const typed = own.flatMap((change, index) => toType(change, changes[index], dataset) ?? []);
  const advice = typed.length > 0 ? ` In the table's own unit, enter ${joinNames(typed, "and")}.` : "";
  return { ...message, changes, text: text + advice };
}
