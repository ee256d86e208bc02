import { MODELS } from "../models";
import type { Change } from "../tables/change";
import { changedGrid } from "../tables/changed-grid";
import { isError, type CellValue, type Grid } from "../tables/grid";
import { hasErrors, Refusal } from "../tables/message";
import { nearest, sameName } from "../tables/names";
import { readScenarios, SCENARIOS } from "../tables/scenarios";
import { gridOf, textOf } from "./arguments";
import { assignments } from "./assignments";
import type { Caller } from "./call";
import { deliverable } from "./deliverable";

function unknownName(kind: string, name: string, known: readonly string[]): Refusal {
  const suggestion = nearest(name, known);
  const cure = suggestion ? `Did you mean "${suggestion}"?` : `Use one of: ${known.join(", ")}.`;
  return new Refusal(`There is no ${kind} "${name}". ${known.length > 0 ? cure : "Add it in the pane."}`);
}

function findTable(name: string) {
  const all = MODELS.flatMap(({ tables }) =>
    Object.values(tables).map((table) => ({ tables, name: table.name })),
  );
  const found = all.find((table) => sameName(table.name, name));
  if (found) return found;
  throw unknownName(
    "table",
    name,
    all.map((table) => table.name),
  );
}

function changesOf(grid: Grid | undefined, name: string): readonly Change[] {
  if (!name) return [];
  const { scenarios, messages } = readScenarios(grid ?? { cells: [] });
  if (hasErrors(messages)) throw new Refusal(messages.filter(({ severity }) => severity === "error"));
  const scenario = scenarios.find((each) => sameName(each.name, name));
  if (!scenario)
    throw unknownName(
      "scenario",
      name,
      scenarios.map((each) => each.name),
    );
  // A mistyped table would otherwise pass for a rule about some other table, and be skipped.
  for (const change of scenario.changes) findTable(change.table);
  return scenario.changes;
}

/** Excel shows `null` as 0. */
function shown(cell: CellValue): unknown {
  return isError(cell) ? new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue) : (cell ?? "");
}

export async function withScenario(
  [table, tableName, scenarios, name]: readonly unknown[],
  { addresses }: Caller,
): Promise<unknown[][]> {
  const declared = findTable(textOf(tableName, "tableName"));
  const changes = changesOf(gridOf(scenarios, addresses[2], SCENARIOS), textOf(name, "name"));
  const grid = gridOf(table, addresses[0], declared.name) ?? { cells: [] };
  const assigned = (await assignments())?.get(declared.name);
  const cells = changedGrid(declared.tables, declared.name, { ...grid, assigned }, changes);
  return deliverable(cells.length > 0 ? cells.map((row) => row.map(shown)) : [[""]]);
}
