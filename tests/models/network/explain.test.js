import fc from "fast-check";
import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { networks, SEEDED, tableOne, tablesOf, textsOf } from "./support";

test("a fill rate that is too high gets the highest possible, and the hours that would do", async () => {
  const result = await solveTables(mix, tableOne({ demand: 1000, fillRate: 0.9 }));
  expect(result.status).toBe("infeasible");
  expect(result.messages).toMatchObject([
    {
      text:
        "The highest fill rate possible is 68.5%, and 90% (900 units) is asked. Lower Fill rate to 68.5%. " +
        "Or give the plant 150 more hours, 630 in all.",
      cell: "Mix_Parameters!B14",
      changes: [{ field: "Fill rate", value: 0.685 }],
    },
  ]);
});

test.each([
  [{ defectA: 0.001, defectB: 0.001, balance: "exact" }, "Or set Balance to at most."],
  [{ deviationA: 0.5, deviationB: 0.5 }, "Or set Robust budget to 0."],
])("the rule in %j is named when it is the cause", async (values, cure) => {
  expect((await solveTables(mix, tableOne({ ...values, fillRate: 1 }))).headline).toContain(cure);
});

test("suppliers are named when more hours would not help", async () => {
  const changes = [{ table: "Network_Supply", field: "Capacity", where: [], operation: "set", value: 100 }];
  const { headline } = await solveTables(network, network.example.tables, { changes });
  expect(headline).toMatch(/More hours alone would not help.*Premium from Supplier A/);
});

test("a retailer that nothing can reach is named", async () => {
  const { tables } = network.example;
  const result = await solveTables(network, {
    ...tables,
    Network_Lanes: tables.Network_Lanes.filter(([, to]) => to !== "Hills"),
  });
  expect(result.status).toBe("infeasible");
  expect(textsOf(result, "error")).toEqual([expect.stringMatching(/^Hills must get 60% of its 200 units/)]);
});

test("the suggested changes give a plan, and no higher fill rate does", async () => {
  const demanding = networks({ materials: 2, plants: 2, retailers: 3, demand: 40, hours: 20 });
  await fc.assert(
    fc.asyncProperty(demanding, async (data) => {
      const tables = tablesOf({ ...data, fill: 90 });
      const { status, messages } = await solveTables(network, tables);
      fc.pre(status === "infeasible");
      const changes = messages.flatMap((message) => message.changes ?? []);
      expect((await solveTables(network, tables, { changes })).status).toBe("optimal");

      const fillRate = changes.find((change) => change.field === "Fill rate");
      if (!fillRate) return;
      const higher = [...changes, { ...fillRate, value: fillRate.value + 0.0001 }];
      expect((await solveTables(network, tables, { changes: higher })).status).toBe("infeasible");
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test("the limits are what binds, each with the profit of easing it", async () => {
  const values = { demand: 600, timeA: 0.9, fillRate: 0.8 };
  const result = await solveTables(mix, tableOne(values), { limits: true });
  const gain = async (eased) =>
    (await solveTables(mix, tableOne({ ...values, ...eased }))).objective - result.objective;
  expect(viewOf(result, "limits")).toMatchObject([
    { Limit: "Manufacturing capacity", "Would add": await gain({ hours: 528 }) },
    { Limit: "Fill rate", "Would add": await gain({ fillRate: 0.7 }) },
  ]);
});
