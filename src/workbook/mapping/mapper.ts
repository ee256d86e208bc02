import type { Model } from "../../models/model";
import { intersect } from "../../tables/address";
import type { Field, Table } from "../../tables/declaration";
import { matchSetting } from "../../tables/layout/families";
import { Headers, isUnitHeader } from "../../tables/layout/headers";
import { locateTables } from "../../tables/layout/locate";
import { isTotal } from "../../tables/layout/totals";
import { sharedFields } from "../../tables/reading/shared-settings";
import { Report } from "../../tables/report";
import { storedChoices, type Choices } from "../assigned";
import type { Workbook } from "../workbook";
import type { FoundBlock } from "./blocks";
import type { Column } from "./columns";
import { Evidence } from "./evidence";
import { findBlocks } from "./find-blocks";
import { layoutsOf, type Layout } from "./layouts";
import { headersAcross, LEFT_OUT, usesOf, type Mapping, type TableMapping } from "./mapping";
import type { Match } from "./match";
import { propose, rankedMatches, situationAfter } from "./propose";

/** Proposes how a workbook's blocks are read as one model's tables. */
export interface Mapper {
  readonly blocks: readonly FoundBlock[];
  /** The tables that the workbook has already, as they are read, and a proposal for the others. */
  readonly proposal: Mapping;
  /** Reads a table from another block, or from none. */
  withBlock(mapping: Mapping, entry: TableMapping, block?: FoundBlock): TableMapping;
}

/** The settings also take a list's field once, for all rows. That means something only where there will be rows. */
function tablesOf({ tables }: Model): Table[] {
  const hasRows = ({ optional, fields }: Table) =>
    !optional || Object.values(fields).filter((field) => !field.optional).length === 1;
  const shared = sharedFields(tables).filter(({ table }) => hasRows(table));
  const more = Object.fromEntries(shared.map(({ setting, field }) => [setting, field]));
  return Object.values(tables).map((table) =>
    table.layout === "settings" ? { ...table, fields: { ...table.fields, ...more } } : table,
  );
}

/** Whether the reader needs no help, as with the papers' wide tables, whose headers are not listed here. */
function readsAsItIs(table: Table, block: FoundBlock): boolean {
  const report = new Report();
  const found = locateTables({ table }, { [table.name]: block }, report).get(table);
  return report.errors === 0 && found !== undefined && found.extract.count > 0;
}

/** A match is partial if it lacks a field, or takes a label of its matrix for a header, as it may a curve's `Constant`. */
function isPartial(match?: Match): boolean {
  const top = match?.pairs.find(({ column }) => column === match.layout.matrix?.top)?.field;
  const isLabel = ({ header }: Column) => top?.type === "label" && top.accepts?.(header);
  return !match || match.missing.length > 0 || match.layout.columns.some(isLabel);
}

/** The assignments that make the reader agree with a match. What it reads rightly by itself gets none. */
function mappingOf(match: Match, given: TableMapping["given"]): TableMapping {
  const { table, layout, pairs } = match;
  const headers = new Headers(table);
  const assigned = layout.columns.flatMap((column): [string, string][] => {
    const { header } = column;
    const field: Field | undefined = pairs.find((pair) => pair.column === column)?.field;
    const known = matchSetting(header, headers);
    if (header === "" || known?.member !== undefined) return [];
    if (field) return known?.field === field ? [] : [[header, field.name]];
    // In a list the reader still heeds a column of words, which may hold units or a status.
    const heeded =
      layout.kind === "list" &&
      column.kind === "text" &&
      !headers.misspelling(header, Object.values(table.fields));
    return !known && (heeded || isUnitHeader(header) || isTotal(header, headers)) ? [] : [[header, LEFT_OUT]];
  });
  return {
    table,
    block: layout.block,
    match,
    assigned: [...assigned, ...headersAcross(layout).map((header) => [header, LEFT_OUT] as const)],
    given,
    guessed: assigned.filter(([, field]) => field !== LEFT_OUT).map(([header]) => header),
  };
}

/** An entry's match as the user has corrected it. */
function corrected(entry: TableMapping): Match[] {
  const { match } = entry;
  if (!match) return [];
  const listed = usesOf(entry).flatMap(({ column, field }) => (field ? [{ column, field, score: 1 }] : []));
  const across = match.pairs.filter(({ column }) => !match.layout.columns.includes(column));
  return [{ ...match, pairs: [...listed, ...across] }];
}

/** Reads the workbook once. Nothing is changed. */
export async function openMapper(workbook: Workbook, model: Model): Promise<Mapper> {
  const outline = await workbook.outline();
  const [{ blocks, named }, stored] = await Promise.all([
    findBlocks(workbook, outline, model),
    storedChoices(workbook, outline),
  ]);
  const tables = tablesOf(model);
  const layouts = layoutsOf(blocks);
  const evidence = new Evidence(model.tables, layouts);

  function bestMatch(table: Table, block: FoundBlock, others: readonly Match[]): Match | undefined {
    // Cells that the user has selected are no block of the workbook's.
    const all: readonly Layout[] = blocks.includes(block) ? layouts : layoutsOf([...blocks, block]);
    const own = all.filter((layout) => layout.block === block);
    return rankedMatches(table, own, situationAfter(evidence, others)).at(0);
  }

  function entryFor(
    table: Table,
    block?: FoundBlock,
    match?: Match,
    given: Choices["given"] = [],
  ): TableMapping {
    const asItIs = block && table.layout === "records" && isPartial(match) && readsAsItIs(table, block);
    return match && !asItIs ? mappingOf(match, given) : { table, block, assigned: [], given, guessed: [] };
  }

  const kept = tables.flatMap((table): TableMapping[] => {
    const block = named.get(table.name);
    const { assigned = [], given = [] } = stored.get(table.name) ?? {};
    return block
      ? [{ ...entryFor(table, block, bestMatch(table, block, [])), assigned, given, guessed: [] }]
      : [];
  });
  const absent = tables.filter(({ name }) => !named.has(name));
  // Once a model has all that it needs, what the user left out stays out.
  const wanted = kept.length === 0 || absent.some(({ optional }) => !optional) ? absent : [];
  const isCut = (block: FoundBlock) =>
    [...named.values()].some((each) => each !== block && intersect(each.area, block.area));
  const open = layouts.filter(({ block }) => !isCut(block));
  const matches = propose(wanted, open, evidence, kept.flatMap(corrected));

  const proposal = tables.map((table) => {
    const match = matches.find((each) => each.table === table);
    const isWide = !table.optional && table.layout === "records" && isPartial(match);
    const isFree = (block: FoundBlock) =>
      matches.every((each) => each === match || each.layout.block !== block);
    const wide = isWide
      ? blocks.find((block) => isFree(block) && !isCut(block) && readsAsItIs(table, block))
      : undefined;
    const { given } = stored.get(table.name) ?? {};
    const entry = kept.find((each) => each.table === table);
    return entry ?? entryFor(table, wide ?? match?.layout.block, wide ? undefined : match, given);
  });

  return {
    blocks,
    proposal,
    withBlock(mapping, { table, given }, block) {
      const others = mapping.filter((entry) => entry.table !== table).flatMap(corrected);
      const isKept = block || table.layout === "settings";
      return entryFor(table, block, block && bestMatch(table, block, others), isKept ? given : []);
    },
  };
}
