import type { Model } from "../../models/model";
import type { Inputs } from "../../tables/grid";
import { note, Refusal, warning, type Message } from "../../tables/message";
import { nearest } from "../../tables/names";
import { assignHeaders } from "../assigned";
import type { SavedInputs } from "../service-types";
import { loadInputs, type Loaded } from "../inputs";
import { filledCells, sameInExcel, valueAt } from "../outline";
import type { Block, Outline, Workbook } from "../workbook";
import { restoringEdits } from "./restore";
import { toBlock, toSnapshot, type Snapshot } from "./snapshot";
import { Store } from "./store";

const LONGEST_NAME = 200;

const openSaved = (workbook: Workbook, outline: Outline) => Store.open(workbook, outline, "Lotwise saved");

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

async function snapshotsIn(store: Store, model: Model, name: string): Promise<Snapshot[]> {
  return (await store.get<Snapshot[]>(keyOf(findIn(store, model, name)))) ?? [];
}

async function saveIn(workbook: Workbook, store: Store, model: Model, name: string, { tables }: Loaded) {
  const saved = { model: model.name, name, savedAt: new Date().toISOString() };
  await workbook.apply(store.put(keyOf(saved), tables.map(toSnapshot)));
  return saved;
}

export async function listSaved(workbook: Workbook, model: Model): Promise<SavedInputs[]> {
  return listIn(await openSaved(workbook, await workbook.outline()), model);
}

export async function loadSaved(workbook: Workbook, model: Model, name: string): Promise<Inputs> {
  const snapshots = await snapshotsIn(await openSaved(workbook, await workbook.outline()), model, name);
  return Object.fromEntries(snapshots.map((snapshot) => [snapshot.table, toBlock(snapshot)]));
}

export async function saveInputs(workbook: Workbook, model: Model, typed: string): Promise<SavedInputs> {
  const name = typed.trim();
  if (!name || name.length > LONGEST_NAME)
    throw new Refusal(`Give the copy a name of 1 to ${LONGEST_NAME} characters.`);
  const loaded = await loadInputs(workbook, model, { formulas: true });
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

export async function restoreInputs(workbook: Workbook, model: Model, name: string): Promise<Message[]> {
  const current = await loadInputs(workbook, model, { formulas: true });
  const store = await openSaved(workbook, current.outline);
  const snapshots = await snapshotsIn(store, model, name);
  const { edits, messages } = await restoringEdits(workbook, current, snapshots);

  const backup = await saveIn(workbook, store, model, backupName(store, model, name), current);
  const kept = `The inputs as they were are saved as "${backup.name}".`;
  try {
    const headers = snapshots.map(({ table, assigned }) => [table, assigned] as const);
    await workbook.apply([...edits, ...(await assignHeaders(workbook, await workbook.outline(), headers))]);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Refusal(
      `Restoring failed part of the way, so the tables may be mixed: restore again. ${kept} ${reason}`,
    );
  }

  const { tables } = await loadInputs(workbook, model);
  const drifted = snapshots.filter((snapshot) =>
    tables.some(
      ({ table, block }) => table === snapshot.table && valuesOf(block) !== valuesOf(toBlock(snapshot)),
    ),
  );
  const drift =
    "Its formulas now give other values than when it was saved, since cells that they use have changed.";
  return [...drifted.map(({ table }) => warning(drift, { table })), ...messages, note(kept)];
}
