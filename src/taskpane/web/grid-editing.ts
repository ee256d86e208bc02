import { type ClipboardEvent, type KeyboardEvent, useRef, useState } from "react";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import type { Area } from "../../tables/grid";
import type { Block } from "../../workbook/workbook";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";
import { copiedText, editableText, pastedRows, typedValue } from "./cell-text";
import type { WebWorkbook } from "./web-workbook";

type Step = readonly [down: number, across: number];

const ARROWS: Partial<Record<string, Step>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const within = (index: number, count: number) => Math.min(count - 1, Math.max(0, index));

function gridOf(area: Area, textAt: (row: number, column: number) => string): string[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => textAt(area.row + down, area.column + across)),
  );
}

/** The keys and the clipboard of a grid, as in Excel. `block` holds the cells that are shown. */
export function useGridEditing(workbook: WebWorkbook, block: Block | undefined) {
  const { numbers } = useServices();
  const { run, messages } = useEdit();
  const [draft, setDraft] = useState<{ readonly cell: Area; readonly text: string }>();
  /** A blur follows the key that ends an edit, before the next render. */
  const isOpen = useRef(false);
  const selection = () => workbook.cursor.get().selected;

  const write = (at: Area, rows: () => readonly (readonly string[])[]) =>
    run(async () =>
      workbook.type(
        at,
        rows().map((row) => row.map((text) => typedValue(text, numbers))),
      ),
    );

  function move({ sheet, row, column }: Area, [down, across]: Step) {
    workbook.select({
      sheet,
      row: within(row + down, SHEET_ROWS),
      column: within(column + across, SHEET_COLUMNS),
      rows: 1,
      columns: 1,
    });
  }

  function begin(text?: string) {
    const selected = selection();
    if (!selected || !block) return;
    isOpen.current = true;
    setDraft({
      cell: { ...selected, rows: 1, columns: 1 },
      text: text ?? editableText(block, selected.row, selected.column, numbers),
    });
  }

  function end(keep: boolean, step?: Step) {
    if (!draft || !isOpen.current) return;
    isOpen.current = false;
    setDraft(undefined);
    if (keep) write(draft.cell, () => [[draft.text]]);
    if (step) move(draft.cell, step);
  }

  /** Only the cells in use, since a selection may be whole columns. */
  function clear(area: Area) {
    run(async () => {
      const [{ origin, cells }] = await workbook.read([area]);
      if (cells.length > 0)
        await workbook.type(
          origin,
          cells.map((row) => row.map(() => null)),
        );
    });
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const selected = selection();
    const arrow = ARROWS[key];
    if (!selected || event.nativeEvent.isComposing || metaKey || (ctrlKey && !altKey)) return;
    if (draft) {
      if (key === "Escape") end(false);
      else if (key === "Tab") end(true, [0, shiftKey ? -1 : 1]);
      else if (key === "Enter") end(true, [shiftKey ? -1 : 1, 0]);
      else if (arrow?.[0]) end(true, arrow);
      else return;
    } else if (arrow && shiftKey) {
      workbook.select({
        ...selected,
        rows: Math.max(1, selected.rows + arrow[0]),
        columns: Math.max(1, selected.columns + arrow[1]),
      });
    } else if (arrow) move(selected, arrow);
    else if (key === "Delete" || key === "Backspace") clear(selected);
    else if (key === "F2" || key === "Enter") begin();
    else if ([...key].length === 1) begin(key);
    else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent) {
    const [selected, text] = [selection(), event.clipboardData.getData("text/plain")];
    if (draft || !selected || !text) return;
    event.preventDefault();
    const rows = pastedRows(text);
    write(selected, () => rows);
    workbook.select({ ...selected, rows: rows.length, columns: rows[0].length });
  }

  function onCopy(event: ClipboardEvent) {
    const selected = selection();
    if (draft || !selected) return;
    event.preventDefault();
    run(async () => {
      const [found] = await workbook.read([selected], { formats: true });
      const { origin, cells } = found;
      const rows = Math.max(1, origin.row + cells.length - selected.row);
      const columns = Math.max(1, origin.column + (cells.at(0)?.length ?? 0) - selected.column);
      const texts = gridOf({ ...selected, rows, columns }, (row, column) =>
        editableText(found, row, column, numbers),
      );
      await navigator.clipboard.writeText(copiedText(texts));
    });
  }

  return {
    draft,
    messages,
    /** For the element that holds the cells and has the focus. */
    handlers: { onKeyDown, onPaste, onCopy, onDoubleClick: () => draft ?? begin() },
    onType: (text: string) => setDraft((open) => open && { ...open, text }),
    onLeave: () => end(true),
  };
}

export type GridEditing = ReturnType<typeof useGridEditing>;
