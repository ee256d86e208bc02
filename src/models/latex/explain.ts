import type { Change } from "../../tables/change";
import { error, type Message } from "../../tables/message";
import { byPeriodAndAge, massRounder, shortfalls, useStock } from "./plan";
import type { Problem } from "./problem";
import { tables } from "./tables";
import { usableAmounts } from "./usable";
import { counted, kg, named } from "./words";

const MOST_MESSAGES = 10;

export interface Shortage {
  readonly period: number;
  readonly short: number;
}

/**
 * Buying every offer and using the oldest first meets as much demand as any plan can. So there is a plan exactly
 * when this leaves nothing short, and no smaller cut in demand gives one.
 */
export function shortages(problem: Problem): Shortage[] {
  const everything = usableAmounts(problem).map((quantity, offer) => ({ offer, quantity }));
  const stock = useStock(problem, byPeriodAndAge(problem, everything));
  return shortfalls(problem, stock).flatMap((short, period) => (short > 0 ? [{ period, short }] : []));
}

export function explain(problem: Problem): Message[] {
  const round = massRounder(problem);
  const found = shortages(problem);
  const messages = found.map(({ period, short }): Message => {
    const { name, demand, demandCell } = problem.periods[period];
    const available = Math.max(0, round(demand - short));
    const stranded = problem.stranded[period] > 0 ? " Offers that have no truck are not counted." : "";
    const change: Change = {
      table: tables.periods.name,
      field: tables.periods.fields.demand.name,
      where: [{ field: tables.periods.fields.period.name, value: name }],
      operation: "set",
      value: available,
    };
    const text =
      `${named("Period", name)} needs ${kg(demand)}; stock and offers total ${kg(available)}: ` +
      `${kg(round(short))} short.${stranded} Find that much more supply, or lower the demand to ${kg(available)}.`;
    return { ...error(text, demandCell), changes: [change] };
  });
  if (messages.length <= MOST_MESSAGES) return messages;

  const [next, ...others] = messages.splice(MOST_MESSAGES - 1);
  const rest = found.slice(MOST_MESSAGES).reduce((total, { short }) => total + short, 0);
  const text = `${next.text} Another ${kg(round(rest))} is short in ${counted(others.length, "later period")}.`;
  return [...messages, { ...next, text, changes: [next, ...others].flatMap(({ changes = [] }) => changes) }];
}
