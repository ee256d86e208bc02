import type { Model } from "../../models/model";
import { formatAddress } from "../../tables/address";
import type { Inputs } from "../../tables/grid";
import { note, Refusal, warning, type Message } from "../../tables/message";
import { nearest } from "../../tables/names";
import { storeChoices } from "../assigned";
import type { SavedInputs } from "../service-types";
import { loadInputs, type Loaded } from "../inputs";
import { filledCells, sameInExcel, valueAt } from "../outline";
import type { Block, Workbook } from "../workbook";
import { restoringEdits } from "./restore";
import { hasCells, toBlock, toSaved, type SavedTable } from "./snapshot";
import { openSaved, type Store } from "./store";

const LONGEST_NAME = 200;

const AS_ENTERED = { merges: true, formulas: true, spills: true };

/** The key holds all that a list shows, so that listing reads no copy. */
const keyOf = ({ model, name, savedAt }: SavedInputs) => JSON.stringify([model, name, savedAt]);

function listIn(store: Store, model: Model): SavedInputs[] {
  return store
    .keys()
    .map((key) => JSON.parse(key) as [string, string, string])
    .filter(([owner]) => owner === model.name)
    .map(([, name, savedAt]) => ({ model: model.name, name, savedAt }))
    .reverse();
}

function findIn(store: Store, model: Model, name: string): SavedInputs {
  const all = listIn(store, model);
  const found = all.find((saved) => sameInExcel(saved.name, name.trim()));
  if (found) return found;
  const suggestion = nearest(
    name,
    all.map((saved) => saved.name),
  );
  const cure = suggestion ? `Did you mean "${suggestion}"?` : "Use Save current inputs to make a copy.";
  throw new Refusal(`No ${model.name} inputs are saved as "${name}". ${cure}`);
}

async function tablesIn(store: Store, model: Model, name: string): Promise<SavedTable[]> {
  return (await store.get<SavedTable[]>(keyOf(findIn(store, model, name)))) ?? [];
}

async function saveIn(workbook: Workbook, store: Store, model: Model, name: string, loaded: Loaded) {
  const saved = { model: model.name, name, savedAt: new Date().toISOString() };
  await workbook.apply(store.put(keyOf(saved), toSaved(loaded)));
  return saved;
}

export async function listSaved(workbook: Workbook, model: Model): Promise<SavedInputs[]> {
  return listIn(await openSaved(workbook, await workbook.outline()), model);
}

export async function loadSaved(workbook: Workbook, model: Model, name: string): Promise<Inputs> {
  const tables = await tablesIn(await openSaved(workbook, await workbook.outline()), model, name);
  return Object.fromEntries(
    tables.map((saved) => [
      saved.table,
      hasCells(saved) ? toBlock(saved) : { cells: [], given: saved.given },
    ]),
  );
}

export async function saveInputs(workbook: Workbook, model: Model, typed: string): Promise<SavedInputs> {
  const name = typed.trim();
  if (!name || name.length > LONGEST_NAME)
    throw new Refusal(`Give the copy a name of 1 to ${LONGEST_NAME} characters.`);
  const loaded = await loadInputs(workbook, model, AS_ENTERED);
  const faults = loaded.notices.filter(({ severity }) => severity === "error");
  if (faults.length > 0) throw new Refusal(faults);
  if (loaded.tables.length === 0) throw new Refusal(`This workbook has no ${model.name} tables to save.`);
  const store = await openSaved(workbook, loaded.outline);
  if (listIn(store, model).some((saved) => sameInExcel(saved.name, name))) {
    throw new Refusal(
      `Inputs are already saved as "${name}". Choose another name, or delete that copy first.`,
    );
  }
  return saveIn(workbook, store, model, name, loaded);
}

export async function deleteSaved(workbook: Workbook, model: Model, name: string): Promise<void> {
  const store = await openSaved(workbook, await workbook.outline());
  await workbook.apply(store.remove(keyOf(findIn(store, model, name))));
}

function backupName(store: Store, model: Model, restored: string): string {
  const taken = listIn(store, model);
  for (let count = 1; ; count++) {
    const name = `Before restoring ${restored}${count === 1 ? "" : ` (${count})`}`;
    if (!taken.some((saved) => sameInExcel(saved.name, name))) return name;
  }
}

function valuesOf(block: Block): string {
  const values = [...filledCells({ ...block, formulas: undefined })].map(({ row, column }) =>
    valueAt(block, row, column),
  );
  return JSON.stringify(values.map((value) => (typeof value === "number" ? value.toPrecision(12) : value)));
}

/** Warns where a restored table does not hold the saved values. */
function drift(table: string, block: Block, saved?: Block): Message[] {
  if (valuesOf(block) === (saved ? valuesOf(saved) : "[]")) return [];
  const spill = block.spills?.at(0);
  const text = spill
    ? "The formula here spills into the table, so those cells were left as they are, and they differ from the " +
      "saved copy. Restore the data that it uses, or solve the copy without restoring it."
    : "Its formulas now give other values than when it was saved, since cells that they use have changed.";
  return [warning(text, { table, ...(spill && { cell: formatAddress({ ...spill, rows: 1, columns: 1 }) }) })];
}

export async function restoreInputs(workbook: Workbook, model: Model, name: string): Promise<Message[]> {
  const current = await loadInputs(workbook, model, AS_ENTERED);
  const store = await openSaved(workbook, current.outline);
  const saved = await tablesIn(store, model, name);
  const snapshots = saved.filter(hasCells);
  const { edits, messages } = await restoringEdits(workbook, current, snapshots);
  await workbook.check?.(edits);

  const backup = await saveIn(workbook, store, model, backupName(store, model, name), current);
  const kept = `The inputs as they were are saved as "${backup.name}".`;
  try {
    const choices = [...new Set([...Object.keys(current.inputs), ...saved.map(({ table }) => table)])].map(
      (table) => [table, saved.find((each) => each.table === table) ?? {}] as const,
    );
    await workbook.apply([...edits, ...(await storeChoices(workbook, await workbook.outline(), choices))]);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Refusal(
      `Restoring failed part of the way, so the tables may be mixed: restore again. ${kept} ${reason}`,
    );
  }

  const { tables } = await loadInputs(workbook, model, AS_ENTERED);
  const drifts = tables.flatMap(({ table, block }) => {
    const snapshot = snapshots.find((each) => each.table === table);
    return drift(table, block, snapshot && toBlock(snapshot));
  });
  return [...drifts, ...messages, note(kept)];
}
