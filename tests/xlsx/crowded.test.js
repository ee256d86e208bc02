import { findModel } from "../../src/models";
import { toolsFor } from "../workbook/support";
import { blockAt, opened, worksheet } from "./support";

jest.mock("../../src/tables/limits", () => ({
  LIMITS: { ...jest.requireActual("../../src/tables/limits").LIMITS, tableCells: 10 },
}));

test("a sheet past the limit on cells is refused, and does not hinder the others", async () => {
  const row = (count) => worksheet(`<row>${"<c><v>1</v></c>".repeat(count)}</row>`);
  const workbook = await opened({ sheets: { Dump: row(11), Data: row(10) } });
  await expect(blockAt(workbook, "Dump!A1")).rejects.toThrow(/"Dump" is past the limit of 10 /);
  expect((await blockAt(workbook, "Data!1:1")).cells).toEqual([Array(10).fill(1)]);
});

test("it is refused before its cells are parsed, and its table is not also called missing", async () => {
  const unparsable = worksheet(`<row>${'<c r="?"/>'.repeat(11)}</row>`);
  const { service } = toolsFor(await opened({ sheets: { Purchase_Demand: unparsable } }));
  const { result } = await service.solve(findModel("purchase"));
  expect(result.messages.map(({ text }) => text)).toEqual([expect.stringMatching(/past the limit of 10 /)]);
});
