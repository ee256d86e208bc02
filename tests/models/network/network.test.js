import { network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { PAPER, textsOf } from "./support";

const ONLY_A = 12240;

const solve = (tables) => solveTables(network, { ...PAPER, ...tables });
const lanes = (...rows) => ({ Network_Lanes: [["From", "To", "Cost", "Material"], ...rows] });
const outbound = ["Giza", "Suez", 10, null];
const supplyOfB = (capacity) => ({
  Network_Supply: [
    ["Supplier", "Material", "Price", "Capacity"],
    ["Cairo", "a", 30, "unlimited"],
    ["Cairo", "b", 10, capacity],
  ],
});
const renamed = (names) =>
  Object.fromEntries(
    Object.entries(PAPER).map(([table, rows]) => [
      table,
      rows.map((row) => row.map((cell) => names[cell] ?? cell)),
    ]),
  );

test("a network of one plant is the mix, switch points included", async () => {
  const result = await solve();
  expect(result).toMatchObject({ status: "optimal", objective: 13420, messages: [] });
  expect(viewOf(result, "switch points")[0].Value).toBeCloseTo(0.147287, 6);
});

test("a plant's own row replaces the row for all plants", async () => {
  const result = await solve({
    Network_Materials: [
      ["Material", "Plant", "Unit time", "Defect rate"],
      ["a", null, 0.7, 0],
      ["b", null, 1, 0.1],
      ["b", "Giza", 1, 0.073],
    ],
  });
  expect(result.objective).toBe(14200);
  expect(textsOf(result, "note")).toEqual([expect.stringContaining("Plant is blank for a and b")]);
});

describe("lanes", () => {
  test("for one material carry no other", async () => {
    const result = await solve(lanes(["Cairo", "Giza", 10, "a"], outbound));
    expect(result.objective).toBe(ONLY_A);
    expect(textsOf(result, "note")).toEqual([expect.stringContaining("No plant can get b")]);
  });

  test("for one material replace the lane for all, even at a higher cost", async () => {
    const result = await solve(lanes(["Cairo", "Giza", 10, null], ["Cairo", "Giza", 50, "b"], outbound));
    expect(result.objective).toBe(ONLY_A);
  });

  test("that are missing are pointed out", async () => {
    const result = await solve(lanes(["Cairo", "Giza", 10, null]));
    expect(result).toMatchObject({ status: "optimal", objective: -4800 });
    expect(textsOf(result, "warning").join()).toMatch(/No lane leaves Giza.*No lane reaches Suez/);
  });

  test.each([
    [["Cairo", "Suez", 1, null], /only a plant makes the product/, "B3"],
    [["Giza", "Suez", 1, "a"], /finished product/, "D3"],
  ])("such as %j are refused", async (lane, text, cell) => {
    const { status, messages } = await solve(lanes(["Cairo", "Giza", 10, null], lane));
    expect(status).toBe("invalid");
    expect(messages[0]).toMatchObject({ text: expect.stringMatching(text), cell: `Network_Lanes!${cell}` });
  });
});

describe("a name", () => {
  test.each([{ Cairo: "Giza" }, { Suez: "Giza" }, { Suez: "Cairo" }, { Giza: "__proto__" }])(
    "may be shared or odd: %j",
    async (names) => expect((await solve(renamed(names))).objective).toBe(13420),
  );

  test("is refused when a lane then reads two ways", async () => {
    const result = await solve({
      ...renamed({ Cairo: "Giza", Suez: "Giza" }),
      ...lanes(["Giza", "Giza", 10, null]),
    });
    expect(result.status).toBe("invalid");
    expect(result.headline).toMatch(/reads two ways/);
  });
});

describe("a supplier's capacity", () => {
  test("holds in whole units", async () => {
    const result = await solve(supplyOfB(100.9));
    expect(viewOf(result, "orders").map((row) => row.Units)).toEqual([390, 100]);
  });

  test("is 0 when blank, with a warning", async () => {
    const result = await solve(supplyOfB(null));
    expect(result.objective).toBe(ONLY_A);
    expect(result.messages[0]).toMatchObject({ severity: "warning", cell: "Network_Supply!D3" });
  });

  test("is a limit whose worth is found by solving again", async () => {
    const result = await solveTables(network, { ...PAPER, ...supplyOfB(100) }, { limits: true });
    // Ten more of b, at 55 each, replace nine of a, at 64.5.
    expect(viewOf(result, "limits")).toContainEqual(
      expect.objectContaining({ Limit: "Capacity for b from Cairo", "Would add": 30.5, Certainty: "exact" }),
    );
  });
});
