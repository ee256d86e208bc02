import { join } from "node:path";
import { findModel, MODELS, OFFERED_MODELS } from "../models";
import type { Model } from "../models/model";
import { nodePlanner } from "../planning/workers/node";
import type { Planner } from "../planning/types";
import { error, messagesOf, Refusal, type Message } from "../tables/message";
import { nearest, sameName } from "../tables/names";
import { openWorkbookService } from "../workbook/service";
import type { WorkbookService, Placed, Variant } from "../workbook/service-types";
import { checkExtension, checkOutput, extensionOfCopy, readWorkbook, writeWhole } from "./files";
import { asUsage, UsageError } from "./usage";

let shared: Planner | undefined;

/** The worker's bundle is built beside this one. */
export const planner = (): Planner => (shared ??= nodePlanner(join(__dirname, "worker.js")));

export interface Book {
  readonly service: WorkbookService;
  /** Makes the sheets and writes the copy, if one was asked for. A failure is a message, so results are not lost. */
  writeCopy(sheets: readonly (() => Promise<Placed | Placed[]>)[]): Promise<readonly Message[]>;
}

export async function openBook(path: string, out?: string): Promise<Book> {
  if (out !== undefined) {
    await checkOutput(out, path);
    checkExtension(out, [extensionOfCopy(path)]);
  }
  const workbook = await readWorkbook(path);
  return {
    service: openWorkbookService(workbook, planner()),
    async writeCopy(sheets) {
      if (out === undefined) return [];
      try {
        const messages: Message[] = [];
        for (const write of sheets)
          messages.push(...[await write()].flat().flatMap((placed) => placed.messages));
        await writeWhole(out, await workbook.save());
        return messages;
      } catch (thrown) {
        return [...messagesOf(thrown), error(`${out} was not written.`)];
      }
    },
  };
}

export function namedModel(name: string | undefined): Model | undefined {
  return name === undefined ? undefined : asUsage(() => findModel(name));
}

export function variantOf({ scenario, saved }: { scenario?: string; saved?: string }): Variant | undefined {
  if (scenario !== undefined && saved !== undefined)
    throw new UsageError("Give --scenario or --saved, not both.");
  if (scenario !== undefined) return { kind: "scenario", name: scenario };
  return saved === undefined ? undefined : { kind: "saved", name: saved };
}

async function presentModels(service: WorkbookService): Promise<Model[]> {
  const models = (await service.survey()).filter((found) => found.present).map((found) => found.model);
  if (models.length > 0) return models;
  const [table] = Object.values(OFFERED_MODELS[0].tables);
  throw new Refusal(
    `The workbook has no Lotwise tables. Give each table's range its name, such as ${table.name}, under Formulas > ` +
      'Define Name. "lotwise example" writes a workbook to copy from.',
  );
}

export async function scenariosOf(service: WorkbookService, model: Model): Promise<Variant[]> {
  const { scenarios } = await service.scenarios(model);
  return scenarios.map(({ name }) => ({ kind: "scenario", name }));
}

async function savedOf(service: WorkbookService, model: Model): Promise<Variant[]> {
  return (await service.savedInputs(model)).map(({ name }) => ({ kind: "saved", name }));
}

/** Those of the models that have the variant. It is refused if none has. */
export async function modelsWith(
  service: WorkbookService,
  models: readonly Model[],
  variant: Variant,
): Promise<Model[]> {
  const list = variant.kind === "scenario" ? scenariosOf : savedOf;
  const lists = await Promise.all(models.map((model) => list(service, model)));
  const found = models.filter((_, index) => lists[index].some(({ name }) => sameName(name, variant.name)));
  if (found.length > 0) return found;
  const names = lists.flat().map(({ name }) => name);
  const suggestion = nearest(variant.name, names);
  const missing =
    variant.kind === "scenario"
      ? `No scenario called "${variant.name}" changes ${models.map(({ name }) => name).join(" or ")}.`
      : `There are no saved inputs called "${variant.name}".`;
  const cure = suggestion
    ? `Did you mean "${suggestion}"?`
    : '"lotwise scenarios" lists what the workbook has.';
  const faults = variant.kind === "scenario" ? (await service.scenarios()).messages : [];
  throw new Refusal([error(`${missing} ${cure}`), ...faults]);
}

/** The model that was named; else those that the variant belongs to; else all that the workbook holds. */
export async function chosenModels(
  service: WorkbookService,
  named: Model | undefined,
  variant?: Variant,
): Promise<Model[]> {
  if (named) return [named];
  if (variant?.kind === "saved") return modelsWith(service, MODELS, variant);
  const present = await presentModels(service);
  return variant ? modelsWith(service, present, variant) : present;
}
