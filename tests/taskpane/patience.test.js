import { timeCalls } from "../../src/taskpane/state/patience";

jest.useFakeTimers();

test("a call is overdue from two seconds until it ends", async () => {
  const answerAfter = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds, "answer"));
  const { workbook, overdue } = timeCalls({ outline: () => answerAfter(10), apply: () => answerAfter(5000) });
  const answers = Promise.all([workbook.outline(), workbook.apply([])]);
  const counts = [];
  for (const step of [1900, 200, 3000]) {
    await jest.advanceTimersByTimeAsync(step);
    counts.push(overdue.get().calls);
  }
  expect(counts).toEqual([0, 1, 0]);
  expect(await answers).toEqual(["answer", "answer"]);
});
