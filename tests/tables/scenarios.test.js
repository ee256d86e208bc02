import fc from "fast-check";
import { formatWhere, parseWhere, readScenarios, scenarioLayout } from "../../src/tables/scenarios/scenarios";
import { turned } from "./support";
import { assertProperty } from "../support/seeds";

const HEADER = ["Scenario", "Table", "Field", "Where", "Operation", "Value"];
const origin = { sheet: "Scenarios", row: 0, column: 0 };
const rules = [
  ["Prices +30%", "Latex_Supply", "Price", null, "multiply", 1.3],
  ["Prices -30%", "Latex_Supply", "Price", 0, "Multiply", "70%"],
  [null, null, "Capacity", "Supplier=2; Period=Period 3", "set", 0],
  ["prices +30%", "Depot_Settings", "Refill pipeline", "", "set", true],
];

test("a scenario is all the rows with its name, in order", () => {
  const { scenarios, messages } = readScenarios({ cells: [HEADER, ...rules], origin });
  expect(messages).toEqual([]);
  expect(scenarios.map(({ name, changes }) => [name, changes.map(({ value }) => value)])).toEqual([
    ["Prices +30%", [1.3, "yes"]],
    ["Prices -30%", ["70%", 0]],
  ]);
  expect(scenarios[1].changes[1]).toEqual({
    table: "Latex_Supply",
    field: "Capacity",
    where: [
      { field: "Supplier", value: 2 },
      { field: "Period", value: "Period 3" },
    ],
    operation: "set",
    value: 0,
    source: { table: "Scenarios", cell: "Scenarios!C4" },
  });
});

test("an empty table has no scenarios", () => {
  for (const cells of [[], [[null]], [HEADER]])
    expect(readScenarios({ cells })).toEqual({ scenarios: [], messages: [] });
});

test.each([
  [["B", "T", "F", null, "multipy", 1], "E3", /Did you mean "multiply"/],
  [["B", "T", null, null, "set", 1], "C3", /has no Field/],
  [["B", "T", "F", "Supplier 2", "set", 1], "D3", /Write conditions like/],
  [["B", "T", "F", "Period>=2", "set", 1], "D3", /Write conditions like/],
  [["B", "T", "F", null, "set", { error: "#REF!" }], "F3", /#REF!/],
])("the rule %j spoils only its own scenario", (rule, cell, pattern) => {
  const { scenarios, messages } = readScenarios({
    cells: [HEADER, rules[0], rule, ["B", "T", "F", null, "set", 1]],
    origin,
  });
  expect(scenarios.map(({ name }) => name)).toEqual(["Prices +30%"]);
  expect(messages).toMatchObject([
    { severity: "error", cell: `Scenarios!${cell}`, text: expect.stringMatching(pattern) },
  ]);
});

test("any labels survive being written in Where and read again", () => {
  const label = fc.string({ unit: fc.constantFrom(...'ab;=" “”\n'), minLength: 1 });
  const conditions = fc.array(
    fc.record({ field: fc.constantFrom("Site", "Supplied by"), value: fc.oneof(label, fc.nat()) }),
  );
  assertProperty(
    fc.property(conditions, (given) => void expect(parseWhere(formatWhere(given))).toEqual(given)),
    { seed: 2 },
  );
  expect(
    formatWhere([
      { field: "Site", value: "A;B" },
      { field: "Period", value: 3 },
    ]),
  ).toBe('Site="A;B"; Period=3');
});

test("the layout gives each rule's row in an upright list, and nothing for one on its side", () => {
  const cells = [
    ["Our scenarios"],
    [],
    [null, ...HEADER.toReversed()],
    [],
    ...rules.map((rule) => [null, ...rule.toReversed()]),
  ];
  const layout = scenarioLayout({ cells });
  expect(layout).toMatchObject({
    headerRow: 2,
    columns: { scenario: 6, table: 5, field: 4, where: 3, operation: 2, value: 1 },
  });
  expect(layout.rules[2]).toEqual({ row: 6, scenario: "Prices -30%", table: "Latex_Supply" });
  expect(scenarioLayout({ cells: turned([HEADER, ...rules]) })).toBeUndefined();
  expect(readScenarios({ cells: turned([HEADER, ...rules]) }).scenarios).toHaveLength(2);
  expect(scenarioLayout({ cells: [[null]] })).toBeUndefined();
});
