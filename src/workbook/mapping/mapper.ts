import type { Model } from "../../models/model";
import { intersect } from "../../tables/address";
import type { Field, Table } from "../../tables/declaration";
import { historyOf } from "../../tables/history/declared";
import { matchSetting } from "../../tables/layout/families";
import { Headers, isUnitHeader } from "../../tables/layout/headers";
import { locateTables } from "../../tables/layout/locate";
import { isTotal } from "../../tables/totals/by-label";
import { warning, type Message } from "../../tables/message";
import { sharedFields } from "../../tables/reading/shared-settings";
import { Report } from "../../tables/report";
import { storedChoices, type Choices } from "../assigned";
import { findTable } from "../near-names";
import { sameInExcel } from "../outline";
import { paced } from "../paced";
import type { Workbook } from "../workbook";
import type { FoundBlock } from "./blocks/cut";
import type { Column } from "./blocks/columns";
import { Evidence } from "./matching/evidence";
import { findBlocks } from "./blocks/find";
import { labelsIn, layoutsOf, type Layout } from "./blocks/layouts";
import {
  headersAcross,
  LEFT_OUT,
  usesOf,
  withAdvice,
  withField,
  type Mapping,
  type TableMapping,
} from "./mapping";
import type { Match } from "./matching/match";
import { rankedMatches, situationAfter } from "./matching/propose";
import { proposeWithHistory } from "./matching/past-sales";
import { overlooked } from "./overlooked";

/** Proposes how a workbook's blocks are read as one model's tables. */
export interface Mapper {
  readonly blocks: readonly FoundBlock[];
  /** The tables that the workbook has already, as they are read, and a proposal for the others. */
  readonly proposal: Mapping;
  /** Names that confirming would replace, though they lead to no block. */
  readonly notices: readonly Message[];
  /** The blocks that no table reads, though they look like part of the plan. */
  overlooked(mapping: Mapping): FoundBlock[];
  /** The ways in which a table's block could be read, besides the present one. */
  otherLayouts(entry: TableMapping): Layout[];
  /** Reads a table from another block, or from none, in the likeliest layout unless one is given. */
  withBlock(mapping: Mapping, entry: TableMapping, block?: FoundBlock, layout?: Layout): TableMapping;
}

/** The settings also take a list's field once, for all rows. That means something only where there will be rows. */
function tablesOf({ tables }: Model): Table[] {
  const hasRows = ({ optional, fields }: Table) =>
    !optional || Object.values(fields).every((field) => field.optional ?? field.type === "label");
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

/** A wide table has a row for each of several fields, or labels across its top that only its own key knows. */
function mayBeWide({ optional, layout, fields }: Table): boolean {
  const all = Object.values(fields);
  const hasOwnLabels = all.some((field) => field.type === "label" && field.accepts);
  return (
    !optional &&
    layout === "records" &&
    (hasOwnLabels || all.filter((field) => !field.key && !field.optional).length > 1)
  );
}

function withChoicesOf(before: TableMapping, entry: TableMapping): TableMapping {
  const isKept = (header: string) =>
    !before.guessed.includes(header) && usesOf(entry).some(({ column }) => column.header === header);
  return usesOf(before)
    .filter(({ column: { header } }) => isKept(header) && before.assigned.some(([each]) => each === header))
    .reduce((last, { column, field, unit }) => withField(last, column.header, field, unit), entry);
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
  const known = new Set((await paced(blocks, labelsIn)).flat());
  const layouts = (await paced(blocks, (block) => layoutsOf(block, known))).flat();
  const history = historyOf(model.tables);
  // A history has the demand's columns, which would then seem to tell nothing of either.
  const others = Object.entries(model.tables).filter(([, table]) => table !== history);
  const evidence = new Evidence(Object.fromEntries(others), layouts);

  const selected = new Map<FoundBlock, Layout[]>();

  function layoutsIn(block: FoundBlock): Layout[] {
    // Cells that the user has selected are no block of the workbook's.
    if (!blocks.includes(block) && !selected.has(block)) selected.set(block, layoutsOf(block, known));
    return selected.get(block) ?? layouts.filter((layout) => layout.block === block);
  }

  const bestMatch = (table: Table, among: readonly Layout[], others: readonly Match[] = []) =>
    rankedMatches(table, among, situationAfter(evidence, others)).at(0);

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
      ? [{ ...entryFor(table, block, bestMatch(table, layoutsIn(block))), assigned, given, guessed: [] }]
      : [];
  });
  const isForecastAlready = (name: string) => name === history?.forecasts && named.has(history.name);
  const absent = tables.filter(
    ({ name, forecasts }) => !named.has(name) && !forecasts && !isForecastAlready(name),
  );
  // Once a model has all that it needs, what the user left out stays out.
  const wanted = kept.length === 0 || absent.some(({ optional }) => !optional) ? absent : [];
  const isCut = (block: FoundBlock) =>
    [...named.values()].some((each) => each !== block && intersect(each.area, block.area));
  const open = layouts.filter(({ block }) => !isCut(block));
  const matches = await proposeWithHistory(history, wanted, open, evidence, kept.flatMap(corrected));

  function proposed(table: Table): TableMapping {
    const match = matches.find((each) => each.table === table);
    const { given } = stored.get(table.name) ?? {};
    const isFree = (block: FoundBlock) =>
      !isCut(block) && matches.every((each) => each === match || each.layout.block !== block);
    const wide =
      mayBeWide(table) &&
      isPartial(match) &&
      blocks.find((block) => isFree(block) && readsAsItIs(table, block));
    return wide
      ? entryFor(table, wide, undefined, given)
      : entryFor(table, match?.layout.block, match, given);
  }

  return {
    blocks,
    // Once the user has confirmed some tables, what they left unset stays so.
    proposal: tables.map(
      (table) =>
        kept.find((entry) => entry.table === table) ??
        (kept.length > 0 ? proposed(table) : withAdvice(proposed(table))),
    ),
    notices: tables.flatMap(({ name }) => {
      const { formula } = outline.names.find((each) => sameInExcel(each.name, name)) ?? {};
      const text = `The name ${name} refers to ${formula}, which cannot be read here. Confirming points it at the block chosen for it, or else removes it.`;
      return findTable(outline, name).fault ? [warning(text)] : [];
    }),
    overlooked: (mapping) => overlooked(mapping, layouts, evidence.likeness),
    otherLayouts: ({ table, block, match }) =>
      (block ? layoutsIn(block) : []).filter(
        (layout) => layout !== match?.layout && bestMatch(table, [layout]),
      ),
    withBlock(mapping, before, block, layout) {
      const { table, given } = before;
      if (!block) return entryFor(table, undefined, undefined, table.layout === "settings" ? given : []);
      const others = mapping.filter((entry) => entry.table !== table).flatMap(corrected);
      const entry = entryFor(
        table,
        block,
        bestMatch(table, layout ? [layout] : layoutsIn(block), others),
        given,
      );
      // A table that has grown keeps what the user said of its headers.
      return !layout && before.block && intersect(before.block.area, block.area)
        ? withChoicesOf(before, entry)
        : entry;
    },
  };
}
