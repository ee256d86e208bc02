import { emptyXlsx } from "../../src/workbook/xlsx";

/** The ISO dates that follow one, `step` days apart. */
export const datesFrom = (first, count, step) =>
  Array.from({ length: count }, (_, index) =>
    new Date(Date.parse(first) + index * step * 86_400_000).toISOString().slice(0, 10),
  );

export const date = (iso) => ({ date: iso });
export const shown = (numberFormat) => (value) => ({ value, numberFormat });
export const percent = shown("0%");

/** Rows of several blocks, with a blank column between them. */
export function sideBySide(...blocks) {
  const widths = blocks.map((rows) => Math.max(...rows.map((row) => row.length)));
  return Array.from({ length: Math.max(...blocks.map((rows) => rows.length)) }, (_, row) =>
    blocks.flatMap((rows, index) =>
      Array.from({ length: widths[index] + 1 }, (_, at) => rows[row]?.[at] ?? null),
    ),
  );
}

/** A workbook without names. Rows may differ in length, and a cell may be `shown` in a number format. */
export async function bookOf(sheets) {
  const workbook = emptyXlsx();
  for (const [sheet, rows] of Object.entries(sheets)) {
    const width = Math.max(...rows.map((row) => row.length));
    const cells = rows.map((row) =>
      Array.from({ length: width }, (_, at) => (row[at]?.numberFormat ? row[at].value : (row[at] ?? null))),
    );
    const styles = rows.flatMap((line, row) =>
      line.flatMap((cell, column) => {
        const area = { sheet, row, column, rows: 1, columns: 1 };
        return cell?.numberFormat
          ? [{ kind: "style", area, style: { numberFormat: cell.numberFormat } }]
          : [];
      }),
    );
    await workbook.apply([
      { kind: "add sheet", sheet },
      { kind: "write", at: { sheet, row: 0, column: 0 }, cells },
      ...styles,
    ]);
  }
  return workbook;
}
