import { Typing } from "../../src/taskpane/web/typing";
import { formatAddress, parseAddress } from "../../src/tables/address";
import { dependentsOf } from "../../src/workbook/dependents";
import { emptyXlsx } from "../../src/workbook/xlsx";

/** The sheets Data and "My report", a name for Data!A1:B2, and formulas by address. */
async function bookWith(formulas, name = "Prices") {
  const workbook = emptyXlsx();
  await workbook.apply([
    ...["Data", "My report"].map((sheet) => ({ kind: "add sheet", sheet })),
    { kind: "name", name, area: parseAddress("Data!A1:B2") },
    ...Object.entries(formulas).map(([address, formula]) => ({
      kind: "write",
      at: parseAddress(address),
      cells: [[{ formula, value: 1 }]],
    })),
  ]);
  return workbook;
}

test.each([
  ["=Data!$B$2*2", true],
  ["=SUM(data!B:B)", true],
  ["=SUM(Data!2:3)", true],
  ["=SUM(prices)", true],
  ['=INDIRECT("Data!B"&2)', true],
  ["=SUM('Data:My report'!B2)", true],
  ["=SUM(Data!A1:INDEX(Data!C:C,5))", true],
  ["=B2", false],
  ["=Data!B3+LOG10(4)", false],
  ['="Data!B2"', false],
])("%s on another sheet depends on Data!B2: %s", async (formula, depends) => {
  const workbook = await bookWith({ "'My report'!D4": formula, "Data!F1": "='My report'!D4+1" });
  const found = await dependentsOf(workbook, parseAddress("Data!B2"));
  expect(found.map((area) => formatAddress(area))).toEqual(depends ? ["'My report'!D4", "Data!F1"] : []);
});

test("typing outdates a formula elsewhere, and is refused where one in a table depends on it", async () => {
  const workbook = await bookWith(
    { "'My report'!A1": "=Data!B2", "Data!A2": "='My report'!C1" },
    "Mix_Parameters",
  );
  const typing = new Typing(workbook);
  await typing.type(parseAddress("Data!B2"), [[5]]);
  const [block] = await workbook.read([parseAddress("'My report'!A1")]);
  expect(typing.withoutOutdated(block).cells).toEqual([[{ error: "no saved value" }]]);
  await expect(typing.type(parseAddress("'My report'!C1"), [[5]])).rejects.toThrow(
    /Data!A2 of Mix_Parameters/,
  );
});
