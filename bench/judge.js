const MOST_MEMORY = 5e8;
/** Of the time and memory at a tenth of the size. */
const MOST_GROWTH = 15;
/** CBC's log has eight digits. */
const AGREEMENT = 1e-6;

const fasterThanCbc = (times) => ({
  text: times === 1 ? "no slower than CBC" : `${times} times faster than CBC`,
  isMet: ({ lotwise, cbc }) =>
    cbc && !cbc.failure ? lotwise.reached && cbc.counted >= times * lotwise.counted : undefined,
});

const provenIn = (seconds, firstPlan = seconds) => ({
  text: `proven in ${seconds} s${firstPlan < seconds ? `, with a first plan in ${firstPlan} s` : ""}`,
  isMet: ({ lotwise }) => lotwise.reached && lotwise.counted <= seconds && lotwise.firstPlan <= firstPlan,
});

/** `isMet` takes one seed's measurements by solver, and gives `undefined` if one that it needs was not made. */
const TARGETS = new Map([
  ["latex-monthly", fasterThanCbc(2)],
  ["latex-weekly", fasterThanCbc(10)],
  ["depot-line", fasterThanCbc(10)],
  ["latex-dear-trucks", provenIn(20)],
  ["purchase-kitchen", fasterThanCbc(20)],
  ["purchase-plant", provenIn(30, 2)],
  ["depot-plant", provenIn(60, 6)],
  ["depot-wide", provenIn(20)],
  ["depot-year", provenIn(20)],
  ["depot-lumpy", provenIn(20)],
  ["network-sites", fasterThanCbc(10)],
  [
    "rotation-frequencies",
    { text: "a timetable in 5 s", isMet: ({ lotwise }) => lotwise.objective > 0 && lotwise.seconds <= 5 },
  ],
  ["network-national", fasterThanCbc(1)],
]);

/** `tenth` is the same seed at a tenth of the size. */
const EXACT_TARGET = {
  text: `at most ${MOST_GROWTH} times the time and memory of a tenth the size`,
  isMet: ({ lotwise, tenth }) =>
    lotwise.reached &&
    tenth.reached &&
    lotwise.counted <= MOST_GROWTH * tenth.counted &&
    lotwise.memory <= MOST_GROWTH * tenth.memory,
};

const targetOf = (shape) => (shape.exact ? EXACT_TARGET : TARGETS.get(shape.name));

/** Whether one seed meets the shape's target, and stays under 500 MB. */
function meetsTarget(shape, runs) {
  const met = runs.lotwise && targetOf(shape)?.isMet(runs);
  return met && runs.lotwise.memory < MOST_MEMORY;
}

/** Where one solver's plan is better than another's bound allows. */
function contradictions(goal, { lotwise, ...others }) {
  const sign = goal === "cost" ? 1 : -1;
  const beats = (planned, proven) => {
    if (!Number.isFinite(planned.objective)) return false;
    if (proven.status === "infeasible") return true;
    return (
      Number.isFinite(proven.bound) &&
      sign * (proven.bound - planned.objective) > AGREEMENT * Math.abs(proven.bound)
    );
  };
  return Object.values(lotwise ? others : {})
    .filter(({ solver }) => solver !== "lotwise")
    .flatMap((other) => [
      [lotwise, other],
      [other, lotwise],
    ])
    .filter(([planned, proven]) => beats(planned, proven))
    .map(
      ([planned, proven]) =>
        `${planned.solver} has a plan at ${planned.objective}, past ${proven.solver}'s bound (${proven.bound ?? proven.status})`,
    );
}

module.exports = { contradictions, meetsTarget, MOST_GROWTH, targetOf };
