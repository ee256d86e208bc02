/* What only Excel can settle. A check passes if Lotwise copes, and its line says what Excel did. */
import { formatAddress, SHEET_ROWS } from "../../tables/address";
import { isError, type Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { serialOfLabel } from "../../workbook/dates";
import { codeOf, rangeOf, run } from "../../workbook/office/session";
import { hasUndoGroups } from "../../workbook/office/write/undo";
import { areaAt, locate, valueAt } from "../../workbook/outline";
import type { Block, ReadOptions, Written } from "../../workbook/workbook";
import { demand, settled, shownAt, type Check } from "./expectations";
import type { Scratch } from "./scratch";

const AWKWARD_TEXTS = ["=1+1", "-A", "+1", "001", "1-2", "TRUE", "#N/A", "'quoted", "<b>é漢"];
const DAYS = ["2027-01-04", "2027-01-11"];

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** A scratch sheet that starts with these cells. */
async function sheetWith(scratch: Scratch, sheet: string, cells: readonly (readonly Written[])[]) {
  const area = areaAt({ sheet, row: 0, column: 0 }, cells);
  await scratch.apply([
    { kind: "add sheet", sheet },
    { kind: "write", at: area, cells },
  ]);
  return {
    area,
    /** As Excel calls it. */
    real: { ...area, sheet: scratch.realName(sheet) },
    read: async (options?: ReadOptions, part: Area = area): Promise<Block> =>
      (await scratch.read([part], options))[0],
    /** Enters a formula to the right of the cells. */
    async enter(formula: string): Promise<Area> {
      const at = { ...area, column: area.columns + 1, rows: 1, columns: 1 };
      await scratch.apply([{ kind: "write", at, cells: [[{ formula }]] }]);
      return at;
    },
  };
}

/** Goes past Lotwise's own care, to see what Excel does. */
function directly(change: (context: Excel.RequestContext) => void): Promise<void> {
  return run(async (context) => {
    change(context);
    await context.sync();
  });
}

async function text(scratch: Scratch) {
  const { cells } = await (await sheetWith(scratch, "Text", [AWKWARD_TEXTS])).read();
  demand(
    same(cells, [AWKWARD_TEXTS]),
    `${JSON.stringify(AWKWARD_TEXTS)} came back as ${JSON.stringify(cells[0])}.`,
  );
  return `${AWKWARD_TEXTS.length} awkward labels`;
}

async function filteredRows(scratch: Scratch) {
  const { area, real, read } = await sheetWith(scratch, "Filter", [
    ["Row", "Value"],
    ["show", 1],
    ["hide", 2],
    ["show", 3],
  ]);
  await directly((context) => {
    const { autoFilter } = context.workbook.worksheets.getItem(real.sheet);
    autoFilter.apply(rangeOf(context, real), 0, { filterOn: Excel.FilterOn.values, values: ["show"] });
  });
  const { cells, hiddenRows } = await read({ formats: true });
  demand(same(cells[2], ["hide", 2]) && same(hiddenRows, [2]), "The filtered row was not read as hidden.");

  const [part, values] = [{ row: 1, column: 1, rows: 3, columns: 1 }, [[10], [20], [30]]];
  const refused = await scratch.apply([{ kind: "write", at: { ...area, ...part }, cells: values }]).then(
    () => false,
    (thrown: unknown) => thrown instanceof Refusal,
  );
  demand(refused, "Lotwise did not refuse to write across a filtered row.");
  await directly((context) => (rangeOf(context, { ...real, ...part }).values = values));
  const landed = (await read({}, { ...area, ...part })).cells;
  return `Lotwise refuses to write there; Excel itself wrote 10, 20, 30 as ${landed.join(", ")}`;
}

async function spills(scratch: Scratch) {
  const { read, enter } = await sheetWith(scratch, "Spill", [[1], [2], [3]]);
  const at = await enter("=A1:A3");
  await settled(scratch, at);
  const [whole, tail] = [
    await read({ spills: true }, { ...at, rows: 3 }),
    await read({ spills: true }, { ...at, row: 1, rows: 2 }),
  ];
  demand(
    [whole, tail].every((block) =>
      same(
        block.spills?.map(({ rows }) => rows),
        [3],
      ),
    ),
    "The spilled cells were not found.",
  );
  return "found from the formula and from below it";
}

async function offsetName(scratch: Scratch) {
  const { real } = await sheetWith(scratch, "Offset", [[1], [2]]);
  const corner = formatAddress({ ...real, rows: 1 }, true);
  await directly((context) =>
    context.workbook.names.add(scratch.realName("Moving"), `=OFFSET(${corner},0,0,2,1)`),
  );
  const { area, fault } = locate(await scratch.outline(), "Moving");
  demand(fault ?? area?.rows === 2, "The name gave the wrong cells.");
  return area ? "Excel gives its cells" : "Excel does not give its cells, and Lotwise says so";
}

const periods = (demands: readonly Written[]) => [
  ["Period", "Demand", "Holding cost", "Expiry cost"],
  ...DAYS.map((date, index) => [{ date }, demands[index], 1, 1]),
];
const unchanged = (range: string) => `=WITHSCENARIO(${range}, "Latex_Periods", "", "")`;

async function dates(scratch: Scratch) {
  const { read, enter } = await sheetWith(scratch, "Dates", periods([10, 20]));
  const { cells, date1904 } = await read({ formats: true });
  demand(
    cells[1][0] === serialOfLabel(DAYS[0], date1904),
    `${DAYS[0]} was written as ${JSON.stringify(cells[1][0])}.`,
  );
  const at = await enter(unchanged("A1:D3"));
  await settled(scratch, at);
  const back = await read({ formats: true }, { ...at, row: 1 });
  const value = valueAt(back, 1, at.column);
  demand(value === cells[1][0], `A formula gave ${DAYS[0]} back as ${JSON.stringify(value)}.`);
  return `a formula gives the date's number, in a cell formatted ${back.formats?.[0][0]}`;
}

async function wholeColumns(scratch: Scratch) {
  const { area, read, enter } = await sheetWith(scratch, "Columns", periods([10, 20]));
  demand(
    (await read({}, { ...area, rows: SHEET_ROWS })).cells.length === area.rows,
    "Solve reads the wrong rows.",
  );
  const shown = await shownAt(scratch, await enter(unchanged("A:D")));
  return `Solve reads them, and a formula ${isError(shown) ? `shows ${shown.error}` : "does too"}`;
}

async function errorCells(scratch: Scratch) {
  const { enter } = await sheetWith(scratch, "Errors", periods([10, { error: "#DIV/0!" }]));
  const shown = await shownAt(scratch, await enter(unchanged("A1:D3")));
  demand(
    isError(shown) && ["#VALUE!", "#DIV/0!"].includes(shown.error),
    `The formula shows ${JSON.stringify(shown)}.`,
  );
  return shown.error === "#VALUE!"
    ? "they reach Lotwise, which names the cell"
    : "Excel shows the error itself";
}

async function templateAndPrint(scratch: Scratch) {
  const { area } = await sheetWith(scratch, "Print", [
    ["A", "B", "C"],
    [1, 1, 1],
    [2, 2, 2],
  ]);
  const { sheet } = area;
  const cell = (column: number) => ({ sheet, row: 1, column, rows: 1, columns: 1 });
  await scratch.apply([
    {
      kind: "validate",
      area: cell(0),
      allow: { kind: "list", values: ["yes", "no"] },
      hint: { text: "A hint" },
    },
    { kind: "validate", area: cell(1), allow: { kind: "whole", min: 0 }, strict: false },
    { kind: "validate", area: cell(2), allow: { kind: "cells", source: { ...area, columns: 1 } } },
    { kind: "freeze", sheet, rows: 1 },
    {
      kind: "print",
      sheet,
      area,
      titleRows: { row: 0, rows: 1 },
      orientation: "landscape",
      fitToWidth: true,
      breaks: [2],
    },
    { kind: "print", sheet },
  ]);
  return "sent, and a NOTE follows for any part that Excel refused";
}

async function undoSteps(scratch: Scratch) {
  if (!hasUndoGroups()) return "this Excel has none for add-ins, so each write empties the undo list";
  const { real } = await sheetWith(scratch, "Undo", [[1]]);
  const outcome = await Excel.run({ delayForCellEdit: true, mergeUndoGroup: true }, async (context) => {
    context.workbook.worksheets.getItem(real.sheet).visibility = Excel.SheetVisibility.hidden;
    await context.sync();
    return "accepted";
  }).catch((thrown: unknown) => `refused with ${codeOf(thrown)}`);
  return `Excel groups changes, and hiding a sheet inside a group is ${outcome}`;
}

export function hostChecks(scratch: Scratch): Check[] {
  const checks = {
    "Text stays text": text,
    "Filtered rows": filteredRows,
    "Spilled arrays": spills,
    "A name made by OFFSET": offsetName,
    Dates: dates,
    "Whole columns": wholeColumns,
    "Error cells in a formula's table": errorCells,
    "Validation and page setup": templateAndPrint,
    "Undo steps": undoSteps,
  };
  return Object.entries(checks).map(([name, check]) => [name, () => check(scratch)]);
}
