import { formatAddress, intersect } from "../../../tables/address";
import type { Area } from "../../../tables/grid";
import { Refusal } from "../../../tables/message";
import { sameInExcel } from "../../outline";
import type { NameInfo } from "../../workbook";
import { namedItem } from "../outline";
import { rangeOf } from "../session";

/** Excel keeps a table's header in its row, and its totals row below the data. */
function resizeTable(
  context: Excel.RequestContext,
  { name, area: before, totals = false }: NameInfo,
  area: Area,
): void {
  if (before?.row !== area.row || !intersect(before, area)) {
    throw new Refusal(
      `${name} is an Excel table, which cannot move to ${formatAddress(area)}. ` +
        "Give that table another name under Table Design, and try again.",
    );
  }
  const table = context.workbook.tables.getItem(name);
  table.resize(rangeOf(context, { ...area, rows: Math.max(area.rows, 2) + Number(totals) }));
}

/** The workbook's names, as the edits made so far leave them. */
export class Names {
  constructor(private names: readonly NameInfo[]) {}

  /** The workbook's name, or else that of the one sheet which has it. */
  private find(name: string): NameInfo | undefined {
    const matches = this.names.filter((other) => sameInExcel(other.name, name));
    return (
      matches.find(({ scope }) => scope === undefined) ?? (matches.length === 1 ? matches[0] : undefined)
    );
  }

  async define(context: Excel.RequestContext, name: string, area: Area): Promise<void> {
    const found = this.find(name);
    const formula = `=${formatAddress(area, true)}`;
    if (!found) {
      context.workbook.names.add(name, rangeOf(context, area));
      this.names = [...this.names, { name, kind: "name", area, formula }];
    } else if (found.kind === "name") {
      // Deleting and adding it would break the formulas that use it.
      namedItem(context, found).formula = formula;
    } else if (found.formula !== formula) {
      await context.sync();
      resizeTable(context, found, area);
      this.names = this.names.map((each) => (each === found ? { ...found, area, formula } : each));
    }
  }

  delete(context: Excel.RequestContext, name: string): void {
    const found = this.find(name);
    if (found?.kind !== "name") return;
    namedItem(context, found).delete();
    this.names = this.names.filter((each) => each !== found);
  }

  forgetSheet(sheet: string): void {
    const owner = ({ kind, scope, area }: NameInfo) => (kind === "table" ? area?.sheet : scope) ?? "";
    this.names = this.names.filter((each) => !sameInExcel(owner(each), sheet));
  }
}
