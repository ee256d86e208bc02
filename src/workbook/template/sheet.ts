import type { Field, Label, Table } from "../../tables/declaration";
import type { Area } from "../../tables/grid";
import { writtenPeriod } from "../dates";
import { STYLES } from "../sheets/section";
import { plainAbout, tableTitle } from "../table-words";
import type { Allowed, Edit, Style } from "../workbook";
import { TO_FILL, type TemplateColumn } from "./contents";

/** Above the headers: the title, what the table holds, what to do, and the hints. */
const HEADER_ROW = 4;
/** Empty rows inside the name, formatted and checked like the others. */
const SPARE_ROWS = 30;
const SPARE_PERIODS = 60;
/** The rows that the name of a history covers, for an export to be pasted in. */
const SALES_LINES = 200_000;
const WIDTH = { least: 20, period: 12, hints: 70 };
const HINT: Style = { ...STYLES.aside, size: 9, wrap: true };

export interface TemplateSheet {
  readonly sheet: string;
  readonly table: Table;
  readonly columns: readonly TemplateColumn[];
}

/** What the other sheets tell one about its labels. */
export interface Labels {
  /** The cells that list a field's members, if a table has a row for each. */
  sourceOf(field: Field): Area | undefined;
  /** Whether the periods are dates. */
  readonly dated: boolean;
}

const widthOf = (labels: readonly Label[], least: number) =>
  labels.reduce<number>((widest, label) => Math.max(widest, String(label).length + 2), least);

/** The cells under a header of a list. */
export function bodyOf({ sheet, columns }: TemplateSheet, column: number): Area {
  return { sheet, row: HEADER_ROW + 1, column, rows: columns[0].values.length + SPARE_ROWS, columns: 1 };
}

function allowedIn(field: Field, labels: Labels): Allowed | undefined {
  switch (field.type) {
    case "number":
    case "family": {
      const isFraction = field.dimension === "share";
      return {
        kind: field.whole ? "whole" : "number",
        min: field.signed ? undefined : 0,
        max: isFraction ? 1 : undefined,
      };
    }
    case "choice":
      return { kind: "list", values: field.options };
    case "flag":
      return { kind: "list", values: ["yes", "no"] };
    case "label": {
      const source = labels.sourceOf(field);
      return source && { kind: "cells", source };
    }
    case "moment":
    case "text":
      return undefined;
  }
}

function inputEdits(area: Area, field: Field, labels: Labels): Edit[] {
  const isShare = "dimension" in field && field.dimension?.startsWith("share");
  const isTime = field.type === "moment" || (field.type === "label" && field.period);
  // A code such as 001 must stay text.
  const isName = field.type === "label" && !field.period;
  const numberFormat = isShare ? "0.0%" : isTime && labels.dated ? "yyyy-mm-dd" : isName ? "@" : undefined;
  const allow = allowedIn(field, labels);
  // Excel would refuse the word `unlimited`, and a name that is new.
  const strict = field.type !== "label" && !("unlimited" in field && field.unlimited);
  return [
    {
      kind: "style",
      area,
      style: {
        ...STYLES.input,
        align: field.type === "label" ? "left" : "right",
        ...(numberFormat && { numberFormat }),
      },
    },
    ...(allow ? [{ kind: "validate", area, allow, strict } as const] : []),
  ];
}

function listEdits(own: TemplateSheet, labels: Labels): { edits: Edit[]; area: Area } {
  const { sheet, columns } = own;
  const line = (row: number, column = 0, count = columns.length) => ({
    sheet,
    row,
    column,
    rows: 1,
    columns: count,
  });
  const firstAcross = columns.findIndex(({ period }) => period !== undefined);
  const isMatrix = firstAcross >= 0;
  // A matrix has no header for its numbers, so the row of hints names them and their unit, inside the name.
  const hints = columns.map(({ field, header }, index) =>
    isMatrix ? (index === firstAcross ? header : "") : plainAbout(field),
  );
  const written = ({ field }: TemplateColumn, label: Label) =>
    field.type === "label" && field.period ? writtenPeriod(label) : label;
  const cells = [
    hints,
    columns.map(({ header, period }) => (period === undefined ? header : writtenPeriod(period))),
    ...columns[0].values.map((_, row) => columns.map((column) => written(column, column.values[row]))),
  ];
  const widths = columns.map((column) =>
    column.period !== undefined ? WIDTH.period : widthOf([column.header, ...column.values], WIDTH.least),
  );
  const edits: Edit[] = [
    { kind: "widths", sheet, widths },
    { kind: "write", at: line(HEADER_ROW - 1), cells },
    { kind: "style", area: line(HEADER_ROW), style: STYLES.header },
    ...columns.flatMap(({ field }, index): Edit[] => {
      const align = field.type === "label" ? "left" : "right";
      return [
        {
          kind: "style",
          area: line(HEADER_ROW - 1, index, 1),
          style: isMatrix ? { bold: true } : { ...HINT, align },
        },
        { kind: "style", area: line(HEADER_ROW, index, 1), style: { align } },
        {
          kind: "validate",
          area: line(HEADER_ROW, index, 1),
          hint: { title: field.name, text: plainAbout(field) },
        },
        ...inputEdits(bodyOf(own, index), field, own.table.forecasts ? { ...labels, dated: true } : labels),
      ];
    }),
    { kind: "freeze", sheet, rows: HEADER_ROW + 1 },
  ];
  const headRows = isMatrix ? 2 : 1;
  return {
    edits,
    area: {
      ...line(HEADER_ROW + 1 - headRows),
      rows: headRows + (own.table.forecasts ? SALES_LINES : bodyOf(own, 0).rows),
      columns: columns.length + (isMatrix ? SPARE_PERIODS : 0),
    },
  };
}

function settingsEdits({ sheet, columns }: TemplateSheet, labels: Labels): { edits: Edit[]; area: Area } {
  const header = { sheet, row: HEADER_ROW, column: 0, rows: 1, columns: 3 };
  const cell = (line: number, column: number) => ({
    ...header,
    row: HEADER_ROW + 1 + line,
    column,
    columns: 1,
  });
  const lines = columns.map(({ field, header: name, values }) => [name, values[0], plainAbout(field)]);
  const edits: Edit[] = [
    {
      kind: "widths",
      sheet,
      widths: [
        widthOf(
          columns.map((column) => column.header),
          WIDTH.least,
        ),
        WIDTH.period,
        WIDTH.hints,
      ],
    },
    { kind: "write", at: header, cells: [["Setting", "Value", "Notes"], ...lines] },
    { kind: "style", area: header, style: STYLES.header },
    { kind: "style", area: cell(-1, 1), style: { align: "right" } },
    { kind: "style", area: cell(-1, 2), style: { indent: 1, align: "left" } },
    {
      kind: "style",
      area: { ...cell(0, 2), rows: lines.length },
      style: { ...HINT, indent: 1, align: "left" },
    },
    ...columns.flatMap(({ field }, line) => inputEdits(cell(line, 1), field, labels)),
  ];
  return { edits, area: { ...header, rows: 1 + lines.length + SPARE_ROWS, columns: 2 } };
}

/** Adds the sheet of one table, and its name. */
export function sheetEdits(own: TemplateSheet, labels: Labels): Edit[] {
  const { sheet, table, columns } = own;
  const { edits, area } = table.layout === "settings" ? settingsEdits(own, labels) : listEdits(own, labels);
  const task =
    columns[0].values.length > 0
      ? `Replace each ${TO_FILL} with your figure. ${table.layout === "records" ? "Delete the rows that do not apply, or add more." : ""}`
      : table.forecasts
        ? "Paste your sales under the headers: a line for each sale, or for each item and period."
        : "Add a row for each, or leave the table empty.";
  const heading = [
    [tableTitle(table.name), STYLES.title],
    [plainAbout(table), {}],
    [task.trim(), STYLES.aside],
  ] as const;
  return [
    { kind: "write", at: { sheet, row: 0, column: 0 }, cells: heading.map(([text]) => [text]) },
    ...heading.map(([, style], row): Edit => ({
      kind: "style",
      area: { sheet, row, column: 0, rows: 1, columns: 1 },
      style,
    })),
    ...edits,
    { kind: "name", name: table.name, area },
  ];
}
