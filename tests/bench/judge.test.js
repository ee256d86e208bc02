import { contradictions, meetsTarget } from "../../bench/judge";

const run = (solver, findings) => ({ solver, reached: true, memory: 1e8, cap: 60, ...findings });

test("a target needs the ratio, the gap and the memory, and is not judged without its baseline", () => {
  const meets = (ours, cbc) => meetsTarget({ name: "latex-weekly" }, { lotwise: run("lotwise", ours), cbc });
  const capped = run("cbc", { reached: false, counted: 60 });
  expect(meets({ counted: 6 }, capped)).toBe(true);
  expect(meets({ counted: 6.1 }, capped)).toBe(false);
  expect(meets({ counted: 1, reached: false }, capped)).toBe(false);
  expect(meets({ counted: 1, memory: 6e8 }, capped)).toBe(false);
  expect(meets({ counted: 1 }, { ...capped, failure: "It crashed." })).toBeUndefined();
  expect(meets({ counted: 1 }, undefined)).toBeUndefined();
});

test.each([
  ["cost", { objective: 101, bound: 99 }, { objective: 102, bound: 100 }, 0],
  ["cost", { objective: 101, bound: 99 }, { objective: 98, bound: 97 }, 1],
  ["cost", { objective: 101, bound: 99 }, { objective: null, bound: 102 }, 1],
  ["cost", { objective: 101, bound: 99 }, { status: "infeasible" }, 1],
  ["profit", { objective: 99, bound: 101 }, { objective: 100, bound: 102 }, 0],
  ["profit", { objective: 99, bound: 101 }, { objective: 102, bound: null }, 1],
])("for %s, %j and %j contradict each other %i times", (goal, ours, theirs, count) => {
  expect(contradictions(goal, { lotwise: run("lotwise", ours), cbc: run("cbc", theirs) })).toHaveLength(
    count,
  );
});
