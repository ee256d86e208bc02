import { formatAddress, parseAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { sameInExcel } from "../outline";
import type { NameInfo, Outline, SheetInfo } from "../workbook";
import { areaOf, BOUNDS, codeOf, run } from "./session";
import { halves } from "./sizes";

const NAME_FIELDS = "items/name,items/formula,items/type,items/scope";

interface Defined extends NameInfo {
  /** It gives a range by a formula, such as `OFFSET(…)` or `Table1[#All]`, that only Excel can work out. */
  readonly computed: boolean;
}

/** An address in another workbook, or on a deleted sheet, is on none of these. */
function areaAmong(sheets: readonly SheetInfo[], address: string): Area | undefined {
  const area = parseAddress(address);
  const sheet = area && sheets.find(({ name }) => sameInExcel(name, area.sheet));
  return sheet && { ...area, sheet: sheet.name };
}

function describeName(item: Excel.NamedItem, sheets: readonly SheetInfo[], scope?: string): Defined {
  const formula = String(item.formula);
  const sound = item.type === Excel.NamedItemType.range && !formula.includes("#REF!");
  const area = sound ? areaAmong(sheets, formula) : undefined;
  // Several areas, and areas of other workbooks, are plain addresses too. Asking for their range throws.
  const addresses = /^[^(#]*![^(#]*$/.test(formula.replace(/'[^']*'/g, ""));
  return { name: item.name, kind: "name", scope, area, formula, computed: sound && !area && !addresses };
}

function describeTable(table: Excel.Table, range: Excel.Range): NameInfo {
  const whole = areaOf(table.worksheet.name, range);
  const area = { ...whole, rows: whole.rows - Number(table.showTotals) };
  return {
    name: table.name,
    kind: "table",
    area,
    ...(table.showTotals && { totals: true }),
    formula: `=${formatAddress(area, true)}`,
  };
}

export function namedItem(context: Excel.RequestContext, { name, scope }: NameInfo): Excel.NamedItem {
  const { workbook } = context;
  return (scope === undefined ? workbook : workbook.worksheets.getItem(scope)).names.getItem(name);
}

/**
 * One name without a range fails the whole request, so a failed request is halved until that name is alone. Desktop
 * Excel never gives the range of an OFFSET, so such formulas are noted in `refused`.
 */
async function addressesOf(names: readonly NameInfo[], refused: Set<string>): Promise<string[]> {
  if (names.length === 0) return [];
  try {
    return await run(async (context) => {
      const ranges = names.map((name) => namedItem(context, name).getRangeOrNullObject().load("address"));
      await context.sync();
      return ranges.map((range) => (range.isNullObject ? "" : range.address));
    });
  } catch (thrown) {
    if (codeOf(thrown) === undefined) throw thrown;
    if (names.length > 1) {
      const [first, second] = halves(names);
      return [...(await addressesOf(first, refused)), ...(await addressesOf(second, refused))];
    }
    if (codeOf(thrown) === "InvalidOperation") refused.add(names[0].formula);
    return [""];
  }
}

function list() {
  return run(async (context) => {
    const { worksheets, names, tables } = context.workbook;
    worksheets.load("items/name,items/visibility");
    names.load(NAME_FIELDS);
    tables.load("items/name,items/showTotals");
    await context.sync();

    for (const sheet of worksheets.items) {
      sheet.protection.load("protected");
      sheet.names.load(NAME_FIELDS);
    }
    const ranges = tables.items.map((table) => {
      table.worksheet.load("name");
      return table.getRange().load(BOUNDS);
    });
    await context.sync();

    const sheets = worksheets.items.map(({ name, visibility, protection }) => ({
      name,
      hidden: visibility !== Excel.SheetVisibility.visible,
      protected: protection.protected,
    }));
    const global = names.items.filter(({ scope }) => scope === Excel.NamedItemScope.workbook);
    return {
      sheets,
      defined: [
        ...global.map((item) => describeName(item, sheets)),
        ...worksheets.items.flatMap((sheet) =>
          sheet.names.items.map((item) => describeName(item, sheets, sheet.name)),
        ),
      ],
      tables: tables.items.map((table, index) => describeTable(table, ranges[index])),
    };
  });
}

export function outlineReader(): () => Promise<Outline> {
  const refused = new Set<string>();
  return async () => {
    const { sheets, defined, tables } = await list();
    const asked = defined.filter(({ computed, formula }) => computed && !refused.has(formula));
    const addresses = await addressesOf(asked, refused);
    const names = defined.map((each) => {
      const { computed, ...name } = each;
      return computed ? { ...name, area: areaAmong(sheets, addresses[asked.indexOf(each)] ?? "") } : name;
    });
    return { sheets, names: [...names, ...tables] };
  };
}
