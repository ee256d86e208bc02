import { findModel } from "../models";
import type { Model } from "../models/model";
import { browserPlanner } from "../planning/workers/browser";
import { resolveView, spill, wantsLimits } from "../planning/spill";
import type { Result } from "../planning/types";
import { Refusal } from "../tables/message";
import { tablesOf, textOf } from "./arguments";
import { NoAnswer, type Caller } from "./caller";
import { currentChoices } from "./choices";
import { deliverable } from "./deliverable";

function cellsOf(model: Model, result: Result, view: string): unknown[][] {
  try {
    return spill(model, result, view);
  } catch (thrown) {
    const soundInputs = result.status !== "invalid" && result.status !== "error";
    throw thrown instanceof Refusal && soundInputs ? new NoAnswer(thrown.messages) : thrown;
  }
}

/** Any model's formula. `values` are its arguments, in the order that the model declares. */
export async function plan(
  modelName: string,
  values: readonly unknown[],
  caller: Caller,
): Promise<unknown[][]> {
  const model = findModel(modelName);
  const view = resolveView(model, textOf(values[model.formula.arguments.indexOf("view")], "view"));
  const tables = tablesOf(model.tables, model.formula.arguments, values, caller);
  if (caller.preview) throw new NoAnswer("Lotwise solves when you enter the formula.");

  const inputs = (await currentChoices())(model.tables, Object.fromEntries(tables));
  const request = { model: model.name, inputs, limits: wantsLimits(view) };
  const result = await browserPlanner().solve(request, { signal: caller.signal });
  return deliverable(
    cellsOf(model, result, view),
    tables.map(([, grid]) => grid),
  );
}
