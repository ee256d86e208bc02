import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { connect } from "./channel";
import { createPlanner } from "./planner";
import type { Planner } from "../types";

/** `workerFile` is the built worker. Idle workers do not keep the process alive. */
export function nodePlanner(workerFile: string): Planner {
  return createPlanner((events) => {
    const worker = new Worker(workerFile);
    worker.on("error", (reason) => events.onCrash(reason));
    worker.on("exit", () => events.onCrash("The solver ended unexpectedly."));
    const service = connect(nodeEndpoint(worker), events);
    worker.unref();
    return {
      service,
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  }, availableParallelism());
}
