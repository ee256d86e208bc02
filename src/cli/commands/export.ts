import { extname } from "node:path";
import type { ExportFormat } from "../../planning/types";
import { chosenModels, namedModel, openBook, variantOf } from "../books";
import { checkOutput, writeWhole } from "../files";
import type { Outcome } from "../outcome";
import { UsageError } from "../usage";

export interface ExportFlags {
  readonly model?: string;
  readonly format?: ExportFormat;
  readonly scenario?: string;
  readonly saved?: string;
  readonly out?: string;
}

export async function exportCommand(path: string, flags: ExportFlags): Promise<Outcome> {
  const { out } = flags;
  const [named, variant] = [namedModel(flags.model), variantOf(flags)];
  if (out !== undefined) await checkOutput(out, path);
  const { service } = await openBook(path);
  const models = await chosenModels(service, named, variant);
  const integer = models.filter((model) => model.program);
  if (integer.length > 1) {
    throw new UsageError(
      `Choose what to export with --model: ${integer.map(({ name }) => name).join(", ")}.`,
    );
  }
  const format = flags.format ?? (extname(out ?? "").toLowerCase() === ".mps" ? "mps" : "lp");
  const program = await service.export(integer.at(0) ?? models[0], format, variant);
  if (out === undefined) return { succeeded: true, text: () => program.trimEnd() };
  await writeWhole(out, program);
  return { succeeded: true, text: () => "", written: { path: out, messages: [] } };
}
