import { createPlanner } from "../../src/planning/workers/planner";

const request = (value = 1) => ({ model: "toy", inputs: { Table: { cells: [[value]] } } });
const draft = {
  objective: 110,
  parts: [],
  headline: "Do it.",
  facts: [],
  views: [],
  charts: [],
  decisions: [],
  messages: [],
};
const done = { status: "optimal", objective: 100 };

/** Workers that do only what a test tells them to. */
function setUp() {
  const workers = [];
  const planner = createPlanner((events) => {
    const worker = { ...events, solves: 0, ended: false };
    const solve = () =>
      new Promise((resolve) => Object.assign(worker, { finish: resolve, solves: worker.solves + 1 }));
    workers.push(worker);
    return { service: { solve, warm: async () => undefined }, terminate: () => (worker.ended = true) };
  }, 2);
  return { planner, workers };
}
const settle = () => jest.advanceTimersByTimeAsync(0);

beforeEach(() => jest.useFakeTimers({ doNotFake: ["queueMicrotask"] }));
afterEach(() => jest.useRealTimers());

test("equal requests share one solve, during and after it, on the worker that was warmed", async () => {
  const { planner, workers } = setUp();
  planner.warm();
  const both = Promise.all([planner.solve(request()), planner.solve(request())]);
  await settle();
  workers[0].finish(done);
  expect([...(await both), await planner.solve(request())]).toEqual([done, done, done]);
  expect(workers.map((worker) => worker.solves)).toEqual([1]);
});

test("stopping keeps the best plan with its gap, and ends the worker only when nobody waits", async () => {
  const { planner, workers } = setUp();
  const stops = [new AbortController(), new AbortController()];
  const progress = [];
  const onProgress = ({ best }) => progress.push(best?.gap);
  const [first, second] = stops.map(({ signal }) => planner.solve(request(), { signal, onProgress }));
  await settle();
  workers[0].onUpdate({ phase: "solving", draft, bound: 99 });
  stops[0].abort();
  expect(await first).toMatchObject({ status: "stopped", objective: 110, gap: 0.1 });
  expect([workers[0].ended, progress]).toEqual([false, [0.1, 0.1]]);
  stops[1].abort();
  expect([(await second).status, workers[0].ended]).toEqual(["stopped", true]);

  const again = planner.solve(request());
  await settle();
  workers[1].finish(done);
  expect(await again).toBe(done);
});

test.each([
  [{ draft, bound: 99 }, "time limit"],
  [{}, "no plan"],
  [{ phase: "explaining", verdict: "infeasible" }, "infeasible"],
])("a worker that overruns its time is ended: %#", async (update, status) => {
  const { planner, workers } = setUp();
  const result = planner.solve(request());
  await settle();
  workers[0].onUpdate({ phase: "solving", allowance: 5, ...update });
  await jest.advanceTimersByTimeAsync(5900);
  expect(workers[0].ended).toBe(false);
  await jest.advanceTimersByTimeAsync(200);
  expect([(await result).status, workers[0].ended]).toEqual([status, true]);
});

test("a crash is an error, and is not remembered", async () => {
  const { planner, workers } = setUp();
  const result = planner.solve(request());
  await settle();
  workers[0].onCrash(new RangeError("Out of memory"));
  expect(await result).toMatchObject({ status: "error", headline: expect.stringContaining("Out of memory") });
  const again = planner.solve(request());
  await settle();
  workers[1].finish(done);
  expect(await again).toBe(done);
});

test("a worker that never starts, or cannot be made, leaves nothing waiting", async () => {
  const silent = setUp().planner.solve(request());
  await jest.runAllTimersAsync();
  expect((await silent).status).toBe("error");
  const blocked = createPlanner(() => {
    throw new Error("Workers are blocked");
  }, 2);
  expect((await blocked.solve(request())).headline).toMatch(/Workers are blocked/);
  await expect(blocked.inspect(request())).rejects.toThrow(/Workers are blocked/);
});

test("requests wait for a free worker, and one that is stopped meanwhile never runs", async () => {
  const { planner, workers } = setUp();
  const stop = new AbortController();
  const results = [1, 2, 3, 4].map((value) => planner.solve(request(value), value === 3 ? stop : {}));
  await settle();
  stop.abort();
  workers[0].finish(done);
  await settle();
  expect(workers.map((worker) => worker.solves)).toEqual([2, 1]);
  planner.dispose();
  expect((await Promise.all(results)).map((result) => result.status)).toEqual([
    "optimal",
    "error",
    "stopped",
    "error",
  ]);
});
