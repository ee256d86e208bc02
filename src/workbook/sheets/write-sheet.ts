import { wholeSheet } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { note, type Message } from "../../tables/message";
import type { Placed, WriteOptions } from "../service-types";
import { cutSheetName, freeSheetName, requireUnprotected, sameInExcel, valueAt } from "../outline";
import { paced } from "../paced";
import { openNotes, type Store } from "../stored/store";
import type { Block, Edit, Outline, Workbook } from "../workbook";
import { lastPlan } from "./last-plan";
import { areaOf, claimFor, ownershipOf, type Claim, type Ownership } from "./ownership";
import { lineSection, namedArea, styleEdits, STYLES, widthsOf } from "./section";
import { chartsOf, place, type PlacedSection } from "./placement";
import { pageFor, printSetup, withPrintMarks } from "./printing";
import { rangeName, type SheetContent } from "./result-sheet";

const INCOMPLETE = "INCOMPLETE: Lotwise did not finish writing this sheet. Do not use it. Solve again.";
/** A write that fails then leaves whole pieces, which the next write can recognise. */
const PIECE_ROWS = 500;

const LEDGER = "page ";

type Write = Extract<Edit, { kind: "write" }>;

/** What Lotwise has made for a sheet, kept in the notes. */
interface Ledger {
  /** The name of the title's cell, which finds the sheet when it is renamed. */
  readonly anchor: string;
  readonly names: readonly string[];
  readonly claims: readonly Claim[];
}

interface Previous extends Ownership {
  readonly cells: Block;
  readonly title: Area;
  /** Whether the title is as Lotwise wrote it, wherever it has moved. */
  readonly titleIsOurs: boolean;
}

async function findPrevious(
  workbook: Workbook,
  outline: Outline,
  ledger?: Ledger,
): Promise<Previous | undefined> {
  const title = outline.names.find(({ name, scope }) => name === ledger?.anchor && scope === undefined)?.area;
  if (!ledger || !title) return undefined;
  requireUnprotected(outline, title.sheet);
  const [sheet] = await workbook.read([wholeSheet(title.sheet)], { formulas: true });
  const { print } = claimFor(0, [[valueAt(sheet, title.row, title.column)]]);
  const titleIsOurs = ledger.claims.some((claim) => claim.row === 0 && claim.print === print);
  return { cells: sheet, title, titleIsOurs, ...(await ownershipOf(sheet, ledger.claims)) };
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

function piecesOf({ section, area }: PlacedSection): Write[] {
  if (section.drawing) return [];
  return Array.from({ length: Math.ceil(area.rows / PIECE_ROWS) }, (_, index) => ({
    kind: "write",
    at: { sheet: area.sheet, row: area.row + index * PIECE_ROWS, column: 0 },
    cells: section.cells.slice(index * PIECE_ROWS, (index + 1) * PIECE_ROWS),
  }));
}

function alarm(area: Area, text: string): Edit[] {
  return [
    { kind: "write", at: area, cells: [[text]] },
    { kind: "style", area, style: STYLES.alarm },
  ];
}

function retire({ title, titleIsOurs }: Previous, successor: string): Edit[] {
  const text = `OUT OF DATE: this sheet was edited, so it was kept. The current result is on "${successor}".`;
  return titleIsOurs ? alarm(title, text) : [];
}

async function keptFrom(workbook: Workbook, { cells, held }: Previous, content: SheetContent) {
  const title = valueAt(cells, 0, 0);
  if (typeof title !== "string" || title === INCOMPLETE) return [];
  return lastPlan(workbook, cells, held, title === content.title ? undefined : title);
}

/** A supplier's name may hold what a sheet's may not. */
const sheetNameOf = ({ name }: Pick<SheetContent, "name">) =>
  name.replace(/[\\/?*[\]:'\p{Cc}]/gu, " ").trim();

/** Puts a warning in place of the title of each sheet that Lotwise wrote under one of these names. */
export async function markSheets(workbook: Workbook, isMeant: (name: string) => boolean, text: string) {
  const outline = await workbook.outline();
  const notes = await openNotes(workbook, outline);
  const edits: Edit[] = [];
  for (const key of notes.keys()) {
    const ledger =
      key.startsWith(LEDGER) && isMeant(key.slice(LEDGER.length)) ? await notes.get<Ledger>(key) : undefined;
    const previous = await findPrevious(workbook, outline, ledger);
    if (!ledger || !previous?.titleIsOurs) continue;
    const claims = [claimFor(0, [[text]]), ...ledger.claims.filter(({ row }) => row > 0)];
    edits.push(...alarm(previous.title, text), ...notes.put(key, { ...ledger, claims } satisfies Ledger));
  }
  if (edits.length > 0) await workbook.apply(edits);
}

/**
 * Writes the content on its own sheet, around any cells that the user added. The title says INCOMPLETE from the first
 * change to the last, and the result's names point at that word meanwhile.
 */
export async function writeSheet(
  workbook: Workbook,
  content: SheetContent,
  { show }: WriteOptions = {},
): Promise<Placed> {
  const outline = await workbook.outline();
  const notes = await openNotes(workbook, outline);
  const key = LEDGER + content.name;
  const ledger = await notes.get<Ledger>(key);
  const previous = await findPrevious(workbook, outline, ledger);
  const reused = previous?.edited ? undefined : previous;
  const sheet = reused?.title.sheet ?? freeSheetName(outline, sheetNameOf(content));
  const usual = cutSheetName(sheetNameOf(content));
  const isTaken = !previous && sheet !== usual && !(await isOurs(notes, outline, usual));

  const kept = content.keepsLastPlan && reused ? await keptFrom(workbook, reused, content) : [];
  const sections = [...content.sections, ...kept];
  const widths = widthsOf(sections);
  const page = pageFor(sections, widths);
  const titleSection = lineSection(content.title, STYLES.title);
  const placed = place(sheet, [titleSection, ...withPrintMarks(sections, page)], widths, reused?.foreign);
  const [title, ...body] = placed;
  const corner = title.area;
  const oldNames = (ledger?.names ?? []).filter((name) => outline.names.some((other) => other.name === name));
  const nameFor = namer(outline, [...oldNames, ...(ledger ? [ledger.anchor] : [])]);
  const anchor = ledger?.anchor ?? nameFor(rangeName(content.name));
  const ranges = placed.flatMap(({ section, area }) =>
    section.range ? [{ name: nameFor(section.range.name), area: namedArea(section, area) }] : [],
  );
  const names = ranges.map(({ name }) => name);

  const [titlePieces, bodyPieces] = [piecesOf(title), body.flatMap(piecesOf)];
  const claims = await paced([...titlePieces, ...bodyPieces], ({ at, cells }) => claimFor(at.row, cells));
  const held = reused?.held ?? [];
  const clear = (claim: Claim): Edit => ({ kind: "clear", area: areaOf(sheet, claim) });
  const during: Ledger = {
    anchor,
    names: [...new Set([...oldNames, ...names])],
    claims: [...held, claimFor(corner.row, [[INCOMPLETE]]), ...claims],
  };

  const edits: Edit[][] = [
    reused ? [] : [{ kind: "add sheet", sheet }],
    previous?.edited ? retire(previous, sheet) : [],
    notes.put(key, during),
    alarm(corner, INCOMPLETE),
    [anchor, ...oldNames].map((name) => ({ kind: "name", name, area: corner })),
    [{ kind: "charts", sheet, charts: [] }],
    held.filter(({ row }) => row !== corner.row).map(clear),
    [{ kind: "widths", sheet, widths }],
    bodyPieces,
    body.flatMap(({ section, area }) => styleEdits(section, area)),
    [{ kind: "charts", sheet, charts: chartsOf(placed) }],
    [printSetup(placed, page)],
    ranges.map((range) => ({ kind: "name", ...range })),
    oldNames.filter((name) => !names.includes(name)).map((name) => ({ kind: "delete name", name })),
    [...titlePieces, ...styleEdits(title.section, corner)],
    notes.put(key, { anchor, names, claims } satisfies Ledger),
    show ? [{ kind: "select", area: corner }] : [],
  ];
  await workbook.apply(edits.flat());
  return { sheet, messages: whyThere(sheet, previous, isTaken ? usual : undefined) };
}

/** Whether Lotwise wrote the sheet. Two of its own names can be alike once they are cut, which is no news to the user. */
async function isOurs(notes: Store, { names }: Outline, sheet: string): Promise<boolean> {
  const there = names.filter(({ area }) => area && sameInExcel(area.sheet, sheet));
  const pages = notes.keys().filter((key) => key.startsWith(LEDGER));
  for (const key of there.length > 0 ? pages : []) {
    if (!sameInExcel(cutSheetName(sheetNameOf({ name: key.slice(LEDGER.length) })), sheet)) continue;
    const anchor = (await notes.get<Ledger>(key))?.anchor;
    if (there.some(({ name }) => name === anchor)) return true;
  }
  return false;
}

function whyThere(sheet: string, previous?: Previous, taken?: string): Message[] {
  if (previous?.edited) {
    return [
      note(
        `Cells of the result on "${previous.title.sheet}" were edited, so it was kept, and this is on "${sheet}".`,
      ),
    ];
  }
  return taken ? [note(`You already have a sheet called "${taken}", so this is on "${sheet}".`)] : [];
}
