import { purchase } from "../../../../src/models/purchase";
import { bySupplier, ordersCsv, orderText } from "../../../../src/planning/orders";
import { changedGrid } from "../../../../src/tables/scenarios/changed-grid";
import { orderSheet } from "../../../../src/workbook/sheets/order-sheet";
import { complaints, demandOf, planOf, rule, said, solve, table } from "./support";

const Demand = demandOf(40);
const needed = (unit, amount = 40) => table(`Period, Demand (${unit})`, [1, amount]);
const offer = (header, ...cells) => table(`Supplier, ${header}`, ["V", ...cells]);

describe("40 pieces in boxes of 12 at 25 are 4 boxes", () => {
  test.each([
    ["Case price, Units per case", 25, 12],
    ["Box price, Qty per box", 25, 12],
    ["Price per box, Box size", 25, 12],
    ["Price/carton, Pieces per carton", 25, 12],
    ["Price (€ per pack), Pack size", 25, 12],
    ["Price per case of 12", 25],
    ["Price, Pack size", "25 per case", 12],
    ["Price, Purchase unit, Units per case", 25, "Box", 12],
    ["Price, Order unit", 25, "CS/12"],
    ["Price, Purchase unit", 25, "12/CS"],
    ["Price, Purchase unit", 25, "Box (12)"],
    ["Case price, Purchase unit", 25, "case of 12"],
    ["Price, UoM, Pack size", 25, "Box", 12],
    ["Price, U/M", 25, "BX/12"],
    ["Price, UoM, Pack size", 25, "case of 12", 12],
    ["Price, Price per, Pack size", 25, 12, 12],
    ["Price, Price per, Pack size", 25, "case", 12],
    ["Price, Price per, Purchase unit, Pack size", 25, 1, "Box", 12],
    ["Price per piece, UoM", 25 / 12, "box of 12"],
  ])("under %s", async (header, ...cells) => {
    for (const demand of [Demand, needed("pcs")]) {
      const result = await solve({ Offers: offer(header, ...cells), Demand: demand });
      expect(complaints(result)).toEqual([]);
      expect(result.objective).toBeCloseTo(100, 9);
      expect(planOf(result, "Quantity", "Packs")).toEqual([[48, 4]]);
    }
  });
});

test.each([
  ["Price, Purchase unit", ["25 kg bag"], "t", 0.06, 3, "bag of 0.025 t"],
  ["Bag price, kg per bag", [25], "g", 60_000, 3, "bag of 25,000 g"],
  ["Price, Purchase unit, Pack size", ["Bag", 25], "kg", 60, 3, "bag of 25 kg"],
  ["Price, Purchase unit", ["6 x 2 L"], "L", 25, 3, "pack of 12 L"],
  ["Price, Purchase unit", ["CS/12"], "bottles", 25, 3, "case of 12 bottle"],
])("%s of %j holds what the item is counted in", async (header, cells, unit, amount, packs, pack) => {
  const result = await solve({ Offers: offer(header, 10, ...cells), Demand: needed(unit, amount) });
  expect(result.objective).toBeCloseTo(30, 9);
  expect(planOf(result, "Packs", "Pack")).toEqual([[packs, pack]]);
});

test("an item that is counted in cases is bought in whole ones, whatever a case holds", async () => {
  const result = await solve({
    Offers: offer("Case price, Units per case", 25, 12),
    Demand: needed("cases", 3.5),
  });
  expect([result.objective, planOf(result, "Quantity")]).toEqual([100, [[4]]]);
});

test("only pieces and packs are whole", async () => {
  const Offers = offer("Price", 2);
  const cost = async (unit) => (await solve({ Offers, Demand: needed(unit, 2.5) })).objective;
  expect([await cost("pcs"), await cost("drums"), await cost("kg"), await cost("units")]).toEqual([
    6, 6, 5, 5,
  ]);
});

test.each([
  ["pcs", "Price", 3],
  ["Box", "Box price", 3],
  ["kg", "Price", 2.5],
])("a list of items may say only that one is counted in %s", async (unit, header, cost) => {
  const result = await solve({
    Offers: offer(header, 1),
    Demand: demandOf(2.5),
    Items: table("Item, Unit", ["A", unit]),
  });
  expect([result.objective, complaints(result)]).toEqual([cost, []]);
});

test("the limits do not offer to break a piece", async () => {
  const { views } = await solve({ Offers: offer("Price", 2), Demand: needed("pcs", 2.5) }, { limits: true });
  expect(JSON.stringify(views.find(({ name }) => name === "limits"))).not.toMatch(/multiple/);
});

test.each([
  [offer("Case price", 25), /for one case, and nothing says what one holds/, "Offers!B1"],
  [offer("Price, Purchase unit, Pack size", 25, "Box", null), /nothing says what one holds/, "Offers!D2"],
  [
    offer("Price, Purchase unit, Pack size", 25, "CS/12", 24),
    /Pack size is 24, but .* case of 12/,
    "Offers!D2",
  ],
  [offer("Case price, Pack size, MOQ (pallets)", 25, 12, 1), /by the pallet, and nothing says/, "Offers!D1"],
  [offer("Price, Purchase unit", 25, "ask Bob first"), /cannot read/, "Offers!C2"],
  [offer("Price, Price per", 25, -100), /cannot be negative/, "Offers!C2"],
])("%j is refused", async (Offers, text, cell) => {
  expect(complaints(await solve({ Offers, Demand }))).toEqual([said("error", text, cell)]);
});

describe("beside a price for a case of 12", () => {
  const breaks = (header, from) =>
    table(`Supplier, ${header}, Case price, Pack size`, ["V", 0, 24, 12], ["V", from, 18, null]);

  test("breaks count cases where their header says so", async () => {
    const result = await solve({ Offers: breaks("MOQ (cases)", 5), Demand });
    expect([result.objective, complaints(result)]).toEqual([5 * 18, []]);
  });

  test("and otherwise single units, with a warning", async () => {
    const result = await solve({ Offers: breaks("MOQ", 5), Demand });
    expect(result.objective).toBe(4 * 18);
    expect(complaints(result)).toEqual([said("warning", /taken to count single units/, "Offers!B3")]);
    expect(complaints(await solve({ Offers: breaks("MOQ (units)", 5), Demand }))).toEqual([]);
  });

  test("a capacity and a multiple may count cases", async () => {
    const Offers = table(
      "Supplier, Case price, Pack size, Capacity (cases), Order multiple (cases)",
      ["V", 12, 12, 3, 2],
      ["W", 12, 6, "unlimited", 0],
    );
    expect(planOf(await solve({ Offers, Demand }), "Supplier", "Packs")).toEqual([
      ["V", 2],
      ["W", 3],
    ]);
  });

  test("a placed or fixed order counts the packs of its own offer", async () => {
    const Offers = table("Supplier, Case price, Pack size", ["V", 12, 12], ["W", 12, 6]);
    const Orders = table(
      "Supplier, Period, Quantity (cases), Case price",
      ["V", 1, 1, 11],
      ["W", 1, 2, null],
    );
    const Fixed = table("Supplier, Period, Quantity (packs)", ["W", 1, 1]);
    // 12 + 12 are placed and 6 fixed, so one more case of 12 is needed.
    const result = await solve({ Offers, Demand, Orders, Fixed });
    expect([result.objective, complaints(result)]).toEqual([11 + 24 + 12 + 12, []]);
  });

  test("a placed order without a unit counts single units, with a warning", async () => {
    const Orders = table("Supplier, Period, Quantity", ["V", 1, 4]);
    const result = await solve({ Offers: offer("Case price, Pack size", 24, 12), Demand, Orders });
    expect(result.objective).toBe(4 * 2 + 3 * 24);
    expect(complaints(result)).toEqual([said("warning", /single units/, "Orders!C2")]);
  });

  test("a scenario's number is for the case, and a new size changes what a piece costs", async () => {
    const tables = { Offers: offer("Case price, Pack size", 24, 12), Demand };
    const cost = async (...changes) => (await solve(tables, { changes })).objective;
    expect(await cost(rule("Offers", "Price", "set", 30))).toBe(120);
    expect(await cost(rule("Offers", "Pack size", "set", 20))).toBe(48);
    expect(await cost(rule("Offers", "Order multiple", "set", 60))).toBe(120);
  });
});

test("a Pack size alone is still the order multiple of a scenario", async () => {
  const changes = [rule("Offers", "Order multiple", "multiply", 3)];
  expect((await solve({ Offers: offer("Price, Pack size", 1, 12), Demand }, { changes })).objective).toBe(72);
});

test.each([
  ["Price, Price unit", [25, 100], 10],
  ["Price, Price unit", [25, "100 g"], 10_000],
  ["Price, Price per", [2500, "t"], 100],
  ["Price unit", [2], 80],
  ["Price/unit, Price per", [2, 10], 8],
])("%s of %j is no pack", async (header, cells, cost) => {
  const result = await solve({ Offers: offer(header, ...cells), Demand: needed("kg") });
  expect(result.objective).toBeCloseTo(cost, 9);
});

describe("an offer's field in the items", () => {
  const Offers = table("Supplier, Item, Price", ["V", "A", 24], ["W", "A", 30], ["V", "B", 3]);
  const both = table("Item, Period, Demand", ["A", 1, 0], ["A", 2, 40], ["B", 1, 5], ["B", 2, 0]);

  test("holds for all the item's offers", async () => {
    const Items = table(
      "Item, Unit, On hand, Purchase unit, Pack size, MOQ (packs), Lead time",
      ["A", "pcs", 1, "Box", 12, 5, 1],
      ["B", "kg", 0.5, null, null, null, null],
    );
    const result = await solve({ Offers, Demand: both, Items });
    expect([result.objective, complaints(result)]).toEqual([5 * 24 + 4.5 * 3, []]);
    expect(planOf(result, "Item", "Order in", "Period")).toContainEqual(["A", 1, 2]);
  });

  test("may be the price", async () => {
    const bare = table("Supplier, Item", ["V", "A"], ["V", "B"]);
    const result = await solve({
      Offers: bare,
      Demand: both,
      Items: table("Item, Price", ["A", 2], ["B", 3]),
    });
    expect([result.objective, complaints(result)]).toEqual([95, []]);
  });

  test("gives way to the offers' own, and says so", async () => {
    const result = await solve({ Offers, Demand: both, Items: table("Item, Price", ["A", 99], ["B", 99]) });
    expect(result.objective).toBe(40 * 24 + 15);
    expect(complaints(result)).toEqual([said("warning", /Price is not used here/, "Items!B1")]);
  });

  test("as a minimum order, replaces the breaks below it", async () => {
    const breaks = table(
      "Supplier, Item, MOQ, Price",
      ["V", "A", 0, 3],
      ["V", "A", 50, 2.9],
      ["V", "A", 500, 1],
    );
    const tables = { Offers: breaks, Demand, Items: table("Item, MOQ", ["A", 100]) };
    expect((await solve(tables)).objective).toBe(290);
  });
});

describe("orders in packs and in another currency", () => {
  const tables = {
    Offers: table(
      "Supplier, Item, Price, Purchase unit, Currency, Exchange rate",
      ["V", "A", 2500, "CS/12", "JPY", 0.00625],
      ["W", "B", 3, "each", "EUR", 1],
    ),
    Demand: table("Item, Period, Demand", ["A", 1, 40], ["B", 1, 2]),
  };
  const dispatchOf = ({ routine, currency }) => ({ period: 1, currency, lines: routine.orders });

  test("go out as the supplier quoted them", async () => {
    const dispatch = dispatchOf(await solve(tables));
    const [yen, euros] = bySupplier(dispatch);
    expect([yen.currency, yen.total, euros.currency, euros.total]).toEqual(["JPY", 10_000, "€", 6]);
    expect(orderText(yen)).toContain("- 4 × case of 12 (48 pcs of A) at JPY 2,500 = JPY 10,000");
    const [headers, first, second] = ordersCsv(dispatch).split("\r\n");
    expect(headers).toMatch(/,Currency,Packs,Pack,Price per pack$/);
    expect(first).toMatch(/,48,"pcs",208\.333+,10000,"JPY",4,"case of 12",2500$/);
    expect(second).toMatch(/,2,"pcs",3,6,"€",,,$/);
    const sheet = JSON.stringify(orderSheet(yen));
    expect(sheet).toContain('"Value (JPY)","Packs","Pack","Price per pack (JPY)"');
    expect(sheet).toContain('["Total","","","","",10000,"","",""]');
  });

  test("are a valid proposal as the plan shows them", async () => {
    const { views, objective } = await solve(tables);
    const { columns, rows } = views.find(({ name }) => name === "plan");
    const result = await solve({ ...tables, Proposal: [columns.map(({ header }) => header), ...rows] });
    expect([objective, result.proposal.objective, complaints(result)]).toEqual([68.5, 68.5, []]);
  });

  test("keep their units through WITHSCENARIO", async () => {
    const changes = [rule("Offers", "Exchange rate", "multiply", 2, { Supplier: "V" })];
    const Offers = changedGrid(purchase.tables, "Purchase_Offers", { cells: tables.Offers }, changes);
    const result = await solve({ ...tables, Offers });
    expect([result.objective, bySupplier(dispatchOf(result))[0].currency]).toEqual([131, "JPY"]);
  });
});
