import type { Audit, Goal } from "../models/model";
import type { Presentation, View } from "../models/presentation";
import type { Routine } from "../models/routine";
import type { Message } from "../tables/message";
import type { Progress } from "./types";

/** A plan that has passed its audit. */
export interface Draft extends Presentation {
  readonly routine?: Routine;
  readonly objective: number;
  readonly parts: Audit["parts"];
}

/** All that is known of a solve. The caller keeps a copy, so that a worker can be ended at any moment. */
export interface State {
  readonly model: string;
  readonly goal: Goal;
  readonly currency?: string;
  readonly phase: Progress["phase"];
  readonly messages: readonly Message[];
  /** The gap that counts as `within gap`. */
  readonly accepted: number;
  readonly draft?: Draft;
  readonly bound?: number;
  readonly limits?: View;
  /** Absent while the search runs. It has `searched` if it ended by itself, before its time was up. */
  readonly verdict?: "searched" | "out of time" | "heuristic" | "infeasible" | "invalid" | "error";
}

export interface Update extends Partial<State> {
  /** The seconds that the work may take from now. */
  readonly allowance?: number;
}

export function initialState(model: string): State {
  return { model, goal: "cost", phase: "reading", messages: [], accepted: 0 };
}
