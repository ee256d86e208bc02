import { MODELS } from "../models";
import type { Model } from "../models/model";
import type { Change, Scenario } from "../tables/change";
import { sameName } from "../tables/names";

function hasTable(model: Model, table: string): boolean {
  return Object.values(model.tables).some(({ name }) => sameName(name, table));
}

/** A table that no model has concerns them all, so that a mistyped rule is reported and not skipped. */
export function concerns(model: Model, table: string): boolean {
  return hasTable(model, table) || !MODELS.some((any) => hasTable(any, table));
}

export function changesFor(model: Model, scenario: Scenario): Change[] {
  return scenario.changes.filter(({ table }) => concerns(model, table));
}

/** The scenarios that change a model's tables, with only the rules that concern it. */
export function scenariosFor(model: Model, scenarios: readonly Scenario[]): Scenario[] {
  return scenarios
    .map((scenario) => ({ name: scenario.name, changes: changesFor(model, scenario) }))
    .filter(({ changes }) => changes.length > 0);
}
