import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { useCallback, useState } from "react";
import { columnLetters, intersect, wholeSheet } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { Quiet, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { Stepper } from "../parts/pager";
import { namedOptions, Pick } from "../parts/pick";
import { useQuery } from "../state/requests";
import { useStore } from "../state/store";
import { AddressBox, CellBox } from "./boxes";
import { useGridEditing } from "./grid-editing";
import { SheetGrid } from "./sheet-grid";
import type { WebWorkbook } from "./web-workbook";

const PAGE_ROWS = 50;
const PAGE_COLUMNS = 26;

const useStyles = makeStyles({
  viewer: { padding: "12px", minHeight: 0 },
  boxes: { "--field": "90px" },
});

const cellAt = (sheet: string, row = 0, column = 0): Area => ({ sheet, row, column, rows: 1, columns: 1 });

/** The workbook's sheets, a page at a time, in the place of Excel's own grid. */
export function SheetViewer({ workbook }: { workbook: WebWorkbook }) {
  const styles = useStyles();
  const layout = useLayout();
  const { selected, summoned } = useStore(workbook.cursor);
  const outline = useQuery(useCallback(() => workbook.outline(), [workbook]));
  const sheets = outline.value?.sheets.filter(({ hidden }) => !hidden).map(({ name }) => name) ?? [];
  const sheet = selected?.sheet ?? sheets.at(0);

  // Turning a page leaves the selection alone, so that it can be stretched over several pages.
  const [turned, setTurned] = useState<{ from?: Area; row: number; column: number }>();
  const corner = (turned?.from === selected ? turned : undefined) ?? selected ?? { row: 0, column: 0 };
  const row = corner.row - (corner.row % PAGE_ROWS);
  const column = corner.column - (corner.column % PAGE_COLUMNS);

  const { value: page, faults } = useQuery(
    useCallback(async () => {
      if (sheet === undefined) return undefined;
      const area = { sheet, row, column, rows: PAGE_ROWS, columns: PAGE_COLUMNS };
      const [[block], used] = await Promise.all([
        workbook.read([intersect(area, wholeSheet(sheet)) ?? area], { formats: true }),
        // A sheet that is too large to measure can still be paged through.
        workbook.extent(sheet).catch(() => wholeSheet(sheet)),
      ]);
      return { area, block, used };
    }, [column, row, sheet, workbook]),
    { keepLast: true },
  );
  const editing = useGridEditing(workbook, page?.block);
  const turn = (possible: boolean, down: number, across: number) =>
    possible ? () => setTurned({ from: selected, row: row + down, column: column + across }) : undefined;

  return (
    <aside aria-label="Workbook" className={mergeClasses(layout.stack, styles.viewer)}>
      {sheet !== undefined && (
        <div className={mergeClasses(layout.fields, styles.boxes)}>
          <Pick
            label="Sheet"
            options={namedOptions(sheets)}
            value={sheet}
            onPick={(name) => workbook.select(cellAt(name))}
          />
          <AddressBox workbook={workbook} sheets={sheets} selected={selected ?? cellAt(sheet)} />
          <CellBox workbook={workbook} selected={selected ?? cellAt(sheet)} />
        </div>
      )}
      <Messages messages={[...outline.faults, ...faults, ...editing.messages]} urgent />
      {page && (
        <>
          <SheetGrid
            {...page}
            tables={outline.value?.names.flatMap(({ area }) => area ?? []) ?? []}
            selected={selected}
            summoned={summoned}
            editing={editing}
            onSelect={(area) => workbook.select(area)}
          />
          <div className={layout.row}>
            <Stepper
              noun="sheet rows"
              previous={turn(row > 0, -PAGE_ROWS, 0)}
              next={turn(row + PAGE_ROWS < page.used.rows, PAGE_ROWS, 0)}
            >
              Rows {row + 1} to {row + PAGE_ROWS}
            </Stepper>
            <Stepper
              noun="sheet columns"
              previous={turn(column > 0, 0, -PAGE_COLUMNS)}
              next={turn(column + PAGE_COLUMNS < page.used.columns, 0, PAGE_COLUMNS)}
            >
              Columns {columnLetters(column)} to {columnLetters(column + PAGE_COLUMNS - 1)}
            </Stepper>
          </div>
        </>
      )}
      <Quiet>
        Type or paste in the cells. Drop an .xlsx file anywhere on this page to open it. It is read here, and
        never uploaded.
      </Quiet>
    </aside>
  );
}
