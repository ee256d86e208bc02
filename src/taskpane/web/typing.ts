import { formatAddress, intersect } from "../../tables/address";
import { NO_SAVED_VALUE, type Area, type CellValue, type Position } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { dependentsOf } from "../../workbook/dependents";
import { survey } from "../../workbook/inputs";
import type { Block, Workbook, Written } from "../../workbook/workbook";

const CURE = "Change it in Excel and open the file again, or make the change as a scenario.";

/** Typing into a file whose formulas nothing here can calculate. A formula that it outdates is read as having no value. */
export class Typing {
  private outdated: Area[] = [];

  constructor(private readonly workbook: Workbook) {}

  async type(at: Position, cells: readonly (readonly Written[])[]): Promise<void> {
    const changed = { ...at, rows: cells.length, columns: cells[0].length };
    const dependents = await dependentsOf(this.workbook, changed);
    if (!dependents)
      throw new Refusal(`Many formulas depend on this, and this page cannot recalculate them. ${CURE}`);
    for (const { table, area } of survey(await this.workbook.outline()).flatMap(({ tables }) => tables)) {
      const formula = area && dependents.find((each) => intersect(each, area));
      if (!formula) continue;
      throw new Refusal(
        `The formula in ${formatAddress(formula)} of ${table} depends on this, and this page cannot recalculate it. ${CURE}`,
      );
    }
    await this.workbook.apply([{ kind: "write", at, cells }]);
    this.outdated = [...this.outdated.filter((area) => !intersect(area, changed)), ...dependents];
  }

  withoutOutdated(block: Block): Block {
    const { origin } = block;
    const whole = { ...origin, rows: block.cells.length, columns: block.cells.at(0)?.length ?? 0 };
    const areas = this.outdated.flatMap((area) => intersect(area, whole) ?? []);
    if (areas.length === 0) return block;
    const cells = block.cells.map((line): CellValue[] => [...line]);
    for (const { row, column, rows, columns } of areas) {
      for (const line of cells.slice(row - origin.row, row - origin.row + rows))
        line.fill({ error: NO_SAVED_VALUE }, column - origin.column, column - origin.column + columns);
    }
    return { ...block, cells };
  }
}
