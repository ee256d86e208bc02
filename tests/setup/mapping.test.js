import { findModel } from "../../src/models";
import { formatAddress } from "../../src/tables/address";
import { loadInputs } from "../../src/workbook/inputs";
import { blockAt } from "../../src/workbook/mapping/blocks/find";
import { openMapper } from "../../src/workbook/mapping/mapper";
import { usesOf, withField, withGiven } from "../../src/workbook/mapping/mapping";
import { isAsked, openFields, spansFor } from "../../src/workbook/mapping/questions";
import { saveMapping } from "../../src/workbook/mapping/save";
import { tableTitle } from "../../src/workbook/table-words";
import { loadCases, solveTables } from "../support/solve";
import { toolsFor } from "../workbook/support";
import { area, reopened } from "../xlsx/support";
import { bookOf, date, datesFrom } from "./books";
import { FIRMS } from "./firms";
import { LAYOUT_FIRMS } from "./layout-firms";
import { MORE_FIRMS } from "./more-firms";
import { TRADE_FIRMS } from "./trade-firms";
import { confirmAsUser } from "./user";

const [purchase, rotation] = ["purchase", "rotation"].map(findModel);
const [BAKERY, , PAINT] = FIRMS;

const entryOf = (mapping, title) => mapping.find(({ table }) => tableTitle(table.name) === title);
const replaced = (mapping, entry) => mapping.map((each) => (each.table === entry.table ? entry : each));
const fieldOf = ({ table }, wanted) => Object.values(table.fields).find(({ name }) => name === wanted);
const fieldsOf = (entry) => usesOf(entry).map(({ name }) => name);
const solved = async (workbook, model) => (await toolsFor(workbook).service.solve(model)).result;
const proposalFor = async (sheets, model = purchase) =>
  (await openMapper(await bookOf(sheets), model)).proposal;

const askedIn = (mapping) =>
  mapping.flatMap((entry) =>
    openFields(mapping, entry)
      .filter((field) => isAsked(mapping, entry, field))
      .map(({ name }) => name),
  );

/** The headers that the proposal leaves to the user, and the values that no cell gives. */
const CORRECTIONS = { "paint plant": ["Working hours"] };

test.each([...FIRMS, ...MORE_FIRMS, ...LAYOUT_FIRMS, ...TRADE_FIRMS].map((firm) => [firm.name, firm]))(
  "the %s gets the plan of its figures, also when the file is opened again",
  async (name, firm) => {
    const { model, workbook, corrections } = await confirmAsUser(firm);
    expect(corrections).toEqual(CORRECTIONS[name] ?? []);
    const { status, objective } = await solved(await reopened(workbook), model);
    const wanted = firm.objective ?? (await solveTables(model, firm.plain)).objective;
    expect([status, objective]).toEqual(["optimal", expect.closeTo(wanted, 3)]);
  },
);

test("every case is found on sheets that are not named for it, and needs no assignment", async () => {
  // One of each family of cases is enough, as they share their layouts.
  const families = new Map(loadCases().map((each) => [each.name.replace(/-\d+$/, ""), each]));
  for (const { name, model, tables } of families.values()) {
    const sheetOf = (table) => (tables[table] ? `My ${tableTitle(table).toLowerCase()}` : undefined);
    const sheets = Object.fromEntries(
      Object.entries(tables).map(([table, cells]) => [sheetOf(table), cells]),
    );
    const proposal = await proposalFor(sheets, findModel(model));
    expect([name, proposal.map(({ block, assigned }) => [block?.area.sheet, assigned])]).toEqual([
      name,
      proposal.map(({ table }) => [sheetOf(table.name), []]),
    ]);
  }
});

test("a hint is given only where it is likely", async () => {
  const supply = entryOf(await proposalFor(BAKERY.sheets, findModel("latex")), "Supply");
  expect(fieldsOf(supply)).not.toContain("Age");

  const offers = [
    ["Dairy", "Price", "Insurance cost", "Rating", "Delivery charge"],
    ["Hill", 3, 12, 4, 45],
  ];
  const proposal = await proposalFor({ ...BAKERY.sheets, "Price list": offers });
  expect(fieldsOf(entryOf(proposal, "Offers"))).toEqual([
    "Supplier",
    "Price",
    undefined,
    undefined,
    "Order cost",
  ]);
});

test("orders are not taken as placed, or fixed, unless a caption says so", async () => {
  const orders = [
    ["Dairy", "Week", "Quantity"],
    ["Meadow Farm", date("2027-01-11"), 500],
  ];
  const found = async (sheet) =>
    (await proposalFor({ ...BAKERY.sheets, [sheet]: orders })).find(
      ({ block }) => block?.area.sheet === sheet,
    )?.table.name;
  expect(await found("Sheet5")).toBeUndefined();
  expect(await found("Order history")).toBeUndefined();
  expect(await found("On order")).toBe("Purchase_Orders");
});

test("what is missing is asked for, and holds for all rows", async () => {
  expect(askedIn(await proposalFor(PAINT.sheets, rotation))).toEqual(["Working hours"]);

  const workbook = await bookOf({
    Line: [
      ["Colour", "Usage", "Holding cost"],
      ["Red", 100, 2],
    ],
  });
  const { proposal } = await openMapper(workbook, rotation);
  expect(askedIn(proposal)).toContain("Setup cost");
  let products = withGiven(proposal[0], fieldOf(proposal[0], "Setup cost"), 73);
  expect(spansFor(products, usesOf(products)[1])).toEqual(expect.arrayContaining(["per year", "per day"]));
  products = withField(products, "Usage", fieldOf(products, "Demand"), "per day");
  await saveMapping(workbook, replaced(proposal, products));

  const { objective, messages } = await solved(workbook, rotation);
  expect(objective).toBeCloseTo(Math.sqrt(2 * 73 * 36_500 * 2), 6);
  expect(messages.map(({ text }) => text)).toContainEqual(
    expect.stringContaining("Setup cost is 73 for all rows"),
  );
});

test("rows that are added below a block are read, and a second visit shows the same choices", async () => {
  const { workbook, mapping } = await confirmAsUser(BAKERY);
  const at = { sheet: "Forecast", row: 9, column: 0 };
  await workbook.apply([{ kind: "write", at, cells: [[date("2027-03-01"), 100]] }]);
  expect((await solved(workbook, purchase)).objective).toBeGreaterThan(BAKERY.objective);

  const { proposal } = await openMapper(workbook, purchase);
  expect(proposal.map(fieldsOf)).toEqual(mapping.map(fieldsOf));
  const before = await workbook.save();
  await saveMapping(workbook, proposal);
  expect((await workbook.save()).length).toBe(before.length);
});

test("one block serves three tables in silence, also with dates along its top", async () => {
  const weeks = datesFrom("2027-01-04", 3, 7).map(date);
  const rows = [
    ["Item", "Vendor", "Price", "On hand", ...weeks],
    ["Nuts", "Acme", 2, 5, 10, 10, 10],
    ["Bolts", "Acme", 3, 0, 4, 4, 4],
  ];
  const { workbook } = await confirmAsUser({ model: "purchase", sheets: { All: rows } });
  expect(await solved(workbook, purchase)).toMatchObject({ objective: 86, messages: [] });
});

test("a table that is taken away loses its name, and selected cells may stand for a block", async () => {
  const { workbook } = await confirmAsUser(BAKERY);
  const mapper = await openMapper(workbook, purchase);
  let mapping = replaced(
    mapper.proposal,
    mapper.withBlock(mapper.proposal, entryOf(mapper.proposal, "Stock")),
  );
  const twoDairies = await blockAt(workbook, area("'Price list'!A1:E3"));
  mapping = replaced(mapping, mapper.withBlock(mapping, mapping[0], twoDairies));
  await saveMapping(workbook, mapping);

  const { tables, notices } = await loadInputs(workbook, purchase);
  expect(tables.map(({ table }) => tableTitle(table))).toEqual(["Offers", "Demand", "Settings"]);
  expect(formatAddress(tables[0].area)).toBe("'Price list'!A1:E3");
  expect(fieldsOf(mapping[0])).toEqual(["Supplier", "Price", "Capacity", "Trip cost", "Load"]);
  expect(notices.map(({ severity, table }) => [severity, tableTitle(table)])).toEqual([
    ["warning", "Offers"],
    ["note", "Stock"],
  ]);
});

test("the user's data takes the place of an example, and result sheets are no data", async () => {
  const [{ sheets, objective }, echelon] = [FIRMS[3], findModel("echelon")];
  const { workbook, service } = toolsFor(await bookOf(sheets));
  await service.insertExample(echelon);
  await service.writeResult(await service.solve(echelon));
  const { blocks, proposal } = await openMapper(workbook, echelon);
  expect(blocks.map(({ area: { sheet } }) => sheet)).toEqual(Object.keys(sheets));
  await saveMapping(workbook, proposal);
  expect((await solved(workbook, echelon)).objective).toBeCloseTo(objective, 3);
});

test("a list that is longer than what is searched is read to its end", async () => {
  const products = Array.from({ length: 1200 }, (_, index) => [`P${index}`, 100, 1, 2]);
  const sheets = { Line: [["Article", "Sold a year", "Changeover fee", "Carrying charge"], ...products] };
  const { workbook } = await confirmAsUser({ model: "rotation", sheets });
  expect((await solved(workbook, rotation)).objective).toBeCloseTo(1200 * 20, 6);
});

test("a firm that is already short gets its orders, unless it takes that setting away", async () => {
  const workbook = await bookOf({
    Prices: [
      ["Supplier", "Item", "Price", "Lead time"],
      ["Mill", "Oats", 2, 1],
    ],
    Forecast: [
      ["Item", "Period", "Demand"],
      ["Oats", 1, 10],
      ["Oats", 2, 10],
    ],
  });
  const { proposal } = await openMapper(workbook, purchase);
  await saveMapping(workbook, proposal);
  expect((await solved(workbook, purchase)).objective).toBe(20);

  const settings = proposal.find(({ table }) => table.layout === "settings");
  const unset = withGiven(settings, fieldOf(settings, "Unavoidable shortage"), "");
  await saveMapping(workbook, replaced(proposal, unset));
  await saveMapping(workbook, (await openMapper(workbook, purchase)).proposal);
  expect((await solved(workbook, purchase)).status).toBe("infeasible");
});
