import { findModel } from "../../src/models";
import { solveTables } from "../support/solve";

const products = (...more) => [
  ["Product", "Demand", "Setup cost", "Holding cost", ...more.map(([name]) => name)],
  ["A", 1000, 50, 4, ...more.map(([, value]) => value)],
];

test.each([
  [
    "rotation",
    "warning",
    /comes to 730 days. Without a unit/,
    { Rotation_Products: products(["Production rate", 4000], ["Setup time", 2]) },
  ],
  [
    "rotation",
    "warning",
    /comes to 14 years/,
    { Rotation_Products: products(), Rotation_Settings: [["Cycle", 14]] },
  ],
  [
    "rotation",
    "note",
    /Demand names no span of time/,
    { Rotation_Products: products(["Production rate per week", 400]) },
  ],
  [
    "rotation",
    "note",
    /1 becomes 7 days/,
    {
      Rotation_Products: products(),
      Rotation_Settings: [
        ["Base period", "1 week"],
        ["Frequencies", "Power of 2"],
      ],
    },
  ],
  [
    "echelon",
    "note",
    /70 becomes 3,650 a year/,
    {
      Echelon_Sites: [
        ["Site", "Order cost", "Holding cost"],
        ["W", 50, 4],
      ],
      Echelon_Demand: [
        ["Site", "Demand per week"],
        ["W", 70],
      ],
    },
  ],
  [
    "depot",
    "warning",
    /4 cards in this loop. For 6, set Kanbans to 4/,
    {
      Depot_Demand: [
        ["Item", 1, 2, 3],
        ["A", 100, 100, 100],
      ],
      Depot_Items: [
        ["Item", "Container", "Unit cost", "Opening stock"],
        ["A", 50, 1, 120],
      ],
      Depot_Settings: [["Lead time", 1]],
      Depot_Proposal: [
        ["Item", "Cards in the loop", "Kanbans"],
        ["A", 6, 2],
      ],
    },
  ],
])("%s gives a plan and the %s %s", async (model, severity, text, tables) => {
  const { status, messages } = await solveTables(findModel(model), tables);
  expect(status).toBe("optimal");
  expect(messages).toContainEqual(expect.objectContaining({ severity, text: expect.stringMatching(text) }));
});
