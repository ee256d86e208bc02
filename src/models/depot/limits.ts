import { figure } from "../../tables/message";
import type { Limit } from "../model";
import { maxOf, sum, tidy } from "../shared/numbers";
import { named } from "../shared/words";
import { leastStock } from "./fast/needs";
import { usageOf, type Plan, type Usage } from "./plan";
import type { Point, Problem } from "./problem";

const STEP = 0.1;

/**
 * A limit can cost money while the plan stays clear of it, by ruling out another set of trips. So each is tried,
 * and those that the plan comes nearest to go first.
 */
interface Candidate extends Limit<Problem> {
  /** 1 when the plan is right at the limit. */
  readonly closeness: number;
}

function settingLimits(problem: Problem, { trips }: Plan, { load, space }: Usage): Candidate[] {
  const { minimumLoad, maximumLoad, depotSpace, settings } = problem;
  const loads = load.filter((_, period) => trips[period]);
  const step = (
    name: string,
    field: "minimumLoad" | "maximumLoad" | "depotSpace",
    closeness: number,
  ): Candidate[] => {
    if (problem[field] === 0 || problem[field] === Infinity || loads.length === 0) return [];
    const lower = field === "minimumLoad";
    const eased = tidy(problem[field] * (lower ? 1 - STEP : 1 + STEP));
    const relaxation = `10% ${lower ? "less" : "more"} (${figure(eased)})`;
    return [
      {
        name,
        value: problem[field],
        relaxation,
        relaxed: () => ({ ...problem, [field]: eased }),
        closeness,
        ...settings.at(field),
      },
    ];
  };
  return [
    ...step("Minimum load", "minimumLoad", maxOf(loads.map((carried) => minimumLoad / carried))),
    ...step("Maximum load", "maximumLoad", maxOf(loads) / maximumLoad),
    ...step("Depot space", "depotSpace", maxOf(space) / depotSpace),
  ];
}

function timeLimits(problem: Problem, { time }: Usage): Candidate[] {
  return problem.stages.flatMap((stage, at) => {
    const closeness = maxOf(
      stage.operatingTime.map((available, period) => (available > 0 ? time[at][period] / available : 0)),
    );
    if (closeness === 0) return [];
    const operatingTime = stage.operatingTime.map((available) => tidy(available * (1 + STEP)));
    const steady = new Set(stage.operatingTime).size === 1;
    return {
      name: `Operating time of ${named("stage", stage.name)}`,
      value: steady ? stage.operatingTime[0] : "varies by period",
      relaxation: `10% more in every period${steady ? ` (${figure(operatingTime[0])})` : ""}`,
      relaxed: () => ({
        ...problem,
        stages: problem.stages.map((other) => (other === stage ? { ...stage, operatingTime } : other)),
      }),
      closeness,
      ...stage.places[0],
    };
  });
}

function stockLimits(problem: Problem, { tracks }: Plan): Candidate[] {
  const less = (stock: number) => stock - Math.ceil(tidy(stock * STEP));
  const eased = (point: Point): Point => ({
    ...point,
    safetyStock: point.safetyStock.map(less),
    closingStock: less(point.closingStock),
  });
  return problem.stages.flatMap(({ name }, stage) => {
    const binding = problem.items.find(({ points }, item) =>
      tracks[item][stage].stock.some(
        (stock, period) => stock > 0 && stock === leastStock(points[stage], period),
      ),
    );
    if (!binding) return [];
    const items = () =>
      problem.items.map((item) => ({
        ...item,
        points: item.points.map((point, at) => (at === stage ? eased(point) : point)),
      }));
    return {
      name: `Safety and closing stock at ${stage === 0 ? "the depot" : named("stage", name)}`,
      value: "",
      relaxation: "10% less of every item, in whole units",
      relaxed: () => ({ ...problem, items: items() }),
      closeness: 1 - STEP,
      ...binding.points[stage].row.at("safetyStock"),
    };
  });
}

function refillLimit(problem: Problem): Candidate[] {
  if (!problem.refillPipeline || problem.items.every(({ transit }) => sum(transit) === 0)) return [];
  const relaxed = () => ({ ...problem, refillPipeline: false });
  return [
    {
      name: "Refill pipeline",
      value: "",
      relaxation: "Without this rule",
      relaxed,
      closeness: 1,
      ...problem.settings.at("refillPipeline"),
    },
  ];
}

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  const usage = usageOf(problem, plan);
  return [
    ...refillLimit(problem),
    ...settingLimits(problem, plan, usage),
    ...timeLimits(problem, usage),
    ...stockLimits(problem, plan),
  ].sort((a, b) => b.closeness - a.closeness);
}
