import type { Model } from "../models/model";
import { concerns, scenariosFor } from "../planning/scenarios";
import { formatAddress, SHEET_ROWS } from "../tables/address";
import type { Change, Scenario } from "../tables/change";
import type { Area, CellValue } from "../tables/grid";
import { error, Refusal, type Message } from "../tables/message";
import { sameName, suggestion } from "../tables/names";
import { formatWhere, readScenarios, scenarioLayout, SCENARIOS } from "../tables/scenarios/scenarios";
import { filledCells, freeSheetName, locate, requireUnprotected, type Located } from "./outline";
import { STYLES } from "./sheets/section";
import type { Block, Edit, Outline, Workbook } from "./workbook";

const COLUMNS = ["scenario", "table", "field", "where", "operation", "value"] as const;
const HEADERS = ["Scenario", "Table", "Field", "Where", "Operation", "Value"];
const WIDTHS = [30, 22, 36, 30, 12, 14];
/** The name covers blank rows too, so that rules typed below the last are read. */
const ROOM = 500;

type Layout = NonNullable<ReturnType<typeof scenarioLayout>>;

interface Found extends Located {
  readonly outline: Outline;
  readonly block?: Block;
}

async function find(workbook: Workbook, spills = false): Promise<Found> {
  const outline = await workbook.outline();
  const located = locate(outline, SCENARIOS);
  const [block] = located.area
    ? await workbook.read([located.area], { formats: true, formulas: true, spills })
    : [];
  return { ...located, outline, block };
}

const isEmpty = (block: Block) => filledCells(block).next().done;

/** A sheet that only happens to be called Scenarios is the user's own. */
function isUnrelated({ kind, block }: Found): boolean {
  return kind === "sheet" && !!block && !scenarioLayout(block) && readScenarios(block).scenarios.length === 0;
}

export async function loadScenarios(
  workbook: Workbook,
): Promise<{ readonly scenarios: readonly Scenario[]; readonly messages: readonly Message[] }> {
  const { block, fault } = await find(workbook);
  if (!block || isEmpty(block)) return { scenarios: [], messages: fault ? [fault] : [] };
  return readScenarios(block);
}

export function pickScenario(scenarios: readonly Scenario[], name: string): Scenario {
  const found = scenarios.find((scenario) => sameName(scenario.name, name));
  if (found) return found;
  const names = scenarios.map((scenario) => scenario.name);
  const cure = names.length > 0 ? suggestion(name, names) : "The workbook has none: add one in the pane.";
  throw new Refusal([error(`There is no scenario "${name}". ${cure}`, { table: SCENARIOS })]);
}

async function create(workbook: Workbook, outline: Outline): Promise<void> {
  const sheet = freeSheetName(outline, SCENARIOS);
  const header = { sheet, row: 0, column: 0, rows: 1, columns: HEADERS.length };
  await workbook.apply([
    { kind: "add sheet", sheet },
    { kind: "write", at: header, cells: [HEADERS] },
    { kind: "style", area: header, style: STYLES.header },
    { kind: "style", area: { ...header, rows: ROOM }, style: { align: "left" } },
    { kind: "widths", sheet, widths: WIDTHS },
    { kind: "name", name: SCENARIOS, area: { ...header, rows: ROOM } },
  ]);
}

async function openForEditing(
  workbook: Workbook,
): Promise<Found & { area: Area; block: Block; layout: Layout }> {
  let found = await find(workbook, true);
  if (!found.block || isEmpty(found.block) || isUnrelated(found)) {
    await create(workbook, found.outline);
    found = await find(workbook);
  }
  const { area, block, outline } = found;
  const layout = block && scenarioLayout(block);
  if (!area || !block || !layout) {
    const text = `To be edited here, it needs a header row with ${HEADERS.join(", ")}, and a rule on each row below.`;
    throw new Refusal([error(text, { table: SCENARIOS })]);
  }
  requireUnprotected(outline, area.sheet);
  const spill = block.spills?.at(0);
  if (spill) {
    const text =
      "The formula here spills into the table, and an edit would break it. Change the data that it uses.";
    throw new Refusal([
      error(text, { table: SCENARIOS, cell: formatAddress({ ...spill, rows: 1, columns: 1 }) }),
    ]);
  }
  return { ...found, area, block, layout };
}

function cellsOf(name: string, { table, field, where, operation, value }: Change): CellValue[] {
  return [name, table, field, formatWhere(where) || null, operation, value];
}

/** Makes room for rows below the named range, unless something is there. */
async function growth(workbook: Workbook, area: Area, lastRow: number): Promise<Edit[]> {
  const end = area.row + area.rows;
  if (lastRow < end) return [];
  const [below] = await workbook.read([{ ...area, row: end, rows: lastRow - end + 1 }], { formulas: true });
  const [obstacle] = filledCells(below);
  if (obstacle) {
    const text =
      "The table needs more rows, and this cell is in the way. Move it, or insert rows in the table.";
    throw new Refusal([error(text, { table: SCENARIOS, cell: formatAddress(obstacle) })]);
  }
  return [
    { kind: "name", name: SCENARIOS, area: { ...area, rows: Math.min(lastRow + 1, SHEET_ROWS) - area.row } },
  ];
}

/**
 * Puts `additions` in place of a scenario's rules for a model. Only cells that differ are written, so notes beside
 * the rules, and formulas in rules that stay, are kept.
 */
async function replaceRules(
  workbook: Workbook,
  additions: readonly Scenario[],
  replacing: string | undefined,
  model: Model | undefined,
): Promise<void> {
  const { area, block, layout } = await openForEditing(workbook);
  const { origin, cells } = block;
  const rules = layout.rules.filter(({ table }) => !model || concerns(model, table));
  const isReplaced = ({ scenario }: Layout["rules"][number]) =>
    replacing !== undefined && sameName(scenario, replacing);
  const clash = additions.find(({ name }) =>
    rules.some((rule) => !isReplaced(rule) && sameName(rule.scenario, name)),
  );
  if (clash) throw new Refusal(`There is already a scenario "${clash.name}". Choose another name.`);

  const wanted = new Map<number, readonly CellValue[]>();
  const free = rules.filter(isReplaced).map(({ row }) => row);
  // A blank name or table continues the row above, which may be about to change.
  for (const { row, scenario, table } of free.length > 0 ? layout.rules : [])
    wanted.set(row, [scenario, table]);
  for (const row of free)
    wanted.set(
      row,
      COLUMNS.map(() => null),
    );
  let next = Math.max(layout.headerRow, ...[...filledCells(block)].map(({ row }) => row - origin.row)) + 1;
  for (const { name, changes } of additions) {
    for (const change of changes) wanted.set(free.shift() ?? next++, cellsOf(name.trim(), change));
  }

  const edits = [...wanted].flatMap(([row, values]) =>
    values.flatMap((value, index): Edit[] => {
      const column = layout.columns[COLUMNS[index]];
      if (String(cells[row]?.[column] ?? "") === String(value ?? "")) return [];
      const at = { sheet: origin.sheet, row: origin.row + row, column: origin.column + column };
      return [
        { kind: "style", area: { ...at, rows: 1, columns: 1 }, style: { numberFormat: "General" } },
        { kind: "write", at, cells: [[value]] },
      ];
    }),
  );
  await workbook.apply([...(await growth(workbook, area, origin.row + next - 1)), ...edits]);
}

export async function saveScenario(
  workbook: Workbook,
  scenario: Scenario,
  replacing?: string,
  model?: Model,
) {
  if (!scenario.name.trim() || scenario.name.trim() === "0") throw new Refusal("Give the scenario a name.");
  if (scenario.changes.length === 0) throw new Refusal("A scenario needs at least one rule.");
  await replaceRules(workbook, [scenario], replacing, model);
}

export async function deleteScenario(workbook: Workbook, name: string, model?: Model): Promise<void> {
  pickScenario((await loadScenarios(workbook)).scenarios, name);
  await replaceRules(workbook, [], name, model);
}

/** Adds those of the paper's scenarios that the model does not have yet. */
export async function addExampleScenarios(workbook: Workbook, model: Model): Promise<void> {
  const present = scenariosFor(model, (await loadScenarios(workbook)).scenarios);
  const missing = model.example.scenarios.filter(
    ({ name }) => !present.some((other) => sameName(other.name, name)),
  );
  if (missing.length > 0) await replaceRules(workbook, missing, undefined, model);
}
