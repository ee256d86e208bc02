import { isBlank, isPlaceholder, span, View, type CellId, type Cells } from "../cells/cells";
import type { Field } from "../declaration";
import { matchSetting } from "./families";
import type { CellValue } from "../grid";
import { isAside, isCorner, isUnitHeader, type Headers } from "./headers";

import { parseNumeral } from "../cells/numbers";
import { timesOf } from "../periods/times";
import { isTotal } from "../totals/by-label";
import { isUnit } from "../units/parse";
import { leadingColumns } from "./wide-columns";
import { parseWord } from "../words";

/** A column of names, with a setting on each row. */
export interface SettingsLayout {
  readonly view: View;
  readonly nameColumn: number;
  /** The rows whose name is a setting's. */
  readonly rows: readonly number[];
  readonly headerRow?: number;
  /** -1 if the values are all 0, which makes their column blank. They then stand right beside the names. */
  readonly valueColumn: number;
  /** Another column with as good a claim to hold the values. */
  readonly rivalColumn?: number;
  readonly weight: number;
}

const VALUE_HEADER =
  /^(?:(?:current|base) ?)?(?:values?|amounts?|numbers?|ค่า|值|wert|valeur|valor)[ :]*(?:[([].*)?$/i;

/** `$000` is a unit, though it reads as no dollars. */
const isOnlyUnit = (text: string) =>
  isUnit(text) && !Object.values(parseNumeral(text)?.readings ?? {}).some(Boolean);

export function isSettingValue(value: CellValue, field: Field): boolean {
  if (isBlank(value)) return false;
  if (typeof value !== "string" || isPlaceholder(value)) return true;
  if (field.type === "text") return true;
  if (field.type === "moment") return timesOf(value).length > 0;
  return (parseNumeral(value) !== undefined && !isOnlyUnit(value)) || parseWord(value, field) !== undefined;
}

function layoutAt(view: View, headers: Headers, nameColumn: number): SettingsLayout {
  const all = span(0, view.rows.length);
  const matches = all.map((row) => matchSetting(view.text(row, nameColumn), headers));
  const fields = matches.map((match) => match?.field);
  const holdsValue = (row: number, column: number) => {
    const field = fields[row];
    return field !== undefined && isSettingValue(view.value(row, column), field);
  };
  const named = all.filter((row) => fields[row]);
  const headedIn = (row: number) =>
    span(0, view.columns.length).filter(
      (column) => column !== nameColumn && VALUE_HEADER.test(view.text(row, column)),
    );
  const headerRow = all.find(
    (row) => !fields[row] && row <= (named.at(-1) ?? row) && headedIn(row).length > 0,
  );
  const aside = (column: number) =>
    span(0, named[0] ?? 0).some(
      (row) => isAside(view.text(row, column)) || isTotal(view.text(row, column), headers),
    );
  const candidates =
    headerRow === undefined
      ? span(nameColumn + 1, view.columns.length).filter(
          (column) => !aside(column) && named.some((row) => holdsValue(row, column)),
        )
      : headedIn(headerRow);

  const typedZero = (row: number) => view.cells.value(view.after(row, nameColumn)) === 0;
  const adjacent = view.columns[nameColumn + 1] === view.columns[nameColumn] + 1;
  const zeros = named.every(typedZero) || named.some((row) => isOnlyUnit(view.text(row, nameColumn + 1)));
  const next = nameColumn + 1 < view.columns.length && (adjacent || !zeros) ? nameColumn + 1 : -1;
  const [valueColumn = next, rivalColumn] = candidates;
  // Above the header, a setting's name without a value is a title.
  const rows = named.filter((row) => row > (headerRow ?? -1) || holdsValue(row, valueColumn));

  const settings = new Set(rows.map((row) => `${matches[row]?.key} ${matches[row]?.member}`)).size;
  // With one setting, only what stands beside it tells which way up the table is. The signs are in order of strength.
  const signs = [
    candidates.length > 0,
    !rows.some((row) => isTotal(view.text(row, valueColumn), headers)),
    headerRow !== undefined && isCorner(view.text(headerRow, nameColumn)),
    rows.some(typedZero),
    rows.some((row) => !isBlank(view.value(row, valueColumn))),
  ];
  const weight = signs.reduce((sum, sign) => 2 * sum + Number(sign), settings);
  return { view, nameColumn, rows, headerRow, valueColumn, rivalColumn, weight };
}

/** The column or row that names the most settings. */
export function findSettings(cells: Cells, headers: Headers): SettingsLayout {
  const upright = new View(cells, false);
  const none = { view: upright, nameColumn: 0, rows: [], valueColumn: -1, weight: -1 };
  return [upright, new View(cells, true)]
    .flatMap((view) => leadingColumns(view).map((column) => layoutAt(view, headers, column)))
    .reduce<SettingsLayout>((best, layout) => (layout.weight > best.weight ? layout : best), none);
}

/** The unit beside each row's value. Without a header, only a cell that is nothing but a unit counts. */
export function findUnitColumn({
  view,
  nameColumn,
  valueColumn,
  rows,
  headerRow,
}: SettingsLayout): (row: number) => string {
  const others = span(0, view.columns.length).filter(
    (column) => column !== valueColumn && column !== nameColumn,
  );
  const above = headerRow === undefined ? span(0, rows[0] ?? 0) : [headerRow];
  const headedBy = (test: (text: string) => boolean) => (column: number) =>
    above.some((row) => test(view.text(row, column)));
  const headed = others.find(headedBy(isUnitHeader));
  if (headed !== undefined) return (row) => view.text(row, headed);
  const isSymbols = headedBy((text) => /^(symbol|notation)/i.test(text));
  const free = others.filter((column) => column > nameColumn && !isSymbols(column));
  return (row) => free.map((column) => view.text(row, column)).find(isOnlyUnit) ?? "";
}

export function valueCell({ view, nameColumn, valueColumn }: SettingsLayout, row: number): CellId {
  return valueColumn < 0 ? view.after(row, nameColumn) : view.id(row, valueColumn);
}
