import fc from "fast-check";
import { MODELS } from "../../src/models";
import { describeMessage } from "../../src/tables/message";
import { readTables } from "../../src/tables/read";
import { applyForms, comparable, contradict, FORMS, mustBeAccepted } from "../support/forms";
import { inputsOf } from "../support/solve";
import { CASES, DECLARED } from "./support";
import { assertProperty } from "../support/seeds";

const examples = MODELS.map(({ name, example }) => ({
  name: `${name} example`,
  model: name,
  tables: example.tables,
}));
/** The forms add one currency to all money, a total beside the columns, and blanks under the header Supplier. */
const NOT_FOR_FORMS = ["buying-exchange-rate", "buying-no-price", "buying-no-supplier"];
const samples = [...examples, ...CASES.filter(({ name }) => !NOT_FOR_FORMS.includes(name))];

const known = new Map();

function cleanRecords(declared, tables) {
  if (!known.has(tables)) known.set(tables, comparable(declared, readTables(declared, inputsOf(tables))));
  return known.get(tables);
}

function checkForms({ model, tables }, names, options) {
  const declared = DECLARED[model];
  const reading = readTables(declared, applyForms(declared, tables, names, options));
  const complaints = reading.messages.filter(({ severity }) => severity !== "note");
  // A cost of 0 that is left blank is warned of, and still reads as 0.
  const unexpected = complaints.filter(({ text }) => !/is blank.*taken as free/.test(text));
  if (mustBeAccepted(names, options)) expect(unexpected.map(describeMessage)).toEqual([]);
  if (reading.records) {
    expect(comparable(declared, reading)).toEqual(cleanRecords(declared, tables));
  } else {
    expect(unexpected[0]).toMatchObject({
      cell: expect.any(String),
      text: expect.stringMatching(/could mean/),
    });
  }
}

test.each(Object.keys(FORMS))("the form %s gives the clean records, or says what reads two ways", (name) => {
  examples.forEach((sample, seed) => checkForms(sample, [name], { seed, formats: true }));
});

test("so do forms combined at random", () => {
  const names = fc.subarray(Object.keys(FORMS), { minLength: 2 }).filter((chosen) => !contradict(chosen));
  const options = fc.record({ seed: fc.nat(), formats: fc.boolean() });
  assertProperty(fc.property(fc.constantFrom(...samples), names, options, checkForms), {
    seed: 4,
    numRuns: 80,
  });
});

test("each form changes the cells of some sample", () => {
  const gridsOf = ({ model, tables }, names) => JSON.stringify(applyForms(DECLARED[model], tables, names));
  const idle = Object.keys(FORMS).filter((name) =>
    examples.every((sample) => gridsOf(sample, [name]) === gridsOf(sample, [])),
  );
  expect(idle).toEqual([]);
});

const junk = fc.oneof(
  fc.constantFrom(
    null,
    0,
    "",
    -1,
    1e308,
    true,
    { error: "#REF!" },
    "Total",
    "Notes",
    "Value",
    "__proto__",
    "Period",
    "(",
    "1.350",
  ),
  fc.string({ unit: "grapheme" }),
);

test("whatever is typed over a few cells, the answer is typed records or errors that name their table", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), junk), { minLength: 1, maxLength: 6 });
  const property = fc.property(fc.constantFrom(...samples), edits, ({ model, tables }, chosen) => {
    const edited = structuredClone(tables);
    for (const [table, row, column, value] of chosen) {
      const cells = Object.values(edited)[table % Object.keys(edited).length];
      cells[row % cells.length][column % cells[0].length] = value;
    }
    const { records, messages } = readTables(DECLARED[model], inputsOf(edited));
    expect(messages.filter(({ table, text }) => !table || /undefined|NaN|\[object/.test(text))).toEqual([]);
    expect(records === undefined).toBe(messages.some(({ severity }) => severity === "error"));
    const values = Object.values(records ?? {}).flatMap((rows) => [rows ?? []].flat().flatMap(Object.values));
    expect(values.filter(Number.isNaN)).toEqual([]);
  });
  assertProperty(property, { seed: 9, numRuns: 150 });
});
