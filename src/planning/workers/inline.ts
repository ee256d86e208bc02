import { loadEngine } from "../../solver/load";
import { createPlanner } from "./planner";
import { createService } from "./service";
import type { Planner } from "../types";

/** Solves on the caller's thread, so nothing can end a search that overruns. */
export function inlinePlanner(): Planner {
  return createPlanner(
    (events) => ({ service: createService(loadEngine, events.onUpdate), terminate: () => undefined }),
    1,
  );
}
