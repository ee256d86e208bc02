import type { Model } from "../../models/model";
import type { Planner } from "../../planning/types";
import type { Amendment } from "../../tables/amendment";
import { note, Refusal, type Message } from "../../tables/message";
import { formulaText } from "../formula";
import { loadInputs, type Loaded } from "../inputs";
import { sameInExcel } from "../outline";
import { listSaved, saveInputs } from "../stored/saved";
import type { Workbook } from "../workbook";
import { tableEdits } from "./write-tables";

export interface Tools {
  readonly workbook: Workbook;
  readonly planner: Planner;
}

async function saveFirst(workbook: Workbook, model: Model, wanted: string): Promise<Message> {
  const taken = await listSaved(workbook, model);
  let name = wanted;
  for (let count = 2; taken.some((saved) => sameInExcel(saved.name, name)); count++)
    name = `${wanted} (${count})`;
  await saveInputs(workbook, model, name);
  return note(`The inputs as they were are saved as "${name}", under Scenarios.`);
}

/** A name whose sheet was deleted is made again. Any other broken name is the user's to mend. */
function refuseBrokenNames({ outline, notices }: Loaded): void {
  const isDeleted = (table?: string) =>
    outline.names.some(({ name, formula }) => name === table && formula.includes("#REF!"));
  const faults = notices.filter(({ severity, table }) => severity === "error" && !isDeleted(table));
  if (faults.length > 0) throw new Refusal(faults);
}

/** A formula reads only the tables that it is given, so one that lacks a new table would plan without it. */
function formulaNotes(model: Model, { tables }: Loaded, written: readonly string[]): Message[] {
  const present = tables.map(({ table }) => table);
  const proposal = model.tables.proposal?.name;
  if (written.every((table) => present.includes(table) || table === proposal)) return [];
  const formula = formulaText(
    model,
    [...present, ...written].filter((table) => table !== proposal),
  );
  return [note(`If you plan with a formula, give it the new table too: ${formula}`)];
}

/** Changes a model's tables, or refuses and changes nothing. With `saveAs`, it saves them under that name first. */
export async function amendInputs(
  { workbook, planner }: Tools,
  model: Model,
  amendments: readonly Amendment[],
  saveAs?: string,
): Promise<Message[]> {
  const loaded = await loadInputs(workbook, model, { formulas: true, spills: true });
  refuseBrokenNames(loaded);
  const amended = await planner.amend({ model: model.name, inputs: loaded.inputs }, amendments);
  const { edits, messages } = await tableEdits(workbook, model, loaded, amended);
  await workbook.check?.(edits);
  const saved = saveAs === undefined ? [] : [await saveFirst(workbook, model, saveAs)];
  try {
    await workbook.apply(edits);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const cure =
      saved.length > 0 ? `${saved[0].text} Restore them, and try again.` : "Check them before you try again.";
    throw new Refusal(`The change failed part of the way, so the tables may be mixed. ${cure} ${reason}`);
  }
  return [...messages, ...formulaNotes(model, loaded, Object.keys(amended)), ...saved];
}
