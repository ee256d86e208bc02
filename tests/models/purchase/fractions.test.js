import { createRandom } from "../../../bench/random";
import { purchase } from "../../../src/models/purchase";
import { spill } from "../../../src/planning/spill";
import { seeds } from "../../support/seeds";
import { viewOf } from "../../support/solve";
import { demandOf, solve, table } from "./support";

const flat = (total, periods) => demandOf(...Array(periods).fill(total / periods));

test.each([
  [600, 52],
  [1000, 365],
  [100, 3],
  [0.7, 12],
  [1e7, 53],
])("%p spread over %p periods is met by just that much", async (total, periods) => {
  const Demand = flat(total, periods);
  const inStock = await solve({
    Demand,
    Offers: table("Supplier, Price, Lead time", ["Mill", 2, 999]),
    Settings: { "Opening stock": total },
  });
  expect([inStock.status, inStock.objective]).toEqual(["optimal", 0]);
  expect(viewOf(inStock, "stock").at(-1)).toMatchObject({ "End stock": 0, Short: 0 });
  const Offers = table("Supplier, Price, Order multiple", ["Mill", 2, total]);
  expect(await solve({ Demand, Offers })).toMatchObject({ status: "optimal", objective: 2 * total });
});

test("fractional forecasts have a plan under any terms, and a copy of it is a valid proposal", async () => {
  for (const seed of seeds(1, 12)) {
    const { integer, next } = createRandom(seed);
    const periods = [13, 26, 52][integer(0, 2)];
    const total = integer(1, 9) * 10 ** integer(1, 4);
    const weights = Array.from({ length: periods }, seed % 2 ? () => 1 : next);
    const all = weights.reduce((sum, each) => sum + each);
    const tables = {
      Demand: demandOf(...weights.map((each) => (total * each) / all)),
      Offers: table("Supplier, Price, Order multiple", [
        "Mill",
        2,
        [0, 0, 1, total / 4, total][integer(0, 4)],
      ]),
      Settings: {
        Gap: 0.02,
        "Holding cost": 0.01,
        "Safety stock": (integer(0, 1) * total) / 7,
        "Order cost": (integer(0, 1) * total) / 100,
        "Shelf life": integer(0, 1) * (periods - 2),
      },
    };
    const result = await solve(tables);
    expect([seed, result.status]).toEqual([seed, expect.stringMatching(/optimal|within gap/)]);
    const { proposal } = await solve({
      ...tables,
      Proposal: spill(purchase, result).filter((row) => row[4] !== ""),
    });
    expect([seed, proposal.feasible]).toEqual([seed, true]);
    expect(proposal.objective / result.objective).toBeCloseTo(1, 9);
  }
});

test("decimals are shown without the noise of adding them", async () => {
  const result = await solve({ Demand: demandOf(1000, 0.1, 0.2), Settings: { "Opening stock": 1000.4 } });
  expect(viewOf(result, "stock").map((row) => row["End stock"])).toEqual([0.4, 0.3, 0.1]);
});
