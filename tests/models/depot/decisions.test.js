import { depot } from "../../../src/models/depot";
import { loadCases, solveTables, viewOf } from "../../support/solve";

const tablesOf = (wanted) => loadCases("depot").find(({ name }) => name === wanted).tables;
const [paper, loop] = [depot.example.tables, tablesOf("depot-containers")];
const gridOf = ({ columns, rows }) => [columns.map(({ header }) => header), ...rows];
const warningsOf = ({ messages }) => messages.filter(({ severity }) => severity === "warning");

test("the plan of a depot alone, in containers and pounds, reads back as a proposal at its own cost", async () => {
  const headers = loop.Depot_Items[0].with(2, "Unit cost (£)");
  const tables = { ...loop, Depot_Items: loop.Depot_Items.with(0, headers) };
  const { views, decisionTable } = await solveTables(depot, tables);
  for (const view of [views.find(({ name }) => name === "plan"), decisionTable]) {
    const result = await solveTables(depot, { ...tables, Depot_Proposal: gridOf(view) });
    expect(result.proposal).toMatchObject({ feasible: true, objective: 13190 });
    expect(warningsOf(result)).toEqual([]);
  }
});

test("a proposal with too few kanbans is told which to raise, and that cure works", async () => {
  const tables = tablesOf("proposal-depot");
  const withCount = (count) => ({
    ...tables,
    Depot_Proposal: tables.Depot_Proposal.with(7, ["Item 1", 2, count]),
  });
  const { proposal, objective } = await solveTables(depot, withCount(0));
  expect(objective).toBe(2162);
  expect(proposal.feasible).toBe(false);
  expect(proposal.broken).toEqual([expect.objectContaining({ cell: "Depot_Proposal!C8" })]);
  const enough = Number(
    /Item 1 at stage 2 has 0 kanbans .* Raise them to (\d+)\./.exec(proposal.broken[0].text)[1],
  );
  expect((await solveTables(depot, withCount(enough))).proposal.feasible).toBe(true);
});

test("an item that a proposal leaves out has no kanbans", async () => {
  const { decisionTable } = await solveTables(depot, loop);
  const { proposal } = await solveTables(depot, {
    ...loop,
    Depot_Proposal: gridOf(decisionTable).slice(0, -1),
  });
  expect(proposal.broken.map(({ text }) => text)).toEqual([
    expect.stringMatching(/PIN-3 has 0 kanbans .* Raise them to 2\./),
  ]);
});

test("where no kanbans would do, a proposal is told the rule that is in the way", async () => {
  const tables = {
    ...tablesOf("depot-overloaded"),
    Depot_Proposal: tablesOf("proposal-depot").Depot_Proposal,
  };
  const { proposal } = await solveTables(depot, tables);
  expect(proposal.broken.map(({ text }) => text).join()).toMatch(
    /stage 1 works .* more than its operating time/,
  );
});

test("fixed kanbans are issued and paid for even where fewer would do", async () => {
  const result = await solveTables(depot, {
    ...loop,
    Depot_Fixed: [
      ["Item", "Stage", "Kanbans"],
      ["PIN-3", "Depot", 9],
    ],
  });
  expect(viewOf(result, "plan").at(-1).Kanbans).toBe(9);
  expect(result.fixed.cost).toBe(7 * 50);
});

test("fixed kanbans that leave no plan are named", async () => {
  const Depot_Fixed = [
    ["Item", "Stage", "Kanbans"],
    ["Item 1", "Depot", 40],
    ["Item 2", 1, 0],
  ];
  const { status, messages } = await solveTables(depot, { ...paper, Depot_Fixed });
  expect(status).toBe("infeasible");
  expect(messages.map(({ cell }) => cell)).toEqual(["Depot_Fixed!C3"]);
});

test("a stage that a depot alone does not have is refused at its cell", async () => {
  const rows = [
    ["Item", "Stage", "Kanbans"],
    ["PIN-3", 1, 9],
  ];
  expect(await solveTables(depot, { ...loop, Depot_Fixed: rows })).toMatchObject({
    status: "invalid",
    messages: [{ cell: "Depot_Fixed!B2" }],
  });
  const { proposal } = await solveTables(depot, { ...loop, Depot_Proposal: rows });
  expect(proposal.headline).toMatch(/^Your plan was not priced/);
});
