import fc from "fast-check";
import { mix, network } from "../../../src/models/network";
import { solveTables } from "../../support/solve";
import { featuresWith, networks, tablesOf } from "./random";
import { SEEDED, settings, tableOne, textsOf, TRANSPORT, withColumn } from "./support";
import { assertProperty } from "../../support/seeds";

const reasonsOf = ({ messages }) => messages.filter(({ changes }) => changes).map(({ text }) => text);

test("a fill rate that is too high gets the highest possible, and the hours that would do", async () => {
  const result = await solveTables(mix, tableOne({ demand: 1000, fillRate: 0.9 }));
  expect(result.status).toBe("infeasible");
  expect(result.messages).toMatchObject([
    {
      text: "The highest fill rate possible is 68.5%, and 90% (900 units) is asked. Lower Fill rate to 68.5%.",
      cell: "Mix_Parameters!B14",
      changes: [{ field: "Fill rate", value: 0.685 }],
    },
    {
      text: "Another way to a plan: raise Manufacturing capacity from 480 to 630 hours.",
      cell: "Mix_Parameters!B10",
      changes: [{ field: "Manufacturing capacity", value: 630 }],
    },
  ]);
});

test.each([
  [{ defectA: 0.001, defectB: 0.001, balance: "exact" }, "set Balance to at most."],
  [{ deviationA: 0.5, deviationB: 0.5 }, "set Robust budget to 0."],
])("the rule in %j is named when it is the cause", async (values, cure) => {
  expect(reasonsOf(await solveTables(mix, tableOne({ ...values, fillRate: 1 }))).at(-1)).toContain(cure);
});

test("suppliers are named when more hours would not help", async () => {
  const changes = [{ table: "Network_Supply", field: "Capacity", where: [], operation: "set", value: 100 }];
  const result = await solveTables(network, network.example.tables, { changes });
  expect(textsOf(result, "note")).toEqual([
    expect.stringMatching(/raise the Capacity for Premium from Supplier A from 100/),
  ]);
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

test.each([
  [
    "a lane's capacity",
    withColumn(TRANSPORT, "Network_Lanes", "Capacity", [99, 99, 10, 99, 99, 45]),
    /^The demand of 210 units cannot all be met. The best plan found delivers 205, and leaves R3 short. Raise the Capacity of the lane from P. to R3 from/,
  ],
  [
    "Most plants",
    { ...TRANSPORT, ...settings(["Most plants", 1]) },
    /delivers 200, .* Raise Most plants from 1 to 2. .*raise the Capacity of P2 from 200 to 210 units.*set Fill rate to 95%/,
  ],
  [
    "a lane's minimum",
    withColumn(TRANSPORT, "Network_Lanes", "Minimum", [0, 0, 65, 0, 0, 0]),
    /minimums ask for more .* Lower the Minimum of the lane from P1 to R3 from 65 to 60 units.$/,
  ],
])("in a transport problem, %s is named with its cure", async (_, tables, reason) => {
  expect(reasonsOf(await solveTables(network, tables)).join(" ")).toMatch(reason);
});

test("each suggested cure gives a plan, and no higher fill rate does", async () => {
  const demanding = networks(
    { materials: 2, plants: 2, retailers: 3, demand: 20, hours: 10 },
    featuresWith([], ["fixed rows"]),
  );
  await assertProperty(
    fc.asyncProperty(demanding, async (data) => {
      const tables = tablesOf(data);
      const { status, messages } = await solveTables(network, tables);
      fc.pre(status === "infeasible");
      const curesOf = (severity) => messages.filter((each) => each.severity === severity && each.changes);
      const [errors, last] = [curesOf("error").slice(0, -1), curesOf("error").at(-1)];
      for (const cure of [last, ...curesOf("note")]) {
        const changes = [...errors, cure].flatMap((message) => message.changes);
        expect((await solveTables(network, tables, { changes })).status).toBe("optimal");
        if (!cure.text.includes("highest fill rate")) continue;
        const higher = [...changes, { ...cure.changes[0], value: cure.changes[0].value + 0.0001 }];
        expect((await solveTables(network, tables, { changes: higher })).status).toBe("infeasible");
      }
    }),
    { ...SEEDED, numRuns: 10 },
  );
});
