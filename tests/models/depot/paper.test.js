import { depot } from "../../../src/models/depot";
import { cumulate } from "../../../src/models/shared/numbers";
import { planFrom } from "../../../src/models/depot/plan";
import { contextFor, problemOf, solveTables, viewOf } from "../../support/solve";

jest.setTimeout(60_000);

const { tables, scenarios } = depot.example;
const change = (table, field, value, where = []) => ({ table, field, where, operation: "set", value });
const setting = (field, value) => change("Depot_Settings", field, value);
const total = ({ parts }) => parts.reduce((sum, { value }) => sum + value, 0);

/** Tables 1 to 3: for each item, what is shipped, and what stages 1 and 2 make. */
const PRINTED = [
  [
    [0, 63, 0, 47, 53],
    [37, 26, 26, 37, 37],
    [37, 26, 26, 37, 37],
  ],
  [
    [0, 50, 0, 40, 50],
    [45, 5, 45, 0, 45],
    [45, 45, 5, 45, 0],
  ],
  [
    [0, 77, 0, 73, 57],
    [53, 24, 53, 24, 53],
    [53, 24, 53, 53, 24],
  ],
];
const problem = problemOf(depot, tables);
const planOf = (flows) =>
  planFrom(
    problem,
    flows.map((item) => item.map(cumulate)),
  );

describe("the paper's printed plan", () => {
  const plan = planOf(PRINTED);
  const presentation = depot.present(problem, plan);
  const column = (view, header, stage, item) =>
    viewOf(presentation, view)
      .filter((row) => row.Stage === stage && row.Item === item)
      .map((row) => row[header]);

  test("passes the audit at 2,485", () => {
    const audit = depot.audit(problem, plan);
    expect(audit.faults).toEqual([]);
    expect(total(audit)).toBe(2485);
  });

  test("shows the orders of Tables 1 to 3", () => {
    expect(viewOf(presentation, "plan").map((row) => row.Kanbans)).toEqual([
      33, 25, 37, 63, 50, 77, 37, 45, 53,
    ]);
    expect(viewOf(presentation, "kanbans")).toEqual(viewOf(presentation, "plan"));
    expect(column("orders", "Open at start", "Depot", "Item 1")).toEqual([33, 63, 30, 65, 53]);
    expect(column("production", "Open orders", 1, "Item 2")).toEqual([50, 5, 50, 5, 45]);
    expect(column("production", "Open orders", 2, "Item 3")).toEqual([53, 53, 53, 53, 24]);
  });

  test("shows the stock of Tables 4 to 6", () => {
    expect(column("stock", "End stock", "Depot", "Item 3")).toEqual([70, 25, 62, 17, 50]);
    expect(column("stock", "End stock", 1, "Item 1")).toEqual([47, 10, 36, 26, 10]);
    expect(column("stock", "End stock", 2, "Item 2")).toEqual([5, 45, 5, 50, 5]);
  });

  test("shows its trips, and its use of time and space", () => {
    expect(viewOf(presentation, "trips").map((row) => [row.Period, row.Arrives, row.Load])).toEqual([
      [2, 3, 190],
      [4, 5, 160],
      [5, "after the last period", 160],
    ]);
    expect(viewOf(presentation, "shipments")[0]).toMatchObject({
      Item: "Item 1",
      Quantity: 63,
      "Trip load": 190,
    });
    const firstPeriod = viewOf(presentation, "capacity").filter((row) => row.Period === 1);
    expect(firstPeriod.map((row) => [row.Used, row.Available])).toEqual([
      [190, 300],
      [540, 580],
      [405, 460],
    ]);
    expect(presentation.views.map(({ name }) => name)).toEqual(depot.views.map(({ name }) => name));
    expect(
      presentation.charts[2].series.filter(({ style }) => style === "limit").map(({ values }) => values[0]),
    ).toEqual([160, 200]);
  });
});

describe("the audit", () => {
  test.each([
    [
      "a missing kanban",
      (plan) => plan.loops[0][1].kanbans--,
      /Item 1 at stage 1 has 62 kanbans to issue, .* period 2. Raise them to 63/,
    ],
    ["half a unit", (plan) => (plan.loops[0][2].flow[0] = 36.5), /36.5 in period 1, which is not a count/],
    ["a wrong stock figure", (plan) => plan.loops[1][0].stock[2]++, /a stock of 55/],
    ["a wrong order figure", (plan) => plan.loops[1][0].openOrders[2]++, /has 60 open orders/],
    ["an unpaid trip", (plan) => (plan.trips[1] = false), /without a trip/],
    ["an empty trip", (plan) => (plan.trips[0] = true), /carries nothing/],
    ["a missing item", (plan) => plan.loops.pop(), /does not cover/],
  ])("catches %s", (_, tamper, fault) => {
    const plan = planOf(PRINTED);
    tamper(plan);
    expect(
      depot
        .audit(problem, plan)
        .faults.map(({ text }) => text)
        .join("\n"),
    ).toMatch(fault);
  });

  const atDepot = [{ field: "Stage", value: "Depot" }];
  test.each([
    [/below the minimum load/, [setting("Minimum load", 160.001)]],
    [/above the maximum load/, [setting("Maximum load", 189.999)]],
    [/more than the depot space/, [setting("Depot space", 189)]],
    [/stage 1 works 540/, [change("Depot_Stages", "Operating time", 539)]],
    [/1 unit short of its safety stock/, [change("Depot_Items", "Safety stock", 18, atDepot)]],
    [/short of its closing stock/, [change("Depot_Items", "Closing stock", 41, atDepot)]],
    [/Item 3 ends with 3 units less in transit/, [setting("Refill pipeline", "yes")]],
  ])("finds %s when the inputs are stricter", (fault, changes) => {
    expect(
      depot
        .audit(problemOf(depot, tables, changes), planOf(PRINTED))
        .faults.map(({ text }) => text)
        .join("\n"),
    ).toMatch(fault);
  });
});

describe("the example", () => {
  test("has a better plan than the paper's, with two trips", async () => {
    const result = await solveTables(depot, tables);
    expect(result).toMatchObject({ status: "optimal", objective: 2162 });
    expect(result.headline).toMatch(/Send 2 trucks, in periods 2 and 4\./);
    expect(result.messages.map(({ text }) => text)).toEqual([
      expect.stringMatching(/set Refill pipeline to yes/),
    ]);
    expect((await solveTables(depot, tables)).views.find(({ name }) => name === "stock")).toEqual(
      result.views.find(({ name }) => name === "stock"),
    );
  });

  test.each([
    ["With refill", 2470],
    ["Without refill", 2162],
    ["No minimum load", 1812],
  ])("costs what the plain formulation says in the scenario %s", async (name, objective) => {
    const { changes } = scenarios.find((scenario) => scenario.name === name);
    expect(await solveTables(depot, tables, { changes })).toMatchObject({ status: "optimal", objective });
    const { engine } = await contextFor();
    expect(engine.solve(depot.program(problemOf(depot, tables, changes))).objective).toBeCloseTo(
      objective,
      4,
    );
  });

  test("is solved by the JavaScript solver too", async () => {
    expect(await solveTables(depot, tables, { changes: [setting("Solver", "javascript")] })).toMatchObject({
      status: "optimal",
      objective: 2162,
    });
  });

  test("prices its limits by solving again", async () => {
    const rows = viewOf(await solveTables(depot, tables, { limits: true }), "limits");
    const saving = (name) => rows.find((row) => row.Limit === name)["Would save"];
    expect([
      saving("Minimum load"),
      saving("Depot space"),
      saving("Safety and closing stock at stage 1"),
    ]).toEqual([5, 0, 12]);
  });

  test("is solved with quantities near 1e9 and unit costs near 1e-4", async () => {
    const factor = 30_000_001;
    const times = (table, fields, value = factor) =>
      fields.map((field) => ({ ...change(table, field, value), operation: "multiply" }));
    const changes = [
      ...times("Depot_Demand", ["Demand"]),
      ...times("Depot_Items", ["Opening stock", "Safety stock", "Closing stock"]),
      ...times("Depot_Items", ["Unit cost"], 1e-4),
      ...times("Depot_Stages", ["Operating time"]),
      ...times("Depot_Transit", ["Quantity"]),
      ...times("Depot_Settings", ["Minimum load", "Maximum load", "Depot space"]),
      ...times("Depot_Settings", ["Trip cost"], factor * 1e-4),
    ];
    const result = await solveTables(depot, tables, { changes });
    expect(result.status).toBe("optimal");
    // At this size whole units cost nothing, so it is the cost with divisible items.
    expect(result.objective / factor / 1e-4).toBeCloseTo(2157.5, 4);
  });
});
