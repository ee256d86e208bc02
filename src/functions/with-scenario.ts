import { MODELS } from "../models";
import type { Change } from "../tables/change";
import { changedGrid } from "../tables/scenarios/changed-grid";
import type { Grid } from "../tables/grid";
import { hasErrors, Refusal } from "../tables/message";
import { sameName, suggestion } from "../tables/names";
import { readScenarios, SCENARIOS } from "../tables/scenarios/scenarios";
import { pickScenario } from "../workbook/scenario-table";
import { gridOf, textOf } from "./arguments";
import type { Caller } from "./caller";
import { currentChoices } from "./choices";
import { deliverable } from "./deliverable";

function findTable(name: string) {
  const all = MODELS.flatMap(({ tables }) => Object.values(tables).map((table) => ({ tables, table })));
  const found = all.find(({ table }) => sameName(table.name, name));
  if (found) return found;
  const names = all.map(({ table }) => table.name);
  throw new Refusal(`There is no table "${name}". ${suggestion(name, names)}`);
}

function changesOf(grid: Grid | undefined, name: string): readonly Change[] {
  if (!name) return [];
  const { scenarios, messages } = readScenarios(grid ?? { cells: [] });
  if (hasErrors(messages)) throw new Refusal(messages.filter(({ severity }) => severity === "error"));
  const { changes } = pickScenario(scenarios, name);
  // A mistyped table would otherwise pass for a rule about some other table, and be skipped.
  for (const change of changes) findTable(change.table);
  return changes;
}

export async function withScenario(
  [cells, tableName, scenarios, name]: readonly unknown[],
  { addresses }: Caller,
): Promise<unknown[][]> {
  const { tables, table } = findTable(textOf(tableName, "tableName"));
  const changes = changesOf(gridOf(scenarios, addresses[2], SCENARIOS), textOf(name, "name"));
  const grid = gridOf(cells, addresses[0], table.name) ?? { cells: [] };
  const chosen = (await currentChoices())(tables, { [table.name]: grid })[table.name] ?? grid;
  const changed = changedGrid(tables, table.name, chosen, changes);
  // Excel shows `null` as 0.
  return deliverable(changed.length > 0 ? changed.map((row) => row.map((cell) => cell ?? "")) : [[""]], [
    grid,
  ]);
}
