import { formatAddress, intersect } from "../../tables/address";
import type { Area, CellValue } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import { figure, Refusal } from "../../tables/message";
import type { Block, ReadOptions } from "../workbook";
import { hiddenIn } from "./hidden";
import { areaOf, BOUNDS, codeOf, rangeOf, run } from "./session";
import { groupWithin, halves } from "./sizes";
import { askStruck } from "./struck";

/** A reply's size is not known beforehand. This allows 40 bytes for each property of each cell. */
const PROPERTIES_IN_REPLY = 100_000;
const TOO_LARGE = "ResponsePayloadSizeLimitExceeded";

interface Filling {
  readonly used: Area;
  readonly cells: CellValue[][];
  readonly formats?: string[][];
  readonly formulas?: (string | null)[][];
}

/** A part of a block. Pieces are filled in reading order. */
interface Piece {
  readonly block: Filling;
  readonly area: Area;
}

function usedParts(areas: readonly Area[]): Promise<Area[]> {
  return run(async (context) => {
    const ranges = areas.map((area) =>
      area.rows > 0 && area.columns > 0
        ? rangeOf(context, area).getUsedRangeOrNullObject(true).load(BOUNDS)
        : undefined,
    );
    await context.sync();
    return areas.map((area, index) => {
      const range = ranges[index];
      const used = range && !range.isNullObject ? intersect(area, areaOf(area.sheet, range)) : undefined;
      return used ?? { ...area, rows: 0, columns: 0 };
    });
  });
}

function checkSize(used: Area): void {
  if (used.rows * used.columns <= LIMITS.tableCells) return;
  throw new Refusal(
    `${formatAddress(used)} spans ${figure(used.rows * used.columns)} cells, over the limit of ` +
      `${figure(LIMITS.tableCells)} for one table. Clear any stray cells far from the data, or name a smaller range.`,
  );
}

function bands({ block, area }: Piece, height: number): Piece[] {
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, index) => ({
    block,
    area: { ...area, row: area.row + index * height, rows: Math.min(height, area.rows - index * height) },
  }));
}

function split(piece: Piece): Piece[] {
  const { block, area } = piece;
  if (area.rows > 1) return bands(piece, Math.ceil(area.rows / 2));
  const columns = Math.ceil(area.columns / 2);
  const rest = { ...area, column: area.column + columns, columns: area.columns - columns };
  return [
    { block, area: { ...area, columns } },
    { block, area: rest },
  ];
}

/** An error and text that looks like one have the same value, and differ in type. */
function valueOf(value: unknown, type: Excel.RangeValueType): CellValue {
  if (type === Excel.RangeValueType.error) return { error: String(value) };
  if (type === Excel.RangeValueType.richValue) return { error: "#VALUE!" };
  return value === "" ? null : (value as CellValue);
}

/** Text that starts with `=` is its own formula. */
function formulaOf(formula: unknown, value: unknown): string | null {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : null;
}

function fill({ block, area }: Piece, range: Excel.Range): void {
  const { values, valueTypes } = range as { values: unknown[][]; valueTypes: Excel.RangeValueType[][] };
  for (const [step, cells] of values.entries()) {
    const row = area.row - block.used.row + step;
    for (const [column, value] of cells.entries()) {
      block.cells[row].push(valueOf(value, valueTypes[step][column]));
      block.formats?.[row].push(String(range.numberFormat[step][column]));
      block.formulas?.[row].push(formulaOf(range.formulas[step][column], value));
    }
  }
}

/** A reply that turns out too large is asked for again in halves. */
async function fetchPieces(pieces: readonly Piece[], properties: string[]): Promise<void> {
  try {
    await run(async (context) => {
      const ranges = pieces.map(({ area }) => rangeOf(context, area).load(properties));
      await context.sync();
      for (const [index, piece] of pieces.entries()) fill(piece, ranges[index]);
    });
  } catch (thrown) {
    const [{ area }] = pieces;
    if (codeOf(thrown) !== TOO_LARGE || pieces.length * area.rows * area.columns === 1) throw thrown;
    for (const half of halves(pieces.length > 1 ? pieces : split(pieces[0])))
      await fetchPieces(half, properties);
  }
}

/** What is hidden and what is struck through. Where nothing is, one request tells both. */
async function marksIn(context: Excel.RequestContext, areas: readonly Area[]) {
  const struckIn = askStruck(context, areas);
  const hidden = await hiddenIn(context, areas);
  return (await struckIn()).map((struck, index) => ({ ...struck, ...hidden[index] }));
}

export async function readBlocks(
  areas: readonly Area[],
  { formats, formulas }: ReadOptions = {},
): Promise<Block[]> {
  const blocks = (await usedParts(areas)).map((used): Filling => {
    checkSize(used);
    const rows = () => Array.from({ length: used.rows }, () => []);
    return {
      used,
      cells: rows(),
      ...(formats && { formats: rows() }),
      ...(formulas && { formulas: rows() }),
    };
  });

  const properties = [
    "values",
    "valueTypes",
    ...(formats ? ["numberFormat"] : []),
    ...(formulas ? ["formulas"] : []),
  ];
  const budget = PROPERTIES_IN_REPLY / properties.length;
  const pieces = blocks.flatMap((block) =>
    bands({ block, area: block.used }, Math.max(1, Math.floor(budget / block.used.columns))),
  );
  for (const group of groupWithin(pieces, ({ area }) => area.rows * area.columns, budget)) {
    await fetchPieces(group, properties);
  }
  const used = blocks.map((block) => block.used);
  const marks = formats ? await run((context) => marksIn(context, used)) : [];
  return blocks.map(({ used: { sheet, row, column }, ...grid }, index) => ({
    ...grid,
    ...marks[index],
    origin: { sheet, row, column },
  }));
}
