import { connect } from "./channel";
import { createPlanner } from "./planner";
import type { Spawn } from "./pool";
import type { Planner } from "../types";

const spawn: Spawn = (events) => {
  const worker = new Worker(new URL("./browser.worker.ts", import.meta.url), { name: "solver" });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    events.onCrash(event.message || "The solver could not be loaded.");
  });
  worker.addEventListener("messageerror", () => events.onCrash("The solver's answer could not be received."));
  return { service: connect(worker, events), terminate: () => worker.terminate() };
};

let shared: Planner | undefined;

/** The page's one planner, which formulas and the pane share. */
export function browserPlanner(): Planner {
  return (shared ??= createPlanner(spawn, navigator.hardwareConcurrency || 2));
}
