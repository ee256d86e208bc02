import { cellFault, isBlank, quoted, span, View, type CellId, type Cells } from "./cells";
import type { Label } from "./declaration";
import type { Extract, Heading } from "./extract";
import { matchSetting, memberName, settingNames } from "./families";
import { isAside, isCorner, isUnitHeader, splitBrackets, type Headers } from "./headers";
import { misspelt, nameKey, suggestion } from "./names";
import { parseNumeral } from "./numbers";
import type { Report } from "./report";
import { isTotal } from "./totals";
import { isUnit } from "./units";
import { parseWord } from "./words";

/** A column of names, with a setting on each row. */
interface SettingsLayout {
  readonly view: View;
  readonly nameColumn: number;
  /** The rows whose name is a setting's. */
  readonly rows: readonly number[];
  readonly headerRow?: number;
  /** The columns that may hold the values. More than one is a mistake. */
  readonly valueColumns: readonly number[];
}

const VALUE_HEADER = /^(?:values?|amounts?|inputs?|numbers?|currentvalue|basevalue|ค่า|值|wert|valeur|valor)$/;
const MOST_LEADING_COLUMNS = 20;

const isValueHeader = (text: string) => VALUE_HEADER.test(nameKey(splitBrackets(text).name));

function layoutAt(view: View, headers: Headers, nameColumn: number): SettingsLayout {
  const settingAt = (row: number) => matchSetting(view.text(row, nameColumn), headers);
  const rows = span(0, view.rows.length).filter(settingAt);
  const right = span(nameColumn + 1, view.columns.length);
  const headedIn = (row: number) => right.filter((column) => isValueHeader(view.text(row, column)));
  const headerRow = span(0, view.rows.length).find((row) => !settingAt(row) && headedIn(row).length > 0);
  if (headerRow !== undefined) {
    // Above the header, even a setting's name is a title.
    return {
      view,
      nameColumn,
      rows: rows.filter((row) => row > headerRow),
      headerRow,
      valueColumns: headedIn(headerRow),
    };
  }
  const holdsValue = (row: number, column: number) => {
    const [value, field] = [view.value(row, column), settingAt(row)?.field];
    if (isBlank(value) || !field) return false;
    return (
      typeof value !== "string" || parseNumeral(value) !== undefined || parseWord(value, field) !== undefined
    );
  };
  const titled = (column: number) => span(0, rows[0] ?? 0).some((row) => isAside(view.text(row, column)));
  const valueColumns = right.filter(
    (column) => !titled(column) && rows.some((row) => holdsValue(row, column)),
  );
  return { view, nameColumn, rows, valueColumns };
}

function findSettings(cells: Cells, headers: Headers): SettingsLayout {
  const layouts = [new View(cells, false), new View(cells, true)].flatMap((view) =>
    span(0, Math.min(view.columns.length, MOST_LEADING_COLUMNS)).map((column) =>
      layoutAt(view, headers, column),
    ),
  );
  const weight = ({ view, nameColumn, rows, headerRow, valueColumns }: SettingsLayout) => {
    const cornered = headerRow !== undefined && isCorner(view.text(headerRow, nameColumn));
    const beside = rows.some((row) => !isBlank(view.value(row, nameColumn + 1)));
    return 8 * rows.length + (valueColumns.length > 0 ? 4 : 0) + (cornered ? 2 : 0) + (beside ? 1 : 0);
  };
  return layouts.reduce((best, layout) => (weight(layout) > weight(best) ? layout : best));
}

function findUnitColumn({ view, nameColumn, rows, headerRow }: SettingsLayout, valueColumn: number) {
  const others = span(nameColumn + 1, view.columns.length).filter((column) => column !== valueColumn);
  const above = headerRow === undefined ? span(0, rows[0] ?? 0) : [headerRow];
  const headed = others.find((column) => above.some((row) => isUnitHeader(view.text(row, column))));
  const unitAt = (row: number, column: number) => isUnit(view.text(row, column));
  const column = headed ?? others.find((other) => rows.some((row) => unitAt(row, other)));
  // In a column of remarks, only a cell that is nothing but a unit counts.
  return (row: number) =>
    column !== undefined && (column === headed || unitAt(row, column)) ? view.text(row, column) : "";
}

/** A row that names no setting is a title or a heading only if it has no value and is not a slip of the finger. */
function checkStranger(
  layout: SettingsLayout,
  row: number,
  valueColumn: number,
  headers: Headers,
  report: Report,
) {
  const { view, nameColumn, headerRow, rows } = layout;
  const [name, value] = [view.value(row, nameColumn), view.value(row, valueColumn)];
  const [text, place] = [view.text(row, nameColumn), view.place(row, nameColumn)];
  const names = settingNames(headers, text);
  const fields = headers.fields.map(([, field]) => field);
  const slip = misspelt(splitBrackets(text).name, names) ?? headers.misspelling(text, fields);
  const leads = headerRow === undefined && row < (rows[0] ?? 0);
  const wordy =
    typeof value === "string" &&
    !parseNumeral(value) &&
    !fields.some((field) => parseWord(value, field) !== undefined);
  if (isTotal(text, headers) || isAside(text) || isCorner(text) || headers.assignment(text) !== undefined)
    return false;

  const fault = cellFault(name);
  const unknown = () => `${quoted(name)} is not a setting. ${suggestion(splitBrackets(text).name, names)}`;
  if (fault) {
    report.error("setting", fault, place);
  } else if (isBlank(name)) {
    if (isBlank(value) || (leads && wordy)) return false;
    report.error(
      "setting",
      `The value ${quoted(value)} has no name beside it. Name its setting, or remove it.`,
      place,
    );
  } else if (slip || (!isBlank(value) && !(leads && wordy))) {
    report.error("setting", unknown, place);
  } else if (leads) {
    return false;
  } else {
    const blanksAreZeros = () =>
      view.cells.grid.cells.every((line) => !line.includes(null) && !line.includes(""));
    if (value === 0 && !blanksAreZeros()) report.error("setting", unknown, place);
    else
      report.note(
        "heading",
        `${quoted(name)} is not a setting and has no value, so it is taken as a heading.`,
        place,
      );
  }
  return text !== "";
}

/** Finds each setting's cell. The table is one record. */
export function extractSettings(cells: Cells, headers: Headers, report: Report): Extract {
  const layout = findSettings(cells, headers);
  const { view, nameColumn, headerRow, valueColumns } = layout;
  const unitsOnly = (column: number) =>
    layout.rows.some((row) => isUnit(view.text(row, column)) && !parseNumeral(view.text(row, column)));
  const [valueColumn = unitsOnly(nameColumn + 1) ? view.columns.length : nameColumn + 1, second] =
    valueColumns;
  if (second !== undefined) {
    report.error(
      "values",
      `More than one ${view.words.column} could hold the values. Head the one to use Value, and no other.`,
      view.place(headerRow ?? layout.rows[0], second),
    );
  }
  const unitAt = findUnitColumn(layout, valueColumn);
  const sources = new Map<string, { ids: CellId[]; headings: Heading[]; members?: Label[] }>();
  const firstSeen = new Map<string, CellId>();
  const unused: string[] = [];
  for (const row of span((headerRow ?? -1) + 1, view.rows.length)) {
    const text = view.text(row, nameColumn);
    const match = matchSetting(text, headers);
    if (!match) {
      if (checkStranger(layout, row, valueColumn, headers, report)) unused.push(text);
      continue;
    }
    const { key, field, member } = match;
    const id = view.id(row, nameColumn);
    const name = field.type === "family" ? memberName(field, member ?? "") : field.name;
    const earlier = firstSeen.get(name.toLowerCase());
    if (earlier !== undefined) {
      const text = `${name} is given twice, here and at ${cells.place(earlier).cell}. Remove one.`;
      report.error("duplicate", text, cells.place(id));
      continue;
    }
    firstSeen.set(name.toLowerCase(), id);
    const source = sources.get(key) ?? {
      ids: [],
      headings: [],
      members: member === undefined ? undefined : [],
    };
    sources.set(key, source);
    source.ids.push(view.id(row, valueColumn));
    source.headings.push({
      text,
      unit: unitAt(row) === match.unit ? match.unit : `${match.unit} ${unitAt(row)}`.trim(),
      id,
    });
    if (member !== undefined) source.members?.push(member);
  }
  for (const [key, field] of headers.fields) {
    if (field.optional || sources.has(key)) continue;
    const name = field.type === "family" ? memberName(field, "a") : field.name;
    const text = `The setting ${field.type === "family" ? name : `"${name}"`} is missing. Add it, with its value beside it.`;
    report.error(`missing ${name}`, text, cells.place());
  }
  return { count: 1, sources, unused };
}
