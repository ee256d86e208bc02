import type { Change, Condition } from "../../../tables/change";
import { error, figure, type Message } from "../../../tables/message";
import { cumulate, maxOf, range, tidy } from "../../shared/numbers";
import { listed, named } from "../../shared/words";
import { tables } from "../input/tables";
import type { Usage } from "../plan";
import type { Problem, Stage } from "../problem";
import { exceeds } from "../stock";
import { moreTime } from "../words";
import { printable } from "./printable";

const MOST_SINGLE_PERIODS = 4;

/** The time that a stage lacks in one period. */
interface Extra {
  readonly period: number;
  readonly time: number;
}

interface Cure {
  readonly advice: string;
  readonly changes: readonly Change[];
}

const setTime = (table: string, where: Condition[], value: number): Change => ({
  table,
  field: "Operating time",
  where,
  operation: "set",
  value,
});

/** A few periods get what each lacks. More get the same amount throughout, which is one change to make. */
function cureByPeriod({ periods }: Problem, { name, operatingTime }: Stage, lacking: readonly Extra[]): Cure {
  const raised = ({ period, time }: Extra) => tidy(operatingTime[period] + time);
  const cure = (advice: string, extras: readonly Extra[]) => ({
    advice,
    changes: extras.map((extra) => {
      const where = [
        { field: "Stage", value: name },
        { field: "Period", value: periods[extra.period] },
      ];
      return setTime(tables.stages.name, where, raised(extra));
    }),
  });
  if (lacking.length <= MOST_SINGLE_PERIODS) {
    const steps = lacking.map(
      (extra) => `${figure(raised(extra))} in ${named("period", periods[extra.period])}`,
    );
    return cure(`Raise its operating time to ${listed(steps, MOST_SINGLE_PERIODS)}.`, lacking);
  }
  const [first, last] = [lacking[0].period, lacking[lacking.length - 1].period];
  const time = printable(maxOf(lacking.map((extra) => extra.time)), Math.ceil);
  return cure(
    `Add ${figure(time)} to its operating time in each period from ${periods[first]} to ${periods[last]}.`,
    range(first, last)
      .filter((period) => operatingTime[period] < Infinity)
      .map((period) => ({ period, time })),
  );
}

/** One cell stands for many periods, so it must cover the busiest, of every stage that shares it. */
function cureThroughout({ stages }: Problem, stage: Stage, { time }: Usage): Cure {
  const shared = stage.timeGivenFor === "all stages";
  const used = time.filter((_, at) =>
    shared ? at > 0 && stages[at].timeGivenFor === "all stages" : stages[at] === stage,
  );
  const value = printable(maxOf(used.flat()), Math.ceil);
  return {
    advice: `Raise ${shared ? "Operating time" : "its operating time"} to ${figure(value)}.`,
    changes: [
      shared
        ? setTime(tables.settings.name, [], value)
        : setTime(tables.stages.name, [{ field: "Stage", value: stage.name }], value),
    ],
  };
}

/** Names the first period by which the shortage is more than a trifle, and the last. */
function shortageOf(problem: Problem, lacking: readonly Extra[]): string {
  const totals = cumulate(lacking.map(({ time }) => time)).slice(1);
  const last = lacking.length - 1;
  const first = totals.findIndex((total) => total >= totals[last] / 10);
  const by = (index: number) => `by ${named("period", problem.periods[lacking[index].period])}`;
  const inAll = first === last ? "" : `, and ${figure(totals[last])} more in all ${by(last)}`;
  return `${moreTime(problem, tidy(totals[first]))} ${by(first)}${inAll}`;
}

/** An error for each stage that this use overloads, with the time that would do. */
export function timeMessages(problem: Problem, usage: Usage): Message[] {
  return problem.stages.flatMap((stage, at) => {
    const { name, operatingTime, places, timeGivenFor } = stage;
    const lacking = usage.time[at].flatMap((needed, period) =>
      exceeds(needed, operatingTime[period])
        ? { period, time: printable(needed, Math.ceil) - operatingTime[period] }
        : [],
    );
    if (lacking.length === 0) return [];
    const { advice, changes } =
      timeGivenFor === "period"
        ? cureByPeriod(problem, stage, lacking)
        : cureThroughout(problem, stage, usage);
    const text = `${named("Stage", name)} needs ${shortageOf(problem, lacking)}. ${advice}`;
    return { ...error(text, places[lacking[0].period]), changes };
  });
}
