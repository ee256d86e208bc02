import { findModel } from "../models";
import type { Model } from "../models/model";
import { FORECASTING_MODEL } from "../planning/forecast";
import { scenariosFor } from "../planning/scenarios";
import { compare } from "../planning/studies/compare";
import { sensitivity } from "../planning/studies/sensitivity";
import { sweep } from "../planning/studies/sweep";
import type { Planner, Request } from "../planning/types";
import { describeMessage, messagesOf, Refusal, warning } from "../tables/message";
import type { Solved, Variant, WorkbookService } from "./service-types";
import { fingerprint } from "./fingerprint";
import { loadInputs, survey } from "./inputs";
import { findTable } from "./near-names";
import { paced } from "./paced";
import { writeExample } from "./sheets/example-sheet";
import { resultSheet, studySheet } from "./sheets/result-sheet";
import { writeSheet } from "./sheets/write-sheet";
import { IN_BACKGROUND, requestFor, requestOrFault } from "./request";
import { addExampleScenarios, deleteScenario, loadScenarios, saveScenario } from "./scenario-table";
import { deleteSaved, listSaved, restoreInputs, saveInputs } from "./stored/saved";
import { withChanges, withStanding } from "./weekly/plan-history";
import { weeklyService } from "./weekly/service";
import type { ReadOptions, Workbook } from "./workbook";

/** Moving a table, or a rule, changes no answer, and nor does a proposal. */
function inputsPrint({ model, inputs, changes = [] }: Request): string {
  const proposal = findModel(model).tables.proposal?.name;
  const tables = Object.entries(inputs)
    .filter(([name]) => name !== proposal)
    .map(([name, grid]) => [name, grid?.cells, grid?.formats, grid?.assigned, ...(grid?.given ?? [])]);
  return fingerprint([tables, changes.map((change) => ({ ...change, source: undefined }))]);
}

/** Each write is planned from a look at the workbook, so two must not overlap. Each is one undo step. */
function oneAtATime(workbook: Workbook) {
  let last: Promise<unknown> = Promise.resolve();
  return <Value>(work: () => Promise<Value>): Promise<Value> => {
    const next = last.then(() => workbook.action?.(work) ?? work());
    last = next.catch(() => undefined);
    return next;
  };
}

export function openWorkbookService(workbook: Workbook, planner: Planner): WorkbookService {
  const inTurn = oneAtATime(workbook);
  const requestToSolve = async (model: Model, variant?: Variant, options?: ReadOptions) =>
    withStanding(workbook, await requestOrFault(workbook, model, variant, options));
  const isCurrent = async ({ result, variant, fingerprint: solved }: Solved) =>
    inputsPrint(await requestOrFault(workbook, findModel(result.model), variant, IN_BACKGROUND)) === solved;
  return {
    ...weeklyService({ workbook, planner }, inTurn, isCurrent),
    edit: (work) => inTurn(() => work(workbook)),
    survey: async () => survey(await workbook.outline()),
    inputs: async (model) => (await loadInputs(workbook, model)).inputs,
    inspect: async (model) =>
      planner.inspect(await requestOrFault(workbook, model, undefined, IN_BACKGROUND)),

    insertExample: (declared, options) =>
      inTurn(async () => {
        const { example } = (options?.history && declared.forecasting) || declared;
        const model = { ...declared, example };
        const placed = await writeExample(workbook, model, options);
        try {
          await addExampleScenarios(workbook, model);
          return placed;
        } catch (thrown) {
          if (!(thrown instanceof Refusal)) throw thrown;
          const reason = messagesOf(thrown).map(describeMessage).join(" ");
          return { ...placed, messages: [warning(`The paper's scenarios were not added. ${reason}`)] };
        }
      }),

    async solve(model, { variant, limits, ...control } = {}) {
      const request = await requestToSolve(model, variant);
      const [print] = await paced([request], inputsPrint);
      const result = await planner.solve({ ...request, limits }, control);
      return {
        result: variant ? result : await withChanges(workbook, result),
        variant,
        fingerprint: print,
      };
    },

    isCurrent,
    async priceProposal({ result, variant, fingerprint: solved }) {
      const model = findModel(result.model);
      const isThere =
        findTable(await workbook.outline(), model.tables.proposal?.name ?? "").area !== undefined;
      const isKept =
        result.status === "infeasible" || (result.objective !== null && result.status !== "stopped");
      if (!isKept || !(isThere || result.proposal)) return undefined;
      const request = await requestToSolve(model, variant, IN_BACKGROUND);
      return inputsPrint(request) === solved ? planner.solve(request) : undefined;
    },

    writeResult: (solved, options) =>
      inTurn(async () =>
        writeSheet(workbook, await resultSheet(findModel(solved.result.model), solved), options),
      ),
    export: async (model, format, variant) =>
      planner.export(await requestFor(workbook, model, variant), format),

    forecast: async (variant) => planner.forecast(await requestOrFault(workbook, FORECASTING_MODEL, variant)),

    async scenarios(model) {
      const { scenarios, messages } = await loadScenarios(workbook);
      return { scenarios: model ? scenariosFor(model, scenarios) : [...scenarios], messages };
    },
    saveScenario: (scenario, replacing, model) =>
      inTurn(() => saveScenario(workbook, scenario, replacing, model)),
    deleteScenario: (name, model) => inTurn(() => deleteScenario(workbook, name, model)),

    savedInputs: (model) => listSaved(workbook, model),
    saveInputs: (model, name) => inTurn(() => saveInputs(workbook, model, name)),
    restoreInputs: (model, name) => inTurn(() => restoreInputs(workbook, model, name)),
    deleteSavedInputs: (model, name) => inTurn(() => deleteSaved(workbook, model, name)),

    async compare(model, variants, control) {
      const cases = [{ name: "Base", request: await requestOrFault(workbook, model) }];
      for (const variant of variants) {
        const name = variant.kind === "saved" ? `${variant.name} (saved)` : variant.name;
        cases.push({ name, request: await requestOrFault(workbook, model, variant) });
      }
      return compare(planner, model, cases, control);
    },
    sweep: async (model, plan, control) =>
      sweep(planner, model, await requestFor(workbook, model, control?.variant), plan, control),
    whatMattersMost: async (model, control) =>
      sensitivity(planner, model, await requestFor(workbook, model, control?.variant), control),
    writeStudy: (study, options) =>
      inTurn(async () => writeSheet(workbook, await studySheet(findModel(study.model), study), options)),
  };
}
