import type { Table, Tables } from "../tables/declaration";
import type { Grid, Inputs } from "../tables/grid";
import { sameName } from "../tables/names";
import { contains, locate } from "./outline";
import { openNotes } from "./stored/store";
import type { Edit, Outline, Workbook } from "./workbook";

/** What the user told the pane about a table, which its cells do not say. */
export type Choices = Pick<Grid, "assigned" | "given">;

type Assigned = NonNullable<Grid["assigned"]>;

const ASSIGNED = "assigned headers";
const GIVEN = "given ";

/** By table name. */
export async function storedChoices(workbook: Workbook, outline: Outline): Promise<Map<string, Choices>> {
  const notes = await openNotes(workbook, outline);
  const keys = notes.keys().filter((key) => key.startsWith(GIVEN));
  const [headers = [], values] = await Promise.all([
    notes.get<[string, Assigned][]>(ASSIGNED),
    Promise.all(keys.map((key) => notes.get<Grid["given"]>(key))),
  ]);
  const choices = new Map<string, Choices>(headers.map(([table, assigned]) => [table, { assigned }]));
  for (const [index, key] of keys.entries()) {
    const table = key.slice(GIVEN.length);
    choices.set(table, { ...choices.get(table), given: values[index] });
  }
  return choices;
}

/** Replaces all the choices of these tables. */
export async function storeChoices(
  workbook: Workbook,
  outline: Outline,
  changes: readonly (readonly [table: string, choices: Choices])[],
): Promise<Edit[]> {
  const notes = await openNotes(workbook, outline);
  const before = (await notes.get<[string, Assigned][]>(ASSIGNED)) ?? [];
  const changed = changes.map(([table, { assigned }]) => [table, assigned] as const);
  const after = [...new Map([...before, ...changed])].filter(([, assigned]) => assigned?.length);
  const stored = new Set(notes.keys());
  return [
    ...(JSON.stringify(after) === JSON.stringify(before) ? [] : notes.put(ASSIGNED, after)),
    ...changes.flatMap(([table, { given }]) => {
      if (given?.length) return notes.put(GIVEN + table, given);
      return stored.has(GIVEN + table) ? notes.remove(GIVEN + table) : [];
    }),
  ];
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
    const { area } = locate(outline, table);
    return origin !== undefined && area?.sheet === origin.sheet && contains(area, origin);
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

export async function assignedHeaders(workbook: Workbook, outline: Outline): Promise<Map<string, Assigned>> {
  const all = [...(await storedChoices(workbook, outline))];
  return new Map(all.map(([table, { assigned = [] }]) => [table, assigned]));
}

export const assignHeaders = (
  workbook: Workbook,
  outline: Outline,
  changes: readonly (readonly [table: string, assigned: Grid["assigned"]])[],
) =>
  storeChoices(
    workbook,
    outline,
    changes.map(([table, assigned]) => [table, { assigned }]),
  );
