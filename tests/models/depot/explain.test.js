import fc from "fast-check";
import shapes from "../../../bench/shapes/depot";
import { depot } from "../../../src/models/depot";
import { contextFor, loadCases, problemOf, solveTables } from "../../support/solve";
import { inputs, OPTIONAL_RULES, tablesOf, TIGHT } from "./inputs";
import { assertProperty, seeds } from "../../support/seeds";

jest.setTimeout(120_000);

const paper = depot.example.tables;
const change = (table, field, value, operation = "set") => ({ table, field, where: [], operation, value });
const errorsOf = ({ messages }) => messages.filter(({ severity }) => severity === "error");
const curesOf = (messages) => messages.flatMap(({ changes = [] }) => changes);

test("an overloaded stage is told how many minutes it lacks, and when", async () => {
  const { tables } = loadCases("depot").find(({ name }) => name === "depot-overloaded");
  const [message, ...others] = errorsOf(await solveTables(depot, tables));
  // The first truck must leave in period 2 with 160 units of 4 minutes each, and there are 400 minutes.
  expect(message.text).toMatch(
    /^Stage 1 needs 240 more minutes by period 2, and 600 more in all by period 4\./,
  );
  expect(message.cell).toBe("Depot_Stages!C2");
  expect(others).toEqual([]);
});

test.each([
  [/Raise Depot space from 150 to 190\./, [change("Depot_Settings", "Depot space", 150)]],
  [
    /Raise Maximum load from 50 to 88\./,
    [change("Depot_Settings", "Minimum load", 0), change("Depot_Settings", "Maximum load", 50)],
  ],
  [
    /Item 1 needs 70 units at the depot by period 2.* 30 short\. Raise its opening stock to 70\./,
    [change("Depot_Transit", "Quantity", 0), change("Depot_Settings", "Lead time", 2)],
  ],
])("the reason is %s", async (reason, changes) => {
  const result = await solveTables(depot, paper, { changes });
  expect(result.status).toBe("infeasible");
  expect(errorsOf(result)[0].text).toMatch(reason);
});

test("the suggested changes give a plan", async () => {
  let impossible = 0;
  const property = fc.asyncProperty(
    inputs(
      TIGHT,
      OPTIONAL_RULES.filter((rule) => rule !== "Fixed kanbans"),
    ),
    async (input) => {
      const tables = tablesOf(input);
      const result = await solveTables(depot, tables);
      fc.pre(result.status !== "optimal");
      impossible++;
      expect(result.status).toBe("infeasible");
      expect((await solveTables(depot, tables, { changes: curesOf(result.messages) })).status).toBe(
        "optimal",
      );
    },
  );
  await assertProperty(property, { seed: 4, numRuns: 25 });
  expect(impossible).toBe(seeds(4, 25).length);
});

test("a long shortage gets one even cure for each stage, and no other", async () => {
  const tables = shapes[0].generate(1);
  const short = change("Depot_Stages", "Operating time", 0.6, "multiply");
  const messages = depot.explain(problemOf(depot, tables, [short]), await contextFor());
  expect(messages.map(({ text }) => text)).toEqual(
    [1, 2, 3].map((stage) => expect.stringMatching(`^Stage ${stage} needs .* in each period from 1 to 19`)),
  );
  const changes = [short, ...curesOf(messages), change("Depot_Settings", "Gap", 0.5)];
  expect((await solveTables(depot, tables, { changes })).status).toBe("within gap");
});

test("without time to search, the cures still give a plan", async () => {
  const short = change("Depot_Stages", "Operating time", 100);
  const messages = depot.explain(problemOf(depot, paper, [short]), await contextFor({ seconds: 0 }));
  expect((await solveTables(depot, paper, { changes: [short, ...curesOf(messages)] })).status).toBe(
    "optimal",
  );
});

test.each([0, 1])("a depot that is exactly full has a plan, with a lead time of %d", async (leadTime) => {
  const result = await solveTables(depot, {
    Depot_Demand: [
      ["Item", 1],
      ["A", 0],
    ],
    Depot_Items: [
      ["Item", "Opening stock", "Unit cost", "Size"],
      ["A", 3, 1, 0.1],
    ],
    Depot_Settings: [
      ["Lead time", leadTime],
      ["Depot space", 0.3],
    ],
  });
  expect(result).toMatchObject({ status: "optimal", objective: 3 });
});

test("time is asked for in the user's unit, at the one cell that gives it", async () => {
  const tables = {
    ...paper,
    Depot_Items: paper.Depot_Items.map((row, index) =>
      row.with(6, index === 0 ? "Unit time (h)" : row[6] && row[6] / 100),
    ),
    Depot_Stages: [
      ["Stage", "Operating time (h)"],
      [1, 2],
      [2, 9],
    ],
  };
  const [message] = errorsOf(await solveTables(depot, tables));
  expect(message).toMatchObject({
    cell: "Depot_Stages!B2",
    text: expect.stringMatching(/^Stage 1 needs [\d.]+ h more/),
  });
  expect((await solveTables(depot, tables, { changes: message.changes })).status).toBe("optimal");
});
