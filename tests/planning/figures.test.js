import { amount, figure } from "../../src/tables/message";

test.each([
  [1_677_000, 2, "1,677,000"],
  [-1234.5, 2, "-1,234.5"],
  [999.999, 2, "1,000"],
  [0.073169, 2, "0.0732"],
  [-0.2, 0, "0"],
  [1.5e30, 2, "1.5e+30"],
])("%p to %p decimals reads %s", (value, decimals, text) => {
  expect(figure(value, decimals)).toBe(text);
});

test("money has two decimals or none", () => {
  expect([13_420, 43_279.5].map(amount)).toEqual(["13,420", "43,279.50"]);
});
