import { placeOf, type Dataset, type TableData } from "../dataset";
import type { Label, Moment, Table, Tables } from "../declaration";
import type { Inputs } from "../grid";
import type { Message } from "../message";
import { readDataset } from "../read";
import { Report } from "../report";

/** The tables as the reader takes them, faults and all. */
export interface Reading {
  readonly inputs: Inputs;
  readonly dataset: Dataset;
  readonly errors: readonly Message[];
}

export function read(declared: Tables, inputs: Inputs): Reading {
  const report = new Report();
  const dataset = readDataset(declared, inputs, report);
  return { inputs, dataset, errors: report.messages.filter(({ severity }) => severity === "error") };
}

export function dataOf({ dataset }: Reading, table: string): TableData {
  const data = dataset.tables.find((each) => each.table.name === table);
  if (!data) throw new Error(`The model has no table ${table}.`);
  return data;
}

export const isNumberField = (table: Table, key: string) => table.fields[key].type === "number";

/** The records that agree in all these fields, by a name that is the same in every reading of the model's tables. */
export function groupRecords({ count, columns }: TableData, keys: readonly string[]): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (let record = 0; record < count; record++) {
    const values = keys.map((key) => {
      const value = columns.get(key)?.values[record] as Label | Moment | undefined;
      return typeof value === "object" ? value.label : value;
    });
    const name = JSON.stringify(values);
    const group = groups.get(name);
    if (group) group.push(record);
    else groups.set(name, [record]);
  }
  return groups;
}

export function totalOf({ columns }: TableData, key: string, records: readonly number[] = []): number {
  return records.reduce((total, record) => total + Number(columns.get(key)?.values[record] ?? 0), 0);
}

/** A row of a table of decisions, as the user has it. */
export interface Entry {
  /** By the name of the field. */
  readonly labels: Readonly<Record<string, Label>>;
  /** The header and content of its number's cell. */
  readonly header: string;
  readonly value: Label;
  readonly cell: string;
  /** All its cells, that one too. */
  readonly cells: readonly string[];
}

export function entriesOf(data: TableData): Entry[] {
  const { table, count, columns, cells, extract } = data;
  const keys = [...columns.keys()];
  const number = keys.find((key) => isNumberField(table, key));
  if (!cells || number === undefined) return [];
  return Array.from({ length: count }, (_, record) => {
    const labels = keys.flatMap((key) => {
      const label = columns.get(key)?.values[record] as Label | undefined;
      return table.fields[key].type === "label" && label !== undefined
        ? [[table.fields[key].name, label]]
        : [];
    });
    const value = cells.value(columns.get(number)?.ids[record] ?? 0) ?? 0;
    const heading = extract?.wide ? undefined : extract?.sources.get(number)?.headings[0];
    return {
      labels: Object.fromEntries(labels) as Entry["labels"],
      header: heading?.text ?? table.fields[number].name,
      value: typeof value === "number" || typeof value === "string" ? value : "",
      cell: placeOf(data, number, record).cell ?? "",
      cells: keys.flatMap((key) => placeOf(data, key, record).cell ?? []),
    };
  });
}
