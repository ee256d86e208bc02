import { Refusal } from "../../src/tables/message";
import { Job } from "../../src/taskpane/state/job";

const placed = { sheet: "Plan", messages: [] };
const untilStopped = (outcome) => (signal) =>
  new Promise((resolve) => signal.addEventListener("abort", () => resolve(outcome)));

test("a failed write keeps the outcome, and can be tried again", async () => {
  const place = jest.fn().mockRejectedValueOnce(new Refusal("Finish the cell.")).mockResolvedValue(placed);
  const job = new Job(place);
  await job.run(async () => "plan");
  expect(job.get()).toMatchObject({ outcome: "plan", writing: { messages: [{ text: "Finish the cell." }] } });
  await job.write();
  expect(job.get()).toMatchObject({ outcome: "plan", writing: { kind: "done", placed } });
});

test("stopped work keeps and writes what it has", async () => {
  const place = jest.fn().mockResolvedValue(placed);
  const job = new Job(place);
  const running = job.run(untilStopped("best so far"));
  job.stop();
  await running;
  expect(job.get()).toMatchObject({ running: undefined, outcome: "best so far" });
  expect(place.mock.calls).toEqual([["best so far"]]);
});

test("work that was taken over is neither shown nor written", async () => {
  const place = jest.fn().mockResolvedValue(placed);
  const job = new Job(place);
  await Promise.all([job.run(untilStopped("old")), job.run(async () => "new")]);
  expect(job.get().outcome).toBe("new");
  expect(place.mock.calls).toEqual([["new"]]);
});

test("work that fails leaves no older outcome looking current", async () => {
  const job = new Job(async () => placed);
  await job.run(async () => "old");
  await job.run(() => Promise.reject(new Refusal("No such sheet.")));
  expect(job.get()).toMatchObject({
    outcome: undefined,
    writing: undefined,
    faults: [{ text: "No such sheet." }],
  });
});

test("a preview is not written", async () => {
  const place = jest.fn();
  const job = new Job(place);
  await job.run(async () => "plan", true);
  expect(job.get().outcome).toBe("plan");
  expect(place).not.toHaveBeenCalled();
});
