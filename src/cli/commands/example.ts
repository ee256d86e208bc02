import { MODELS } from "../../models";
import { Refusal } from "../../tables/message";
import { openWorkbookService } from "../../workbook/service";
import { emptyXlsx } from "../../workbook/xlsx";
import { namedModel, planner } from "../books";
import { checkOutput, factsOf, writeWhole } from "../files";
import type { Outcome } from "../outcome";

export interface ExampleFlags {
  readonly model?: string;
  readonly force?: boolean;
}

export async function checkNewBook(path: string, force?: boolean): Promise<void> {
  await checkOutput(path);
  if (!force && (await factsOf(path))) {
    throw new Refusal(`${path} already exists. Choose another name, or add --force to replace it.`);
  }
}

export async function exampleCommand(path: string, { model, force }: ExampleFlags): Promise<Outcome> {
  const named = namedModel(model);
  await checkNewBook(path, force);
  const workbook = emptyXlsx();
  const service = openWorkbookService(workbook, planner());
  // Excel binds an add-in's formulas only when they are entered in it, so a file holds none.
  for (const each of named ? [named] : MODELS) await service.insertExample(each, { formula: false });
  await writeWhole(path, await workbook.save());
  return { succeeded: true, text: () => "", written: { path, messages: [] } };
}
