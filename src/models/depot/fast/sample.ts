import type { Context } from "../../model";
import type { Incumbent } from "../../shared/incumbent";
import { maxBy, sum } from "../../shared/numbers";
import { incumbentFor } from "../incumbent";
import { planFrom, type Plan } from "../plan";
import { KanbanBound } from "./kanban-bound";
import { instanceOf, type Instance, type Pattern } from "./patterns";
import { repair } from "./repair";
import { searchTrips } from "./tree";

const SAMPLE_SIZE = 40;
/** A node takes time with the square of the items. With fewer than this, the tree finds its own first plan soon. */
const LEAST_ITEMS = 150;
const MOST_SAMPLES = 4;
const SAMPLE_NODES = 500;

/** The problem of some of the items, with a share of each limit in proportion to what they need of it. */
function sampleOf({ problem, needs, room, leastVolume }: Instance, members: readonly number[]): Instance {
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
  const sample = instanceOf({
    ...problem,
    items: members.map((item) => problem.items[item]),
    stages,
    minimumLoad: problem.minimumLoad * share,
    maximumLoad: problem.maximumLoad * share,
    tripCost: problem.tripCost * share,
    depotSpace: Infinity,
  });
  // What is shared out is the space that is left over after the sample's own needs.
  return {
    ...sample,
    room: room.map((all, period) => sample.leastVolume[period] + share * (all - leastVolume[period])),
  };
}

function bestPattern(sample: Instance, { engine, gap, secondsLeft }: Context): Pattern | undefined {
  // Without `offer` and `prove`, since the sample's plans and bounds are not the problem's.
  const context = { engine, gap: Math.max(gap, 0.01), secondsLeft };
  const best = incumbentFor(sample.problem, context);
  searchTrips(sample, best, context, SAMPLE_NODES);
  return best.plan?.trips;
}

/** A first plan for very many items, with the trips that suit a sample of them. It may fail, and it proves nothing. */
export function planFromSample(instance: Instance, incumbent: Incumbent<Plan>, context: Context): void {
  const { needs, problem } = instance;
  if (needs.length < LEAST_ITEMS) return;
  const volumes = needs.map(({ size, peak }) => size * peak);
  const byVolume = [...needs.keys()].sort((a, b) => volumes[b] - volumes[a]);
  const step = Math.round(needs.length / SAMPLE_SIZE);
  // One item alone may call for an early trip.
  const mostUrgent = maxBy(byVolume, (item) => needs[item].least[0].filter(Boolean).length);
  const bound = new KanbanBound(instance, context);
  for (let turn = 0; turn < MOST_SAMPLES && !incumbent.plan && !incumbent.finished; turn++) {
    const pattern = bestPattern(
      sampleOf(
        instance,
        byVolume.filter((item, rank) => rank % step === turn || item === mostUrgent),
      ),
      context,
    );
    if (!pattern) continue;
    const trips = pattern.filter(Boolean).length;
    const simplex = bound.solve({ pattern, trips, least: trips, most: trips }, Infinity);
    const totals = simplex.cost < Infinity && repair(instance, pattern, bound.kanbansOf(simplex));
    if (totals) incumbent.consider(planFrom(problem, totals));
  }
}
