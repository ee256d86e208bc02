import { cellFault, isBlank, quoted, span, type CellId, type Cells } from "../cells/cells";
import type { Label } from "../declaration";
import type { Extract, Heading, Unused } from "./extract";
import { matchSetting, memberName, settingNames } from "./families";
import { isAside, isCorner, isSharedSetting, joinUnits, splitBrackets, type Headers } from "./headers";
import { misspelt, suggestion } from "../names";
import type { Report } from "../report";
import {
  findSettings,
  findUnitColumn,
  isSettingValue,
  valueCell,
  type SettingsLayout,
} from "./settings-search";
import { isTotal, totalled } from "../totals/by-label";

/**
 * A row that names no setting is a title or a heading only if it has no value and is no slip of the finger.
 * Tells whether the row is worth listing as unused, and whether it is an aside, of which it says nothing.
 */
function checkStranger(
  layout: SettingsLayout,
  row: number,
  headers: Headers,
  report: Report,
): boolean | "aside" {
  const { view, nameColumn, headerRow, rows } = layout;
  const [name, value] = [view.value(row, nameColumn), view.cells.value(valueCell(layout, row))];
  const [text, place] = [view.text(row, nameColumn), view.place(row, nameColumn)];
  if (isCorner(text)) return false;
  if (isAside(text) || headers.assignment(text) !== undefined) return "aside";
  if (isTotal(text, headers)) {
    const meant = totalled(text, headers)?.field.name;
    if (meant && !isBlank(value)) {
      const said = `${quoted(name)} is not a setting, so the plan takes no account of it. If it gives ${meant}, call it that. If it is not an input, remove it.`;
      report.warning("total", said, place);
    }
    return false;
  }

  const names = () => settingNames(headers, text);
  const fields = headers.fields.map(([, field]) => field);
  const typed = splitBrackets(text).name;
  const slip = () => misspelt(typed, names()) ?? headers.misspelling(text, fields)?.name;
  const leads = headerRow === undefined && row < (rows[0] ?? 0);
  const valued = leads ? fields.some((field) => isSettingValue(value, field)) : !isBlank(value);
  const fault = cellFault(name);
  if (fault) {
    report.error("setting", fault, place);
  } else if (isBlank(name)) {
    if (valued)
      report.error(
        "setting",
        `The value ${quoted(value)} has no name beside it. Name its setting, or remove it.`,
        place,
      );
  } else if (valued || slip() || (!leads && value === 0 && view.cells.showsBlanks)) {
    report.error(
      "setting",
      () => `${quoted(name)} is not a setting. ${suggestion(slip() ?? typed, names())}`,
      place,
    );
  } else if (!leads) {
    // Where blanks may have become zeros, a heading cannot be told from an unknown setting of 0.
    report[value === 0 ? "warning" : "note"](
      "heading",
      `${quoted(name)} is not a setting, and is taken as a heading. If it is meant as one, correct it.`,
      place,
    );
  }
  return text !== "" && (valued || !leads);
}

/** A setting in a second block of the range would otherwise be passed over. */
function checkOtherColumns(
  layout: SettingsLayout,
  found: ReadonlySet<string>,
  headers: Headers,
  report: Report,
): void {
  const { view, nameColumn, valueColumn, rows } = layout;
  for (const column of span(0, view.columns.length)) {
    if (column === nameColumn || column === valueColumn || column + 1 === valueColumn) continue;
    for (const row of span(0, view.rows.length)) {
      const match = matchSetting(view.text(row, column), headers);
      if (!match || found.has(match.key) || !isSettingValue(view.value(row, column + 1), match.field))
        continue;
      const first = view.place(rows[0] ?? 0, nameColumn).cell;
      const text = `${quoted(match.text)} stands apart from the other settings. Move it into the ${view.words.column} of ${first}.`;
      report.error("apart", text, view.place(row, column));
    }
  }
}

/** Finds each setting's cell. The table is one record. */
export function extractSettings(cells: Cells, headers: Headers, report: Report): Extract {
  const layout = findSettings(cells, headers);
  const { view, nameColumn, rivalColumn, headerRow, rows } = layout;
  if (rivalColumn !== undefined) {
    const text = `More than one ${view.words.column} could hold the values. Head the one to use Value, and no other.`;
    report.error("values", text, view.place(headerRow ?? rows[0], rivalColumn));
  }
  const unitAt = findUnitColumn(layout);
  const sources = new Map<string, { ids: CellId[]; headings: Heading[]; members?: Label[] }>();
  const firstSeen = new Map<string, CellId>();
  const unused: Unused[] = [];
  const first = (headerRow ?? -1) + 1;
  for (const row of [...rows.filter((above) => above < first), ...span(first, view.rows.length)]) {
    const text = view.text(row, nameColumn);
    const match = matchSetting(text, headers);
    if (!match) {
      const listed = checkStranger(layout, row, headers, report);
      if (listed)
        unused.push({
          text,
          id: view.id(row, nameColumn),
          ids: [valueCell(layout, row)],
          reported: listed !== "aside",
        });
      continue;
    }
    const { key, field, member } = match;
    // A heading such as Demand, over a group of settings, gives no value to the rows of a list.
    if (isSharedSetting(key) && [null, ""].includes(cells.value(valueCell(layout, row)) as string)) continue;
    const id = view.id(row, nameColumn);
    const name = field.type === "family" ? memberName(field, member ?? "") : field.name;
    const earlier = firstSeen.get(name.toLowerCase());
    if (earlier !== undefined) {
      report.error(
        "duplicate",
        `${name} is given twice, here and at ${cells.place(earlier).cell}. Remove one.`,
        cells.place(id),
      );
      continue;
    }
    firstSeen.set(name.toLowerCase(), id);
    const source = sources.get(key) ?? { ids: [], headings: [] };
    sources.set(key, source);
    source.ids.push(valueCell(layout, row));
    source.headings.push({ text, unit: joinUnits(match.unit, unitAt(row)), id });
    if (member !== undefined) (source.members ??= []).push(member);
  }
  checkOtherColumns(layout, new Set(sources.keys()), headers, report);
  for (const [key, field] of headers.fields) {
    if (field.optional || sources.has(key)) continue;
    const name = field.type === "family" ? memberName(field, "a") : `"${field.name}"`;
    report.error(
      `missing ${name}`,
      `The setting ${name} is missing. Add it, with its value beside it.`,
      cells.place(),
    );
  }
  return { count: 1, sources, unused };
}
