import { figure } from "../../tables/message";

import type { LaneName, Problem } from "./problem";

/** Of a quantity in a sentence. */
export const DECIMALS = 6;

export const quantityFigure = (units: number): string => figure(units, DECIMALS);

/** `480 units`, or `480 kg` */
export const goods = (problem: Problem, units: number): string =>
  `${quantityFigure(units)} ${problem.quantity ?? (units === 1 ? "unit" : "units")}`;

/** An amount of a plant's capacity. */
export const workload = (problem: Problem, count: number): string =>
  problem.plainGoods ? goods(problem, count) : `${figure(count, 6)} hour${count === 1 ? "" : "s"}`;

/** `lane from S1 to P1 for M2` */
export const laneWords = ({ from, to, material }: LaneName): string =>
  `lane from ${from} to ${to}${material === undefined ? "" : ` for ${material}`}`;
