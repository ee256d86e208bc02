import { findModel, MODELS } from "../../src/models";
import { loadInputs } from "../../src/workbook/inputs";
import { filledCells, valueAt } from "../../src/workbook/outline";
import { writeTemplate } from "../../src/workbook/template";
import { templateRules } from "../../src/workbook/template/rules";
import { emptyXlsx, openXlsx } from "../../src/workbook/xlsx";
import { toolsFor, withExample } from "../workbook/support";
import { bookOf } from "./books";

const purchase = findModel("purchase");
const PERIODS = { first: "2027-01-04", length: "week", count: 3 };

async function template(model, request) {
  const workbook = emptyXlsx();
  await writeTemplate(workbook, model, { periods: PERIODS, ...request });
  return toolsFor(await openXlsx(await workbook.save(), "Template.xlsx"));
}

/** A history has no cells to fill in, since it is pasted, and it would take the place of the demand. */
const rulesWithCells = (model) =>
  templateRules(model)
    .map(({ name }) => name)
    .filter((name) => name !== "Sales history");

const filledRows = ({ cells }) => cells.filter((row) => row.some((cell) => cell !== null));

/** Types into each cell that asks for it. `figureFor` gets the header, or the setting's name. */
async function fill({ workbook, type }, model, figureFor) {
  for (const { table, block } of (await loadInputs(workbook, model)).tables) {
    const { layout } = Object.values(model.tables).find(({ name }) => name === table);
    for (const cell of filledCells(block)) {
      if (valueAt(block, cell.row, cell.column) !== "?") continue;
      const header =
        layout === "settings" ? valueAt(block, cell.row, 0) : valueAt(block, block.origin.row, cell.column);
      await type(cell, figureFor(header ?? "Demand"));
    }
  }
}

test("a template has the user's names, periods and units, and just the chosen columns", async () => {
  const tools = await template(purchase, {
    names: { supplier: "Hill, =Vale", items: "007\nRye" },
    rules: ["minimum order", "Lead time"],
    unit: "kg",
    currency: "£",
  });
  expect(await tools.sheets()).toEqual(["Offers", "Demand", "Suppliers", "Settings"]);
  expect(filledRows(await tools.named("Purchase_Settings"))).toContainEqual(["Unavoidable shortage", "lost"]);
  expect(filledRows(await tools.named("Purchase_Offers"))).toEqual([
    ["Supplier", "Item", "Price (£ per kg)", "Minimum order (kg)"],
    ["Hill", "007", "?", "?"],
    ["Hill", "Rye", "?", "?"],
    ["=Vale", "007", "?", "?"],
    ["=Vale", "Rye", "?", "?"],
  ]);
  expect(filledRows(await tools.named("Purchase_Demand")).slice(0, 2)).toEqual([
    [null, "Demand (kg per week)", null, null],
    ["Item", 46_391, 46_398, 46_405],
  ]);
  expect(filledRows(await tools.named("Purchase_Suppliers"))[0]).toEqual(["Supplier", "Lead time (weeks)"]);

  await fill(tools, purchase, (header) => ({ P: 2, M: 25, L: 0 })[header[0]] ?? 10);
  const { result } = await tools.service.solve(purchase);
  // Each item needs 30 kg, which one order above the minimum of 25 brings.
  expect(result).toMatchObject({ status: "optimal", objective: 120 });
  expect(result.messages.filter(({ severity }) => severity !== "note")).toEqual([]);
});

test.each(MODELS.map((model) => [model.name, model]))(
  "an unfilled %s template names its cells, and nothing else",
  async (_, model) => {
    const tools = await template(model, {
      rules: rulesWithCells(model),
      unit: "kg",
      currency: "€",
    });
    const { status, messages } = (await tools.service.solve(model)).result;
    expect(status).toBe("invalid");
    for (const { text, cell } of messages.filter(({ severity }) => severity !== "note")) {
      expect([text, cell]).toEqual([expect.stringMatching(/^Fill in /), expect.stringMatching(/![A-Z]+\d+/)]);
    }
  },
);

/** Figures that contradict each other in no model. */
function plainFigure(header) {
  const figures = [
    [/^Plan from/, "2027-01-04"],
    [/^Pack size|^Price per/, 5],
    [/^Discount type/, "all units"],
    [/^Unavoidable/, "lost"],
    [/^Service level/, 0.95],
    [/^Frequencies/, "common"],
    [/^Discount type/, "incremental"],
    [/^Balance/, "at most"],
    [/^(Holding|Defect|Fill) rate|^Percent|deviation/, 0.1],
    [/^Production rate/, 1e6],
    [/^(Lead time|Opening stock|Minimum)/, 0],
    [/^Shelf life/, 3],
    [/capacity|^(Maximum|Storage|Budget|Depot space|Operating time|Load)/i, 1000],
    [/^Working hours/, 80],
    [/cost|price|^Setup time|^Base period|^Size|^Most|time/i, 2],
  ];
  return figures.find(([pattern]) => pattern.test(header))?.[1] ?? 10;
}

test.each(MODELS.map((model) => [model.name, model]))(
  "a filled %s template is read, with any one rule",
  async (_, model) => {
    const rules = templateRules(model);
    const usual = rules.filter((rule) => rule.usual).map(({ name }) => name);
    for (const name of rulesWithCells(model)) {
      const tools = toolsFor(emptyXlsx());
      await writeTemplate(tools.workbook, model, {
        periods: PERIODS,
        rules: [...usual, name],
        unit: "kg",
        currency: "€",
      });
      await fill(tools, model, plainFigure);
      const { messages } = await tools.service.inspect(model);
      expect([name, messages.filter(({ severity }) => severity === "error")]).toEqual([name, []]);
    }
  },
);

test("a template validates its cells, and has a hint for each header", async () => {
  const edits = [];
  const workbook = await bookOf({ Offers: [["Mine"]] });
  const apply = (batch) => (edits.push(...batch), workbook.apply(batch));
  const spy = { outline: () => workbook.outline(), read: (...args) => workbook.read(...args), apply };
  expect(await writeTemplate(spy, purchase, { rules: ["Placed orders"] })).toEqual([
    "Offers 2",
    "Demand",
    "Settings",
    "Orders",
  ]);

  const rules = (sheet) => edits.filter(({ kind, area }) => kind === "validate" && area.sheet === sheet);
  expect(rules("Offers 2").flatMap(({ hint }) => hint?.title ?? [])).toEqual(["Supplier", "Item", "Price"]);
  expect(rules("Offers 2").at(-1)).toMatchObject({ allow: { kind: "number", min: 0 }, strict: true });
  expect(rules("Orders")[1].allow).toMatchObject({ kind: "cells", source: { sheet: "Offers 2", column: 0 } });
});

test("a template takes the place of an untouched example, and of nothing else", async () => {
  const untouched = await withExample(purchase);
  await writeTemplate(untouched.workbook, purchase, {});
  expect((await untouched.areaOf("Purchase_Offers")).sheet).toBe("Offers");
  await expect(writeTemplate(untouched.workbook, purchase, {})).rejects.toThrow(
    "already has Purchase_Offers",
  );

  const changed = await withExample(purchase);
  await changed.type(await changed.within("Purchase_Offers", 1, 0), "Ours");
  await expect(writeTemplate(changed.workbook, purchase, {})).rejects.toThrow("already has Purchase_Offers");
});

test("a name in quotation marks may hold a comma", async () => {
  const tools = await template(purchase, {
    names: { supplier: `"Smith, Jones", O'Neil,"A ""B"", C"`, item: '12" pipe' },
  });
  const rows = filledRows(await tools.named("Purchase_Offers")).slice(1);
  expect(rows.map(([supplier]) => supplier)).toEqual(["Smith, Jones", "O'Neil", 'A "B", C']);
});

test.each([
  [{ names: { supplier: "Hill, hill" } }, 'The supplier "hill" is named twice'],
  [{ names: { supplier: "0" } }, "The number of suppliers must be from 1 to 1,000"],
  [{ names: { suplier: "2" } }, 'Did you mean "supplier"?'],
  [{ names: { supplier: "500", item: "500" } }, "makes 250,000 rows"],
  [{ rules: ["Truks"] }, 'Did you mean "Trucks"?'],
  [{ periods: { ...PERIODS, first: "2027-02-30" } }, "Give a date such as"],
])("%j is refused, and nothing is written", async (request, text) => {
  const workbook = emptyXlsx();
  await expect(writeTemplate(workbook, purchase, request)).rejects.toThrow(text);
  expect((await workbook.outline()).sheets).toEqual([]);
});
