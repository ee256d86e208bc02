import { figure } from "../../tables/message";

import type { LaneName, Problem } from "./problem";
import { quantityFigure } from "./steps";

/** `480 units`, or `480 kg` */
export const goods = (problem: Problem, steps: number): string =>
  `${quantityFigure(problem, steps)} ${problem.quantity ?? (steps === problem.stepsPerUnit ? "unit" : "units")}`;

/** An amount of a plant's capacity. */
export const workload = (problem: Problem, count: number): string =>
  problem.plainGoods ? goods(problem, count) : `${figure(count, 6)} hour${count === 1 ? "" : "s"}`;

/** `lane from S1 to P1 for M2` */
export const laneWords = ({ from, to, material }: LaneName): string =>
  `lane from ${from} to ${to}${material === undefined ? "" : ` for ${material}`}`;
