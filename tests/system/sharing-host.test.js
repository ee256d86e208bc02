import fs from "node:fs";
import { findModel } from "../../src/models";
import { inlinePlanner } from "../../src/planning/workers/inline";
import { openWorkbookService } from "../../src/workbook/service";
import { officeWorkbook } from "../../src/workbook/office";
import { scratchFolder } from "../cli/support";
import { closeAll, newBook, openAddIn, openOffice } from "../host";
import { bookFromXlsx, xlsxFromBook } from "../host/xlsx";
import { costOn, latexFormula, WRITTEN } from "../office/support";
import { convert } from "./support";

const inScratch = scratchFolder();
const MODELS = ["latex", "echelon", "mix"].map(findModel);
const [latex] = MODELS;
const AWKWARD = { name: "=1+1 <img src=x> 001", changes: latex.example.scenarios[0].changes };

afterEach(closeAll);

async function serviceOn(book) {
  const excel = await openOffice(book);
  return { excel, service: openWorkbookService(officeWorkbook(), inlinePlanner()) };
}

/** Every scenario and saved copy of each model, with its answer. */
async function answers(service) {
  const found = [];
  for (const model of MODELS) {
    const { scenarios } = await service.scenarios(model);
    const variants = [
      undefined,
      ...scenarios.map(({ name }) => ({ kind: "scenario", name })),
      ...(await service.savedInputs(model)).map(({ name }) => ({ kind: "saved", name })),
    ];
    for (const variant of variants) {
      const { status, objective, decisions } = (await service.solve(model, { variant })).result;
      found.push({ model: model.name, name: variant?.name, status, objective, decisions });
    }
  }
  return found;
}

test("a workbook made in the add-in gives a colleague the same scenarios and answers after LibreOffice", async () => {
  const book = newBook();
  const { excel, service } = await serviceOn(book);
  for (const model of MODELS) await service.insertExample(model);
  const trucks = book.resolve("Latex_Trucks");
  const tripCost = `Latex!C${trucks.row + 3}`;
  excel.type(tripCost, "=8000+605");
  await service.saveInputs(latex, "March");
  await service.saveScenario(AWKWARD);
  excel.type(tripCost, 90_000);
  await service.writeResult(await service.solve(latex));
  const sent = await answers(service);
  const objectiveOf = (name) => sent.find((each) => each.name === name).objective;
  expect(sent.filter(({ objective }) => objective === null)).toEqual([]);
  expect(objectiveOf("March")).not.toBe(objectiveOf(undefined));

  fs.writeFileSync(inScratch("sent.xlsx"), await xlsxFromBook(book));
  const bytes = fs.readFileSync(await convert(inScratch, inScratch("sent.xlsx")));

  const received = await bookFromXlsx(bytes);
  const colleague = await serviceOn(received);
  expect(await answers(colleague.service)).toEqual(sent);
  await colleague.service.restoreInputs(latex, "March");
  expect(received.cell(tripCost)).toMatchObject({ formula: "=8000+605", value: 8605 });

  const built = openAddIn(await bookFromXlsx(bytes));
  const [{ table }] = AWKWARD.changes;
  const formula = latexFormula("total").replace(
    table,
    `WITHSCENARIO(${table}, "${table}", Scenarios, "${AWKWARD.name}")`,
  );
  expect(await built.evaluate(formula)).toEqual([[expect.closeTo(objectiveOf(AWKWARD.name), 2)]]);
  await built.pane.press(latex.title);
  await built.pane.press("Solve");
  await built.pane.says(`${WRITTEN} “Latex result”`);
  expect(costOn(built.book)).toBe(objectiveOf(undefined));
}, 300_000);
