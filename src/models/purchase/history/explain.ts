import type { Change } from "../../../tables/change";
import type { Message } from "../../../tables/message";
import { tables } from "../input/tables";
import type { ForecastProblem } from "./read";

const isDemand = ({ table }: Change) => table === tables.demand.name;
const isReserve = ({ field }: Change) => field === tables.items.fields.safetyStock.name;

/** A forecast and the safety stock of a service level are in no cell, so a cure that lowers them must say how. */
export function explainForecast(
  { expected }: ForecastProblem,
  messages: readonly Message[],
): readonly Message[] {
  if (!expected) return messages;
  return messages.map((message) => {
    const { changes = [], ...rest } = message;
    const hints = [
      changes.some(isDemand) &&
        `To plan for less than the forecast, give your own figure in ${tables.demand.name}.`,
      changes.some(isReserve) &&
        "Safety stock that you have not entered follows from the Service level: lower that.",
    ].filter(Boolean);
    return hints.length === 0 ? message : { ...rest, text: [message.text, ...hints].join(" ") };
  });
}
