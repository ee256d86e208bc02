import { viewOf } from "../../../support/solve";
import { solve, table } from "../support";

export { demandOf, said, solve, table } from "../support";

export const complaints = ({ messages }) => messages.filter(({ severity }) => severity !== "note");

/** Some columns of the plan's rows. */
export const planOf = (result, ...headers) =>
  viewOf(result, "plan").map((row) =>
    headers.map((wanted) => row[Object.keys(row).find((header) => header.replace(/ \(.*/, "") === wanted)]),
  );

/** A date so many days after Monday 1 March 2027. */
export const day = (count) => new Date(Date.UTC(2027, 2, 1 + count)).toISOString().slice(0, 10);

/** A demand on these days, by their number, which is 0 unless `amounts` has it. */
export const demandOn = (days, amounts) =>
  table("Period, Demand", ...days.map((count) => [day(count), amounts[count] ?? 0]));

export const weekly = (...amounts) =>
  table("Period, Demand", ...amounts.map((amount, week) => [day(7 * week), amount]));

export const rule = (name, field, operation, value, where = {}) => ({
  table: `Purchase_${name}`,
  field,
  operation,
  value,
  where: Object.entries(where).map(([key, label]) => ({ field: key, value: label })),
});

/** Solves again with the cures that the first result offers. */
export async function cured(tables) {
  const { messages } = await solve(tables);
  const changes = messages
    .filter(({ changes: own }) => own?.[0].field !== "Unavoidable shortage")
    .flatMap((each) => each.changes ?? []);
  return { messages, changes, result: await solve(tables, { changes }) };
}
