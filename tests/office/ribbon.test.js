import { closeAll, newBook, openAddIn, until } from "../host";
import { readBuilt } from "../host/page";
import { costOn, openLatex, PAPER, PAPER_COST, WRITTEN } from "./support";

afterEach(closeAll);

test("the ribbon's button and the shortcut solve, even before the pane has loaded", async () => {
  const { actions, shortcuts } = JSON.parse(readBuilt("shortcuts.json"));
  const [, action] = /<FunctionName>(\w+)</.exec(readBuilt("manifest.xml"));
  expect([actions[0].id, shortcuts[0].action]).toEqual([action, action]);
  expect(readBuilt("manifest.xml")).toContain(shortcuts[0].key.default);

  let load;
  const held = new Promise((resume) => (load = resume));
  const { book, excel, pane, window } = openAddIn(newBook(PAPER.tables), {
    gate: (url) => url.includes("/pane.") && held,
  });
  await until(() => excel.functionsReady);
  excel.runAction(action);
  await until(() => excel.runtimeState === "Visible");
  load();
  await pane.says(WRITTEN);
  expect(costOn(book)).toBe(PAPER_COST);

  // Excel keeps a button busy until its event is completed.
  await new Promise((completed) => window.Office.actions._association.mappings[action]({ completed }));
});

test("a workbook that Lotwise wrote to loads it next time, which hides the notes at no cost to undo", async () => {
  const { book, excel, pane } = await openLatex({ api: "1.20" });
  excel.type("Sheet1!A1", "mine");
  expect(book.startState).toBe("Inactive");
  await pane.press("Solve");
  await pane.says(WRITTEN);
  await until(() => book.startState === "Background");
  expect([excel.undo.steps.length, book.sheet("Lotwise notes").visibility]).toEqual([2, "Visible"]);
  await closeAll();

  openAddIn(book, { api: "1.20" });
  await until(() => book.sheet("Lotwise notes").visibility === "Hidden");
});

test("the pane follows Excel's separators, and not its language", async () => {
  const book = Object.assign(newBook(PAPER.tables), { separators: { decimal: ",", thousands: "." } });
  const { excel, pane } = openAddIn(book, { locale: "en-US" });
  await until(() => excel.functionsReady);
  excel.runAction("SOLVE");
  await pane.says(WRITTEN);
  expect(pane.text()).toContain("46.463.351");
  expect(pane.text()).not.toContain("46,463,351");
});
