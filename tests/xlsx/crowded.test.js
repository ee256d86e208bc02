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
