import type { Model } from "../../models/model";
import type { Field } from "../../tables/declaration";
import { Refusal } from "../../tables/message";
import { sameName, suggestion } from "../../tables/names";
import { isNumeric } from "../../tables/units/stated";
import { serialOfLabel } from "../dates";
import { freeSheetName } from "../outline";
import { releaseTables } from "../sheets/example-sheet";
import { tableTitle } from "../table-words";
import type { Edit, Workbook } from "../workbook";
import { columnsOf } from "./contents";
import { DEFAULT_PERIODS, hasPeriods, isLabel, membersOf, namedSets, type TemplatePeriods } from "./members";
import { templateRules, templateTables } from "./rules";
import { bodyOf, sheetEdits, type TemplateSheet } from "./sheet";

export interface TemplateRequest {
  /** By domain, such as `supplier`: a count, or the names. */
  readonly names?: Readonly<Record<string, string | undefined>>;
  readonly periods?: TemplatePeriods;
  /** By default the usual ones. */
  readonly rules?: readonly string[];
  /** What the goods are counted in, such as `kg`. */
  readonly unit?: string;
  readonly currency?: string;
}

function known(typed: string, names: readonly string[], what: string): string {
  const name = names.find((each) => sameName(each, typed) || sameName(`${each}s`, typed));
  if (name === undefined)
    throw new Refusal(`This template has no ${what} "${typed}". ${suggestion(typed, names)}`);
  return name;
}

/** The cells of the table that has a row for each member of a field's domain, unless the field is that table's own. */
function sourceOf(sheets: readonly TemplateSheet[], field: Field) {
  if (!isLabel(field) || field.period) return undefined;
  const homes = sheets.flatMap((sheet) => {
    const index = sheet.columns.findIndex(
      ({ field: key }) => isLabel(key) && key.defines && key.domain === field.domain,
    );
    return index >= 0 && sheet.columns[index].values.length > 0
      ? [{ sheet, index, ...sheet.columns[index] }]
      : [];
  });
  const home = homes.sort((a, b) => a.values.length - b.values.length).at(0);
  return home && home.field !== field ? bodyOf(home.sheet, home.index) : undefined;
}

/** Adds a sheet for each table that the request needs, and gives their names. The first is shown. */
export async function writeTemplate(
  workbook: Workbook,
  model: Model,
  request: TemplateRequest,
): Promise<string[]> {
  const offered = templateRules(model);
  const rules =
    request.rules?.map((rule) =>
      known(
        rule,
        offered.map(({ name }) => name),
        "rule",
      ),
    ) ?? offered.filter(({ usual }) => usual).map(({ name }) => name);
  const tables = templateTables(model, rules);
  const domains = namedSets(tables).map(({ domain }) => domain);
  const names = Object.entries(request.names ?? {}).map(
    ([typed, text]) => [known(typed, domains, "list of"), text] as const,
  );
  const { periods = DEFAULT_PERIODS } = request;
  const members = membersOf(tables, Object.fromEntries(names), periods);
  const units = {
    quantity: request.unit?.trim() || undefined,
    currency: request.currency?.trim() || undefined,
    sized: tables.some(({ fields }) =>
      fields.some((field) => isNumeric(field) && /size\/|\/pack/.test(field.dimension ?? "")),
    ),
    period: hasPeriods(tables) ? periods.length : undefined,
    tables: Object.keys(model.tables).filter((key) =>
      tables.some(({ table }) => table === model.tables[key]),
    ),
  };

  const outline = await workbook.outline();
  const sheets = tables.map((own) => ({
    sheet: freeSheetName(outline, tableTitle(own.table.name)),
    table: own.table,
    columns: columnsOf(own, tables, members, units),
  }));
  const labels = {
    sourceOf: (field: Field) => sourceOf(sheets, field),
    dated: serialOfLabel(periods.first) !== undefined,
  };
  await workbook.apply([
    ...(await releaseTables(workbook, outline, model, "template")),
    ...sheets.map(({ sheet }): Edit => ({ kind: "add sheet", sheet })),
    ...sheets.flatMap((sheet) => sheetEdits(sheet, labels)),
    { kind: "select", area: { ...bodyOf(sheets[0], 0), rows: 1 } },
  ]);
  return sheets.map(({ sheet }) => sheet);
}
