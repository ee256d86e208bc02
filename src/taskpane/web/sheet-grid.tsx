import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { columnLetters, formatAddress, intersect } from "../../tables/address";
import type { Area } from "../../tables/grid";
import type { Block } from "../../workbook/workbook";
import { useLayout } from "../parts/layout";
import { useServices } from "../state/services";
import { cellText } from "./cell-text";
import type { GridEditing } from "./grid-editing";

/** Longer text runs on over the empty cells to its right, as in Excel. */
const FITTING_LETTERS = 20;
const LEAST_COLUMNS = 6;

const LINE = `1px solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  frame: { scrollPadding: "28px 40px", "@media (max-width: 899px)": { maxHeight: "70vh" } },
  table: {
    minWidth: "100%",
    borderSpacing: 0,
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
    userSelect: "none",
    "& th": {
      textAlign: "center",
      position: "sticky",
      padding: "1px 6px",
      borderRight: LINE,
      borderBottom: LINE,
      color: tokens.colorNeutralForeground3,
      backgroundColor: tokens.colorNeutralBackground3,
      fontWeight: tokens.fontWeightRegular,
    },
    "& thead th": { top: 0, zIndex: 1 },
    "& tbody th": { left: 0, width: "1%" },
  },
  cell: {
    minWidth: "36px",
    maxWidth: "240px",
    padding: "1px 6px",
    overflow: "hidden",
    textOverflow: "ellipsis",
    cursor: "cell",
  },
  runOn: { maxWidth: 0, whiteSpace: "normal", overflowWrap: "normal" },
  number: { textAlign: "right", maxWidth: "none" },
  editor: {
    width: "100%",
    minWidth: "80px",
    padding: 0,
    border: "none",
    outline: "none",
    font: "inherit",
    color: "inherit",
    backgroundColor: "transparent",
  },
  inTable: { borderBottom: LINE },
  header: { fontWeight: tokens.fontWeightSemibold, backgroundColor: tokens.colorNeutralBackground2 },
  selected: {
    backgroundColor: tokens.colorBrandBackground2,
    "@media (forced-colors: active)": {
      forcedColorAdjust: "none",
      color: "HighlightText",
      backgroundColor: "Highlight",
    },
  },
  active: { outline: `2px solid ${tokens.colorBrandStroke1}`, outlineOffset: "-2px" },
});

interface SheetGridProps {
  /** The page to draw, and the cells of it that are used. */
  area: Area;
  block: Block;
  tables: readonly Area[];
  selected?: Area;
  summoned: boolean;
  editing: GridEditing;
  onSelect: (area: Area) => void;
}

const upTo = (first: number, end: number) => Array.from({ length: end - first }, (_, index) => first + index);

function focusAtEnd(input: HTMLInputElement | null): void {
  input?.focus();
  input?.setSelectionRange(input.value.length, input.value.length);
}

function spanning(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  return {
    sheet: a.sheet,
    row,
    column,
    rows: Math.abs(a.row - b.row) + 1,
    columns: Math.abs(a.column - b.column) + 1,
  };
}

export function SheetGrid({ area, block, tables, selected, summoned, editing, onSelect }: SheetGridProps) {
  const styles = useStyles();
  const layout = useLayout();
  const { numbers } = useServices();
  const frame = useRef<HTMLDivElement>(null);
  const active = useRef<HTMLTableCellElement>(null);
  const anchor = useRef<Area>(undefined);
  const { sheet } = area;
  const { draft } = editing;

  // The cell's box takes the focus with it when it goes.
  const isEditing = draft !== undefined;
  useLayoutEffect(() => {
    const box = frame.current;
    if (isEditing)
      return () =>
        queueMicrotask(() => document.activeElement === document.body && box?.focus({ preventScroll: true }));
  }, [isEditing]);

  useEffect(() => {
    if (frame.current === document.activeElement)
      active.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    else if (summoned) active.current?.scrollIntoView({ block: "center", inline: "center" });
    else if (selected !== anchor.current && selected?.rows === 1 && selected.columns === 1) {
      const [cell, box] = [active.current, frame.current];
      if (cell && box)
        box.scrollTo(cell.offsetLeft - box.clientWidth / 2, cell.offsetTop - box.clientHeight / 2);
    }
  }, [selected, summoned, sheet, area.row, area.column]);

  const { origin, cells, formats, date1904 = false } = block;
  const marked = selected && intersect(selected, area);
  const usedEnd = cells.length > 0 ? origin.column + cells[0].length : 0;
  const rows = upTo(
    area.row,
    Math.max(area.row, cells.length > 0 ? origin.row + cells.length : 0, marked?.row ?? 0) + 1,
  );
  const columns = upTo(
    area.column,
    Math.max(area.column + LEAST_COLUMNS, usedEnd, (marked?.column ?? 0) + 1),
  );
  const valueAt = (row: number, column: number) => cells[row - origin.row]?.[column - origin.column] ?? null;
  const isActive = (row: number, column: number) =>
    marked !== undefined && selected?.row === row && selected.column === column;
  const near = tables.filter((table) => intersect(table, area));

  const editor = draft && (
    <input
      ref={focusAtEnd}
      className={styles.editor}
      aria-label={formatAddress(draft.cell)}
      size={1}
      value={draft.text}
      onChange={({ target }) => editing.onType(target.value)}
      onBlur={editing.onLeave}
    />
  );

  function press(cell: Area, stretch: boolean) {
    if (stretch && anchor.current?.sheet === sheet) onSelect(spanning(anchor.current, cell));
    else onSelect((anchor.current = cell));
  }

  function cellsOf(row: number): ReactNode[] {
    const drawn: ReactNode[] = [];
    const end = area.column + columns.length;
    for (let column = area.column; column < end;) {
      const cell = { sheet, row, column, rows: 1, columns: 1 };
      const value = valueAt(row, column);
      const text = cellText(
        value,
        formats?.[row - origin.row]?.[column - origin.column] ?? "",
        date1904,
        numbers,
      );
      const table = near.find((each) => intersect(each, cell));
      const free = (next: number) => next < end && valueAt(row, next) === null && !isActive(row, next);
      let span = 1;
      while (!table && text.length > FITTING_LETTERS && free(column + span)) span++;
      drawn.push(
        <td
          key={column}
          ref={isActive(row, column) ? active : undefined}
          colSpan={span}
          aria-current={isActive(row, column) || undefined}
          title={span === 1 && text.length > FITTING_LETTERS ? text : undefined}
          className={mergeClasses(
            styles.cell,
            span > 1 && styles.runOn,
            typeof value === "number" && styles.number,
            table && styles.inTable,
            table?.row === row && styles.header,
            marked && intersect(marked, cell) && styles.selected,
            isActive(row, column) && styles.active,
          )}
          onMouseDown={(event) => press(cell, event.shiftKey)}
          onMouseEnter={(event) => event.buttons === 1 && press(cell, true)}
        >
          {draft?.cell.row === row && draft.cell.column === column ? editor : text}
        </td>,
      );
      column += span;
    }
    return drawn;
  }

  return (
    <div
      ref={frame}
      className={mergeClasses(layout.scroller, styles.frame)}
      role="group"
      aria-label="Cells"
      tabIndex={0}
      {...editing.handlers}
    >
      <table className={styles.table} aria-label={sheet}>
        <thead>
          <tr>
            <th scope="col">
              <span className={layout.spokenOnly}>Row</span>
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {columnLetters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {cellsOf(row)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
