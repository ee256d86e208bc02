import { findModel } from "../../src/models";
import { serialOfLabel } from "../../src/workbook/dates";
import { loadCases, viewOf } from "../support/solve";
import { withExample, withTables } from "./support";

const purchase = findModel("purchase");
const caseOf = (name) => loadCases().find((each) => each.name === name);
const filled = ({ cells }) => cells.filter((row) => row.some((cell) => cell !== null));
const worries = ({ result }) => result.messages.filter(({ severity }) => severity !== "note");
const dueIn = ({ result }) => result.routine.orders.flatMap(({ due }, line) => (due ? line : []));

/** Solves, places what is due, and solves again. */
async function placeDue(service) {
  const planned = await service.solve(purchase);
  await service.placeOrders(planned, dueIn(planned));
  return [planned, await service.solve(purchase)];
}

const SIMPLE = {
  Purchase_Offers: [
    ["Supplier", "Price", "Capacity"],
    ["Near", 2, 100],
    ["Far", 3, "unlimited"],
  ],
  Purchase_Demand: [
    ["Period", "Demand"],
    [1, 150],
    [2, 50],
    [3, 120],
  ],
};
const settings = (...rows) => ({ Purchase_Settings: [["Setting", "Value"], ["Holding cost", 2], ...rows] });

test("a week on, the bakery's tables are those that a planner would have typed", async () => {
  const { service, named } = await withTables(caseOf("purchase-bakery").tables);
  const rows = (...cells) => ({
    columns: ["Supplier", "Period", "Quantity"].map((header) => ({ header })),
    rows: cells,
  });
  await service.fix(purchase, rows(["Meadow Farm", "2027-01-04", 900], ["Meadow Farm", "2027-01-11", 900]));
  const planned = await service.solve(purchase);
  const lines = planned.result.routine.orders.flatMap(({ due, supplier, arrives }, line) =>
    due || (supplier === "Meadow Farm" && arrives === "2027-01-11") ? line : [],
  );
  await service.placeOrders(planned, lines);
  await expect(service.placeOrders(planned, lines)).rejects.toThrow(/inputs have changed/);

  const placed = await service.solve(purchase);
  expect(placed.result.objective).toBeCloseTo(50_075, 6);
  expect(dueIn(placed)).toEqual([]);
  const { view } = placed.result.routine.next.stock;
  await service.nextPeriod(
    placed,
    view.rows.map((row, line) => (line === view.rows.length - 1 ? 500 : 0)),
  );
  expect(filled(await named("Purchase_Stock")).slice(1)).toEqual([
    [expect.stringContaining("2027-01-04"), 500, serialOfLabel("2027-01-24")],
  ]);

  const next = await service.solve(purchase);
  expect(next.result.objective).toBeCloseTo(caseOf("purchase-next-week").expect.objective, 6);
  expect(worries(next)).toEqual([]);

  await service.restoreInputs(purchase, "Before moving on to 2027-01-11");
  expect((await service.solve(purchase)).result.objective).toBeCloseTo(50_075, 6);
});

const plannable = loadCases("purchase").filter(({ expect: { status } }) => status !== "infeasible");

test.each(plannable)(
  "$name: placing and moving on neither buys again nor counts twice",
  async ({ tables }) => {
    const { service } = await withTables(tables);
    const [planned, placed] = await placeDue(service);
    expect(placed.result.objective).toBeLessThanOrEqual(planned.result.objective * (1 + 1e-9));
    const { routine } = placed.result;
    expect(routine.orders).toEqual(planned.result.routine.orders.filter(({ due }) => !due));
    if (!routine.next) return;

    // The rest of a plan is a plan for the rest of the periods, and leaves the same stock.
    await service.nextPeriod(placed);
    const next = await service.solve(purchase);
    expect(next.result.messages.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(next.result.routine.periods).toEqual(routine.periods.slice(1));
    expect(viewOf(next.result, "changes")).toEqual([]);
    const kept = ({ result }) =>
      viewOf(result, "stock")
        .filter(({ Period }) => Period !== routine.periods[0])
        .map((row) =>
          Object.entries(row).filter(([header]) => /^(Period|Item|Kept|End|Expire)/.test(header)),
        );
    expect(kept(next)).toEqual(kept(placed));
  },
);

test("the plan that was acted on gives way to a better one, and to a fixed decision", async () => {
  const { service, within, type } = await withTables({ ...SIMPLE, ...settings() });
  const [, placed] = await placeDue(service);
  const suppliers = async () =>
    (await service.solve(purchase)).result.routine.orders.map(({ supplier }) => supplier);
  await type(await within("Purchase_Offers", 2, 1), 1);
  expect(await suppliers()).toEqual(["Far", "Far"]);
  await type(await within("Purchase_Offers", 2, 1), 3);
  expect((await service.solve(purchase)).result.routine.orders).toEqual(placed.result.routine.orders);
  await service.fix(purchase, { ...placed.result.decisionTable, rows: [["Near", 2, 0]] });
  expect((await suppliers())[0]).toBe("Far");
});

test("a fixed or proposed line that is placed is not ordered again", async () => {
  const { service, named } = await withTables({
    ...SIMPLE,
    ...settings(),
    Purchase_Fixed: [
      ["Supplier", "Period", "Quantity"],
      ["Near", 1, 60],
    ],
  });
  await service.startProposal(purchase, (await service.solve(purchase)).result.decisionTable);
  const [planned, placed] = await placeDue(service);
  expect(filled(await named("Purchase_Fixed"))[1]).toEqual(["Near", 1, 0]);
  expect(dueIn(placed)).toEqual([]);
  expect([placed.result.objective, placed.result.proposal.objective]).toEqual([
    planned.result.objective,
    planned.result.objective,
  ]);
});

test("a firm's own tables are written in their headers, units and order", async () => {
  const { service, named, assign } = await withTables({
    Purchase_Offers: [
      ["Supplier", "Item", "Price (£ per kg)"],
      ["Mill", "Flour", 0.5],
      ["Mill", "=Bran", 0.25],
    ],
    Purchase_Demand: [
      ["Item", "Period", "Demand (kg)"],
      ["Flour", 1, 3000],
      ["Flour", 2, 1000],
      ["=Bran", 1, 200],
      ["=Bran", 2, 100],
    ],
    ...settings(["Shelf life", 4]),
    Purchase_Orders: [
      ["Menge (t)", "Notes", "Woche", "Item", "Lieferant"],
      [0.4, "By phone", 2, "Flour", "Mill"],
    ],
    Purchase_Stock: [
      ["Quantity (t)", "Item"],
      [0.5, "Flour"],
      [0.35, "=Bran"],
    ],
  });
  const assigned = [
    ["Menge (t)", "Quantity"],
    ["Woche", "Period"],
    ["Lieferant", "Supplier"],
  ];
  await assign("Purchase_Orders", assigned);
  const [planned, placed] = await placeDue(service);
  expect((await named("Purchase_Orders")).cells.slice(1)).toEqual([
    [0.4, "By phone", 2, "Flour", "Mill"],
    [2.5, null, 1, "Flour", "Mill"],
  ]);
  expect(placed.result.objective).toBe(planned.result.objective);
  await service.nextPeriod(placed);
  expect(filled(await named("Purchase_Stock"))).toEqual([
    ["Quantity (t)", "Item", "Use by"],
    [0.15, "=Bran", 4],
  ]);
});

test("stock of an item that has no demand stays, and a use-by beyond the plan is kept", async () => {
  const weeks = (item, ...demand) => demand.map((each, week) => [item, `Week ${week + 1}`, each]);
  const { service, named } = await withTables({
    Purchase_Offers: [
      ["Supplier", "Item", "Price", "Minimum order"],
      ["Mill", "Flour", 1, 100],
      ["Mill", "Bran", 1, 0],
    ],
    Purchase_Demand: [["Item", "Period", "Demand"], ...weeks("Flour", 30, 10)],
    Purchase_Stock: [
      ["Item", "Batch", "Quantity", "Use by", "Shelf"],
      ["Bran", "B1", 7, "Week 9", "Top"],
    ],
    ...settings(["Shelf life", 5]),
  });
  await service.nextPeriod((await placeDue(service))[1]);
  expect(filled(await named("Purchase_Stock")).slice(1)).toEqual([
    ["Bran", "B1", 7, "Week 9", "Top"],
    ["Flour", "Mill Week 1", 70, "Week 5", null],
  ]);
  const last = await service.solve(purchase);
  expect(viewOf(last.result, "plan")).toEqual([]);
  await expect(service.nextPeriod(last)).rejects.toThrow(/last period/);
});

test("a delivery in a plan of months keeps to the end of a month beyond it", async () => {
  const { service } = await withTables({
    Purchase_Offers: [
      ["Supplier", "Price", "Minimum order"],
      ["Mill", 1, 100],
    ],
    Purchase_Demand: [
      ["Period", "Demand"],
      ["Jan 2027", 30],
      ["Feb 2027", 10],
    ],
    ...settings(["Shelf life", 5]),
  });
  const [, { result }] = await placeDue(service);
  expect(result.routine.next.stock.view.rows).toEqual([["Mill Jan 2027", 70, "2027-05-31"]]);
});

test("opening stock becomes a batch, and what is owed joins the next demand", async () => {
  const stocked = await withTables({ ...SIMPLE, ...settings(["Opening stock", 180]) });
  await stocked.service.nextPeriod(await stocked.service.solve(purchase));
  expect(filled(await stocked.named("Purchase_Settings")).slice(2)).toEqual([
    ["Opening stock", 0],
    ["Plan from", 2],
  ]);
  expect(filled(await stocked.named("Purchase_Stock"))[1]).toEqual([null, 30, null]);

  const owing = await withTables({ ...SIMPLE, ...settings(["Backorder cost", 0.5]) });
  const [, placed] = await placeDue(owing.service);
  expect(placed.result.routine.next.effects).toEqual([expect.stringMatching(/owed.*: 50\./)]);
  await owing.service.nextPeriod(placed);
  expect((await owing.named("Purchase_Demand")).cells[2]).toEqual([2, 100]);
});

test("orders that are not placed bring no stock, and the next plan says what changed", async () => {
  const { service } = await withTables(SIMPLE);
  const planned = await service.solve(purchase);
  expect(planned.result.routine.next.stock.view.rows).toEqual([["", 0, ""]]);
  await service.nextPeriod(planned, [170]);
  const changes = viewOf((await service.solve(purchase)).result, "changes");
  expect(changes.map(({ Now }) => Now)).toEqual(changes.map(() => 0));
  expect(changes.reduce((total, { Change }) => total + Change, 0)).toBe(-170);
});

test("each supplier has a sheet of its own lines, and one that is not written again says so", async () => {
  const offers = [
    ["Supplier", "Price (£)", "Capacity"],
    ["A/B: 'Mill'", 2, 100],
    ["=Far", 3, 9000],
  ];
  const { service, sheet } = await withTables({
    ...caseOf("purchase-bakery").tables,
    Purchase_Offers: offers,
  });
  const { routine, currency } = (await service.solve(purchase)).result;
  const dispatch = { period: routine.periods[0], currency, lines: routine.orders.filter(({ due }) => due) };
  const [mill, far] = await service.writeOrderSheets(dispatch);
  const cells = filled(await sheet(mill.sheet));
  expect(cells).toContainEqual([serialOfLabel("2027-01-04"), 100, "L", 2, 200]);
  expect(cells).toContainEqual(["Total", null, null, null, 200]);
  expect(JSON.stringify(cells)).not.toContain("Far");

  const again = { ...dispatch, lines: dispatch.lines.slice(0, 1) };
  expect(await service.writeOrderSheets(again)).toEqual([mill]);
  expect((await sheet(far.sheet)).cells[0][0]).toMatch(/^EARLIER ORDER/);
  expect(await service.writeOrderSheets(dispatch)).toEqual([mill, far]);
  expect((await sheet(far.sheet)).cells[0][0]).toBe("Purchase order");
});

test("the example's tables have room to move on where they are inserted", async () => {
  const { service } = await withExample(purchase);
  const [, placed] = await placeDue(service);
  await service.nextPeriod(placed);
  const moved = await service.solve(purchase);
  expect(worries(moved)).toEqual([]);
  expect(viewOf(moved.result, "changes")).toEqual([]);
});

test("items in different units keep them, in a matrix of demand and beside a Unit column", async () => {
  const { service, named } = await withTables({
    Purchase_Offers: [
      ["Supplier", "Item", "Price", "Capacity"],
      ["Mill", "Flour", 1, 100],
      ["Mill", "Oil", 4, 100],
    ],
    Purchase_Demand: [
      ["Item", "Unit", "Week 1", "Week 2", "Week 3"],
      ["Flour", "kg", 130, 20, 10],
      ["Oil", "L", 5, 5, 5],
    ],
    Purchase_Items: [
      ["Item", "Unit", "Backorder cost", "Holding cost"],
      ["Flour", "kg", 1, 1],
      ["Oil", "L", 0, 1],
    ],
    Purchase_Stock: [
      ["Item", "Quantity", "Unit"],
      ["Oil", { formula: "=6000*2", value: 12_000 }, "ml"],
    ],
  });
  const [planned, placed] = await placeDue(service);
  expect(placed.result.objective).toBe(planned.result.objective);
  expect(placed.result.routine.next.stock.units).toEqual(["kg", "L"]);
  const messages = await service.nextPeriod(placed);
  expect(messages.find(({ text }) => /held a formula/.test(text)).cell).toBe("'Purchase_Stock data'!C3");
  expect((await named("Purchase_Stock")).cells.slice(1)).toEqual([["Oil", 7000, "ml"]]);
  expect((await named("Purchase_Demand")).cells[1]).toEqual(["Flour", "kg", 130, 50, 10]);
  expect(viewOf((await service.solve(purchase)).result, "changes")).toEqual([]);
});

test("what is owed is added once to demand that is given in several lines", async () => {
  const { service, named } = await withTables({
    ...SIMPLE,
    Purchase_Demand: [
      ["Period", "Demand"],
      [1, 150],
      [2, 20],
      [2, 10],
      [3, 10],
    ],
    ...settings(["Backorder cost", 0.5]),
  });
  await service.nextPeriod((await placeDue(service))[1]);
  expect((await named("Purchase_Demand")).cells.slice(2, 4)).toEqual([
    [2, 70],
    [2, 10],
  ]);
});
