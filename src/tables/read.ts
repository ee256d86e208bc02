import { applyChanges } from "./scenarios/apply-changes";
import type { Change } from "./change";
import { checkDuplicates, checkListedOrder, shareGroupValues } from "./checks/consistency";
import { recordsOf, type Column, type Dataset, type Datum, type TableData } from "./dataset";
import type { Label, Reading, Records, Table, Tables } from "./declaration";
import type { Source } from "./layout/extract";
import type { Inputs } from "./grid";
import { readLabelColumns } from "./labels/label-columns";
import { locateTables, type Located } from "./layout/locate";
import { NO_CLUES } from "./cells/numbers";
import { Report } from "./report";
import { checkUnits } from "./units/unit-checks";
import { isNumeric } from "./units/units";
import { Fault, gatherClues, readNumbers, readOption } from "./cells/values";

function readTable(
  table: Table,
  { cells, extract }: Located,
  labelsOf: (source: Source) => Datum[],
  report: Report,
): TableData {
  const clues = gatherClues(cells, table, extract);
  const columns = new Map<string, Column>();
  for (const [key, field] of Object.entries(table.fields)) {
    const source = extract.sources.get(key);
    if (!source) continue;
    const { ids } = source;
    if (field.type === "label") {
      columns.set(key, { ids, values: labelsOf(source) });
    } else if (isNumeric(field)) {
      const values = readNumbers(cells, source, field, clues.get(key) ?? NO_CLUES, report);
      columns.set(key, { ids, values, members: source.members && (labelsOf(source) as Label[]) });
    } else if (field.type !== "moment") {
      const values = ids.map((id) => {
        const option = readOption(cells.value(id), field);
        if (!(option instanceof Fault)) return option;
        report.error(option.kind, option.text, cells.place(id));
        return undefined;
      });
      columns.set(key, { ids, values });
    }
  }
  const data = { table, count: extract.count, columns, cells, extract };
  checkDuplicates(data, report);
  shareGroupValues(data, report);
  return data;
}

/** Reads as much as can be read. The values are only to be trusted if `report` gains no error. */
export function readDataset(declared: Tables, inputs: Inputs, report: Report): Dataset {
  const located = locateTables(declared, inputs, report);
  const { domains, labelsOf } = readLabelColumns(declared, located, report);
  const tables = Object.values(declared).map((table): TableData => {
    const found = located.get(table);
    if (found) return readTable(table, found, labelsOf, report);
    return { table, count: table.layout === "settings" ? 1 : 0, columns: new Map() };
  });
  for (const data of tables) checkListedOrder(data, domains, report);
  checkUnits(tables, report);
  return { tables, domains };
}

/** Turns a model's grids into typed records, with `changes` applied in order, or says all that is wrong with them. */
export function readTables<Declared extends Tables>(
  declared: Declared,
  inputs: Inputs,
  changes: readonly Change[] = [],
): Reading<Declared> {
  const report = new Report();
  const dataset = readDataset(declared, inputs, report);
  if (report.errors === 0) applyChanges(dataset, changes, report);
  const domains = new Map([...dataset.domains.byName].map(([name, domain]) => [name, domain.labels]));
  const positionOf = (period: Label) => domains.get("period")?.indexOf(period) ?? -0.5;
  const units = {
    quantityOf: () => undefined,
    time: "min",
    hoursPerYear: 8760,
    calendar: { daysOf: () => undefined, positionOf },
  };
  if (report.errors > 0) return { domains, units, messages: report.messages };
  const records = Object.keys(declared).map((name, index) => [name, recordsOf(dataset.tables[index])]);
  return {
    records: Object.fromEntries(records) as Records<Declared>,
    domains,
    units,
    messages: report.messages,
  };
}
