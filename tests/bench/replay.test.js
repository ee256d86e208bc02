import { coverRule, replay, ruleReaching } from "../../bench/demand/replay";

const TERMS = { leadTime: 1, scored: 3, window: 2 };
const ITEMS = [{ name: "Tea", sales: [4, 4, 4, 4, 9, null, 2] }];

test("a small replay agrees with arithmetic by hand", async () => {
  // It starts with 8, and orders 3 in each period. The stock ends the warm-up at 3, and the scored periods at 0, 3 and 4.
  const score = await replay(ITEMS, TERMS, () => [3]);
  expect(score).toEqual({ served: 6 + 2, lost: 3, held: 0 + 4, unforeseen: 0, fillRate: 8 / 11 });
});

test("a policy sees only the sales before its period", async () => {
  const seen = [];
  await replay(ITEMS, TERMS, ([{ sales }]) => [seen.push(sales)]);
  expect(seen).toEqual([2, 3, 4, 5, 6].map((period) => ITEMS[0].sales.slice(0, period)));
});

test("a new item's sales are set apart until an order could have come", async () => {
  const score = await replay([{ name: "Jam", sales: [0, 0, 0, 0, 5, 6, 7] }], TERMS, () => [0]);
  expect(score).toMatchObject({ unforeseen: 5 + 6, lost: 7 });
});

test("the rule gets the least cover that reaches the fill rate", async () => {
  const { cover, fillRate } = await ruleReaching(0.9, ITEMS, TERMS);
  expect(fillRate).toBeGreaterThanOrEqual(0.9);
  expect((await replay(ITEMS, TERMS, coverRule(cover - 0.01, 2))).fillRate).toBeLessThan(0.9);
});
