import fc from "fast-check";
import { createRandom } from "../../../bench/random";
import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { tableOne } from "./support";
import { assertProperty } from "../../support/seeds";

const LANES = [
  ["From", "To", "Cost"],
  ["P", "X", 1],
  ["P", "Y", 4],
  ["Q", "X", 3],
  ["Q", "Y", 2],
];

const solve = (capacities, demands, { unit = " (t)", more = {}, ...options } = {}) =>
  solveTables(
    network,
    {
      Network_Plants: [
        ["Plant", `Capacity${unit}`],
        ["P", capacities[0]],
        ["Q", capacities[1]],
      ],
      Network_Retailers: [
        ["Retailer", `Demand${unit}`],
        ["X", demands[0]],
        ["Y", demands[1]],
      ],
      Network_Lanes: LANES,
      ...more,
    },
    options,
  );

const textsOf = ({ messages }, severity) =>
  messages
    .filter((message) => message.severity === severity)
    .map(({ text }) => text)
    .join("\n");

test("tonnes have decimals, in the plan, the headline and the limits", async () => {
  const result = await solve([2.125, 100], [2.5, 0.4], { limits: true });
  expect(result).toMatchObject({ status: "optimal", objective: 4.05 });
  expect(result.headline).toMatch(/^Ship 2.125 t from P and 0.775 from Q. Deliver 2.9 t/);
  expect(viewOf(result, "plan").map((row) => row["Units (t)"])).toEqual([2.125, 0.375, 0.4]);
  expect(viewOf(result, "limits")).toContainEqual(
    expect.objectContaining({ Limit: "Capacity at P", Now: 2.125 }),
  );
});

test("all of a capacity in tonnes is used, and a capacity in units is rounded with a note", async () => {
  expect((await solve([2.5, 4.5], [3, 4])).objective).toBe(12);
  const counted = await solve([2.5, 9], [3, 4], { unit: "" });
  expect(counted.objective).toBe(13);
  expect(textsOf(counted, "note")).toMatch(/whole units, so this 2.5 is rounded/);
});

test("a cure is in the user's unit, and works", async () => {
  const [{ text, changes }] = (await solve([1.1, 1.2], [2.5, 0.4])).messages;
  expect(text).toMatch(/from 1.1 to 1.7 t/);
  expect((await solve([1.1, 1.2], [2.5, 0.4], { changes })).objective).toBeCloseTo(4.9);
});

test("thirds add up to a capacity, and a millionth more does not", async () => {
  const exact = await solve([1 / 3, 2 / 3], [0.666666666666667, 0.333333333333333]);
  expect([exact.status, exact.objective]).toEqual(["optimal", expect.closeTo(2, 10)]);
  expect(exact.headline).toMatch(/meets all of the demand/);
  const over = await solve([1 / 3, 2 / 3], [0.5, 0.500001]);
  expect(over.status).toBe("infeasible");
  expect(textsOf(over, "error")).toMatch(/from 0.333333 to 0.333335 t/);
});

test("a cure of many digits is rounded up, and is enough", async () => {
  const tables = {
    Network_Materials: [
      ["Material", "Unit time"],
      ["M", 1],
    ],
    Network_Plants: [
      ["Plant", "Capacity"],
      ["P", 1],
    ],
    Network_Retailers: [
      ["Retailer", "Demand (t)"],
      ["X", 1e7 / 3],
    ],
    Network_Lanes: LANES.slice(0, 2),
  };
  const { text, changes } = (await solveTables(network, tables)).messages[0];
  expect(text).toMatch(/to 3,333,333.334 hours/);
  expect((await solveTables(network, tables, { changes })).status).toBe("optimal");
});

test("a limit on tonnes is eased by a tenth, however few they are", async () => {
  const limits = viewOf(await solve([2, 100], [3, 1], { limits: true }), "limits");
  expect(limits.flatMap(Object.values)).toContain("10% more (2.2 t)");
});

test("tonnes that are made from materials are not rounded either", async () => {
  // All the hours and all the demand: 0.7 a + b = 480 and a + 0.9 b = 480.
  const [a, b] = [48 / 0.37, 144 / 0.37];
  const [header, ...lines] = tableOne().Mix_Parameters;
  const inTonnes = lines.map(([name, value]) => [name === "Demand" ? "Demand (t)" : name, value]);
  const result = await solveTables(mix, { Mix_Parameters: [header, ...inTonnes] });
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(480 * (100 - 10 - 35) - 40 * a - 20 * b, 6);
});

test("a scenario does not round tonnes", async () => {
  const changes = [
    { table: "Network_Retailers", field: "Demand", where: [], operation: "multiply", value: 1.1 },
  ];
  expect((await solve([9, 9], [1, 1], { changes })).objective).toBeCloseTo(3.3);
});

test("a decision has decimals only if the goods do", async () => {
  const more = {
    Network_Fixed: [
      ["From", "To", "Units"],
      ["P", "Y", 0.5],
    ],
  };
  expect((await solve([9, 9], [3, 4], { more })).objective).toBe(12);
  expect(textsOf(await solve([9, 9], [3, 4], { more, unit: "" }), "error")).toMatch(/whole units/);
});

test("a blank in a matrix of fixed lanes is left free, and a 0 is queried", async () => {
  const fixing = (other) =>
    solve([100, 100], [30, 40], {
      unit: "",
      more: {
        Network_Fixed: [
          [null, "X", "Y"],
          ["P", other, 10],
          ["Q", null, null],
        ],
      },
    });
  const free = await fixing(null);
  expect([free.objective, textsOf(free, "warning")]).toEqual([130, ""]);
  expect(textsOf(await fixing(0), "warning")).toMatch(/To give a 0, use a list/);
});

test("under every rule, a network costs the same in hundreds of its unit, and its plan reads back", async () => {
  function tablesOf(seed, size) {
    const random = createRandom(seed);
    const amount = (least, most) => random.integer(least, most) / size;
    const price = (most) => random.integer(1, most) * size;
    const lanes = [["S", "P"], ["S", "Q"], ["S", "Y"], ...LANES.slice(1)];
    return {
      Network_Supply: [
        ["Supplier", "Price", "Capacity"],
        ["S", price(5), amount(300, 900)],
      ],
      Network_Plants: [
        ["Plant", "Capacity", "Fixed cost", "Unit cost"],
        ...["P", "Q"].map((name) => [name, amount(100, 500), random.integer(1, 400), price(3)]),
      ],
      Network_Retailers: [
        ["Retailer", "Demand"],
        ["X", 333 / size],
        ["Y", amount(1, 300)],
      ],
      Network_Lanes: [
        ["From", "To", "Cost", "Minimum", "Capacity"],
        ...lanes.map(([from, to]) => [
          from,
          to,
          price(6),
          to === "X" && from === "P" ? amount(0, 50) : 0,
          amount(60, 400),
        ]),
      ],
      Network_Settings: [
        ["Shortage cost", price(30)],
        ["Gap", 0],
      ],
    };
  }
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const { objective } = await solveTables(network, tablesOf(seed, 1));
    const { columns, rows } = (await solveTables(network, tablesOf(seed, 100))).decisionTable;
    const Network_Proposal = [columns.map(({ header }) => header), ...rows];
    const result = await solveTables(network, { ...tablesOf(seed, 100), Network_Proposal });
    expect(result.objective).toBeCloseTo(objective, 6);
    expect(result.proposal.objective).toBeCloseTo(objective, 6);
  });
  await assertProperty(property, { seed: 5, numRuns: 20 });
});
