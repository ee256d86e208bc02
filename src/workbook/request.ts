import type { Model } from "../models/model";
import { changesFor } from "../planning/scenarios";
import type { Request } from "../planning/types";
import { error, messagesOf, Refusal } from "../tables/message";
import { SCENARIOS } from "../tables/scenarios/scenarios";
import type { Variant } from "./service-types";
import { loadInputs } from "./inputs";
import { loadScenarios, pickScenario } from "./scenario-table";
import { loadSaved } from "./stored/saved";
import type { ReadOptions, Workbook } from "./workbook";

const TO_SOLVE: ReadOptions = { merges: true };
/** For a read that follows each of the user's edits, and so must leave the undo list alone. */
export const IN_BACKGROUND: ReadOptions = {};

async function scenarioChanges(workbook: Workbook, model: Model, name: string) {
  const { scenarios, messages } = await loadScenarios(workbook);
  // A rule that cannot be read may belong to this scenario.
  const faults = messages.filter(({ severity }) => severity === "error");
  if (faults.length > 0) throw new Refusal(faults);
  const changes = changesFor(model, pickScenario(scenarios, name));
  if (changes.length > 0) return changes;
  const text = `The scenario "${name}" changes no table of the ${model.name} model. Choose another scenario or model.`;
  throw new Refusal([error(text, { table: SCENARIOS })]);
}

/** What the planner needs for the inputs as they stand, or for a variant. */
export async function requestFor(
  workbook: Workbook,
  model: Model,
  variant?: Variant,
  options = TO_SOLVE,
): Promise<Request> {
  if (variant?.kind === "saved")
    return { model: model.name, inputs: await loadSaved(workbook, model, variant.name) };
  const { inputs, notices } = await loadInputs(workbook, model, options);
  const changes = variant && (await scenarioChanges(workbook, model, variant.name));
  return { model: model.name, inputs, notices, changes };
}

/** As `requestFor`, but a refusal becomes a request that solves as `invalid` with its messages. */
export async function requestOrFault(
  workbook: Workbook,
  model: Model,
  variant?: Variant,
  options = TO_SOLVE,
): Promise<Request> {
  try {
    return await requestFor(workbook, model, variant, options);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { model: model.name, inputs: {}, notices: messagesOf(thrown) };
  }
}
