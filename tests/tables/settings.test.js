import { cellsOf, read, recordsOf, saying, turned } from "./support";

const settingsFrom = (cells) => recordsOf("network-small", { Network_Settings: cells }).settings;
const saidOf = (cells) => read("network-small", { Network_Settings: cells }).said;

test.each([
  [[["Gap", 0.01]], { gap: 0.01 }],
  [[["Gap"], [0.01]], { gap: 0.01 }],
  [[["Gap", 0]], { gap: 0 }],
  [[["Gap", 0, "for proof"]], { gap: 0 }],
  [[["Gap", null, 2, "%"]], { gap: 0.02 }],
  [
    [
      ["Setting", "Gap"],
      ["Value", "1%"],
    ],
    { gap: 0.01 },
  ],
  [
    [
      ["Value", "Setting"],
      [0.01, "Gap"],
    ],
    { gap: 0.01 },
  ],
  [
    [
      ["Setting", "Symbol", "Old", "Value"],
      ["Fill rate", "FR", 0.5, 0.6],
    ],
    { fillRate: 0.6 },
  ],
  [
    [
      ["Gap", 0.01],
      ["Setting", "Value"],
      ["Solver", "HiGHS"],
    ],
    { gap: 0.01, solver: "highs" },
  ],
  [
    [
      ["Setting", "Value"],
      ["Search", null],
      ["Balance", "At Most"],
    ],
    { balance: "at most" },
  ],
  [
    [
      ["Robust budget", "Unlimited"],
      ["Solver", 0],
    ],
    { budget: Infinity },
  ],
  [[["Setting", "Value"]], {}],
  [[[0, 0]], {}],
  [undefined, {}],
])("settings %j read as %j", (cells, expected) => {
  expect(settingsFrom(cells)).toEqual(expected);
});

test.each([
  [[["Fil rate", 0.6]], /^error A1 "Fil rate" is not a setting. Did you mean "Fill rate"/],
  [[["Gpa", 0]], /^error A1 .*Did you mean "Gap"/],
  [
    [
      ["Gap", 0],
      ["Colour", "red"],
    ],
    /^error A2 "Colour" is not a setting. Use /,
  ],
  [
    [
      ["Gap", 0],
      ["Colour", 0],
    ],
    /^warning A2 .*taken as a heading/,
  ],
  [
    [
      ["Gap", 0.1],
      [null, 0.6],
    ],
    /^error A2 The value 0.6 has no name/,
  ],
  [
    [
      ["Gap", 0],
      ["MIP gap", 0.1],
    ],
    /^error A2 Gap is given twice/,
  ],
  [[["Gap", 0.1, 0.2]], /^error C1 More than one column could hold the values/],
  [
    [
      ["Setting", "Value", null, null],
      ["Gap", 0.1, "Fill rate", 0.6],
    ],
    /^error C2 "Fill rate" stands apart/,
  ],
  [[["Gap", "small"]], /^error B1 Gap is "small", which is not a number/],
  [[["Solver", "hihgs"]], /^error B1 .*Did you mean "highs"/],
  [[["Fill rate", 60]], /^error B1 .*write 60%/],
  [[["Time limit (min)", 2]], /^note A1 .*2 becomes 120 s/],
])("settings %j are reported", (cells, pattern) => {
  expect(saidOf(cells)).toEqual(saying(pattern));
});

test.each([
  ["yes", true],
  [true, true],
  [1, true],
  ["No", false],
  [false, false],
  [0, undefined],
])("the flag %j is %j", (value, expected) => {
  const cells = [...cellsOf("depot-paper", "Depot_Settings"), ["Refill pipeline", value]];
  expect(recordsOf("depot-paper", { Depot_Settings: cells }).settings.refillPipeline).toBe(expected);
});

describe("the mix paper's parameters", () => {
  const edited = (row, line) => cellsOf("mix-paper", "Mix_Parameters").with(row, line);
  const defect = (value, unit, format) => {
    const cells = edited(5, ['Percent defective of material "b"', value, unit]);
    const formats = format && cells.map((line, row) => line.map(() => (row === 5 ? format : "General")));
    return read("mix-paper", { Mix_Parameters: { cells, formats } });
  };

  test("give each family by member, with its cell", () => {
    const { parameters } = recordsOf("mix-paper");
    expect([...parameters.price]).toEqual([
      ["a", 30],
      ["b", 10],
    ]);
    expect(parameters.deviation.size).toBe(0);
    expect(parameters.at("price", "b").cell).toBe("Mix_Parameters!B8");
    expect(
      recordsOf("mix-paper", { Mix_Parameters: turned(cellsOf("mix-paper", "Mix_Parameters")) }),
    ).toMatchObject({ parameters });
  });

  test.each(["Cost of material b", "cost of MATERIAL “B” ($/unit)", "Cost of 'b'", "Price of material «b»"])(
    "take %s",
    (name) => {
      expect(recordsOf("mix-paper", { Mix_Parameters: edited(7, [name, 10, null]) })).toEqual(
        recordsOf("mix-paper"),
      );
    },
  );

  test("suggest the member's setting for a mistyped one", () => {
    const { said } = read("mix-paper", { Mix_Parameters: edited(7, ['Cots of material "b"', 10, null]) });
    expect(said).toEqual(saying(/^error A8 .*Did you mean "Cost of material "b""/));
  });

  test.each([
    [10, "%", undefined, 0.1],
    [0, "%", undefined, 0],
    [0.1, "%", "0.0%", 0.1],
    [0.5, "%", "General", 0.005],
    [0.5, "%", '0.0"%"', 0.005],
    ["7.3%", "%", undefined, 0.073],
    ["0,5", "%", undefined, 0.005],
    [0.1, null, undefined, 0.1],
    [10, null, undefined, 0.1],
  ])("read %j beside %j in the format %j as %j", (value, unit, format, expected) => {
    expect(defect(value, unit, format).records.parameters.defectRate.get("b")).toBe(expected);
  });

  test("warn that 0.5 without a unit is a half", () => {
    expect(defect(0.5, null).said).toEqual(saying(/^warning B6 0.5 is read as 50%/));
  });

  test.each([0.5, 1])("refuse %d beside a percent sign when the format is unknown", (value) => {
    expect(defect(value, "%").said).toEqual(saying(/^error B6 .* could mean /));
  });
});
