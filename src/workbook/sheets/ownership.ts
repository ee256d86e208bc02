import type { Area, Position } from "../../tables/grid";
import { isDate, serialOfLabel } from "../dates";
import { fingerprint } from "../fingerprint";
import { filledCells, formulaAt, valueAt } from "../outline";
import { paced } from "../paced";
import type { Block, Written } from "../workbook";

/** Cells that Lotwise wrote, with a fingerprint of what it wrote there. They start in column A. */
export interface Claim {
  readonly row: number;
  readonly rows: number;
  readonly columns: number;
  readonly print: string;
  /** Where there are dates: the same, for a workbook that counts them from 1904. */
  readonly print1904?: string;
}

export function areaOf(sheet: string, { row, rows, columns }: Claim): Area {
  return { sheet, row, column: 0, rows, columns };
}

/** Other programs round a number's last digits, and drop empty text and spaces at the ends. */
function printOf(cells: readonly (readonly Written[])[]): string {
  const plain = (cell: Written) =>
    typeof cell === "number"
      ? cell.toExponential(8)
      : typeof cell === "string"
        ? cell.replace(/\s/g, "")
        : (cell ?? "");
  return fingerprint(cells.map((row) => row.map(plain)));
}

export function claimFor(row: number, cells: readonly (readonly Written[])[]): Claim {
  const printIn = (date1904: boolean) =>
    printOf(
      cells.map((line) =>
        line.map((cell) => (isDate(cell) ? (serialOfLabel(cell.date, date1904) ?? cell.date) : cell)),
      ),
    );
  const print1904 = cells.some((line) => line.some(isDate)) ? printIn(true) : undefined;
  return { row, rows: cells.length, columns: cells[0].length, print: printIn(false), print1904 };
}

function stillHolds(sheet: Block, claim: Claim): boolean {
  const cells = Array.from({ length: claim.rows }, (_, step) =>
    Array.from({ length: claim.columns }, (_, column) => {
      const formula = formulaAt(sheet, claim.row + step, column);
      return formula === null ? valueAt(sheet, claim.row + step, column) : { formula };
    }),
  );
  return [claim.print, claim.print1904].includes(printOf(cells));
}

export interface Ownership {
  /** The claims whose cells are as Lotwise left them. */
  readonly held: readonly Claim[];
  /** Every other filled cell, which is the user's. */
  readonly foreign: readonly Position[];
  /** Whether any of those lies in a claim: then the user has edited or moved the result itself. */
  readonly edited: boolean;
}

/** For each row, how many columns the claims cover. */
function reachOf(claims: readonly Claim[]): (cell: Position) => boolean {
  const reach = new Map<number, number>();
  for (const { row, rows, columns } of claims) {
    for (let each = row; each < row + rows; each++) reach.set(each, Math.max(reach.get(each) ?? 0, columns));
  }
  return ({ row, column }) => column < (reach.get(row) ?? 0);
}

export async function ownershipOf(sheet: Block, claims: readonly Claim[]): Promise<Ownership> {
  const holding = await paced(claims, (claim) => stillHolds(sheet, claim));
  const held = claims.filter((_, index) => holding[index]);
  const ours = reachOf(held);
  const foreign: Position[] = [];
  const { origin, cells, formulas } = sheet;
  await paced([...cells.keys()], (step) => {
    const line = {
      origin: { ...origin, row: origin.row + step },
      cells: [cells[step]],
      formulas: formulas && [formulas[step]],
    };
    for (const cell of filledCells(line)) if (!ours(cell)) foreign.push(cell);
  });
  return { held, foreign, edited: foreign.some(reachOf(claims)) };
}
