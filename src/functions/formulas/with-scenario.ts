import { call } from "../call";

/**
 * Gives a copy of a table with a scenario's changes, to feed any Lotwise formula.
 * @customfunction WITHSCENARIO
 * @param table The table to change, such as Latex_Supply.
 * @param tableName The table's name in the scenario's rules, in quotes, such as "Latex_Supply".
 * @param scenarios The table of scenarios. Usually Scenarios.
 * @param name The scenario to apply, such as "Prices +30%". A blank changes nothing.
 * @requiresParameterAddresses
 * @helpurl help/scenarios.html
 */
export function withScenario(
  table: unknown[][],
  tableName: unknown,
  scenarios: unknown[][],
  name: unknown,
  invocation?: CustomFunctions.Invocation,
): Promise<unknown[][]> {
  return call(invocation, (formulas, caller) =>
    formulas.withScenario([table, tableName, scenarios, name], caller),
  );
}
