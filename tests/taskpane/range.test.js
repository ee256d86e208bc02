import { numbersFor } from "../../src/taskpane/numbers";
import { axisOf, suggestRange } from "../../src/taskpane/sweeps/range";

const numbers = numbersFor("de-DE");
const target = { table: "Depot_Settings", field: "Lead time", where: [] };
const range = (from, to, count) => ({ ...target, operation: "set", from, to, count });

test("a range gives evenly spaced values without rounding noise", () => {
  expect(axisOf(range("-0,1", "0,3", "5"), undefined, numbers).values).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
});

test("a whole input takes each whole value once", () => {
  expect(axisOf(range("0", "2", "9"), { whole: true }, numbers).values).toEqual([0, 1, 2]);
});

test.each([
  ["0.5", "1", "5"],
  ["1", "", "5"],
  ["1", "2", "1"],
  ["1", "2", "2,5"],
  ["1", "2", "101"],
])("from %p to %p in %p points is no axis", (from, to, count) => {
  expect(axisOf(range(from, to, count), undefined, numbers)).toBeUndefined();
});

test("the first suggestion lies around today's values", () => {
  const suggest = (input) => suggestRange(target, input, numbers);
  expect(suggest({ range: [480, 480] })).toMatchObject({ operation: "set", from: "384", to: "576" });
  expect(suggest({ range: [30, 37] })).toMatchObject({ operation: "multiply", from: "0,8", to: "1,2" });
  expect(suggest({ range: [0.85, 0.85], rate: true })).toMatchObject({ from: "0,68", to: "1" });
  expect(suggest({ range: [0.95, 0.95], rate: true })).toMatchObject({ from: "0,9", to: "0,99" });
});
