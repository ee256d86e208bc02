import type { Change } from "./change";
import type { OtherModel } from "./checks/unused";
import { recordsOf, type Dataset } from "./dataset";
import type { Reading, Records, Tables } from "./declaration";
import type { Inputs } from "./grid";
import { besideHistory } from "./history/declared";
import { gatherHistory } from "./history/gather";
import type { Message } from "./message";
import { readAsWritten } from "./reading/as-written";
import { lendFields } from "./reading/lent-fields";
import { toModelUnits } from "./reading/model-units";
import { sharedFields } from "./reading/shared-settings";
import { timingOf } from "./reading/timing";
import { Report } from "./report";
import { applyChanges } from "./scenarios/apply-changes";
import { restated } from "./scenarios/column-units";

/** Reads as much as can be read, in the model's units. The values are only to be trusted if `report` gains no error. */
export function readDataset(
  declared: Tables,
  inputs: Inputs,
  report: Report,
  changes: readonly Change[] = [],
  others: readonly OtherModel[] = [],
): Dataset & Pick<Reading<Tables>, "units" | "restate"> {
  const tables = besideHistory(declared, inputs);
  const shared = sharedFields(tables);
  const dataset = readAsWritten(tables, inputs, report, others, false, timingOf(declared, inputs, changes));
  if (report.errors === 0) applyChanges(dataset, changes, shared, report);
  // Their values are in the rows now, and are converted there.
  for (const { columns } of dataset.tables) for (const { setting } of shared) columns.delete(setting);
  lendFields(dataset.tables, report);
  const { units, context } = toModelUnits(dataset, report);
  const restate = (message: Message) => restated(message, dataset, context);
  return { ...dataset, units, restate };
}

/**
 * Turns a model's grids into typed records, with `changes` applied in order, or says all that is wrong with them.
 * `others` are the models to recommend for a column that this one does not use.
 */
export function readTables<Declared extends Tables>(
  declared: Declared,
  inputs: Inputs,
  changes: readonly Change[] = [],
  others: readonly OtherModel[] = [],
): Reading<Declared> {
  const report = new Report();
  const { tables, domains: sets, units, restate } = readDataset(declared, inputs, report, changes, others);
  const domains = new Map([...sets.byName].map(([name, domain]) => [name, domain.labels]));
  const reading = { domains, units, restate, messages: report.messages };
  if (report.errors > 0) return reading;
  const records = Object.entries(declared).map(([name, table], index) => [
    name,
    table.forecasts ? gatherHistory(tables[index]) : recordsOf(tables[index], table),
  ]);
  return { ...reading, records: Object.fromEntries(records) as Records<Declared> };
}
