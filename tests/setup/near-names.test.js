import { findModel } from "../../src/models";
import { loadInputs } from "../../src/workbook/inputs";
import { loadCases } from "../support/solve";
import { toolsFor } from "../workbook/support";
import { area } from "../xlsx/support";
import { bookOf } from "./books";

const [depot, latex, rotation] = ["depot", "latex", "rotation"].map(findModel);
const caseOf = (wanted) => loadCases().find(({ name }) => name === wanted);
const noticesOf = async (workbook, model) => (await loadInputs(workbook, model)).notices;

test("a space at the end of a sheet's name does not hide the table", async () => {
  const { tables, expect: wanted } = caseOf("depot-lead-2");
  const { Depot_Transit, ...others } = tables;
  const { service } = toolsFor(await bookOf({ ...others, "Depot_Transit ": Depot_Transit }));
  expect((await service.solve(depot)).result.objective).toBe(wanted.objective);
});

test.each([
  "Depot Transit",
  "depot-transit",
  "Depot_Tarnsit",
  "Depot_InTransit",
  "Transit (depot)",
  "Transit",
])("a sheet called %s is named in a warning", async (name) => {
  const { Depot_Transit, ...others } = caseOf("depot-lead-2").tables;
  expect(await noticesOf(await bookOf({ ...others, [name]: Depot_Transit }), depot)).toEqual([
    { severity: "warning", table: "Depot_Transit", text: expect.stringContaining(`"${name}" is not read`) },
  ]);
});

test("so is a range, and a copy beside the real table gets a note", async () => {
  const { tables } = caseOf("latex-paper");
  const workbook = await bookOf({ ...tables, "Latex_Trucks (2)": tables.Latex_Trucks, Other: [["Gap", 0]] });
  await workbook.apply([{ kind: "name", name: "LatexSetting", area: area("Other!A1:B1") }]);
  expect((await noticesOf(workbook, latex)).map(({ severity, table }) => [severity, table])).toEqual([
    ["note", "Latex_Trucks"],
    ["warning", "Latex_Settings"],
  ]);
});

test("result sheets and their names are no near misses", async () => {
  const { workbook, service } = toolsFor(await bookOf(caseOf("depot-lead-2").tables));
  await service.writeResult(await service.solve(depot));
  expect(await noticesOf(workbook, depot)).toEqual([]);
});

describe("the row under a table", () => {
  const rows = [
    ["Product", "Demand", "Setup cost", "Holding cost"],
    ["A", 100, 5, 1],
  ];

  async function notices(last, info) {
    const workbook = await bookOf({ Data: [...rows, last] });
    const names = [{ name: "Rotation_Products", area: area("Data!A1:D2"), formula: "", ...info }];
    const outline = async () => ({ ...(await workbook.outline()), names });
    return noticesOf({ outline, read: (...args) => workbook.read(...args) }, rotation);
  }

  test.each([
    ["table", "Resize Table"],
    ["name", "Name Manager"],
  ])("is warned of under a %s, whatever its label begins with", async (kind, cure) => {
    expect(await notices(["Summer blend", 80, 5, 1], { kind })).toMatchObject([
      { severity: "warning", cell: "Data!B3", text: expect.stringContaining(cure) },
    ]);
  });

  test("is not, if it is a total", async () => {
    expect(await notices(["Total", 100], { kind: "name" })).toEqual([]);
    expect(await notices(["Ergebnis", 100], { kind: "table", totals: true })).toEqual([]);
  });
});
