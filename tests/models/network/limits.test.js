import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { settings, tableOne, TRANSPORT, withColumn } from "./support";

const limitsOf = async (tables) => viewOf(await solveTables(network, tables, { limits: true }), "limits");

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

test.each([
  // Ten units for R2 move from a lane at 4.60 to one at 3.
  ["Capacity at P1", TRANSPORT, 16],
  // A unit for R1 saves 4 by coming from P1, which then gives up one for R2, at 1.60.
  [
    "Minimum of the lane from P2 to R1",
    withColumn(TRANSPORT, "Network_Lanes", "Minimum", [0, 0, 0, 20, 0, 0]),
    2 * 2.4,
  ],
  [
    "Capacity of the lane from P1 to R1",
    withColumn(TRANSPORT, "Network_Lanes", "Capacity", [50, 99, 99, 99, 99, 99]),
    5 * 2.4,
  ],
  // P1 alone costs 910, and both plants 610.
  [
    "Most plants",
    { ...TRANSPORT, Network_Plants: [["Plant"], ["P1"], ["P2"]], ...settings(["Most plants", 1]) },
    300,
  ],
])("%s is eased by a step, and the saving is shown", async (limit, tables, saving) => {
  const row = (await limitsOf(tables)).find(({ Limit }) => Limit === limit);
  expect(row).toMatchObject({ "Would save": expect.closeTo(saving, 6), Certainty: "exact" });
});

test("more demand that can only be lost shows as a loss", async () => {
  const limits = await limitsOf({
    Network_Plants: [
      ["Plant", "Capacity", "Selling price"],
      ["P1", 10, 20],
    ],
    Network_Retailers: [
      ["Retailer", "Demand"],
      ["R1", 10],
    ],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ["P1", "R1", 10],
    ],
    ...settings(["Shortage cost", 50]),
  });
  expect(limits.find(({ Limit }) => Limit.startsWith("Demand"))["Would add"]).toBe(-50);
});
