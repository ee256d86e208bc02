import type { Model } from "../../models/model";
import type { Result } from "../../planning/types";
import { wholeSheet } from "../../tables/address";
import type { CellValue } from "../../tables/grid";
import { figure } from "../../tables/message";
import { SCENARIOS } from "../../tables/scenarios/scenarios";
import type { WorkbookService, Solved } from "../../workbook/service-types";
import { formulaText } from "../../workbook/formula";
import { chartCount } from "../../workbook/office/write/charts";
import { filledCells, formulaAt, valueAt } from "../../workbook/outline";
import { demand, settled, type Check } from "./expectations";
import type { Scratch } from "./scratch";

const SCENARIO = "Self-check";

function objectiveOf({ objective, status, headline }: Result): number {
  demand(objective !== null, `The status is ${status}. ${headline}`);
  return objective;
}

function agrees(value: CellValue, objective: number): string {
  const close = typeof value === "number" && Math.abs(value - objective) <= 1e-7 * Math.abs(objective);
  demand(close, `The formula gave ${JSON.stringify(value)}, and Solve gave ${figure(objective)}.`);
  return figure(objective);
}

/** In order: each uses what those before it made. */
export function modelChecks(model: Model, scratch: Scratch, service: WorkbookService): Check[] {
  const tables = Object.keys(model.example.tables);
  const total = formulaText(model, tables, "total");
  let sheet: string | undefined;
  let solved: Solved | undefined;

  async function evaluate(formula: string, row: number): Promise<CellValue> {
    demand(sheet, "There is no example.");
    // Far to the right of the tables and of the live plan.
    const at = { sheet, row, column: 200 };
    await scratch.apply([{ kind: "write", at, cells: [[{ formula }]] }]);
    return settled(scratch, at);
  }

  async function insert() {
    ({ sheet } = await service.insertExample(model, { formula: true }));
    return `${tables.length} named ${tables.length === 1 ? "table" : "tables"}`;
  }

  async function solve() {
    solved = await service.solve(model);
    return `${solved.result.status}, ${figure(objectiveOf(solved.result))}`;
  }

  async function formula() {
    demand(sheet && solved, "There is no plan to compare with.");
    const read = async () => (await scratch.read([wholeSheet(sheet ?? "")], { formulas: true }))[0];
    const before = await read();
    const live = [...filledCells(before)].find(({ row, column }) => formulaAt(before, row, column));
    demand(live, "The example has no formula.");
    await settled(scratch, live);
    demand(valueAt(await read(), live.row + 1, live.column) !== null, "The plan did not spill.");
    return agrees(await evaluate(total, 0), objectiveOf(solved.result));
  }

  async function write() {
    demand(solved, "There is no plan to write.");
    const [first, second] = [await service.writeResult(solved), await service.writeResult(solved)];
    demand(first.sheet === second.sheet, "Solving again did not reuse the result sheet.");
    const [drawn, wanted] = [await chartCount(scratch.realName(second.sheet)), solved.result.charts.length];
    demand(drawn === wanted, `The sheet has ${drawn} charts, and should have ${wanted}.`);
    return `${drawn} ${drawn === 1 ? "chart" : "charts"}`;
  }

  async function scenario() {
    const name = `${SCENARIO} ${model.name}`;
    await service.saveScenario({ name, changes: model.example.scenarios[0].changes }, undefined, model);
    const { result } = await service.solve(model, { variant: { kind: "scenario", name } });
    const changed = total.replace(/\w+/g, (word) =>
      tables.includes(word) ? `WITHSCENARIO(${word}, "${word}", ${SCENARIOS}, "${name}")` : word,
    );
    return agrees(await evaluate(changed, 1), objectiveOf(result));
  }

  async function savedInputs() {
    demand(solved, "There is no plan to compare with.");
    await service.saveInputs(model, SCENARIO);
    const { result } = await service.solve(model, { variant: { kind: "saved", name: SCENARIO } });
    demand(result.objective === solved.result.objective, "The saved copy gives another answer.");
    return "the same answer";
  }

  return [
    ["insert the example", insert],
    ["solve", solve],
    [model.formula.name, formula],
    ["write the result and its charts", write],
    ["save a scenario, and solve it both ways", scenario],
    ["save the inputs", savedInputs],
  ];
}
