import { cellFault, isBlank, type CellId } from "../cells/cells";
import { distinctIn } from "../cells/distinct";
import type { LabelField } from "../declaration";
import type { CellValue } from "../grid";
import type { Located, Source } from "../layout/extract";

/** Where a table names its periods. */
export interface PeriodCells {
  readonly key: string;
  readonly field: LabelField;
  readonly source: Source;
  /** One cell for each different label. */
  readonly distinct: readonly CellId[];
}

export function periodCellsOf({ table, cells, extract }: Located): PeriodCells | undefined {
  for (const [key, source] of extract.sources) {
    const field = table.fields[key];
    if (field.type !== "label" || !field.period) continue;
    const distinct = distinctIn(cells, source.ids)
      .firsts.map((record) => source.ids[record])
      .filter((id) => id >= 0 && !isBlank(cells.value(id)) && !cellFault(cells.value(id)));
    return { key, field, source, distinct };
  }
  return undefined;
}

/** The table as if some of its period cells held other labels. Messages still name the user's own cells. */
export function relabelled(
  found: Located,
  { key, source }: PeriodCells,
  labelFor: (id: CellId) => CellValue | undefined,
  twins = source.twins,
): Located {
  const values = new Map<CellId, CellValue>();
  for (const id of source.ids) {
    const label = labelFor(id);
    if (label !== undefined) values.set(id, label);
  }
  // `distinctIn` remembers what it found in each list of ids.
  const sources = new Map(found.extract.sources).set(key, { ...source, ids: [...source.ids], twins });
  return { ...found, cells: found.cells.holding(values), extract: { ...found.extract, sources } };
}
