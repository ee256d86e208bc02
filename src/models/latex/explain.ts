import type { Change } from "../../tables/change";
import { error, type Message } from "../../tables/message";
import { counted, named } from "../shared/words";
import type { Problem } from "./problem";
import { shortages, type Shortage } from "./shortages";
import { tables } from "./tables";
import { kg } from "./words";

const MOST_MESSAGES = 10;

export function explain(problem: Problem): Message[] {
  const shortBy = ({ period, available }: Shortage) => problem.periods[period].demand - available;
  const found = shortages(problem);
  const messages = found.map((shortage): Message => {
    const { period, available } = shortage;
    const { name, demand, demandCell } = problem.periods[period];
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
      `${kg(shortBy(shortage))} short.${stranded} Find that much more supply, or lower the demand to ${kg(available)}.`;
    return { ...error(text, demandCell), changes: [change] };
  });
  if (messages.length <= MOST_MESSAGES) return messages;

  const [next, ...others] = messages.splice(MOST_MESSAGES - 1);
  const rest = found.slice(MOST_MESSAGES).reduce((total, shortage) => total + shortBy(shortage), 0);
  const text = `${next.text} Another ${kg(rest)} is short in ${counted(others.length, "later period")}.`;
  return [...messages, { ...next, text, changes: [next, ...others].flatMap(({ changes = [] }) => changes) }];
}
