import type { Table, Tables } from "../tables/declaration";
import type { Grid, Inputs } from "../tables/grid";
import { sameName } from "../tables/names";
import { findTable } from "./near-names";
import { contains, madeByFormula, sameInExcel } from "./outline";
import { openNotes } from "./stored/store";
import type { Edit, Outline, Workbook } from "./workbook";

/** What the user told the pane about a table, which its cells do not say. */
export type Choices = Pick<Grid, "assigned" | "given">;

type Assigned = NonNullable<Grid["assigned"]>;

/** Each table has a key of its own, so that co-authors who map different tables do not overwrite each other. */
const CHOICES = "choices ";
/** The first release kept all tables' headers under one key. It still holds for a table with no key of its own. */
const VERSION_1 = "assigned headers";

/** By table name. */
export async function storedChoices(workbook: Workbook, outline: Outline): Promise<Map<string, Choices>> {
  const notes = await openNotes(workbook, outline);
  const keys = notes.keys().filter((key) => key.startsWith(CHOICES));
  const [older = [], newer] = await Promise.all([
    notes.get<[string, Assigned][]>(VERSION_1),
    Promise.all(keys.map((key) => notes.get<Choices>(key))),
  ]);
  return new Map<string, Choices>([
    ...older.map(([table, assigned]) => [table, { assigned }] as const),
    ...keys.map((key, index) => [key.slice(CHOICES.length), newer[index] ?? {}] as const),
  ]);
}

const compact = ({ assigned, given }: Choices = {}): Choices => ({
  ...(assigned?.length && { assigned }),
  ...(given?.length && { given }),
});

/** Replaces all the choices of these tables. */
export async function storeChoices(
  workbook: Workbook,
  outline: Outline,
  changes: readonly (readonly [table: string, choices: Choices])[],
): Promise<Edit[]> {
  const [notes, before] = await Promise.all([openNotes(workbook, outline), storedChoices(workbook, outline)]);
  return changes
    .filter(
      ([table, choices]) => JSON.stringify(compact(choices)) !== JSON.stringify(compact(before.get(table))),
    )
    .flatMap(([table, choices]) => notes.put(CHOICES + table, compact(choices)));
}

/** The tables that have typed values and no cells, as the settings of a firm that keeps none do. */
export function givenAlone(declared: Tables, present: Inputs, choices: ReadonlyMap<string, Choices>): Inputs {
  const alone = Object.values(declared).flatMap(({ name, layout }) => {
    const given = choices.get(name)?.given;
    return layout === "settings" && given && !present[name] ? [[name, { cells: [], given }] as const] : [];
  });
  return Object.fromEntries(alone);
}

/** Gives a formula's arguments, by table name, with the stored choices that apply to them. */
export type ApplyChoices = (declared: Tables, args: Inputs) => Inputs;

export async function choicesForFormulas(workbook: Workbook): Promise<ApplyChoices> {
  const outline = await workbook.outline();
  const choices = await storedChoices(workbook, outline);

  const isNamed = (table: string, { origin }: Grid) => {
    const { area } = findTable(outline, table);
    // Where a name made by OFFSET has no address, no range can be told from it.
    if (!area) return outline.names.some((each) => sameInExcel(each.name, table) && madeByFormula(each));
    return origin !== undefined && area.sheet === origin.sheet && contains(area, origin);
  };
  // A computed array, such as one from WITHSCENARIO, is taken to come from the named table.
  const isOurs = (table: string, grid: Grid) => !grid.origin || isNamed(table, grid);

  function choicesFor({ name, fields }: Table, grid: Grid): Choices {
    const own = choices.get(name) ?? {};
    if (isNamed(name, grid)) return own;
    // In any other table a field's own name keeps its meaning, and another range has no column left out.
    const assigned = own.assigned?.filter(
      ([header, field]) =>
        !Object.values(fields).some((each) => sameName(each.name, header)) && (field !== "" || !grid.origin),
    );
    return isOurs(name, grid) ? { ...own, assigned } : { assigned };
  }

  return (declared, args) => {
    const passed = Object.values(declared).flatMap((table) => {
      const grid = args[table.name];
      return grid ? [{ table, grid }] : [];
    });
    return {
      ...(passed.some(({ table, grid }) => isOurs(table.name, grid)) && givenAlone(declared, args, choices)),
      ...Object.fromEntries(
        passed.map(({ table, grid }) => [table.name, { ...grid, ...choicesFor(table, grid) }]),
      ),
    };
  };
}
