import fc from "fast-check";
import { network } from "../../../src/models/network";
import { solveTables } from "../../support/solve";
import { bruteForce } from "./brute-force";
import { networks, SEEDED, tablesOf } from "./support";

const tiny = networks({ materials: 3, plants: 2, retailers: 2, demand: 4, hours: 3 });
const small = networks({ materials: 3, plants: 2, retailers: 4, demand: 40, hours: 80 });

function expectProfit(result, profit) {
  expect(result.status).toBe(profit === null ? "infeasible" : "optimal");
  if (profit !== null) expect(result.objective).toBeCloseTo(profit, 5);
}

test.each(["highs", "javascript"])("the %s solver agrees with brute force", async (solver) => {
  await fc.assert(
    fc.asyncProperty(tiny, async (data) => {
      const tables = tablesOf(data);
      tables.Network_Settings.push(["Solver", solver]);
      expectProfit(await solveTables(network, tables), bruteForce(data));
    }),
    SEEDED,
  );
});

test("reordering rows and changing the money unit leave the profit alone", async () => {
  await fc.assert(
    fc.asyncProperty(small, fc.constantFrom(1e-4, 1, 15_000), async (data, money) => {
      const reversed = Object.entries(tablesOf(data, money)).map(([name, [header, ...rows]]) => [
        name,
        [header, ...rows.reverse()],
      ]);
      const other = await solveTables(network, Object.fromEntries(reversed));
      expectProfit(await solveTables(network, tablesOf(data)), other.objective && other.objective / money);
    }),
    { ...SEEDED, numRuns: 25 },
  );
});
