import { mix, network } from "../../../src/models/network";
import { loadCases, solveTables } from "../../support/solve";
import { factOf, tableOne } from "./support";

const caseOf = (name) => loadCases("network").find((each) => each.name === name);
const set = (table, field, value, where = []) => [{ table, field, where, operation: "set", value }];
const LANE = [
  { field: "From", value: "P1" },
  { field: "To", value: "R2" },
];

describe.each(["network-small", "network-robust"])("in %s", (name) => {
  const { tables, expect: wanted } = caseOf(name);
  const solve = (changes) => solveTables(network, tables, { changes });

  test("a shortage cost of 9,999,999,999 leaves a plan that meets all demand as it is", async () => {
    expect(await solve(set("Network_Settings", "Shortage cost", 9_999_999_999))).toMatchObject({
      status: "optimal",
      objective: wanted.objective,
    });
  });

  test("a lane at 999,999,999 is as good as none", async () => {
    const lanes = tables.Network_Lanes.filter(([from, to]) => from !== "P1" || to !== "R2");
    const { objective } = await solveTables(network, { ...tables, Network_Lanes: lanes });
    expect(objective).toBeLessThan(wanted.objective);
    expect(await solve(set("Network_Lanes", "Cost", 999_999_999, LANE))).toMatchObject({
      status: "optimal",
      objective,
    });
  });

  test.each([
    ["Network_Lanes", "Cost", LANE, /remove its row/],
    ["Network_Supply", "Price", [{ field: "Supplier", value: "S3" }], /remove its row/],
    ["Network_Settings", "Shortage cost", [], /Fill rate/],
  ])("%s is refused with a %s that drowns the others", async (table, field, where, cure) => {
    const { status, messages } = await solve(set(table, field, 1e15, where));
    expect(status).toBe("invalid");
    expect(messages).toMatchObject([{ table, cell: expect.any(String), text: expect.stringMatching(cure) }]);
  });
});

test("a huge shortage cost is charged in full where demand cannot be met", async () => {
  // 350 hours make 500 units of a, at a margin of 25.50 each.
  const result = await solveTables(mix, tableOne({ shortageCost: 1e6, demand: 510, hours: 350 }));
  expect([result.status, factOf(result, "Units delivered")]).toEqual(["optimal", 500]);
  expect(result.objective).toBe(500 * 25.5 - 10 * 1e6);
});
