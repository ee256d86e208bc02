import type { Context } from "../../model";
import { cumulate, range, sum } from "../../shared/numbers";
import { incumbentFor } from "../incumbent";
import { instanceOf, type Instance, type Pattern } from "./patterns";
import type { Totals } from "../plan";
import { Effort, searchPattern } from "./pattern-search";
import { searchTrips } from "./tree";

const GROUP_SIZE = 15;
/** Fewer items are searched together fast enough. */
const LEAST_ITEMS = 45;
const PLUNGES = 4;

/** The problem of some of the items, with a share of each limit in proportion to what they need of it. */
function groupOf({ problem, needs, room, leastVolume }: Instance, members: readonly number[]): Instance {
  const shareOf = (stage: number, weightOf: (item: number) => number) => {
    const needed = (items: readonly number[]) =>
      sum(items.map((item) => weightOf(item) * needs[item].least[stage][problem.periods.length]));
    return needed(members) / needed([...needs.keys()]) || members.length / needs.length;
  };
  const share = shareOf(0, (item) => needs[item].size);
  const stages = problem.stages.map((stage, index) => {
    const timeShare = shareOf(index, (item) => problem.items[item].points[index].unitTime);
    return { ...stage, operatingTime: stage.operatingTime.map((time) => time * timeShare) };
  });
  const group = instanceOf({
    ...problem,
    items: members.map((item) => problem.items[item]),
    stages,
    minimumLoad: problem.minimumLoad * share,
    maximumLoad: problem.maximumLoad * share,
    tripCost: problem.tripCost * share,
    depotSpace: Infinity,
  });
  // What is shared out is the space that is left over after each group's own needs.
  return {
    ...group,
    room: room.map((all, period) => group.leastVolume[period] + share * (all - leastVolume[period])),
  };
}

/**
 * A first plan for many items, in time that grows linearly. The items are dealt into like groups. The first group
 * chooses the trips, and the others follow them. It may fail, and it proves nothing.
 */
export function planInGroups(instance: Instance, { engine, gap, secondsLeft }: Context): Totals | undefined {
  const { needs } = instance;
  if (needs.length < LEAST_ITEMS) return undefined;
  // Without `offer` and `prove`, since a group's plans and bounds are not the problem's.
  const context = { engine, gap, secondsLeft };
  const count = Math.round(needs.length / GROUP_SIZE);
  const volumes = needs.map(({ size, peak }) => size * peak);
  const byVolume = [...needs.keys()].sort((a, b) => volumes[b] - volumes[a]);
  const totals = new Array<number[][]>(needs.length);
  let pattern: Pattern | undefined;
  for (const turn of range(0, count - 1)) {
    const members = byVolume.filter((_, rank) => rank % count === turn);
    const group = groupOf(instance, members);
    const incumbent = incumbentFor(group.problem, context);
    if (pattern)
      searchPattern(
        group,
        { pattern, fixedCost: 0, effort: Effort.Quick, timeBinds: false },
        incumbent,
        context,
      );
    else searchTrips(group, incumbent, context, PLUNGES);
    if (!incumbent.plan) return undefined;
    pattern ??= incumbent.plan.trips;
    for (const [index, loops] of incumbent.plan.loops.entries())
      totals[members[index]] = loops.map(({ flow }) => cumulate(flow));
  }
  return totals;
}
