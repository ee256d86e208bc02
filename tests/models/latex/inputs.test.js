import { latex } from "../../../src/models/latex";
import { solveTables, viewOf } from "../../support/solve";
import { solve, tablesOf } from "./support";

/** Buying all 20 kg at age 1 in period 1 costs 20 + 5, and keeping half costs 10 more. */
const BASE = {
  supply: [
    ["A", 1, 1, 1, 100],
    ["A", 2, 2, 9, 100],
  ],
  periods: [
    [1, 1, 0, 1, 2, 10],
    [2, 1, 0, 1, 2, 10],
  ],
  trucks: [["A", "Van", 5, 50]],
};

const solveWith = (tables) => solveTables(latex, { ...tablesOf(BASE), ...tables });
const said = (severity, text, cell) =>
  expect.objectContaining({ severity, text: expect.stringMatching(text), ...(cell && { cell }) });

test("an age without a row has its period's holding cost", async () => {
  expect(await solve(BASE)).toMatchObject({ objective: 35, messages: [] });
});

test("without an Age column, opening stock is age 1, with a warning", async () => {
  const Latex_Periods = [
    ["Period", "Demand", "Holding cost", "Expiry cost", "Opening stock"],
    [1, 10, 1, 2, 20],
    [2, 10, 1, 2, null],
  ];
  expect(await solveWith({ Latex_Periods })).toMatchObject({
    objective: 30,
    messages: [said("warning", /taken as age 1/, "Latex_Periods!E2")],
  });
});

test("opening stock in a later period is a paid delivery, with a warning", async () => {
  expect(await solve({ ...BASE, periods: BASE.periods.with(1, [2, 1, 10, 1, 2, 10]) })).toMatchObject({
    objective: 25,
    messages: [said("warning", /already paid for/, "Latex_Periods!C3")],
  });
});

test.each([
  ["Latex_Supply!D3", { supply: BASE.supply.with(1, ["A", 2, 2, 1e15, 100]) }],
  ["Latex_Periods!D3", { periods: BASE.periods.with(1, [2, 1, 0, 1e12, 2, 10]) }],
  ["Latex_Periods!E3", { periods: BASE.periods.with(1, [2, 1, 0, 1, 1e12, 10]) }],
  ["Latex_Trucks!C3", { trucks: [...BASE.trucks, ["A", "Jet", 1e15, 50]] }],
])("a cost at %s that would drown the others is refused", async (cell, changed) => {
  expect(await solve({ ...BASE, ...changed })).toMatchObject({
    status: "invalid",
    messages: [said("error", /lost in rounding/, cell)],
  });
});

test("expiry costs that differ within a period are refused", async () => {
  const { status, messages } = await solve({ ...BASE, periods: [...BASE.periods, [2, 2, 0, 1, 3, 10]] });
  expect(status).toBe("invalid");
  expect(messages[0].cell).toMatch(/Latex_Periods!E[34]/);
});

test("a holding cost at one age only is taken as written, with a warning", async () => {
  expect(await solve({ ...BASE, periods: [...BASE.periods, [2, 2, 0, null, 2, 10]] })).toMatchObject({
    objective: 25,
    messages: [said("warning", /blank/, "Latex_Periods!D4")],
  });
});

test("a missing age among holding costs that differ takes the next younger one's, with a warning", async () => {
  const periods = [...BASE.periods, [2, 3, 0, 4, 2, 10]];
  expect(await solve({ ...BASE, periods })).toMatchObject({
    objective: 35,
    messages: [said("warning", /age 2 has none/, "Latex_Periods!D3")],
  });
});

test("with a Period column, a truck has each period's cost, and runs only where listed", async () => {
  const header = ["Supplier", "Truck", "Period", "Trip cost", "Load"];
  const dear = await solveWith({ Latex_Trucks: [header, ["A", "Van", 1, 5, 10], ["A", "Van", 2, 500, 50]] });
  expect(dear).toMatchObject({ objective: 40, messages: [] });
  const once = await solveWith({ Latex_Trucks: [header, ["A", "Van", 1, 5, 50]] });
  expect(once).toMatchObject({
    objective: 35,
    messages: [said("warning", /period 2 has no truck/, "Latex_Supply!A3")],
  });
});

test("a supplier without a truck is not bought from, with a warning", async () => {
  expect(await solve({ ...BASE, supply: [...BASE.supply, ["B", 1, 1, 0.1, 100]] })).toMatchObject({
    objective: 35,
    messages: [said("warning", /B at age 1 in period 1 has no truck/, "Latex_Supply!A4")],
  });
});

test("an offer past the shelf life is left out with a warning, and stock past it is refused", async () => {
  const short = { ...BASE, supply: [...BASE.supply, ["A", 2, 1, 10, 100]], settings: { "Shelf life": 1 } };
  expect(await solve(short)).toMatchObject({
    objective: 120,
    messages: [said("warning", /past the shelf life of 1/, "Latex_Supply!C3")],
  });
  const { status, messages } = await solve({ ...short, periods: [...BASE.periods, [1, 2, 5, 1, 2, 10]] });
  expect(status).toBe("invalid");
  expect(messages[0]).toEqual(said("error", /5 kg is past the shelf life/, "Latex_Periods!C4"));
});

test("a shelf life far beyond the horizon lets nothing expire", async () => {
  const periods = [...BASE.periods, [1, 2, 100, 1, 2, 10]];
  expect((await solve({ ...BASE, periods, settings: { "Shelf life": 1e9 } })).objective).toBe(190);
});

test("a price of 0 on a live offer is a warning", async () => {
  expect(await solve({ ...BASE, supply: BASE.supply.with(0, ["A", 1, 1, null, 100]) })).toMatchObject({
    objective: 15,
    messages: [said("warning", /price of 0/, "Latex_Supply!D2")],
  });
});

test.each(["fresh", 1.5])("%s is refused as an age", async (age) => {
  const { status, messages } = await solve({ ...BASE, supply: BASE.supply.with(1, ["A", 2, age, 9, 100]) });
  expect(status).toBe("invalid");
  expect(messages[0].cell).toBe("Latex_Supply!C3");
});

test("an age with a unit is taken in periods, with a warning", async () => {
  expect(await solve({ ...BASE, supply: BASE.supply.with(1, ["A", 2, "2 days", 9, 100]) })).toMatchObject({
    objective: 35,
    messages: [said("warning", /"2 days" is taken as 2 periods/, "Latex_Supply!C3")],
  });
});

test("a date typed as an age is refused for the model's size", async () => {
  const { status, headline } = await solve({
    ...BASE,
    supply: BASE.supply.with(1, ["A", 2, 20261218, 9, 100]),
  });
  expect(status).toBe("invalid");
  expect(headline).toMatch(/limit on model size/);
});

test("capacity may be unlimited", async () => {
  expect((await solve({ ...BASE, supply: [["A", 1, 1, 1, "unlimited"], BASE.supply[1]] })).objective).toBe(
    35,
  );
});

test("it can pay to buy old stock, so that the rule spares the young", async () => {
  const result = await solve({
    supply: [
      ["A", 1, 2, 1, 10],
      ["A", 2, 1, 50, 10],
    ],
    periods: BASE.periods.with(0, [1, 1, 10, 1, 2, 10]),
    trucks: BASE.trucks,
  });
  expect(viewOf(result, "plan")).toMatchObject([{ Period: 1, Age: 2, "Quantity (kg)": 10 }]);
});

test.each([12_000, 70])("a billion kg at 0.0001 a kg go on trucks of %i kg", async (load) => {
  const result = await solve({
    supply: [["A", 1, 1, 1e-4, 2e9]],
    periods: [[1, 1, 0, 1e-5, 1e-4, 1e9 + 1]],
    trucks: [["A", "Van", 0.5, load]],
  });
  expect(result.status).toBe("optimal");
  expect(viewOf(result, "plan")).toMatchObject([
    { "Quantity (kg)": 1e9 + 1, Trips: Math.ceil((1e9 + 1) / load) },
  ]);
});

test("an absurd demand hides no other shortage, and is refused if it could be met", async () => {
  const periods = [
    [1, 1, 0, 1, 2, 1e15],
    [2, 1, 0, 1, 2, 100.5],
  ];
  const { messages } = await solve({ ...BASE, periods });
  expect(messages.map(({ changes }) => changes[0].value)).toEqual([100, 100]);
  const { status, headline } = await solve({
    ...BASE,
    periods,
    supply: BASE.supply.map((row) => row.with(4, 1e16)),
  });
  expect(status).toBe("invalid");
  expect(headline).toMatch(/100.5 kg is too small to plan/);
});

test("no demand needs no purchase", async () => {
  const result = await solve({ ...BASE, periods: BASE.periods.map((row) => row.with(5, 0)) });
  expect(result).toMatchObject({ status: "optimal", objective: 0 });
});

test("many short periods make few messages, whose changes mend them all", async () => {
  const periods = Array.from({ length: 30 }, (_, index) => [index + 1, 1, 0, 1, 2, 500]);
  const { messages } = await solve({ ...BASE, periods });
  expect(messages).toHaveLength(10);
  expect(messages[9].text).toMatch(/Another 10,000 kg is short in 20 later periods/);
  const changes = messages.flatMap((message) => message.changes);
  expect((await solve({ ...BASE, periods }, { changes })).status).toBe("optimal");
});

test("with every age 1 and no Shelf life, a warning says that nothing can be kept", async () => {
  const fresh = { ...BASE, supply: BASE.supply.with(1, ["A", 2, 1, 9, 100]) };
  expect(await solve(fresh)).toMatchObject({
    objective: 110,
    messages: [said("warning", /nothing can be kept/)],
  });
  expect(await solve({ ...fresh, settings: { "Shelf life": 1 } })).toMatchObject({
    objective: 110,
    messages: [],
  });
});

test("a cure is rounded down, so that it works as printed", async () => {
  const data = { ...BASE, supply: [["A", 1, 1, 10, 907.18474]], periods: [[1, 1, 0, 1, 1, 2000]] };
  const [{ text, changes }] = (await solve(data)).messages;
  expect(text).toContain("lower the demand to 907.184 kg");
  expect(changes[0].value).toBe(907.184);
});

test("a fixed purchase needs an offer, unless it is 0", async () => {
  const fixing = (quantity) =>
    solveWith({
      Latex_Fixed: [
        ["Supplier", "Period", "Age", "Quantity"],
        ["A", 2, 1, quantity],
      ],
    });
  expect(await fixing(0)).toMatchObject({ status: "optimal", objective: 35 });
  expect((await fixing(5)).messages).toEqual([
    said("error", /no offer at age 1 in period 2/, "Latex_Fixed!D2"),
  ]);
});

test("goods that are measured in litres come back in litres", async () => {
  const tables = tablesOf(BASE);
  tables.Latex_Supply[0][4] = "Capacity (L)";
  tables.Latex_Periods[0][5] = "Demand (L)";
  const result = await solveTables(latex, tables);
  expect(result.headline).toMatch(/^Buy 20 L in 1 trip/);
  expect(viewOf(result, "plan")).toMatchObject([{ "Quantity (L)": 20 }]);
});
