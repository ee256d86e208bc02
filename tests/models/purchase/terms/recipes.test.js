import { complaints, cured, planOf, rule, said, solve, table } from "./support";

const Offers = table("Supplier, Item, Price", ["V", "Flour", 1], ["V", "Cheese", 10]);
const Recipes = table(
  "Product, Ingredient, Usage",
  ["Pizza", "Dough", 2],
  ["Pizza", "Cheese", 0.5],
  ["Pizza", "Flour", 0.1],
  ["Dough", "Flour", 0.2],
);
const demand = (...rows) => table("Item, Period, Demand", ...rows.map(([item, amount]) => [item, 1, amount]));
const Demand = demand(["Pizza", 100], ["Dough", 10], ["Flour", 3]);

test("demand passes through every level, and adds to an item's own", async () => {
  const result = await solve({ Offers, Demand, Recipes });
  expect(result.messages).toEqual([]);
  expect(planOf(result, "Item", "Quantity")).toEqual([
    ["Flour", 100 * (2 * 0.2 + 0.1) + 10 * 0.2 + 3],
    ["Cheese", 50],
  ]);
});

test("a matrix has the products down the side, or the ingredients if its corner says so", async () => {
  const down = [
    ["Product", "Flour", "Cheese"],
    ["Pizza", 0.5, 0.5],
    ["Dough", 0.2, null],
  ];
  const across = [
    ["Ingredient", "Pizza", "Dough"],
    ["Flour", 0.5, 0.2],
    ["Cheese", 0.5, null],
  ];
  for (const matrix of [down, across])
    expect((await solve({ Offers, Demand, Recipes: matrix })).objective).toBe(555);
});

test("products in pieces take items in their own units", async () => {
  const result = await solve({
    Offers: table("Supplier, Item, Price, Unit", ["V", "Flour", 1, "kg"], ["V", "Oil", 10, "L"]),
    Demand: table("Item, Period, Demand (pcs)", ["Pizza", 1, 10]),
    Recipes: table(
      "Product, Item, Usage per unit, Unit",
      ["Pizza", "Flour", 250, "g"],
      ["Pizza", "Oil", 15, "mL"],
    ),
  });
  expect(complaints(result)).toEqual([]);
  expect(planOf(result, "Quantity", "Unit")).toEqual([
    [2.5, "kg"],
    [0.15, "L"],
  ]);
});

test("one item needs no name in the offers", async () => {
  const tables = {
    Demand: demand(["Dough", 10]),
    Recipes: table("Product, Item, Usage", ["Dough", "Flour", 0.2]),
  };
  expect((await solve(tables)).objective).toBe(4);
});

test("a scenario changes a product's demand, or a usage", async () => {
  const cost = async (change) => (await solve({ Offers, Demand, Recipes }, { changes: [change] })).objective;
  expect(await cost(rule("Demand", "Demand", "multiply", 2, { Item: "Pizza" }))).toBe(1105);
  expect(await cost(rule("Recipes", "Usage", "set", 0.4, { Item: "Cheese" }))).toBe(455);
});

test.each([
  [[["Flour", "Pizza", 1]], "error", /"Pizza" takes "Dough", which takes "Flour", which takes "Pizza"/, "B6"],
  [[["Cheese", "Cheese", 1]], "error", /circle/, "B6"],
  [[["Dough", "Cheese", null]], "warning", /Usage is blank or 0/, "C6"],
  [[["Dough", "Cheese", -1]], "error", /cannot be negative/, "C6"],
])("the rows %j are queried", async (rows, severity, text, cell) => {
  const result = await solve({ Offers, Demand, Recipes: [...Recipes, ...rows] });
  expect(complaints(result)).toContainEqual(said(severity, text, `Recipes!${cell}`));
});

test("a usage for a batch is refused, and a product's stock is not passed over in silence", async () => {
  const batch = [["Product", "Item", "Usage (kg per 100 pcs)"], ...Recipes.slice(1)];
  expect(complaints(await solve({ Offers, Demand, Recipes: batch }))).toEqual([
    said("error", /for one unit of the product/, "Recipes!C1"),
  ]);
  const result = await solve({
    Offers,
    Demand,
    Recipes,
    Items: table("Item, On hand", ["Dough", 50], ["Flour", 5]),
  });
  expect([result.objective, complaints(result)]).toEqual([
    550,
    [said("warning", /"Dough" has a recipe/, "Items!A2")],
  ]);
});

test("a cure lowers only the item's own part of its demand", async () => {
  const limited = table("Supplier, Item, Price, Capacity", ["V", "Flour", 1, 53], ["V", "Cheese", 10, 99]);
  const { changes, result } = await cured({ Offers: limited, Demand, Recipes });
  expect([changes.map(({ value }) => value), result.objective]).toEqual([[1], 553]);
});
