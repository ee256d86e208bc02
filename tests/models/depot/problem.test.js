import { depot } from "../../../src/models/depot";
import { problemOf, solveTables, viewOf } from "../../support/solve";

const paper = depot.example.tables;
const edited = (name, edit) => ({ ...paper, [name]: edit(paper[name].map((row) => [...row])) });
const withCell = (name, row, column, value) =>
  edited(name, (cells) => cells.with(row, cells[row].with(column, value)));

function withStages(rename) {
  const renamed = (cells, column) =>
    cells.map((row, index) => (index > 0 ? row.with(column, rename(row[column])) : row));
  return {
    ...paper,
    Depot_Items: renamed(paper.Depot_Items, 1),
    Depot_Stages: renamed(paper.Depot_Stages, 0),
  };
}

test.each([
  [/Depot_Settings!B3: The minimum load of 201 is above the maximum/, withCell("Depot_Settings", 2, 1, 201)],
  [
    /Depot_Transit!B2: With a lead time of 0, stock that is already in transit/,
    withCell("Depot_Settings", 1, 1, 0),
  ],
  [/Item 3 has no row with the Stage 2/, edited("Depot_Items", (cells) => cells.slice(0, -1))],
  [/No row has the Stage Depot/, edited("Depot_Items", (cells) => cells.filter((row) => row[1] !== "Depot"))],
  [/no operating time for stage 2 in period 1/, edited("Depot_Stages", (cells) => cells.slice(0, -1))],
  [
    /no operating time for stage 1 in period 5/,
    edited("Depot_Stages", (cells) => cells.map((row) => row.slice(0, -1))),
  ],
  [/There is a stage 10 but no stage 1/, withStages((stage) => (stage === "Depot" ? stage : stage * 10))],
  [/"Welding" does not say which stage this is/, withStages((stage) => (stage === 2 ? "Welding" : stage))],
  [/Depot_Items!F2: .* lost in rounding/, withCell("Depot_Items", 1, 5, 1e15)],
  [
    /has stages, so kanbans must say where/,
    {
      ...paper,
      Depot_Fixed: [
        ["Item", "Kanbans"],
        ["Item 1", 3],
      ],
    },
  ],
  [
    /has stages. Add a Stage column/,
    {
      ...paper,
      Depot_Safety: [
        ["Item", "Period", "Safety stock"],
        ["Item 1", 1, 3],
      ],
    },
  ],
  [/Item 1 has more than 1,000,000,000,000 units/, withCell("Depot_Demand", 1, 1, 2e12)],
])("refuses with %s", (message, tables) => {
  expect(() => problemOf(depot, tables)).toThrow(message);
});

test("stages may have names beside their numbers", async () => {
  const names = new Map([
    ["Depot", "depot"],
    [1, "1 Assembly"],
    [2, "Stage 2 (press)"],
  ]);
  const result = await solveTables(
    depot,
    withStages((stage) => names.get(stage)),
  );
  expect(result.objective).toBe(2162);
  expect([...new Set(viewOf(result, "plan").map((row) => row.Stage))]).toEqual([...names.values()]);
});

test("safety stock for one period replaces the usual, and the closing stock still holds", async () => {
  const Depot_Safety = [
    ["Item", "Stage", "Period", "Safety stock"],
    ["Item 1", "Depot", 3, 70],
    ["Item 1", "Depot", 5, 0],
  ];
  const stock = viewOf(await solveTables(depot, { ...paper, Depot_Safety }), "stock").slice(0, 5);
  expect(stock.map((row) => row["Safety stock"])).toEqual([10, 10, 70, 10, 40]);
  expect(stock[2]["End stock"]).toBeGreaterThanOrEqual(70);
});

test.each([
  [/Item 1 has no size/, withCell("Depot_Items", 1, 7, null)],
  [/Nothing is made at the depot/, withCell("Depot_Items", 1, 6, 3)],
  [
    /has no Unit time, so this operating time is not used/,
    edited("Depot_Items", (cells) => cells.map((row) => row.toSpliced(6, 1))),
  ],
  [/No item has a Unit cost/, edited("Depot_Items", (cells) => cells.map((row) => row.toSpliced(5, 1)))],
  [/Depot_Stages has every stage/, edited("Depot_Settings", (cells) => [...cells, ["Operating time", 500]])],
  [/Item 3 is not in Depot_Demand/, edited("Depot_Demand", (cells) => cells.slice(0, -1))],
])("warns that %s", async (warning, tables) => {
  const { messages } = await solveTables(depot, tables);
  expect(messages).toContainEqual(
    expect.objectContaining({ severity: "warning", text: expect.stringMatching(warning) }),
  );
});
