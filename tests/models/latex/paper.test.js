import { latex } from "../../../src/models/latex";
import { baselineProgram } from "../../../src/models/latex/baseline";
import { contextFor, loadCases, problemOf, solveTables, viewOf } from "../../support/solve";

const { tables, scenarios } = latex.example;
const caseOf = (name) => loadCases("latex").find((candidate) => candidate.name === name).tables;
const rowsOf = (result, name) => result.views.find((view) => view.name === name).rows;

test("the example costs 46,463,351, in parts that the views add up to", async () => {
  const result = await solveTables(latex, tables);
  expect(result).toMatchObject({ status: "optimal", objective: 46_463_351, messages: [] });
  const total = (view, header) => viewOf(result, view).reduce((sum, row) => sum + row[header], 0);
  expect(result.parts).toEqual([
    { label: "Purchase cost", value: total("plan", "Purchase cost") },
    { label: "Transport cost", value: total("plan", "Transport cost") },
    { label: "Holding cost", value: total("stock", "Holding cost") },
    { label: "Expiry cost", value: 0 },
  ]);
  expect(total("trips", "Transport cost")).toBe(total("plan", "Transport cost"));
  expect(result.headline).toMatch(/^Buy 1,312,000 kg in 54 trips/);
});

test("prices 30% up give Table 7", async () => {
  const { changes } = scenarios.find(({ name }) => name === "Prices +30%");
  const result = await solveTables(latex, tables, { changes });
  expect(result).toMatchObject({ status: "optimal", objective: 60_154_589 });
  expect(rowsOf(result, "plan").map((row) => row.slice(0, 6))).toEqual([
    ["Period 1", 1, 3, 344_000, "Trailer", 14],
    ["Period 1", 2, 3, 100_000, "Trailer", 4],
    ["Period 2", 1, 3, 1000, "10-wheel truck", 1],
    ["Period 2", 2, 4, 425_000, "Trailer", 17],
    ["Period 3", 1, 4, 17_000, "Trailer", 1],
    ["Period 3", 2, 4, 425_000, "Trailer", 17],
  ]);
});

test.each(scenarios)("$name costs what the plain formulation says", async ({ changes }) => {
  const { engine } = await contextFor();
  const plain = engine.solve(latex.program(problemOf(latex, tables, changes)));
  const result = await solveTables(latex, tables, { changes });
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(plain.objective, 1);
});

describe("with surplus stock", () => {
  const surplus = caseOf("latex-oldest-first");

  test("the stock view shows the oldest used first, and what expires", async () => {
    const result = await solveTables(latex, surplus);
    expect(rowsOf(result, "stock")).toEqual([
      [1, 1, 600_000, 0, 0, 0, 600_000, 3_000_000, 0],
      [1, 3, 500_000, 0, 200_000, 0, 300_000, 2_500_000, 0],
      [2, 2, 600_000, 0, 0, 0, 600_000, 3_000_000, 0],
      [2, 4, 300_000, 0, 100_000, 200_000, 0, 1_500_000, 200_000],
      [3, 3, 600_000, 0, 442_000, 0, 158_000, 3_000_000, 0],
    ]);
  });

  test("the exported model has the rule, and the baseline does not", async () => {
    const { engine } = await contextFor();
    const problem = problemOf(latex, surplus);
    expect(engine.solve(latex.program(problem)).objective).toBeCloseTo(13_200_000, 2);
    expect(engine.solve(baselineProgram(problem)).objective).toBeCloseTo(12_568_000, 2);
  });

  test("the limits view prices the rule", async () => {
    const [first] = viewOf(await solveTables(latex, surplus, { limits: true }), "limits");
    expect(first).toMatchObject({ Limit: "Oldest first", "Would save": 632_000, Certainty: "exact" });
  });
});

test("short supply is explained in kg", async () => {
  const { status, messages } = await solveTables(latex, caseOf("latex-short-supply"));
  expect(status).toBe("infeasible");
  expect(messages).toHaveLength(1);
  expect(messages[0].text).toContain(
    "Period 1 needs 9,000,000 kg; stock and offers total 7,323,000 kg: 1,677,000 kg short",
  );
  expect(messages[0].cell).toBe("Latex_Periods!F2");
});
