import { error, figure, type Message, type Place } from "../../../tables/message";
import { tidy } from "../../shared/numbers";
import type { Input, Problem } from "../problem";
import { askedOf } from "../terms";
import { quantityText } from "../words";

/** The nearest number on one side that prints exactly, so that a cure works as printed. It keeps three digits. */
export function printable(value: number, round: (value: number) => number, decimals = 3): number {
  if (value <= 0) return 0;
  const power = 10 ** Math.max(decimals, value < 1 ? 2 - Math.floor(Math.log10(value)) : 0);
  return round(Number((value * power).toPrecision(14))) / power;
}

/** A problem with some cures applied, and the messages that give them. */
export interface Cured {
  readonly problem: Problem;
  readonly messages: readonly Message[];
}

export function cure(problem: Problem, text: string, place: Place, input: Input, value: number): Message {
  const setting = (words: string, to: number): Message => ({
    ...error(words, place),
    changes: [{ ...problem.targetOf(input), operation: "set", value: to }],
  });
  const item = input.field === "demand" ? problem.items[input.item] : undefined;
  if (input.field !== "demand" || !item?.listed) return setting(text, value);
  const derived = tidy(askedOf(item).demand[input.period] - (item.listed[input.period] ?? 0));
  if (derived === 0) return setting(text, value);
  const more = `${text} Of this demand, ${quantityText(item, derived)} is not in a row of its own`;
  const own = printable(value - derived, Math.floor);
  return value < derived
    ? error(`${more}, so lowering this cell alone may not be enough.`, place)
    : setting(`${more}, so enter ${figure(own, 3)} here.`, own);
}

export const MOST_MESSAGES = 10;

/** The first few cures. The last of them carries the changes of the others, and `more` says what those are. */
export function fewOf(messages: readonly Message[], more: (others: number) => string): Message[] {
  if (messages.length <= MOST_MESSAGES) return [...messages];
  const rest = messages.slice(MOST_MESSAGES - 1);
  const changes = rest.flatMap((message) => message.changes ?? []);
  const last = { ...rest[0], text: `${rest[0].text} ${more(rest.length - 1)}`, changes };
  return [...messages.slice(0, MOST_MESSAGES - 1), last];
}
