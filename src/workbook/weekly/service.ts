import { findModel } from "../../models";
import type { Model } from "../../models/model";
import type { NextPeriod, Routine } from "../../models/routine";
import { bySupplier, type Dispatch } from "../../planning/orders";
import type { Amendment, Rows } from "../../tables/amendment";
import { Refusal, type Message } from "../../tables/message";
import { loadInputs } from "../inputs";
import { findTable } from "../near-names";
import type { Placed, Solved, WeeklyService, WriteOptions } from "../service-types";
import { ORDER_SHEET, orderSheet } from "../sheets/order-sheet";
import { markSheets, writeSheet } from "../sheets/write-sheet";
import type { Workbook } from "../workbook";
import { amendInputs, type Tools } from "./amend";
import { keepLastPlan, keepStanding } from "./plan-history";
import { clearing, overriding } from "./overrides";
import { insertLiveFormula } from "./live-formula";

const EARLIER_ORDER =
  "EARLIER ORDER: it is not among the order sheets that were written last. Check before you send it.";

/** Some of the routine's orders as decisions. */
function decisionsOf({ placing: { view } }: Routine, isMeant: (line: number) => boolean): Rows {
  const isDecision = (_: unknown, column: number) => view.columns[column].weight !== "detail";
  const rows = view.rows.filter((_, line) => isMeant(line));
  return { columns: view.columns.filter(isDecision), rows: rows.map((row) => row.filter(isDecision)) };
}

/** A line that is placed is no longer a new order, so a decision to make it would buy it again. */
function placing({ tables }: Model, routine: Routine, lines: ReadonlySet<number>): Amendment[] {
  const { table, view } = routine.placing;
  const rows = decisionsOf(routine, (line) => lines.has(line));
  return [
    { kind: "append", table, rows: { ...view, rows: view.rows.filter((_, line) => lines.has(line)) } },
    { kind: "deduct", table: tables.fixed.name, rows },
    { kind: "deduct", table: tables.proposal.name, rows },
  ];
}

function movingOn(next: NextPeriod, counts: readonly number[] | undefined): Amendment[] {
  const { table, view } = next.stock;
  const at = view.columns.findIndex(({ weight }) => weight === "decision");
  if (counts?.some((count) => !(count >= 0 && Number.isFinite(count))))
    throw new Refusal("A count must be 0 or more.");
  const rows = view.rows
    .map((row, line) => row.map((cell, column) => (column === at ? (counts?.[line] ?? cell) : cell)))
    .filter((row) => row[at] !== 0);
  return [{ kind: "replace", table, rows: { ...view, rows } }, ...next.amendments];
}

async function writeOrderSheets(
  workbook: Workbook,
  dispatch: Dispatch,
  options?: WriteOptions,
): Promise<Placed[]> {
  const sheets = bySupplier(dispatch).map(orderSheet);
  const isEarlier = (name: string) =>
    name.startsWith(ORDER_SHEET) && !sheets.some((sheet) => sheet.name === name);
  await markSheets(workbook, isEarlier, EARLIER_ORDER);
  const placed: Placed[] = [];
  for (const sheet of sheets)
    placed.push(await writeSheet(workbook, sheet, placed.length === 0 ? options : {}));
  return placed;
}

export function weeklyService(
  tools: Tools,
  inTurn: <Value>(work: () => Promise<Value>) => Promise<Value>,
  isCurrent: (solved: Solved) => Promise<boolean>,
): WeeklyService {
  const { workbook, planner } = tools;

  /** Asked in turn, so that a second press finds the first one's change. */
  async function routineOf(solved: Solved): Promise<{ model: Model; routine: Routine }> {
    const { model, routine } = solved.result;
    if (!routine || solved.variant)
      throw new Refusal("This needs a plan for the inputs as they stand. Solve them first.");
    if (!(await isCurrent(solved)))
      throw new Refusal("The inputs have changed since this plan was made. Solve again first.");
    return { model: findModel(model), routine };
  }

  async function entries(model: Model, table: string) {
    if (!findTable(await workbook.outline(), table).area) return [];
    return planner.entries({ model: model.name, inputs: (await loadInputs(workbook, model)).inputs }, table);
  }

  async function replaceProposal(model: Model, amendment: Amendment): Promise<Message[]> {
    const hasRows = (await entries(model, model.tables.proposal.name)).length > 0;
    return amendInputs(tools, model, [amendment], hasRows ? "Before clearing my plan" : undefined);
  }

  return {
    fixedRows: async (model) => entries(model, model.tables.fixed.name),
    fix: (model, rows) =>
      inTurn(() => amendInputs(tools, model, [{ kind: "put", table: model.tables.fixed.name, rows }])),
    release: (model, cells) =>
      inTurn(() => amendInputs(tools, model, [{ kind: "remove", table: model.tables.fixed.name, cells }])),

    choose: (model, { table, setting, value }) =>
      inTurn(() => amendInputs(tools, model, [{ kind: "set", table, setting, value }])),

    startProposal: (model, rows, { formula } = {}) =>
      inTurn(async () => {
        const table = model.tables.proposal.name;
        const messages = await replaceProposal(model, { kind: "replace", table, rows });
        if (formula) await insertLiveFormula(workbook, model);
        const { area } = findTable(await workbook.outline(), table);
        if (area)
          await workbook.apply([
            { kind: "select", area: { ...area, row: area.row + 1, rows: 1, columns: 1 } },
          ]);
        return messages;
      }),
    clearProposal: (model) =>
      inTurn(() => replaceProposal(model, { kind: "remove", table: model.tables.proposal.name })),
    insertLiveFormula: (model) => inTurn(() => insertLiveFormula(workbook, model)),

    overrideForecast: (solved, name, figures) =>
      inTurn(async () => {
        const { model, routine } = await routineOf(solved);
        const item = solved.result.outlook?.items.find((each) => each.name === name);
        if (!item) throw new Refusal("The plan has no forecast for this item.");
        const { tables } = await loadInputs(workbook, model, { formulas: true });
        return amendInputs(tools, model, overriding(model, tables, routine.periods, item, figures));
      }),
    clearArrived: (solved) =>
      inTurn(async () => {
        const { model } = await routineOf(solved);
        const { overdue } = solved.result.outlook ?? {};
        if (!overdue?.cells.length) return [];
        const { tables } = await loadInputs(workbook, model, { formulas: true });
        return amendInputs(tools, model, clearing(model, tables, overdue), "Before clearing arrived orders");
      }),

    writeOrderSheets: (dispatch, options) => inTurn(() => writeOrderSheets(workbook, dispatch, options)),
    placeOrders: (solved, lines) =>
      inTurn(async () => {
        const { model, routine } = await routineOf(solved);
        const placed = new Set(lines);
        const messages = await amendInputs(tools, model, placing(model, routine, placed));
        await keepStanding(
          workbook,
          model.name,
          decisionsOf(routine, (line) => !placed.has(line)),
        );
        // Such a plan moves on with no Next period, so this is the last time that it is acted on.
        if (solved.result.outlook?.followsHistory) await keepLastPlan(workbook, model.name, routine);
        return messages;
      }),
    nextPeriod: (solved, counts) =>
      inTurn(async () => {
        const { model, routine } = await routineOf(solved);
        const { next } = routine;
        if (solved.result.outlook?.followsHistory)
          throw new Refusal(
            "This plan starts where its history ends. Add the new sales, update the stock, and solve again.",
          );
        if (!next)
          throw new Refusal("This is the last period. Add the demand of later ones, and solve again.");
        const messages = await amendInputs(
          tools,
          model,
          movingOn(next, counts),
          `Before moving on to ${next.period}`,
        );
        await keepStanding(
          workbook,
          model.name,
          decisionsOf(routine, (line) => !routine.orders[line].due),
        );
        await keepLastPlan(workbook, model.name, routine);
        return messages;
      }),
  };
}
