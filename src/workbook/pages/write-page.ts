import { wholeSheet } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { note, type Message } from "../../tables/message";
import type { Placed, WriteOptions } from "../desk-types";
import { freeSheetName, requireUnprotected, sameInExcel } from "../outline";
import { openNotes } from "../stored/store";
import type { Edit, Outline, Workbook } from "../workbook";
import { areaOf, claimFor, ownershipOf, type Claim, type Ownership } from "./ownership";
import { namedArea, styleEdits, STYLES, widthsOf } from "./page";
import { chartsOf, place, type PlacedSection } from "./placement";
import { rangeName, type Page } from "./result-page";

const INCOMPLETE = "INCOMPLETE: Lotwise did not finish writing this sheet. Do not use it. Solve again.";
/** A write that fails then leaves whole pieces, which the next write can recognise. */
const PIECE_ROWS = 500;

/** What Lotwise has made for a page, kept in the notes. */
interface Ledger {
  /** The name of the heading's first cell, which finds the sheet when it is renamed. */
  readonly anchor: string;
  readonly names: readonly string[];
  readonly claims: readonly Claim[];
}

interface Previous extends Ownership {
  readonly heading: Area;
}

async function findPrevious(
  workbook: Workbook,
  outline: Outline,
  ledger?: Ledger,
): Promise<Previous | undefined> {
  const heading = outline.names.find(
    ({ name, scope }) => name === ledger?.anchor && scope === undefined,
  )?.area;
  if (!ledger || !heading) return undefined;
  requireUnprotected(outline, heading.sheet);
  const [sheet] = await workbook.read([wholeSheet(heading.sheet)], { formulas: true });
  return { heading, ...ownershipOf(sheet, ledger.claims) };
}

/** A name of the user's own is never moved, so ours takes a number. */
function namer(outline: Outline, ours: readonly string[]): (wanted: string) => string {
  const taken = (name: string) =>
    !ours.includes(name) && outline.names.some((other) => sameInExcel(other.name, name));
  return (wanted) => {
    let name = wanted;
    for (let count = 2; taken(name); count++) name = `${wanted}_${count}`;
    return name;
  };
}

function piecesOf({ section, area }: PlacedSection): { claim: Claim; edit: Edit }[] {
  if (section.drawing) return [];
  return Array.from({ length: Math.ceil(area.rows / PIECE_ROWS) }, (_, index) => {
    const cells = section.cells.slice(index * PIECE_ROWS, (index + 1) * PIECE_ROWS);
    const row = area.row + index * PIECE_ROWS;
    return {
      claim: claimFor(row, cells),
      edit: { kind: "write", at: { sheet: area.sheet, row, column: 0 }, cells },
    };
  });
}

function alarm(area: Area, text: string): Edit[] {
  return [
    { kind: "write", at: area, cells: [[text]] },
    { kind: "style", area, style: STYLES.alarm },
  ];
}

/** Says on an edited sheet that it is no longer the result, if its heading is still ours to change. */
function retire({ heading, held }: Previous, successor: string): Edit[] {
  const claim = held.find(({ row }) => row === heading.row);
  if (!claim || heading.column !== 0) return [];
  return alarm(
    heading,
    `OUT OF DATE: this sheet was edited, so it was kept. The current result is on "${successor}".`,
  );
}

/**
 * Writes a page on its own sheet, around any cells that the user added. The heading says INCOMPLETE from the first
 * change to the last, and the result's names point at that word meanwhile.
 */
export async function writePage(
  workbook: Workbook,
  page: Page,
  { show }: WriteOptions = {},
): Promise<Placed> {
  const outline = await workbook.outline();
  const notes = await openNotes(workbook, outline);
  const key = `page ${page.name}`;
  const ledger = await notes.get<Ledger>(key);
  const previous = await findPrevious(workbook, outline, ledger);
  const reused = previous?.edited ? undefined : previous;
  const sheet = reused?.heading.sheet ?? freeSheetName(outline, page.name);

  const widths = widthsOf(page.sections);
  const placed = place(sheet, page.sections, widths, reused?.foreign);
  const [heading, ...body] = placed;
  const corner = { ...heading.area, rows: 1, columns: 1 };
  const oldNames = (ledger?.names ?? []).filter((name) => outline.names.some((other) => other.name === name));
  const nameFor = namer(outline, [...oldNames, ...(ledger ? [ledger.anchor] : [])]);
  const anchor = ledger?.anchor ?? nameFor(rangeName(page.name));
  const ranges = placed.flatMap(({ section, area }) =>
    section.range ? [{ name: nameFor(section.range.name), area: namedArea(section, area) }] : [],
  );
  const names = ranges.map(({ name }) => name);

  const [headingPieces, bodyPieces] = [piecesOf(heading), body.flatMap(piecesOf)];
  const claims = [...headingPieces, ...bodyPieces].map(({ claim }) => claim);
  const held = reused?.held ?? [];
  const clear = (claim: Claim): Edit => ({ kind: "clear", area: areaOf(sheet, claim) });
  const underCorner = (claim: Claim) => claim.row <= corner.row && corner.row < claim.row + claim.rows;
  const during: Ledger = {
    anchor,
    names: [...new Set([...oldNames, ...names])],
    claims: [...held, claimFor(corner.row, [[INCOMPLETE]]), ...claims],
  };

  const edits: Edit[][] = [
    reused ? [] : [{ kind: "add sheet", sheet }],
    previous?.edited ? retire(previous, sheet) : [],
    notes.put(key, during),
    held.filter(underCorner).map(clear),
    alarm(corner, INCOMPLETE),
    [anchor, ...oldNames].map((name) => ({ kind: "name", name, area: corner })),
    [{ kind: "charts", sheet, charts: [] }],
    held.filter((claim) => !underCorner(claim)).map(clear),
    [{ kind: "widths", sheet, widths }],
    bodyPieces.map(({ edit }) => edit),
    body.flatMap(({ section, area }) => styleEdits(section, area)),
    [{ kind: "charts", sheet, charts: chartsOf(placed) }],
    ranges.map((range) => ({ kind: "name", ...range })),
    oldNames.filter((name) => !names.includes(name)).map((name) => ({ kind: "delete name", name })),
    [...headingPieces.map(({ edit }) => edit), ...styleEdits(heading.section, heading.area)],
    notes.put(key, { anchor, names, claims } satisfies Ledger),
    show ? [{ kind: "select", area: corner }] : [],
  ];
  await workbook.apply(edits.flat());
  return { sheet, messages: whyThere(page, sheet, previous) };
}

function whyThere(page: Page, sheet: string, previous?: Previous): Message[] {
  if (previous?.edited) {
    return [
      note(
        `Cells of the result on "${previous.heading.sheet}" were edited, so it was kept, and this is on "${sheet}".`,
      ),
    ];
  }
  if (previous || sheet === page.name) return [];
  return [note(`You already have a sheet called "${page.name}", so this is on "${sheet}".`)];
}
