import { valueAt } from "../outline";
import { runsOf } from "../stored/snapshot";
import type { Block, Workbook } from "../workbook";
import { areaOf, type Claim } from "./ownership";
import { STYLES, textSection, type Patch, type Section } from "./section";

/** These words find the kept plan again when the next solve fails too, so sheets in use depend on them. */
const HEADING =
  "OUT OF DATE: the last good plan. It was made for other inputs, and no result name points at it.";
const CAPTION = "Out of date: ";

const NO_PLAN = /^No plan \(/;
const LEFT_OUT = /^(Summary$|Chart data: )/;
const SHORT_TEXT = 16;
const NUMBER_WIDTH = 12;

/** A long table is claimed in pieces. The title is a block of its own. */
function blocksOf(claims: readonly Claim[]): Claim[] {
  const blocks: Claim[] = [];
  for (const claim of claims.filter(({ row }) => row > 0).sort((a, b) => a.row - b.row)) {
    const last = blocks.at(-1);
    if (last && last.row + last.rows === claim.row)
      blocks[blocks.length - 1] = { ...last, rows: last.rows + claim.rows };
    else blocks.push(claim);
  }
  return blocks;
}

/** A caption, headers and rows, in grey. */
function fadedTable({ cells, formats }: Block, columns: number): Section {
  const [[caption], ...rest] = cells;
  const steps = Array.from({ length: columns }, (_, column) => column);
  const patches: Patch[] = [
    { row: 0, column: 0, rows: cells.length, columns, style: STYLES.aside },
    { row: 0, column: 0, rows: 2, columns, style: { bold: true } },
    { row: 1, column: 0, rows: 1, columns, style: { wrap: true } },
  ];
  const widths = steps.map((column) => {
    let row = 0;
    for (const [numberFormat, rows] of runsOf(cells.map((_, each) => formats?.[each][column] ?? "General"))) {
      if (numberFormat !== "General")
        patches.push({ row, column, rows, columns: 1, style: { numberFormat } });
      row += rows;
    }
    const own = rest.map((line) => line[column]);
    const align = own.some((cell) => typeof cell === "number") ? "right" : "left";
    patches.push({
      row: 1,
      column,
      rows: rest.length,
      columns: 1,
      style: { align, indent: Math.min(column, 1) },
    });
    const widthOf = (cell: unknown) =>
      typeof cell === "string" ? Math.min(cell.length, SHORT_TEXT) : NUMBER_WIDTH;
    return own.reduce<number>((most, cell) => Math.max(most, widthOf(cell) + 2), 0);
  });
  const marked = CAPTION + (caption as string).replace(CAPTION, "");
  return {
    cells: [[marked], ...rest].map((line) => steps.map((column) => line[column] ?? null)),
    patches,
    widths,
  };
}

/**
 * The plan that a result sheet holds, whether as its result or as kept before, to be written again under the reason
 * for having none. It is read from the cells, so a sheet from any release serves. `title` is given if it is to change.
 */
export async function lastPlan(
  workbook: Workbook,
  sheet: Block,
  claims: readonly Claim[],
  title?: string,
): Promise<Section[]> {
  const textAt = ({ row }: Claim, step = 0) => {
    const value = valueAt(sheet, row + step, 0);
    return typeof value === "string" ? value : "";
  };
  const blocks = blocksOf(claims);
  const heading = blocks.find((block) =>
    NO_PLAN.test(textAt(blocks[0])) ? textAt(block) === HEADING : true,
  );
  const tables = blocks.filter(
    (block) => block.columns > 1 && block.rows > 2 && !LEFT_OUT.test(textAt(block)),
  );
  if (!heading || tables.length === 0) return [];

  const lines = Array.from({ length: heading.rows }, (_, step) => textAt(heading, step));
  const about = lines[0] === HEADING ? lines.slice(1) : [...(title ? [title] : []), ...lines];
  const read = await workbook.read(
    tables.map((table) => areaOf(sheet.origin.sheet, table)),
    { formats: true },
  );
  return [
    textSection([[HEADING, STYLES.alarm], ...about.map((line) => [line, STYLES.aside] as const)]),
    ...read.map((block, index) => fadedTable(block, tables[index].columns)),
  ];
}
