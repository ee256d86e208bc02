import type { Table } from "../tables/declaration";
import type { Grid } from "../tables/grid";
import { sameName } from "../tables/names";
import { assignedHeaders } from "../workbook/assigned";
import { officeWorkbook } from "../workbook/office";
import { contains, locate } from "../workbook/outline";

/** The headers assigned in the pane that apply to an argument. */
type Assignments = (table: Table, argument: Grid) => Grid["assigned"];

/** Excel holds a read back for as long as someone edits a cell. */
const PATIENCE_MS = 5000;

let lastRead: Assignments | undefined;
let reading: Promise<Assignments | undefined> | undefined;

async function read(): Promise<Assignments> {
  const workbook = officeWorkbook();
  const outline = await workbook.outline();
  const byTable = await assignedHeaders(workbook, outline);
  return (table, { origin }) => {
    const assigned = byTable.get(table.name);
    const { area } = locate(outline, table.name);
    if (origin && area?.sheet === origin.sheet && contains(area, origin)) return assigned;
    // In any other table, such as one from WITHSCENARIO, a field's own name keeps its meaning.
    const fields = Object.values(table.fields);
    return assigned?.filter(([header]) => !fields.some(({ name }) => sameName(name, header)));
  };
}

/**
 * If Excel does not answer, this gives what was read last, or `undefined` if nothing was. The formulas of one
 * recalculation share one read.
 */
export function assignments(): Promise<Assignments | undefined> {
  return (reading ??= new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void read()
      .then((found) => (lastRead = found))
      .catch(() => undefined)
      .then(() => {
        clearTimeout(timer);
        resolve();
      });
  }).then(() => {
    reading = undefined;
    return lastRead;
  }));
}
