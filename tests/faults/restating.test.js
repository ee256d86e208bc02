import fc from "fast-check";
import { createRandom } from "../../bench/random";
import { MODELS } from "../../src/models";
import { describeMessage } from "../../src/tables/message";
import { basesOf } from "../../src/tables/units/stated";
import { draftsOf, isNumeric, pick, plainLines, shuffled } from "../support/forms/draft";
import { loadCases, solveTables } from "../support/solve";
import { assertProperty } from "../support/seeds";

const LATEX = {
  Latex_Supply: [
    ["Supplier", "Period", "Age", "Price", "Capacity"],
    ...[10, 20, 12, 30].map((price, at) => ["A", at + 1, 1, price, 1000]),
  ],
  Latex_Periods: [
    ["Period", "Demand", "Holding cost", "Expiry cost"],
    ...[1, 2, 3, 4].map((period) => [period, 100 * period, 1, 2]),
  ],
  Latex_Trucks: [
    ["Supplier", "Truck", "Trip cost", "Load"],
    ["A", "Van", 50, 500],
  ],
  Latex_Settings: [
    ["Setting", "Value"],
    ["Shelf life", 2],
  ],
};
const NAMES = [
  "purchase-mixed-3",
  "purchase-lead-time",
  "depot-containers",
  "mix-paper",
  "network-transport",
  "echelon-local-factory",
  "rotation-epq",
];
/** The paper's mix is in whole units, and litres can be divided, so the restated tables are set beside litres. */
function inLitres(sample) {
  const cells = sample.tables.Mix_Parameters?.map(([name, value, unit]) => [
    name,
    value,
    unit.replace(/units?/, "L"),
  ]);
  return cells ? { ...sample, tables: { Mix_Parameters: cells } } : sample;
}

const SAMPLES = [
  { name: "latex", model: "latex", tables: LATEX },
  ...NAMES.map((name) => loadCases().find((sample) => sample.name === name)).map(inLitres),
];

/** For each base, the unit that the clean numbers are taken to be in, and then others, with their size in that one. */
const TIMES = { week: 1, day: 1 / 7, year: 365 / 7, month: 365 / 84 };
const HOURS = { hours: 1, minutes: 1 / 60, seconds: 1 / 3600 };
const UNITS = {
  money: { "£": 1, "£000": 1000, pence: 0.01 },
  mass: { kg: 1, t: 1000, lb: 0.45359237, "100 kg": 100 },
  quantity: { L: 1, hL: 100, mL: 0.001, "m³": 1000, "drum of 200 L": 200 },
  period: TIMES,
  year: { year: 1, month: 1 / 12, week: 7 / 365, day: 1 / 365 },
  hour: HOURS,
  time: { minutes: 1, hours: 60, seconds: 1 / 60 },
};

const MONDAY = Date.UTC(2026, 11, 21);
const dateOf = (week) => new Date(MONDAY + week * 7 * 86_400_000);
const written = (locale, options) => (week) =>
  dateOf(week).toLocaleDateString(locale, { ...options, timeZone: "UTC" });

/** Ways to label weeks that run into a new year. 2026 has 53. */
const WEEK_LABELS = [
  (week) => dateOf(week).toISOString().slice(0, 10),
  (week) => 46_377 + 7 * week,
  (week) => (week < 2 ? `2026-W${52 + week}` : `2027-W${String(week - 1).padStart(2, "0")}`),
  (week) => `KW ${week < 2 ? 52 + week : week - 1}`,
  written("en-US", { month: "short", day: "numeric" }),
  written("en-GB", { dateStyle: "short" }),
  written("fr", { dateStyle: "long" }),
  written("de", { month: "long", day: "numeric" }),
];

/** With `partly`, some columns keep their numbers and name no unit. */
function restateUnits(column, random, partly, yearly) {
  const { field, cells } = column;
  const bases = basesOf(field.dimension).map((base) => (yearly && base === "period" ? "year" : base));
  const varies = field.without && field.without.dimension !== field.dimension;
  if (!isNumeric(field) || varies || !bases.every((base) => base in UNITS) || bases.length === 0) return;
  if (partly && random.next() < 0.4) return;
  // Demand sets the unit that whole numbers count in, and the span of a model without periods.
  const choose = (base) =>
    Object.entries(UNITS[base]).at(
      !partly && field.name === "Demand" && base !== "mass"
        ? 0
        : random.integer(0, Object.keys(UNITS[base]).length - 1),
    );
  // A price by the drum would make the orders whole drums.
  const units = bases
    .map(choose)
    .map((unit) => (field.name === "Price" && field.byPack && /drum/.test(unit[0]) ? ["L", 1] : unit));
  column.unit = units.map(([name]) => name).join(" per ");
  const size = units.reduce((all, [, each], index) => (index === 0 ? each : all / each), 1);
  for (const cell of cells) if (typeof cell.value === "number") cell.value /= size;
}

function restate(declared, tables, seed, partly) {
  const random = createRandom(seed);
  const label = pick(random, WEEK_LABELS);
  const drafts = draftsOf(declared, tables).map((draft) => {
    for (const column of draft.columns) {
      restateUnits(column, random, partly, "sites" in declared);
      const { type, period, reserved, accepts } = column.field;
      for (const cell of column.cells.filter(({ value }) => value !== null)) {
        if (period || type === "moment") cell.value = label(cell.value - 1);
        else if (
          type === "label" &&
          !reserved &&
          !accepts &&
          typeof cell.value === "string" &&
          !declared.parameters
        )
          cell.value = `${cell.value} Söhne`;
      }
    }
    const [headers, ...rows] = plainLines({ ...draft, columns: shuffled(random, draft.columns) });
    return [
      draft.table.name,
      [headers, ...shuffled(random, rows)].map((line) => line.map(({ value }) => value)),
    ];
  });
  return Object.fromEntries(drafts);
}

describe.each(SAMPLES)("$name, in other units, labels and row order,", ({ model: name, tables }) => {
  const model = MODELS.find((each) => each.name === name);
  let clean;
  const isSame = (result) => Math.abs(result.objective / clean.objective - 1) < 1e-6;
  const check = (partly, verify) => async () => {
    clean ??= await solveTables(model, tables);
    const property = fc.asyncProperty(fc.nat(), async (seed) =>
      verify(await solveTables(model, restate(model.tables, tables, seed, partly))),
    );
    await assertProperty(property, { seed: 11, numRuns: 6, endOnFailure: true });
  };

  test(
    "has the same optimum",
    check(false, (result) => {
      expect(result.messages.filter(({ severity }) => severity === "error").map(describeMessage)).toEqual([]);
      expect(result.objective / clean.objective).toBeCloseTo(1, 6);
    }),
  );

  test(
    "has it too where only some columns name their unit, or says which unit it took",
    check(true, (result) => {
      const said = result.messages.map(describeMessage).join("\n");
      expect(isSame(result) || /names? no unit/.test(said) || said).toBe(true);
    }),
  );
});
