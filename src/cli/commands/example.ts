import { MODELS } from "../../models";
import { FORECASTING_MODEL } from "../../planning/forecast";
import { Refusal } from "../../tables/message";
import { openWorkbookService } from "../../workbook/service";
import { emptyXlsx } from "../../workbook/xlsx";
import { namedModel, planner } from "../books";
import { checkExtension, checkOutput, factsOf, writeWhole } from "../files";
import type { Outcome } from "../outcome";
import { UsageError } from "../usage";

export interface ExampleFlags {
  readonly model?: string;
  readonly history?: boolean;
  readonly force?: boolean;
}

export async function checkNewBook(path: string, force?: boolean): Promise<void> {
  await checkOutput(path);
  checkExtension(path, [".xlsx"]);
  if (!force && (await factsOf(path))) {
    throw new Refusal(`${path} already exists. Choose another name, or add --force to replace it.`);
  }
}

export async function exampleCommand(
  path: string,
  { model, history, force }: ExampleFlags,
): Promise<Outcome> {
  const named = namedModel(model);
  if (history && named && !named.forecasting)
    throw new UsageError(`The ${named.name} model takes no history.`);
  await checkNewBook(path, force);
  const workbook = emptyXlsx();
  const service = openWorkbookService(workbook, planner());
  // Excel binds an add-in's formulas only when they are entered in it, so a file holds none.
  for (const each of history ? [FORECASTING_MODEL] : named ? [named] : MODELS)
    await service.insertExample(each, { formula: false, history });
  await writeWhole(path, await workbook.save());
  return { succeeded: true, text: () => "", written: { path, messages: [] } };
}
