import { Store } from "../../src/workbook/stored/store";
import { emptyXlsx } from "../../src/workbook/xlsx";

const open = async (workbook) => Store.open(workbook, await workbook.outline(), "Store");
const LONG = 70_000;

/** Each plans a write before the other's has arrived. Excel then merges them cell by cell, and the later wins. */
async function atOnce(first, second) {
  const workbook = emptyXlsx();
  await workbook.apply((await open(workbook)).put("old", "kept"));
  const [ana, ben] = [await open(workbook), await open(workbook)];
  await workbook.apply([...ana.put(...first), ...ben.put(...second)]);
  return open(workbook);
}

test("two co-authors who store at the same moment both keep their values", async () => {
  const store = await atOnce(["a", "a".repeat(LONG)], ["b", "b"]);
  expect(await Promise.all(["old", "a", "b"].map((key) => store.get(key)))).toEqual([
    "kept",
    "a".repeat(LONG),
    "b",
  ]);
});

test("under one key, one whole value wins, and never a mix of both", async () => {
  const values = ["a".repeat(LONG), "b".repeat(LONG / 2)];
  expect(values).toContain(await (await atOnce(["old", values[0]], ["old", values[1]])).get("old"));
});

test.each(["Store 2", "Store (2)", "Store1"])(
  "when each made the sheet, and one became %s, both are read",
  async (renamed) => {
    const workbook = emptyXlsx();
    const [ana, ben] = [await open(workbook), await open(workbook)];
    const moved = JSON.parse(JSON.stringify(ben.put("b", 2)).replaceAll('"Store"', `"${renamed}"`));
    await workbook.apply([...ana.put("a", 1), ...moved]);
    const store = await open(workbook);
    expect([await store.get("a"), await store.get("b")]).toEqual([1, 2]);

    await workbook.apply(store.put("b", 3));
    expect(await (await open(workbook)).get("b")).toBe(3);
    await workbook.apply((await open(workbook)).remove("b"));
    expect((await open(workbook)).keys()).toEqual(["a"]);
  },
);
