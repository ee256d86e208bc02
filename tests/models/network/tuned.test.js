import fc from "fast-check";
import shapes from "../../../bench/shapes/network";
import { network } from "../../../src/models/network";
import { Circulation } from "../../../src/models/network/fast/circulation";
import { Cover } from "../../../src/models/network/fast/location/cover";
import { Program, times } from "../../../src/solver/program";
import { contextFor, problemOf, solveTables } from "../../support/solve";
import { SEEDED, withColumn } from "./support";
import { assertProperty } from "../../support/seeds";

const objectiveOf = (problem, plan) =>
  network.audit(problem, plan).parts.reduce((sum, { value }) => sum + value, 0);

test("a regional network needs no solver, and gives the same plan each time", async () => {
  const problem = problemOf(network, shapes[0].generate(1));
  const context = { ...(await contextFor({ gap: 0.0001 })), engine: undefined };
  const { plan, bound } = network.solve(problem, context);
  expect(network.audit(problem, plan).faults).toEqual([]);
  expect(bound / objectiveOf(problem, plan) - 1).toBeLessThan(0.0001);
  expect(network.solve(problem, context).plan).toEqual(plan);
});

test("with a few fixed rows it still needs none", async () => {
  const Network_Fixed = [
    ["Material", "From", "To", "Units"],
    [null, "P1", "R1", 40],
    [null, "P2", "R7", 0],
    ["M1", "S1", "P3", 500],
    ["M5", "S5", "P4", 0],
  ];
  const problem = problemOf(network, { ...shapes[0].generate(1), Network_Fixed });
  const { plan, bound } = network.solve(problem, {
    ...(await contextFor({ gap: 0.0001 })),
    engine: undefined,
  });
  expect(network.audit(problem, plan).faults).toEqual([]);
  expect(bound / objectiveOf(problem, plan) - 1).toBeLessThan(0.0001);
});

test("the choice among 25 plants is proven without a solver, and agrees with one", async () => {
  const tables = shapes[2].generate(2, 0.1);
  const Network_Plants = tables.Network_Plants.slice(0, 26);
  const Network_Lanes = tables.Network_Lanes.slice(0, 1 + 25 * 30);
  const problem = problemOf(network, { ...tables, Network_Plants, Network_Lanes });
  const context = await contextFor();
  const { plan, bound } = network.solve(problem, { ...context, engine: undefined });
  const { objective } = context.engine.solve(network.program(problem));
  expect(objectiveOf(problem, plan)).toBeCloseTo(objective, 4);
  expect(bound).toBeCloseTo(objective, 4);
});

test("the choice among plants with materials needs no solver", async () => {
  const fixedCosts = Array.from({ length: 10 }, (_, plant) => 30_000 + 4000 * plant);
  const problem = problemOf(
    network,
    withColumn(shapes[0].generate(1, 0.2), "Network_Plants", "Fixed cost", fixedCosts),
  );
  const { plan, bound } = network.solve(problem, {
    ...(await contextFor({ gap: 0.001 })),
    engine: undefined,
  });
  expect(new Set(plan.orders.map(({ plant }) => plant)).size).toBeLessThan(10);
  expect(bound / objectiveOf(problem, plan) - 1).toBeLessThan(0.001);
});

test("the cheapest cover agrees with enumeration", () => {
  const item = fc.record({ cost: fc.integer({ min: -3, max: 20 }), weight: fc.integer({ min: 1, max: 6 }) });
  assertProperty(
    fc.property(fc.array(item, { maxLength: 8 }), fc.nat(25), (items, need) => {
      const cover = new Cover(items.length, 0);
      cover.cost.set(items.map(({ cost }) => cost));
      cover.weight.set(items.map(({ weight }) => weight));
      cover.rank();
      const total = (key, set) =>
        items.reduce((sum, each, index) => sum + ((set >> index) & 1) * each[key], 0);
      const sets = [...Array(2 ** items.length).keys()].filter((set) => total("weight", set) >= need);
      expect(cover.solve(need, new Uint8Array(items.length))).toBe(
        Math.min(...sets.map((set) => total("cost", set))),
      );
    }),
    SEEDED,
  );
});

test("a plan is charted with at most 8 series", async () => {
  const plants = Array.from({ length: 40 }, (_, index) => index + 1);
  const { charts } = await solveTables(network, {
    Network_Materials: [
      ["Material", "Plant", "Unit time", "Defect rate"],
      ...plants.map((n) => [`M${n}`, `P${n}`, 1, 0]),
    ],
    Network_Supply: [["Supplier", "Material", "Price"], ...plants.map((n) => ["Mill", `M${n}`, 1])],
    Network_Plants: [
      ["Plant", "Capacity", "Hour cost", "Selling price"],
      ...plants.map((n) => [`P${n}`, 10, 1, 9]),
    ],
    Network_Retailers: [
      ["Retailer", "Demand"],
      ["Shop", 400],
    ],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ...plants.flatMap((n) => [
        ["Mill", `P${n}`, 1],
        [`P${n}`, "Shop", 1],
      ]),
    ],
  });
  const { series, categories } = charts[0];
  expect([series.length, series.at(-1).name, categories.at(-1)]).toEqual([8, "Other", "Other"]);
  expect(series.flatMap(({ values }) => values).reduce((sum, units) => sum + units)).toBe(400);
});

test("the network simplex agrees with a linear program, before and after costs change", async () => {
  const { engine } = await contextFor();
  const [node, cost] = [fc.nat(5), fc.integer({ min: -9, max: 9 })];
  const arc = fc.record({
    tail: node,
    head: node,
    capacity: fc.integer({ min: 1, max: 5 }),
    costs: fc.tuple(cost, cost),
  });
  const arcs = fc.array(
    arc.filter(({ tail, head }) => tail !== head),
    { minLength: 8, maxLength: 25 },
  );

  function cheapest(list, round) {
    const program = new Program();
    const flows = list.map(({ capacity, costs }) =>
      program.variable([], { upper: capacity, cost: costs[round] }),
    );
    for (let at = 0; at <= 5; at++) {
      const net = list.map(({ tail, head }, index) => times((head === at) - (tail === at), flows[index]));
      program.equal([], net, 0);
    }
    return engine.solve(program).objective;
  }

  assertProperty(
    fc.property(arcs, (list) => {
      const circulation = new Circulation(6, 1e-9);
      const added = list.map(({ tail, head, capacity, costs }) =>
        circulation.addArc(tail, head, capacity, costs[0]),
      );
      for (const round of [0, 1]) {
        list.forEach(({ costs }, index) => circulation.setCost(added[index], costs[round]));
        circulation.solve();
        expect(circulation.totalCost).toBeCloseTo(cheapest(list, round), 9);
      }
    }),
    SEEDED,
  );
});
