import { findModel } from "../../src/models";
import { inlinePlanner } from "../../src/planning/workers/inline";
import { sensitivity } from "../../src/planning/studies/sensitivity";
import { sweep } from "../../src/planning/studies/sweep";
import { inputsOf } from "../support/solve";

const rotation = findModel("rotation");

test("a sweep draws a readable number of its lines, the first and the last among them", async () => {
  const planner = {
    solve: async ({ changes }) => ({
      status: "optimal",
      facts: [],
      decisions: [],
      messages: [],
      objective: changes[1].value,
    }),
  };
  const axis = (values) => ({ table: "T", field: "F", where: [], operation: "set", values });
  const axes = [axis([1]), axis(Array.from({ length: 300 }, (_, index) => index + 1))];
  const { charts, views, messages } = await sweep(planner, rotation, { inputs: {} }, { name: "Many", axes });
  expect(charts[0].series).toHaveLength(20);
  expect([charts[0].series[0].values, charts[0].series[19].values]).toEqual([[1], [300]]);
  expect(views[0].rows).toHaveLength(300);
  expect(messages).toMatchObject([{ severity: "note", text: expect.stringContaining("20 of the 300") }]);
});

test("a bar that dwarfs the others is cut short, and a note says why it is so long", async () => {
  const request = { model: "rotation", inputs: inputsOf(rotation.example.tables) };
  const { charts, messages, views } = await sensitivity(inlinePlanner(), rotation, request);
  const [demand, next] = charts[0].series[1].values;
  expect(charts[0].categories[0]).toBe("Demand (cut short: 35,521,493)");
  expect(demand).toBeCloseTo(1.5 * next);
  expect(views[0].rows[0][3]).toBeCloseTo(35_521_493, 0);
  expect(messages.at(-1).text).toMatch(/Demand, 10% higher.* Machine running goes from 90.9% to 100%/);
});
