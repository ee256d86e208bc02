import type { Grid } from "../tables/grid";
import { openNotes } from "./stored/store";
import type { Edit, Outline, Workbook } from "./workbook";

type Assigned = NonNullable<Grid["assigned"]>;

const KEY = "assigned headers";

/** The headers that the user assigned to fields, by table name. */
export async function assignedHeaders(workbook: Workbook, outline?: Outline): Promise<Map<string, Assigned>> {
  const notes = await openNotes(workbook, outline ?? (await workbook.outline()));
  return new Map(await notes.get<[string, Assigned][]>(KEY));
}

/** Replaces the assignments of these tables. */
export async function assignHeaders(
  workbook: Workbook,
  outline: Outline,
  changes: readonly (readonly [table: string, assigned: Grid["assigned"]])[],
): Promise<Edit[]> {
  const notes = await openNotes(workbook, outline);
  const before = (await notes.get<[string, Assigned][]>(KEY)) ?? [];
  const after = [...new Map([...before, ...changes])].filter(([, assigned]) => assigned?.length);
  return JSON.stringify(after) === JSON.stringify(before) ? [] : notes.put(KEY, after);
}
