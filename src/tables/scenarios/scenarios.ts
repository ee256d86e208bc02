import { cellFault, Cells, isBlank, quoted, cleanText, type CellId } from "../cells/cells";
import { OPERATIONS, type Change, type Scenario } from "../change";
import type { Table } from "../declaration";
import type { Grid } from "../grid";
import { Headers } from "../layout/headers";
import { labelAt } from "../labels/labels";
import { bodyRows, extractList } from "../layout/list-layout";
import { findList, isComplete } from "../layout/list-search";
import { messagesOf, type Message } from "../message";
import { nameKey, sameName, suggestion } from "../names";
import { formatKind } from "../cells/formats";
import { Report } from "../report";
import { denoise } from "../cells/numbers";
import { parseWhere } from "./where";

export { formatWhere, parseWhere } from "./where";

export const SCENARIOS = "Scenarios";

const text = (name: string, synonyms: readonly string[], blankable = true) =>
  ({ type: "label", name, about: "", domain: name, synonyms, blankable }) as const;

/** Only the scenario and the table continue from the row before. */
const declaration = {
  name: SCENARIOS,
  about: "The rules of each scenario, in order.",
  layout: "records",
  fields: {
    scenario: text("Scenario", ["Name", "Case"], false),
    table: text("Table", ["Range"], false),
    field: text("Field", ["Setting", "Column", "Input"]),
    where: text("Where", ["Condition", "Filter"]),
    operation: text("Operation", ["Action", "Op"]),
    value: text("Value", ["Amount"]),
  },
} as const satisfies Table;

type Part = keyof typeof declaration.fields;
const PARTS = Object.keys(declaration.fields) as Part[];

const labelText = (cells: Cells, id: CellId) => (isBlank(cells.value(id)) ? "" : String(labelAt(cells, id)));

function valueAt(cells: Cells, id: CellId, operation: Change["operation"], report: Report): number | string {
  const value = cells.value(id);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (value === null || value === "") {
    report.warning(
      "blank",
      "The rule's Value is blank, which counts as 0. Enter the value.",
      cells.place(id),
    );
  }
  if (isBlank(value)) return 0;
  if (typeof value !== "number") return cleanText(String(value));
  // Kept as a percentage, so that `add 30%` to a price is not taken for 0.3 of money.
  const percent = operation === "add" && formatKind(cells.format(id) ?? "General") === "percent";
  return percent ? `${denoise(value * 100)}%` : value;
}

function readRule(cells: Cells, idOf: (part: Part) => CellId, report: Report): Change | undefined {
  const errors = report.errors;
  const refuse = (part: Part, reason: string) => report.error(part, reason, cells.place(idOf(part)));
  const textOf = (part: Part) => labelText(cells, idOf(part));
  for (const part of PARTS) {
    const fault = cellFault(cells.value(idOf(part)));
    const needed = part !== "where" && part !== "value";
    if (fault) refuse(part, fault);
    else if (needed && !textOf(part))
      refuse(part, `The rule has no ${declaration.fields[part].name}. Enter one.`);
  }
  if (report.errors > errors) return undefined;

  const operation = OPERATIONS.find((name) => sameName(name, textOf("operation")));
  if (!operation) {
    refuse(
      "operation",
      `${quoted(textOf("operation"))} is not an operation. ${suggestion(textOf("operation"), OPERATIONS)}`,
    );
  }
  try {
    const where = textOf("where") ? parseWhere(String(cells.value(idOf("where")))) : [];
    if (!operation) return undefined;
    const value = valueAt(cells, idOf("value"), operation, report);
    return {
      table: textOf("table"),
      field: textOf("field"),
      where,
      operation,
      value,
      source: cells.place(idOf("field")),
    };
  } catch (thrown) {
    refuse("where", messagesOf(thrown)[0].text);
    return undefined;
  }
}

/** The scenarios in order of first appearance. One with a rule that cannot be read is left out, with an error. */
export function readScenarios(grid: Grid): { scenarios: Scenario[]; messages: Message[] } {
  const cells = new Cells(SCENARIOS, grid);
  if (cells.rows.length === 0) return { scenarios: [], messages: [] };
  const report = new Report();
  const headers = new Headers(declaration, grid.assigned);
  const { count, sources } = extractList(findList(cells, headers), headers, report);
  if (report.errors > 0) return { scenarios: [], messages: report.messages };

  const byName = new Map<string, { name: string; changes: (Change | undefined)[] }>();
  for (let record = 0; record < count; record++) {
    const idOf = (part: Part) => sources.get(part)?.ids[record] ?? 0;
    const name = labelText(cells, idOf("scenario"));
    const scenario = byName.get(nameKey(name)) ?? { name, changes: [] };
    byName.set(nameKey(name), scenario);
    scenario.changes.push(readRule(cells, idOf, report));
  }
  const scenarios = [...byName.values()].filter(
    (scenario): scenario is { name: string; changes: Change[] } => !scenario.changes.includes(undefined),
  );
  return { scenarios, messages: report.messages };
}

/** Where the rules lie. Rows and columns are indexes into `grid.cells`. */
export interface ScenarioLayout {
  readonly headerRow: number;
  readonly columns: Readonly<Record<Part, number>>;
  readonly rules: readonly { readonly row: number; readonly scenario: string; readonly table: string }[];
}

/** For editing in place. `undefined` unless the table is an upright list with all its columns. */
export function scenarioLayout(grid: Grid): ScenarioLayout | undefined {
  const cells = new Cells(SCENARIOS, grid);
  const headers = new Headers(declaration, grid.assigned);
  const layout = findList(cells, headers);
  const { view } = layout;
  if (view.turned || !isComplete(layout)) return undefined;
  const { sources } = extractList(layout, headers, new Report());
  const textOf = (part: Part, record: number) => labelText(cells, sources.get(part)?.ids[record] ?? 0);
  const columns = [...layout.columns].map(([part, { column }]) => [part, view.columns[column]]);
  return {
    headerRow: view.rows[layout.headerRow],
    columns: Object.fromEntries(columns) as Record<Part, number>,
    rules: bodyRows(layout).map((row, record) => ({
      row: view.rows[row],
      scenario: textOf("scenario", record),
      table: textOf("table", record),
    })),
  };
}
