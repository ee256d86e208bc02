import type { Amendment, Rows } from "../amendment";
import type { TableData } from "../dataset";
import type { Label, Tables } from "../declaration";
import { error, Refusal } from "../message";
import { denoise } from "../cells/numbers";
import { Draft, gridOf, type Spot } from "./draft";
import { dataOf, groupRecords, isNumberField, read, totalOf, type Reading } from "./entries";
import { List } from "./list";

type RowsAmendment = Extract<Amendment, { rows: Rows }>;

/** A number as the rows have it, which is tried first in the user's cell. */
interface Figure {
  readonly spot: Spot;
  readonly tried: number;
}

/** The numbers written in one field of records that are alike, and what that field must then add up to. */
interface Target {
  readonly group: string;
  readonly key: string;
  readonly figures: readonly Figure[];
  readonly total: number;
}

const close = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

export function refuseErrors({ errors }: Reading, table: string): void {
  const own = errors.filter((each) => each.table === table);
  if (own.length > 0) throw new Refusal(own);
}

export function listOf(data: TableData, draft: Draft): List {
  if (data.cells && !data.extract?.wide) return new List(data, data.cells, draft);
  const text =
    "Rows cannot be added to or taken from a matrix. Lay the table out as a list, or change it by hand.";
  throw new Refusal([error(text, data.cells?.place())]);
}

/** The column of the rows that each field was read from. */
function columnsOf({ cells, extract }: TableData): Map<string, number> {
  const sources = cells && extract ? [...extract.sources] : [];
  return new Map(
    sources.flatMap(([key, { ids }]) => (cells && ids[0] >= 0 ? [[key, cells.spot(ids[0])[1]]] : [])),
  );
}

/** The rows with a copy of each field for the one that stands for it in the user's table, as Outstanding may. */
function withStandIns(
  wanted: TableData,
  columns: Map<string, number>,
  has: (key: string) => boolean,
): TableData {
  const fields = Object.entries(wanted.table.fields);
  const copies = new Map(wanted.columns);
  for (const [key, { standsFor }] of fields.filter(([own]) => has(own) && !columns.has(own))) {
    const [original = ""] = fields.find(([, { name }]) => name === standsFor) ?? [];
    const [column, values] = [columns.get(original), wanted.columns.get(original)];
    if (column === undefined || !values) continue;
    columns.set(key, column);
    copies.set(key, values);
    if (!has(original)) columns.delete(original);
  }
  return { ...wanted, columns: copies };
}

/** Writes the rows with their numbers as they are, and says what the reader must make of them. */
function writeRows(amendment: RowsAmendment, given: TableData, present: TableData, draft: Draft) {
  const { kind, rows } = amendment;
  const { table, cells } = present;
  const columns = columnsOf(given);
  const labelOf = (key: string, record: number): Label => rows.rows[record][columns.get(key) ?? -1];
  const areAlike = (key: string) =>
    given.columns.get(key)?.values.every((label) => label === present.columns.get(key)?.values[0]);
  let opened = present.extract?.wide ? undefined : listOf(present, draft);
  const list = () => (opened ??= listOf(present, draft));
  const has = (key: string) => (opened ? opened.has(key) : present.columns.has(key));
  const wanted = withStandIns(given, columns, has);

  const used = [...columns].filter(([key, column]) => {
    if (has(key)) return true;
    // The table does without it, as all its rows have the same.
    if (table.fields[key].dispensable && present.columns.has(key) && areAlike(key)) return false;
    const { header, weight } = rows.columns[column];
    if (weight === "detail" || kind === "deduct" || rows.rows.every((row) => row[column] === ""))
      return false;
    list().addField(key, header);
    return true;
  });
  const keys = used.map(([key]) => key);
  const numbers = keys.filter((key) => isNumberField(table, key));
  const identity = keys.filter((key) => !numbers.includes(key));
  const [wantedGroups, presentGroups] = [groupRecords(wanted, identity), groupRecords(present, identity)];

  if (kind === "replace" || kind === "put") {
    for (const [group, records] of presentGroups) {
      const kept = wantedGroups.get(group)?.length ?? (kind === "put" ? Infinity : 0);
      for (const record of records.slice(kept)) list().remove(record);
    }
  }
  const targets: Target[] = [];
  for (const [group, records] of wantedGroups) {
    const there = presentGroups.get(group) ?? [];
    const placed = records.flatMap((record, place) => {
      const old = kind === "append" ? undefined : there.at(place);
      if (old === undefined && kind === "deduct") return [];
      const added = old === undefined && list().add(new Map(keys.map((key) => [key, labelOf(key, record)])));
      const spotFor = (key: string) => {
        const id = old === undefined ? undefined : present.columns.get(key)?.ids[old];
        return added ? added.get(key) : cells && id !== undefined && id >= 0 ? cells.spot(id) : undefined;
      };
      return [{ record, old: old === undefined ? [] : [old], spotFor }];
    });
    for (const key of numbers) {
      const figures = placed.flatMap(({ record, old, spotFor }): Figure[] => {
        const [spot, asked] = [spotFor(key), totalOf(wanted, key, [record])];
        const value = kind === "deduct" ? Math.max(0, totalOf(present, key, old) - asked) : asked;
        const tried = value && denoise((value * Number(labelOf(key, record))) / asked);
        if (!spot || (old.length > 0 && close(value, totalOf(present, key, old)))) return [];
        return [{ spot, tried }];
      });
      const [sum, before] = [totalOf(wanted, key, records), totalOf(present, key, there)];
      const total = kind === "append" ? before + sum : kind === "deduct" ? Math.max(0, before - sum) : sum;
      targets.push({ group, key, figures, total });
    }
  }
  opened?.keepLabels();
  return { identity, targets };
}

/**
 * The user's column may be in another unit than the rows, by its header, its format or a stored choice. The reader
 * alone knows, so it is asked: what it makes of a number and of its double gives the factor. Nothing is written
 * unless the table then reads as it should.
 */
export function amendRows(declared: Tables, before: Reading, amendment: RowsAmendment): Reading {
  const { table, kind, rows } = amendment;
  const { inputs } = before;
  const [grid, present] = [inputs[table], dataOf(before, table)];
  const alone = gridOf(rows, { origin: grid?.origin });
  if ((kind === "deduct" && present.count === 0) || (rows.rows.length === 0 && kind !== "replace"))
    return before;
  const asWanted = read(declared, { ...inputs, [table]: alone });
  refuseErrors(asWanted, table);
  if (!grid || !present.cells) return asWanted;
  if (kind !== "replace") refuseErrors(before, table);

  const draft = new Draft(grid);
  const { identity, targets } = writeRows(amendment, dataOf(asWanted, table), present, draft);
  const readWith = (numberOf: (figure: Figure, target: number) => number) => {
    targets.forEach(({ figures }, target) =>
      figures.forEach((each) => draft.set(each.spot, numberOf(each, target))),
    );
    const reading = read(declared, { ...inputs, [table]: draft.grid });
    const data = dataOf(reading, table);
    const groups = groupRecords(data, identity);
    const totals = targets.map(({ group, key }) => totalOf(data, key, groups.get(group)));
    return { reading, totals, right: targets.every(({ total }, target) => close(total, totals[target])) };
  };

  let outcome = readWith(({ tried }) => tried);
  if (!outcome.right) {
    const [once, twice] = [outcome.totals, readWith(({ tried }) => 2 * tried).totals];
    outcome = readWith(({ tried }, target) => {
      const scale = 1 + (targets[target].total - once[target]) / (twice[target] - once[target]);
      // The last digits of the scale are lost in the differences.
      return tried && Number((tried * scale).toPrecision(13));
    });
  }
  refuseErrors(outcome.reading, table);
  if (outcome.right) return outcome.reading;
  const text = "These rows would not read back as they should, so nothing was changed. Enter them by hand.";
  throw new Refusal([error(text, present.cells.place())]);
}
