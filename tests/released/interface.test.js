// Each JSON file records what a release offered. It is never written again: a later release adds a file.
import { models } from "../../src/index";
import { loadCases } from "../support/solve";
import second from "./28805c1.json";
import first from "./fb99d71.json";
import { declarationOf, exportedNames, flagsByCommand, layoutOf, namesOf } from "./interface";

const including = expect.arrayContaining;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** New entries may only follow the released ones. */
const startOf = (now = [], then) => now.slice(0, then.length);

describe.each([
  ["fb99d71", first],
  ["28805c1", second],
])("beside %s", (_, released) => {
  test("the package exports what it did", () => expect(exportedNames()).toEqual(including(released.exports)));

  test("the models keep their order", () =>
    expect(startOf(models, Object.keys(released.models))).toEqual(Object.keys(released.models)));

  test("every command keeps its flags", () =>
    expect(flagsByCommand()).toMatchObject(mapValues(released.flags, (flags) => including(flags))));

  describe.each(Object.entries(released.models))("%s", (name, then) => {
    test("keeps its formula's arguments in their places, its views, tables and headers", () => {
      const { formula, views, headers } = declarationOf(name);
      expect(formula.name).toBe(then.formula.name);
      expect(startOf(formula.arguments, then.formula.arguments)).toEqual(then.formula.arguments);
      expect(views).toEqual(including(then.views));
      expect(headers).toMatchObject(mapValues(then.headers, (names) => including(names)));
    });

    test("keeps the names of its sheets and results", async () =>
      expect(await namesOf(name)).toEqual(including(then.names)));
  });

  test.each(Object.entries(released.cases))(
    "%s keeps its JSON fields, and its columns and summary rows in their places",
    async (name, then) => {
      const { fields, columns, summary } = await layoutOf(loadCases().find((each) => each.name === name));
      expect(fields).toEqual(including(then.fields));
      expect(mapValues(then.columns, (headers, view) => startOf(columns[view], headers))).toEqual(
        then.columns,
      );
      expect(startOf(summary, then.summary)).toEqual(then.summary);
    },
  );
});
